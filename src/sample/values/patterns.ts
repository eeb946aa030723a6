/** Writes texts that match a pattern, by walking its tree. */
import { parsePattern } from "../../datatypes/regex/parse.ts";
import {
  type CharacterSet,
  membershipOf,
  type RegexExpression,
} from "../../datatypes/regex/syntax.ts";
import { cached } from "../../collections/cached.ts";
import type { Random } from "../random.ts";
import { alphabetOf, ASCII } from "../text/alphabet.ts";

/** How many turns beyond its minimum a repeat takes at most. */
const EXTRA_TURNS = 4;
const MAX_LENGTH = 100_000;

const expressions = new Map<string, RegexExpression>();
const characters = new Map<string, readonly string[]>();

/**
 * A random text for the pattern. The caller must check it, since it may not
 * match if a character set is empty or the counts are huge.
 */
export function textMatching(pattern: string, random: Random): string {
  let text = "";
  const write = (expression: RegexExpression): void => {
    switch (expression.kind) {
      case "set":
        text += random.pick(charactersOf(expression)) ?? "";
        return;
      case "sequence":
        return expression.parts.forEach(write);
      case "choice":
        return write(random.pick(expression.parts));
      case "repeat": {
        const { body, min, max } = expression;
        const least = max > 1 ? Math.max(min, 1) : min;
        const turns = random.between(least, Math.min(max, least + EXTRA_TURNS));
        for (let i = 0; i < turns && text.length < MAX_LENGTH; i++) {
          const before = text.length;
          write(body);
          if (text.length === before && i > EXTRA_TURNS) return;
        }
      }
    }
  };
  write(cached(expressions, pattern, () => parsePattern(pattern)));
  return text;
}

/**
 * The characters to draw from a set. Letters and digits are preferred, since
 * they read best.
 */
function charactersOf(set: CharacterSet): readonly string[] {
  return cached(characters, set.source, () => {
    const has = membershipOf(set);
    const within = (codes: readonly number[]): string[] =>
      codes.filter(has).map((code) => String.fromCodePoint(code));
    const ascii = within(ASCII);
    if (ascii.length === 0) return within(alphabetOf([set], "unicode"));
    const plain = ascii.filter((character) => /[a-z0-9]/i.test(character));
    return plain.length > 0 ? plain : ascii.slice(0, 1);
  });
}
