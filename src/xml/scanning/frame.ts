import { fail, type Place, related } from "../../diagnostics/diagnostic.ts";
import type { XmlName } from "../handler.ts";
import { NamespaceScope } from "../scope.ts";
import { QualifiedNameMatcher } from "./qualified-name-matcher.ts";
import { ScannedName } from "./scanned-name.ts";

const NO_NAME = new QualifiedNameMatcher("", "", "");

/**
 * An element whose end tag the XML scanner has not reached yet. Frames are
 * reused, one for each depth.
 */
export class ScannerFrame {
  /** The name as written; `name` is the same with its namespace resolved. */
  scannedName: ScannedName = new ScannedName(NO_NAME);
  name: XmlName | undefined = undefined;
  scope: NamespaceScope = NamespaceScope.ROOT;
  /** The name of the latest child, from which the next one's is predicted. */
  lastChild: ScannedName | undefined = undefined;
  line = 0;
  column = 0;
}

/** `event` starts the message, as in "The file ends" or "Found </b>". */
export function failUnclosed(
  open: ScannerFrame,
  event: string,
  place: Place,
): never {
  const { scannedName: { written }, line, column } = open;
  const opened = { file: place.file, line, column };
  fail("malformed-xml", `${event} while <${written}> is still open`, place, {
    hint: `Close it with </${written}>.`,
    related: [related(`<${written}> was opened here`, opened)],
  });
}
