/** Accepts the everyday spellings of the commonest types, in one pass over the text. */
import { derivesFrom, primitiveOf } from "./builtins.ts";
import type { BuiltinName, FacetsInForce, WhiteSpace } from "./datatype.ts";
import { type Matcher, matcherOf } from "./regex/matcher.ts";
import { EXACT_DIGITS } from "./values/decimal.ts";
import { countCodePoints, TextSet } from "./values/text.ts";
import { normalize } from "./white-space.ts";

/** The kinds of text that are known here. */
const UNKNOWN = 0,
  STRING = 1,
  INTEGER = 2,
  DECIMAL = 3,
  BOOLEAN = 4,
  DATE = 5,
  DATE_TIME = 6;

/**
 * Stands for no limit. `Infinity` would make V8 store `#maxLength` as a boxed
 * double, which is slower to read. This is the largest integer that every build
 * of V8 stores unboxed, and its strings are all shorter.
 */
const MAX_LENGTH = 2 ** 30 - 1;

/**
 * The longest string that is matched against patterns here. The full check
 * matches a refused text again, which is cheap only for a short one.
 */
const LONGEST_MATCHED = 256;

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** The years 1000 to 9999, without 29 February, 24:00:00 and the widest zones. */
const DAY =
  /[1-9]\d{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)/
    .source;
const TIME = /(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?/.source;
const ZONE = /(?:Z|[+-](?:0\d|1[0-3]):[0-5]\d)?/.source;
const COMMON_DATE = new RegExp(`^${DAY}${ZONE}$`);
const COMMON_DATE_TIME = new RegExp(`^${DAY}T${TIME}${ZONE}$`);

/**
 * The full check of a value normalises it, tests its form, and then reads it again
 * for each facet. This class tests the same facets as plain numbers, in one reading.
 * It may refuse a valid text, which then gets the full check, but it never accepts an
 * invalid one.
 *
 * Take a decimal with `minInclusive="0"` and `fractionDigits="2"`. Reading `12.50`
 * gives the value 12.5 and two digits after the point, so it passes. `12.500` and
 * ` +12.5` are valid too, but are left to the full check, as is the invalid `-1`.
 */
export class QuickCheck {
  // A field that starts as a number, not as undefined, is read without a check.
  readonly #kind: number = 0;
  readonly #whiteSpace: WhiteSpace;
  /** Whether a string must be searched for white space that would be changed. */
  readonly #mayNeedNormalizing: boolean;
  readonly #enumeration: TextSet | undefined;
  readonly #patterns: readonly Matcher[];
  readonly #minLength: number = 0;
  readonly #maxLength: number = 0;
  readonly #totalDigits: number = 0;
  readonly #fractionDigits: number = 0;
  /** A number strictly between these two is within the bounds. */
  readonly #above: number = 0;
  readonly #below: number = 0;

  constructor(builtin: BuiltinName | undefined, facets: FacetsInForce) {
    const { whiteSpace = "preserve", length, assertions } = facets;
    this.#kind = builtin && !assertions ? kindOf(builtin, facets) : UNKNOWN;
    const { enumeration, pattern = [] } = this.#kind === UNKNOWN ? {} : facets;
    this.#whiteSpace = whiteSpace;
    // The set of enumerated values holds only normalised texts.
    this.#mayNeedNormalizing = whiteSpace !== "preserve" && !enumeration;
    this.#enumeration = enumeration && new TextSet(
      enumeration.filter((value) => normalize(value, whiteSpace) === value),
    );
    this.#patterns = pattern.map((step) => matcherOf(step.join("|")));
    this.#minLength = Math.max(length ?? 0, facets.minLength ?? 0);
    this.#maxLength = Math.min(
      pattern.length > 0 ? LONGEST_MATCHED : MAX_LENGTH,
      length ?? Infinity,
      facets.maxLength ?? Infinity,
    );
    this.#totalDigits = facets.totalDigits ?? EXACT_DIGITS;
    this.#fractionDigits = facets.fractionDigits ?? EXACT_DIGITS;
    this.#above = Math.max(
      Number(facets.minExclusive ?? -Infinity),
      justBeyond(facets.minInclusive, -1),
    );
    this.#below = Math.min(
      Number(facets.maxExclusive ?? Infinity),
      justBeyond(facets.maxInclusive, 1),
    );
  }

  /** Whether the text is surely valid. */
  accepts(text: string): boolean {
    if (!this.#hasForm(text)) return false;
    if (this.#enumeration?.has(text) === false) return false;
    const patterns = this.#patterns;
    for (let i = 0; i < patterns.length; i++) {
      if (patterns[i](text) !== true) return false;
    }
    return true;
  }

  #hasForm(text: string): boolean {
    switch (this.#kind) {
      case STRING:
        return this.#isString(text);
      case INTEGER:
      case DECIMAL:
        return this.#isNumber(text);
      case BOOLEAN:
        return text === "true" || text === "false";
      case DATE:
        return COMMON_DATE.test(text);
      case DATE_TIME:
        return COMMON_DATE_TIME.test(text);
      default:
        return false;
    }
  }

  #isString(text: string): boolean {
    const { length } = text;
    if (length > this.#maxLength) return false;
    // A character is at most two code units, so a longer text need not be counted.
    const mayBeShort = length < 2 * this.#minLength - 1;
    if (mayBeShort && countCodePoints(text) < this.#minLength) return false;
    return !this.#mayNeedNormalizing ||
      normalize(text, this.#whiteSpace) === text;
  }

  #isNumber(text: string): boolean {
    const { length } = text;
    if (length === 0 || length > EXACT_DIGITS) return false;
    const start = text.charCodeAt(0) === MINUS ? 1 : 0;
    let digits = 0;
    let point = -1;
    for (let i = start; i < length; i++) {
      const code = text.charCodeAt(i);
      if (code >= ZERO && code <= ZERO + 9) {
        digits = digits * 10 + (code - ZERO);
      } else if (code === POINT && point < 0) point = i;
      else return false;
    }
    const count = length - start - (point < 0 ? 0 : 1);
    if (count === 0 || count > this.#totalDigits) return false;
    let value = start === 0 ? digits : 0 - digits;
    if (point >= 0) {
      const fraction = length - point - 1;
      if (this.#kind === INTEGER || fraction > this.#fractionDigits) {
        return false;
      }
      value /= POWERS_OF_TEN[fraction];
    }
    return value > this.#above && value < this.#below;
  }
}

const POWERS_OF_TEN = Array.from(
  { length: EXACT_DIGITS },
  (_, power) => Number(`1e${power}`),
);

function kindOf(builtin: BuiltinName, facets: FacetsInForce): number {
  if (primitiveOf(builtin) === "decimal") {
    return derivesFrom(builtin, "integer") ? INTEGER : DECIMAL;
  }
  if (builtin === "boolean") return BOOLEAN;
  if (builtin === "date" || builtin === "dateTime") {
    const isLimited = facets.minInclusive ?? facets.minExclusive ??
      facets.maxInclusive ?? facets.maxExclusive ?? facets.explicitTimezone;
    return isLimited ? UNKNOWN : builtin === "date" ? DATE : DATE_TIME;
  }
  // `token` and its ancestors, such as `string`, have no form to check.
  return derivesFrom("token", builtin) ? STRING : UNKNOWN;
}

/**
 * Turns an inclusive bound into an exclusive one, by moving it outwards so little
 * that no decimal of `EXACT_DIGITS` characters is passed. A longer bound may have
 * been rounded, so it stays where it is, and a text that ties with it is refused.
 */
function justBeyond(bound: string | undefined, direction: 1 | -1): number {
  if (bound === undefined) return direction * Infinity;
  const value = Number(bound);
  if (bound.length > EXACT_DIGITS) return value;
  return value +
    direction * (Math.abs(value) * Number.EPSILON || Number.MIN_VALUE);
}
