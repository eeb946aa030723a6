/**
 * Parses XPath's regular expressions (Functions and Operators §7.6.1) into a
 * tree. They are those of XSD, with anchors, groups that capture,
 * back-references and lazy quantifiers.
 */
import {
  literal,
  readClass,
  readEscapedSet,
} from "../../datatypes/regex/character-class.ts";
import { PatternCursor } from "../../datatypes/regex/cursor.ts";

export type RegexTerm =
  /** A RegExp atom that matches one character, or an anchor. */
  | { readonly kind: "atom"; readonly source: string }
  | { readonly kind: "reference"; readonly group: number }
  | { readonly kind: "group"; readonly group: number; readonly body: RegexTerm }
  | {
    readonly kind: "sequence" | "choice";
    readonly parts: readonly RegexTerm[];
  }
  | {
    readonly kind: "repeat";
    readonly body: RegexTerm;
    readonly min: number;
    readonly max: number;
    readonly isLazy: boolean;
  };

const QUANTIFIERS: Readonly<Record<string, [number, number]>> = {
  "?": [0, 1],
  "*": [0, Infinity],
  "+": [1, Infinity],
};

/** Throws a `PatternError` when the pattern is wrong. */
export function parseRegex(
  pattern: string,
  flags: string,
): { term: RegexTerm; groupCount: number } {
  const parser = new RegexParser(
    flags.includes("x") ? withoutSpaces(pattern) : pattern,
    flags,
  );
  const term = parser.choice();
  const { cursor } = parser;
  if (cursor.peek()) cursor.fail('")" closes nothing', cursor.at);
  return { term, groupCount: parser.groupCount };
}

/** The flag `x` drops white space, except in a character class. */
function withoutSpaces(pattern: string): string {
  let kept = "";
  let depth = 0;
  let isEscaped = false;
  for (const character of pattern) {
    if (depth === 0 && " \t\n\r".includes(character)) continue;
    kept += character;
    if (!isEscaped && character === "[") depth++;
    if (!isEscaped && character === "]") depth--;
    isEscaped = !isEscaped && character === "\\";
  }
  return kept;
}

class RegexParser {
  readonly cursor: PatternCursor;
  groupCount = 0;
  /** The groups that have ended. A back-reference may name only these. */
  readonly #closed = new Set<number>();

  constructor(pattern: string, readonly flags: string) {
    // Every fault is fatal. The syntax is that of XSD 1.1, with the escape
    // `\$`.
    this.cursor = new PatternCursor(
      pattern,
      (fault) => {
        throw fault;
      },
      "$",
      "1.1",
    );
  }

  choice(): RegexTerm {
    const parts = [this.#branch()];
    while (this.cursor.take("|")) parts.push(this.#branch());
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  #branch(): RegexTerm {
    const parts: RegexTerm[] = [];
    while (!["", "|", ")"].includes(this.cursor.peek())) {
      const body = this.#atom();
      const range = this.#quantifier();
      if (!range) parts.push(body);
      else {
        const [min, max] = range;
        parts.push({
          kind: "repeat",
          body,
          min,
          max,
          isLazy: this.cursor.take("?"),
        });
      }
    }
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
  }

  #quantifier(): [number, number] | undefined {
    const { cursor } = this;
    if (QUANTIFIERS[cursor.peek()]) return QUANTIFIERS[cursor.next()];
    const start = cursor.at;
    if (!cursor.take("{")) return undefined;
    const min = cursor.takeWhile(/\d/);
    const max = cursor.take(",") ? cursor.takeWhile(/\d/) : min;
    if (!min || !cursor.take("}") || (max && Number(min) > Number(max))) {
      cursor.fail('"{" does not start a quantifier', start);
    }
    const countOf = (digits: string) => Math.min(Number(digits), 2 ** 31 - 2);
    return [countOf(min), max ? countOf(max) : Infinity];
  }

  #atom(): RegexTerm {
    const { cursor, flags } = this;
    const character = cursor.next();
    const atom = (source: string): RegexTerm => ({ kind: "atom", source });
    switch (character) {
      case "(":
        return this.#group();
      case "[":
        return atom(readClass(cursor).source);
      case ".":
        return atom(flags.includes("s") ? "[^]" : "[^\\n\\r]");
      case "^":
        return atom(flags.includes("m") ? "(?:^|(?<=\\n)(?!$))" : "(?:^)");
      case "$":
        return atom(flags.includes("m") ? "(?:(?=\\n)|(?<!\\n)$)" : "(?:$)");
      case "\\":
        return /[1-9]/.test(cursor.peek())
          ? this.#reference()
          : atom(readEscapedSet(cursor).source);
    }
    if ("?*+{}]".includes(character)) {
      cursor.fail(
        `"${character}" must be written \\${character} here`,
        cursor.at - 1,
      );
    }
    return atom(literal(character).source);
  }

  /**
   * Reads a group. `(?:` belongs to XPath 3, but is accepted because rules that
   * were tested with Saxon use it.
   */
  #group(): RegexTerm {
    const { cursor } = this;
    const start = cursor.at - 1;
    const captures =
      !(cursor.peek(1) === ":" && cursor.take("?") && cursor.take(":"));
    const group = captures ? ++this.groupCount : 0;
    const body = cursor.nested(() => this.choice());
    if (!cursor.take(")")) cursor.fail('"(" is not closed by ")"', start);
    this.#closed.add(group);
    return captures ? { kind: "group", group, body } : body;
  }

  #reference(): RegexTerm {
    const { cursor } = this;
    let group = Number(cursor.next());
    while (
      /\d/.test(cursor.peek()) &&
      group * 10 + Number(cursor.peek()) <= this.groupCount
    ) {
      group = group * 10 + Number(cursor.next());
    }
    if (!this.#closed.has(group)) {
      cursor.fail(
        `no group ${group} is closed before \\${group}`,
        cursor.at - 1,
      );
    }
    return { kind: "reference", group };
  }
}
