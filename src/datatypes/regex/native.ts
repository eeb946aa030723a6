/** Hands a pattern to the engine's RegExp, where backtracking cannot blow up. */
import {
  type CharacterSet,
  matchesEmpty,
  membershipOf,
  type RegexExpression,
} from "./syntax.ts";

/**
 * A set of what may come next in a text. It has one bit for each ASCII
 * character, one for all other characters, and one for the end of the text.
 */
type Lookahead = bigint;

const BEYOND_ASCII: Lookahead = 1n << 128n;
const END: Lookahead = 1n << 129n;

const lookaheads = new Map<string, Lookahead>();

export function toRegExp(expression: RegexExpression): RegExp {
  return new RegExp(`^${sourceOf(expression)}$`, "u");
}

/**
 * Whether the next character settles every choice, as in `a*b` but not in
 * `a*a`. Each alternative that backtracking tries then fails on its first
 * character, so matching is linear. `follow` is what can come after the
 * expression.
 */
export function isDeterministic(
  expression: RegexExpression,
  follow: Lookahead = END,
): boolean {
  switch (expression.kind) {
    case "set":
      return true;
    case "sequence":
      return expression.parts.toReversed().every((part) => {
        const after = follow;
        follow = firstOf(part, after);
        return isDeterministic(part, after);
      });
    case "choice": {
      let taken = 0n;
      return expression.parts.every((part) => {
        const first = firstOf(part, follow);
        if (first & taken) return false;
        taken |= first;
        return isDeterministic(part, follow);
      });
    }
    case "repeat": {
      const { body, min, max } = expression;
      const first = firstOf(body, 0n);
      if (matchesEmpty(body) || (min < max && first & follow)) return false;
      return isDeterministic(body, max > 1 ? first | follow : follow);
    }
  }
}

/** What can come first in the expression, when `follow` can come after it. */
function firstOf(expression: RegexExpression, follow: Lookahead): Lookahead {
  switch (expression.kind) {
    case "set":
      return lookaheadOf(expression);
    case "sequence":
      return expression.parts.reduceRight(
        (after, part) => firstOf(part, after),
        follow,
      );
    case "choice":
      return expression.parts.reduce(
        (first, part) => first | firstOf(part, follow),
        0n,
      );
    case "repeat":
      return firstOf(expression.body, follow) | (expression.min ? 0n : follow);
  }
}

function lookaheadOf(set: CharacterSet): Lookahead {
  const { only, source } = set;
  if (only !== undefined) return only < 128 ? 1n << BigInt(only) : BEYOND_ASCII;
  let lookahead = lookaheads.get(source);
  if (lookahead === undefined) {
    const has = membershipOf(set);
    // This knows only a plain class of ASCII escapes and ranges. Any other set
    // is assumed to reach beyond ASCII, which is the safe side.
    const isAscii = /^\[(\\u\{[0-7]?\w\}|\\[tnr]|[- ])*\]$/.test(source);
    lookahead = isAscii ? 0n : BEYOND_ASCII;
    for (let code = 0; code < 128; code++) {
      if (has(code)) lookahead |= 1n << BigInt(code);
    }
    lookaheads.set(source, lookahead);
  }
  return lookahead;
}

function sourceOf(expression: RegexExpression): string {
  switch (expression.kind) {
    case "set":
      return expression.source;
    case "sequence":
      return `(?:${expression.parts.map(sourceOf).join("")})`;
    case "choice":
      return `(?:${expression.parts.map(sourceOf).join("|")})`;
    case "repeat": {
      const { body, min, max } = expression;
      return `(?:${sourceOf(body)}{${min},${max === Infinity ? "" : max}})`;
    }
  }
}
