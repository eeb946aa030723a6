/** The markup that says nothing to a handler: comments, PIs and the declaration. */
import { isNCName } from "../names.ts";
import { GREATER, SPACE } from "./characters.ts";
import { INCOMPLETE, type Input } from "./input.ts";

const XML_DECLARATION = new RegExp(
  String.raw`^<\?xml\s+version\s*=\s*(["'])(1\.\d+)\1` +
    String.raw`(\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\4)?` +
    String.raw`(\s+standalone\s*=\s*(["'])(yes|no)\6)?\s*$`,
);

export function skipComment(input: Input, start: number): number {
  const from = start + "<!--".length;
  const dashes = input.text.indexOf("--", from);
  if (dashes < 0 || dashes + 2 >= input.end) return INCOMPLETE;
  input.skipCharacters(from, dashes);
  if (input.codes[dashes + 2] !== GREATER) {
    input.fail(dashes, "A comment cannot hold '--'", "Write '- -' instead.");
  }
  return dashes + "-->".length;
}

export function skipInstruction(input: Input, start: number): number {
  const from = start + "<?".length;
  const end = input.text.indexOf("?>", from);
  if (end < 0) return INCOMPLETE;
  const targetEnd = input.skipName(from);
  const target = input.text.slice(from, targetEnd);
  if (target.toLowerCase() === "xml") checkDeclaration(input, start, end);
  else if (!isNCName(target)) {
    input.fail(
      from,
      "A processing instruction must start with a name that has no colon",
    );
  } else if (targetEnd < end && input.codes[targetEnd] > SPACE) {
    input.expected(targetEnd, "a space or '?>'");
  }
  input.skipCharacters(targetEnd, end);
  return end + "?>".length;
}

function checkDeclaration(input: Input, start: number, end: number): void {
  if (input.charactersRead > 0 || input.reference) {
    input.fail(
      start,
      "The XML declaration must be the very first thing in the file",
      "Remove what stands before it, blank lines and spaces too.",
    );
  }
  const version = XML_DECLARATION.exec(input.text.slice(start, end))?.[2];
  input.declaresXml11 = version === "1.1";
  if (version === undefined) {
    input.fail(
      start,
      "The XML declaration is malformed",
      'Write it as <?xml version="1.0" encoding="UTF-8"?>.',
    );
  }
}

/** The position after a DOCTYPE's closing `>`, found without reading its meaning. */
export function findDoctypeEnd(text: string, start: number): number {
  const landmarks = /<!--|<\?|["'[\]>]/g;
  const closers: Record<string, string> = { "<!--": "-->", "<?": "?>" };
  let inSubset = false;
  landmarks.lastIndex = start;
  for (let found; (found = landmarks.exec(text)?.[0]);) {
    if (found === "[" || found === "]") inSubset = found === "[";
    else if (found === ">") {
      if (!inSubset) return landmarks.lastIndex;
    } else {
      const closer = closers[found] ?? found;
      const end = text.indexOf(closer, landmarks.lastIndex);
      if (end < 0) break;
      landmarks.lastIndex = end + closer.length;
    }
  }
  return INCOMPLETE;
}
