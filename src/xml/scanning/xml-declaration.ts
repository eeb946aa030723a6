/** XML 1.0 §2.8 and §4.3.1. */
import type { Input } from "./input.ts";

const SPACE = "[ \\t\\r\\n]";
const EQUALS = `${SPACE}*=${SPACE}*`;
const VERSION = String.raw`${SPACE}+version${EQUALS}(["'])(1\.\d+)\1`;
const ENCODING = String.raw`${SPACE}+encoding${EQUALS}(["'])[A-Za-z][\w.-]*\3`;
const STANDALONE = String.raw`${SPACE}+standalone${EQUALS}(["'])(yes|no)\4`;

const XML_DECLARATION = new RegExp(
  String.raw`^<\?xml${VERSION}(?:${ENCODING})?(?:${STANDALONE})?${SPACE}*$`,
);

/** Its second group is the version. */
export const TEXT_DECLARATION: RegExp = new RegExp(
  String.raw`^<\?xml(?:${VERSION})?${ENCODING}${SPACE}*\?>`,
);

export const MISPLACED_DECLARATION =
  "The XML declaration must be the very first thing in the file";

/** `end` is the position of its `?>`. */
export function readXmlDeclaration(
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
