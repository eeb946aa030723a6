import { fail, type Place, related } from "../../diagnostics/diagnostic.ts";
import type { XmlName } from "../handler.ts";
import { NamespaceScope } from "../scope.ts";
import { Form } from "./form.ts";
import { Spelling } from "./spelling.ts";

const NO_NAME = new Form("", "", "");

/** An open element. Frames are reused, one for each depth. */
export class Frame {
  spelling: Spelling = new Spelling(NO_NAME);
  name: XmlName | undefined = undefined;
  scope: NamespaceScope = NamespaceScope.ROOT;
  lastChild: Spelling | undefined = undefined;
  line = 0;
  column = 0;
}

export function failUnclosed(open: Frame, event: string, place: Place): never {
  const { spelling: { written }, line, column } = open;
  const opened = { file: place.file, line, column };
  fail("malformed-xml", `${event} while <${written}> is still open`, place, {
    hint: `Close it with </${written}>.`,
    related: [related(`<${written}> was opened here`, opened)],
  });
}
