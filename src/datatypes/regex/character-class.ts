/** Reads escapes and character classes (Datatypes §F.1) into RegExp atoms. */
import { nearest } from "../../diagnostics/nearest.ts";
import { NC_NAME_PART, NC_NAME_START } from "../../xml/names.ts";
import { characterProperties } from "./character-properties.ts";
import { type PatternCursor, PatternError } from "./cursor.ts";
import type { CharacterSet } from "./syntax.ts";

/** Several characters, as the body of a RegExp class. */
interface CharacterGroup {
  readonly body: string;
  readonly complement: boolean;
}

const CONTROLS: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
};

const MULTI_CHARACTER: Readonly<Record<string, string>> = {
  s: " \\t\\n\\r",
  i: `:${NC_NAME_START}`,
  c: `:${NC_NAME_PART}`,
  d: "\\p{Nd}",
  w: "\\p{L}\\p{M}\\p{N}\\p{S}",
};

/**
 * Characters that XSD does not allow after a backslash. The JDK accepts such
 * escapes outside a class, so schemas that xjc compiles contain them.
 */
const NEEDLESSLY_ESCAPED = /[ !"#$%&',/:;<=>@_`~]/;

export function literal(character: string): CharacterSet {
  const only = character.codePointAt(0)!;
  return { kind: "set", source: escape(character), only };
}

/** The cursor stands after the backslash. */
export function readEscapedSet(cursor: PatternCursor): CharacterSet {
  const next = cursor.peek();
  if (NEEDLESSLY_ESCAPED.test(next) && !cursor.moreEscapes.includes(next)) {
    const message = `\\${next} is not an escape, and is read as ${next}`;
    cursor.tolerate?.(new PatternError(message, cursor.at, escapeHint(next)));
    return literal(cursor.next());
  }
  const escaped = readEscape(cursor);
  if (typeof escaped === "string") return literal(escaped);
  return { kind: "set", source: unite([escaped], false) };
}

/** The cursor stands after the opening bracket. */
export function readClass(cursor: PatternCursor): CharacterSet {
  const start = cursor.at - 1;
  const negated = cursor.take("^");
  const groups: CharacterGroup[] = [];
  while (cursor.peek() && cursor.peek() !== "]" && !atSubtraction(cursor)) {
    groups.push(readGroup(cursor, groups.length === 0));
  }
  let source = unite(groups, negated);
  if (cursor.take("-") && cursor.take("[")) {
    source = `(?:(?!${
      cursor.nested(() => readClass(cursor)).source
    })${source})`;
  }
  if (!cursor.take("]")) cursor.fail('"[" is not closed by "]"', start);
  if (groups.length === 0) cursor.fail("the character class is empty", start);
  return { kind: "set", source };
}

function atSubtraction(cursor: PatternCursor, ahead = 0): boolean {
  return cursor.peek(ahead) === "-" && cursor.peek(ahead + 1) === "[";
}

function atEndOfGroups(cursor: PatternCursor, ahead = 0): boolean {
  const character = cursor.peek(ahead);
  return character === "]" || character === "" || atSubtraction(cursor, ahead);
}

function readGroup(cursor: PatternCursor, first: boolean): CharacterGroup {
  const start = cursor.at;
  if (cursor.take("-")) {
    // XSD 1.1 takes a hyphen anywhere but at an end of a range.
    const isMisplaced = cursor.version === "1.1"
      ? cursor.peek() === "-" && !atSubtraction(cursor) &&
        !atEndOfGroups(cursor, 1)
      : !first && !atEndOfGroups(cursor);
    if (isMisplaced) failOnDash(cursor, start);
    return { body: escape("-"), complement: false };
  }
  const low = readMember(cursor);
  if (typeof low !== "string") return low;
  const isRange = cursor.peek() === "-" && !atSubtraction(cursor) &&
    !atEndOfGroups(cursor, 1);
  if (!isRange) return { body: escape(low), complement: false };
  cursor.next();
  if (cursor.peek() === "-") failOnDash(cursor, cursor.at);
  const high = readMember(cursor);
  if (typeof high !== "string") failOnDash(cursor, start + 1);
  if (low.codePointAt(0)! > high.codePointAt(0)!) {
    cursor.fail(`the range ${low}-${high} runs backwards`, start);
  }
  return { body: `${escape(low)}-${escape(high)}`, complement: false };
}

function failOnDash(cursor: PatternCursor, at: number): never {
  const hint = "Write \\- for a hyphen, or put it last in the class.";
  cursor.fail('"-" does not stand between the two ends of a range', at, hint);
}

function readMember(cursor: PatternCursor): string | CharacterGroup {
  const character = cursor.next();
  if (character === "[") {
    const hint = "Write \\[ for a bracket, or [a-z-[aeiou]] to subtract.";
    cursor.fail('"[" stands inside a character class', cursor.at - 1, hint);
  }
  return character === "\\" ? readEscape(cursor) : character;
}

function readEscape(cursor: PatternCursor): string | CharacterGroup {
  const start = cursor.at - 1;
  const letter = cursor.next();
  if (letter === "") cursor.fail("a backslash ends the pattern", start);
  if ("\\|.-^?*+{}()[]".includes(letter)) return letter;
  if (cursor.moreEscapes.includes(letter)) return letter;
  if (CONTROLS[letter]) return CONTROLS[letter];
  const lower = letter.toLowerCase();
  const complement = letter !== lower;
  if (lower === "p") return readProperty(cursor, complement);
  if (MULTI_CHARACTER[lower]) {
    return { body: MULTI_CHARACTER[lower], complement };
  }
  cursor.fail(`\\${letter} is not an escape`, start, escapeHint(letter));
}

function escapeHint(letter: string): string {
  if ("ux".includes(letter)) {
    return "Write the character itself, or a reference such as &#xE9;.";
  }
  if ("bBAZz".includes(letter)) {
    return "XSD has no anchors: a pattern always matches the whole value.";
  }
  if (/\d/.test(letter)) return "XSD has no back-references.";
  return `Write ${letter} alone, or \\\\${letter} to match a backslash too.`;
}

function readProperty(
  cursor: PatternCursor,
  complement: boolean,
): CharacterGroup {
  const start = cursor.at - 2;
  const name = cursor.take("{") ? cursor.takeWhile(/[^}]/) : "";
  if (!name || !cursor.take("}")) {
    cursor.fail("\\p needs a name in braces, as in \\p{Lu}", start);
  }
  const properties = characterProperties();
  const body = properties.get(name);
  if (body) return { body, complement };
  const meant = nearest(name, properties.keys()) ??
    nearest(`Is${name}`, properties.keys()) ??
    (properties.has(`Is${name}`) ? `Is${name}` : undefined);
  const hint = meant && `Did you mean ${meant}?`;
  if (cursor.version === "1.0" || !/^Is[A-Za-z0-9-]+$/.test(name)) {
    cursor.fail(`${name} is not a Unicode category or block`, start, hint);
  }
  // An unknown block matches any character (Datatypes 1.1 §G.4.2.4), so that
  // naming a block of a later Unicode version does not break a schema.
  const message = `the block ${name} is not known, and so allows any character`;
  cursor.tolerate?.(new PatternError(message, start + 1, hint));
  return { body: "", complement: true };
}

/**
 * Writes a RegExp atom for the union of the groups, or for its complement if
 * `negated`. Groups such as `\S` become lookaheads, since an alternation could
 * match one character in two ways and so backtrack.
 */
function unite(groups: readonly CharacterGroup[], negated: boolean): string {
  if (groups.length === 1) {
    return `[${groups[0].complement === negated ? "" : "^"}${groups[0].body}]`;
  }
  let body = "";
  let inComplements = "";
  for (const group of groups) {
    if (group.complement) inComplements += `(?=[${group.body}])`;
    else body += group.body;
  }
  if (!inComplements) return `[${negated ? "^" : ""}${body}]`;
  const outside = `${inComplements}[^${body}]`;
  return negated ? `(?:${outside})` : `(?:(?!${outside})[^])`;
}

function escape(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}
