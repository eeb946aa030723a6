/**
 * The facets of decimals as automata. They assume that the text has the form of
 * a decimal, which another automaton checks.
 */
import { canonicalDecimal } from "../../datatypes/values/decimal.ts";
import { languageOf, type RegularLanguage, setsOf } from "./language.ts";

const SETS = setsOf("+-.0123456789");

/** How far a decimal has been read, and how its digits compare with a bound's. */
interface DigitComparison {
  readonly sign: number;
  readonly isZero: boolean;
  readonly inFraction: boolean;
  /** The digits read of the present part, without zeros in front. */
  readonly count: number;
  /** -1, 0 or 1: how the digits so far compare with the bound's, sign apart. */
  readonly order: number;
}

/**
 * The decimals whose comparison with the bound (-1, 0 or 1) is in `allowed`.
 * Digits are compared from the left, but the length of the whole part decides
 * first: "13" leads 120 after two digits, yet is less because it is shorter.
 */
export function comparedWith(
  bound: string,
  allowed: readonly number[],
): RegularLanguage {
  const canonical = canonicalDecimal(bound);
  const [whole, fraction = ""] = canonical.replace(/^-?0?/, "").split(".");
  const boundSign = canonical === "0" ? 0 : canonical[0] === "-" ? -1 : 1;
  const endWhole = (state: DigitComparison): DigitComparison => {
    if (state.inFraction) return state;
    const order = Math.sign(state.count - whole.length) || state.order;
    return { ...state, inFraction: true, count: 0, order };
  };
  return languageOf<DigitComparison>({
    start: { sign: 1, isZero: true, inFraction: false, count: 0, order: 0 },
    sets: SETS,
    step(state, code) {
      const character = String.fromCodePoint(code);
      if (character === "-") return { ...state, sign: -1 };
      if (character === ".") return endWhole(state);
      if (!/\d/.test(character)) return state;
      const isZero = state.isZero && character === "0";
      if (isZero && !state.inFraction) return state;
      const digits = state.inFraction ? fraction : whole;
      const order = state.order ||
        Math.sign(Number(character) - Number(digits[state.count] ?? 0));
      const count = Math.min(state.count + 1, digits.length + 1);
      return { ...state, isZero, count, order };
    },
    accepts(state) {
      const { isZero, count, order } = endWhole(state);
      const sign = isZero ? 0 : state.sign;
      const size = order || (count < fraction.length ? -1 : 0);
      return allowed.includes(Math.sign(sign - boundSign) || sign * size);
    },
    key: (state) => Object.values(state).join(),
  });
}

/** The decimals within `totalDigits` and `fractionDigits`. */
export function withinDigits(
  total = Infinity,
  fraction = Infinity,
): RegularLanguage {
  const mostInFraction = Math.min(total, fraction);
  return languageOf({
    start: { whole: 0, inFraction: false, places: 0 },
    sets: SETS,
    step(state, code) {
      const character = String.fromCodePoint(code);
      if (character === ".") return { ...state, inFraction: true };
      if (!/\d/.test(character)) return state;
      if (state.inFraction) {
        const places = Math.min(state.places, mostInFraction) + 1;
        const fits = places <= fraction && state.whole + places <= total;
        return fits || character === "0" ? { ...state, places } : undefined;
      }
      const isPadding = state.whole === 0 && character === "0";
      if (isPadding || total === Infinity) return state;
      const whole = state.whole + 1;
      return whole <= total ? { ...state, whole } : undefined;
    },
    accepts: () => true,
    key: (state) => Object.values(state).join(),
  });
}
