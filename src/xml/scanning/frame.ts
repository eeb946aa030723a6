import { fail, type Place, related } from "../../diagnostics/diagnostic.ts";
import type { XmlName } from "../handler.ts";
import { NamespaceScope } from "../scope.ts";
import { QualifiedNameMatcher } from "./qualified-name-matcher.ts";
import { ScannedName } from "./scanned-name.ts";

const NO_NAME = new QualifiedNameMatcher("", "", "");

/** An open element. Frames are reused, one for each depth. */
export class ScannerFrame {
  scannedName: ScannedName = new ScannedName(NO_NAME);
  name: XmlName | undefined = undefined;
  scope: NamespaceScope = NamespaceScope.ROOT;
  lastChild: ScannedName | undefined = undefined;
  line = 0;
  column = 0;
}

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
