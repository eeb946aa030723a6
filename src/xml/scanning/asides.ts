/** Comments and processing instructions. */
import type { XmlHandler } from "../handler.ts";
import { isNCName } from "../names.ts";
import { GREATER, SPACE } from "./characters.ts";
import { INCOMPLETE, type Input } from "./input.ts";
import { readXmlDeclaration } from "./xml-declaration.ts";

export function scanComment(
  input: Input,
  start: number,
  handler: XmlHandler,
): number {
  const from = start + "<!--".length;
  const dashes = input.text.indexOf("--", from);
  if (dashes < 0 || dashes + 2 >= input.end) return INCOMPLETE;
  input.skipCharacters(from, dashes);
  if (input.codes[dashes + 2] !== GREATER) {
    input.fail(dashes, "A comment cannot hold '--'", "Write '- -' instead.");
  }
  handler.comment?.(input.normalized(from, dashes));
  return dashes + "-->".length;
}

export function scanInstruction(
  input: Input,
  start: number,
  handler: XmlHandler,
): number {
  const from = start + "<?".length;
  const end = input.text.indexOf("?>", from);
  if (end < 0) return INCOMPLETE;
  const targetEnd = input.skipName(from);
  const target = input.text.slice(from, targetEnd);
  const isDeclaration = target.toLowerCase() === "xml";
  if (isDeclaration) readXmlDeclaration(input, start, end);
  else if (!isNCName(target)) {
    input.fail(
      from,
      "A processing instruction must start with a name that has no colon",
    );
  } else if (targetEnd < end && input.codes[targetEnd] > SPACE) {
    input.expected(targetEnd, "a space or '?>'");
  }
  input.skipCharacters(targetEnd, end);
  if (!isDeclaration && handler.processingInstruction) {
    const data = input.normalized(targetEnd, end).replace(/^[ \t\r\n]+/, "");
    handler.processingInstruction(target, data);
  }
  return end + "?>".length;
}
