/** Reads the regular expressions of XSD (Datatypes, appendix F). */
import { literal, readClass, readEscapedSet } from "./character-class.ts";
import { PatternCursor } from "./cursor.ts";
import type { RegexExpression } from "./syntax.ts";

/**
 * Throws a `PatternError` when the pattern is wrong. A fault that leaves its
 * meaning clear, such as a needless escape, goes to `tolerate` instead.
 */
export function parsePattern(
  pattern: string,
  tolerate?: PatternCursor["tolerate"],
  version?: PatternCursor["version"],
): RegexExpression {
  const cursor = new PatternCursor(pattern, tolerate, "", version);
  const expression = readChoice(cursor);
  if (cursor.peek() === ")") failOnMetacharacter(cursor, ")", cursor.at);
  return expression;
}

function readChoice(cursor: PatternCursor): RegexExpression {
  const parts = [readBranch(cursor)];
  while (cursor.take("|")) parts.push(readBranch(cursor));
  return parts.length === 1 ? parts[0] : { kind: "choice", parts };
}

function readBranch(cursor: PatternCursor): RegexExpression {
  const parts: RegexExpression[] = [];
  while (cursor.peek() && cursor.peek() !== "|" && cursor.peek() !== ")") {
    parts.push(readPiece(cursor));
  }
  return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
}

function readPiece(cursor: PatternCursor): RegexExpression {
  const body = readAtom(cursor);
  const range = readQuantifier(cursor);
  if (!range) return body;
  if (/[?*+{]/.test(cursor.peek())) {
    const hint = "XSD has no lazy or possessive quantifiers: keep the first.";
    cursor.fail("a quantifier follows another", cursor.at, hint);
  }
  return repeatOf(body, ...range);
}

/**
 * Builds a repeat. Nested repeats are merged when their counts leave no gap, so
 * `(a{1,2}){1,2}` becomes `a{1,4}`. `(a{2}){1,2}` stays, since it skips three.
 * The widest gap lies between `min` and `min + 1` repetitions, so only that one
 * is tested.
 */
function repeatOf(
  body: RegexExpression,
  min: number,
  max: number,
): RegexExpression {
  const isGapless = body.kind === "repeat" &&
    (min === max || times(min + 1, body.min) <= times(min, body.max) + 1);
  return isGapless
    ? repeatOf(body.body, times(min, body.min), times(max, body.max))
    : { kind: "repeat", body, min, max };
}

function times(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return a === Infinity || b === Infinity ? Infinity : countOf(a * b);
}

function readAtom(cursor: PatternCursor): RegexExpression {
  const character = cursor.next();
  if (character === "(") return readParenthesized(cursor);
  if (character === "[") return readClass(cursor);
  if (character === "\\") return readEscapedSet(cursor);
  if (character === ".") return { kind: "set", source: "[^\\n\\r]" };
  if ("?*+{}]".includes(character)) {
    failOnMetacharacter(cursor, character, cursor.at - 1);
  }
  return literal(character);
}

function readParenthesized(cursor: PatternCursor): RegexExpression {
  const start = cursor.at - 1;
  if (cursor.peek() === "?") {
    const hint = "XSD has no lookaround or flags, and (?:a) is written (a).";
    cursor.fail('"(?" does not start a group', start, hint);
  }
  const inner = cursor.nested(() => readChoice(cursor));
  if (!cursor.take(")")) cursor.fail('"(" is not closed by ")"', start);
  return inner;
}

function readQuantifier(cursor: PatternCursor): [number, number] | undefined {
  if (cursor.take("?")) return [0, 1];
  if (cursor.take("*")) return [0, Infinity];
  if (cursor.take("+")) return [1, Infinity];
  const start = cursor.at;
  if (!cursor.take("{")) return undefined;
  const min = cursor.takeWhile(/\d/);
  const max = cursor.take(",") ? cursor.takeWhile(/\d/) : min;
  if (!min || !cursor.take("}")) {
    const hint = "Write {2}, {0,5} or {2,} with no spaces, or \\{ for a brace.";
    cursor.fail('"{" does not start a quantifier', start, hint);
  }
  if (max && BigInt(min) > BigInt(max)) {
    cursor.fail(`the quantifier {${min},${max}} runs backwards`, start);
  }
  return [countOf(min), max ? countOf(max) : Infinity];
}

/** Caps a count. No string is as long as the cap, so the meaning is kept. */
function countOf(count: string | number): number {
  return Math.min(Number(count), 2 ** 31 - 2);
}

function failOnMetacharacter(
  cursor: PatternCursor,
  character: string,
  at: number,
): never {
  const fault = ")]}".includes(character) ? "closes" : "repeats";
  const hint = `Write \\${character} for the character itself.`;
  cursor.fail(`"${character}" ${fault} nothing`, at, hint);
}
