/**
 * Scans comments, processing instructions and the XML declaration. A scanning
 * function returns the position after its token, or `INCOMPLETE` if the input
 * ends inside it.
 */
import type { XmlHandler } from "../handler.ts";
import { isNCName } from "../names.ts";
import { GREATER, SPACE } from "./characters.ts";
import { INCOMPLETE, type Input } from "./input.ts";

// XML 1.0 §2.8 and §4.3.1.
const BLANK = "[ \\t\\r\\n]";
const EQUALS = `${BLANK}*=${BLANK}*`;
const VERSION = String.raw`${BLANK}+version${EQUALS}(["'])(1\.\d+)\1`;
const ENCODING = String.raw`${BLANK}+encoding${EQUALS}(["'])[A-Za-z][\w.-]*\3`;
const STANDALONE = String.raw`${BLANK}+standalone${EQUALS}(["'])(yes|no)\4`;

const XML_DECLARATION = new RegExp(
  String.raw`^<\?xml${VERSION}(?:${ENCODING})?(?:${STANDALONE})?${BLANK}*$`,
);

/** Its second group is the version. */
export const TEXT_DECLARATION: RegExp = new RegExp(
  String.raw`^<\?xml(?:${VERSION})?${ENCODING}${BLANK}*\?>`,
);

export const MISPLACED_DECLARATION =
  "The XML declaration must be the very first thing in the file";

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

/** `end` is the position of its `?>`. */
function readXmlDeclaration(
  input: Input,
  start: number,
  end: number,
): void {
  if (input.charactersRead > 0 || input.isEntity) {
    input.fail(
      start,
      MISPLACED_DECLARATION,
      "Remove what stands before it, blank lines and spaces too.",
    );
  }
  const parts = XML_DECLARATION.exec(input.text.slice(start, end)) ??
    input.fail(
      start,
      "The XML declaration is malformed",
      'Write it as <?xml version="1.0" encoding="UTF-8"?>.',
    );
  input.declaresStandalone = parts[5] === "yes";
  if (parts[2] === "1.1") input.readAsXml11();
}
