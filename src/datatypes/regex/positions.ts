/**
 * Matches a pattern by tracking the set of positions in the text that can be
 * reached, with one bit for each. For `a{1,2}b` on "aab", the repeat turns {0}
 * into {1, 2}, and `b` turns that into {3}. That is the end, so the text
 * matches. A counted repeat costs one pass over the text for each repetition,
 * however many ways there are to split the text.
 */
import {
  type CharacterSet,
  matchesEmpty,
  membershipOf,
  type RegexExpression,
  type RegexRepeat,
} from "./syntax.ts";

/** Bit n stands for the point after n characters. */
type Positions = bigint;

/** The limit on passes times characters, which docs/reference/validation.md states. */
const MAX_WORK = 1e9;

/** A pass is charged for at least this many characters, since it has a fixed cost. */
const MIN_PASS = 5000;

/** Gives undefined when the answer would take more than `MAX_WORK`. */
export function testByPositions(
  expression: RegexExpression,
  text: string,
): boolean | undefined {
  const search = new PositionSearch(text);
  const ends = search.endsOf(expression, 1n);
  return search.passesLeft < 0 ? undefined : ends >> search.end === 1n;
}

class PositionSearch {
  readonly end: bigint;
  passesLeft: number;
  readonly #codes: Uint32Array;
  readonly #masks = new Map<string, Positions>();

  constructor(text: string) {
    this.#codes = Uint32Array.from(text, (one) => one.codePointAt(0)!);
    this.end = BigInt(this.#codes.length);
    this.passesLeft = MAX_WORK / Math.max(this.#codes.length, MIN_PASS);
  }

  /** Where a match can end, if it starts at one of `starts`. */
  endsOf(expression: RegexExpression, starts: Positions): Positions {
    if (starts === 0n || --this.passesLeft < 0) return 0n;
    switch (expression.kind) {
      case "set":
        return (starts & this.#maskOf(expression)) << 1n;
      case "sequence":
        return expression.parts
          .reduce((at, part) => this.endsOf(part, at), starts);
      case "choice":
        return expression.parts
          .reduce((ends, part) => ends | this.endsOf(part, starts), 0n);
      case "repeat":
        return this.#endsOfRepeat(expression, starts);
    }
  }

  #endsOfRepeat({ body, min, max }: RegexRepeat, starts: Positions): Positions {
    const required = matchesEmpty(body) ? 0 : min;
    let turn = 0;
    for (; turn < required && starts; turn++) {
      starts = this.endsOf(body, starts);
    }
    if (body.kind === "set" && max - turn >= this.#codes.length) {
      // A repeated set with no effective maximum takes one addition: the carry runs
      // from each start to the end of its run of matching characters.
      const mask = this.#maskOf(body);
      return ((starts & mask) + mask) ^ mask | starts;
    }
    let ends = starts;
    for (; turn < max && starts; turn++) {
      const before = ends;
      ends |= this.endsOf(body, starts);
      starts = ends ^ before;
    }
    return ends;
  }

  /** The positions whose next character is in the set. */
  #maskOf(set: CharacterSet): Positions {
    let mask = this.#masks.get(set.source);
    if (mask === undefined) {
      const has = membershipOf(set);
      const bits = this.#codes.map((code) => +has(code)).reverse().join("");
      mask = BigInt(`0b0${bits}`);
      this.#masks.set(set.source, mask);
    }
    return mask;
  }
}
