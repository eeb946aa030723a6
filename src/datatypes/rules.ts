/** Turns facets into tests on a text that already has its type's form. */
import type { ValueAssertion } from "./assertions.ts";
import type {
  BoundFacet,
  CountFacet,
  FacetName,
  FacetsInForce,
  ValueContext,
} from "./datatype.ts";
import { matcherOf } from "./regex/matcher.ts";
import { hasTimezone } from "./values/calendar.ts";
import { countFractionDigits, countTotalDigits } from "./values/decimal.ts";
import { countCodePoints, TextSet } from "./values/text.ts";
import type { ValueSpace } from "./values/value-space.ts";

export interface FacetCheck {
  readonly facet: Exclude<FacetName, "whiteSpace">;
  readonly holds: (text: string, context: ValueContext) => boolean;
  /** For `pattern`: the patterns of one derivation step, of which any may match. */
  readonly patterns: readonly string[] | undefined;
  readonly assertion: ValueAssertion | undefined;
}

/** Gives a text that is the same for equal values, such as `1.0` and `01`. */
type KeyOf = (text: string, context: ValueContext) => string;

/**
 * The lowest and highest result that each facet allows from comparing a value
 * with the bound: -1 is less, 0 is equal and 1 is greater.
 */
const ALLOWED_ORDER: Readonly<Record<BoundFacet, [number, number]>> = {
  minInclusive: [0, 1],
  minExclusive: [1, 1],
  maxInclusive: [-1, 0],
  maxExclusive: [-1, -1],
};

export const BOUND_FACETS = Object.keys(ALLOWED_ORDER) as BoundFacet[];

/**
 * The checks for a type's facets. Only the first that fails is reported, so the most
 * helpful come first.
 */
export function rulesOf(
  facets: FacetsInForce,
  space: ValueSpace,
  keyOf: KeyOf,
  assertions: readonly ValueAssertion[],
): FacetCheck[] {
  const { measure, comparer } = space;
  return [
    facets.enumeration && enumerationRule(facets, keyOf),
    ...measure ? lengthRules(facets, measure) : [],
    ...BOUND_FACETS.map((facet) => {
      const bound = facets[facet];
      return bound !== undefined && boundRule(facet, comparer!(bound));
    }),
    atMost("fractionDigits", facets, countFractionDigits),
    atMost("totalDigits", facets, countTotalDigits),
    ...facets.pattern?.map(patternRule) ?? [],
    timezoneRule(facets),
    ...assertions.map((assertion) => ({
      ...rule("assertion", (text, context) => assertion.holds(text, context)),
      assertion,
    })),
  ].filter((rule) => !!rule);
}

function rule(
  facet: FacetCheck["facet"],
  holds: FacetCheck["holds"],
  patterns?: readonly string[],
): FacetCheck {
  return { facet, holds, patterns, assertion: undefined };
}

function timezoneRule(
  { explicitTimezone = "optional" }: FacetsInForce,
): FacetCheck | false {
  const isRequired = explicitTimezone === "required";
  return explicitTimezone !== "optional" &&
    rule("explicitTimezone", (text) => hasTimezone(text) === isRequired);
}

function enumerationRule(facets: FacetsInForce, keyOf: KeyOf): FacetCheck {
  const { enumeration, enumerationKeys } = facets;
  // Most values are written just as the schema lists them, and need no key.
  // That shortcut is unsafe for QNames, whose prefixes may be bound
  // differently.
  const written = new TextSet(enumerationKeys ? [] : enumeration!);
  let keys: Set<string> | undefined;
  return rule("enumeration", (text, context) => {
    if (written.has(text)) return true;
    keys ??= new Set(
      enumerationKeys ?? enumeration!.map((value) => keyOf(value, context)),
    );
    return keys.has(keyOf(text, context));
  });
}

function lengthRules(
  facets: FacetsInForce,
  measure: (text: string) => number,
): (FacetCheck | false)[] {
  const { length, minLength = 0 } = facets;
  // A character is at most two code units, so a text this long need not be counted.
  const surelyEnough = measure === countCodePoints
    ? 2 * minLength - 1
    : Infinity;
  return [
    length !== undefined && rule("length", (text) => measure(text) === length),
    minLength > 0 && rule(
      "minLength",
      (text) => text.length >= surelyEnough || measure(text) >= minLength,
    ),
    atMost("maxLength", facets, measure),
  ];
}

/**
 * A check for an upper limit. No count exceeds the text's length, so a short text
 * passes without counting.
 */
function atMost(
  facet: CountFacet,
  facets: FacetsInForce,
  count: (text: string) => number,
): FacetCheck | false {
  const limit = facets[facet];
  return limit !== undefined &&
    rule(facet, (text) => text.length <= limit || count(text) <= limit);
}

function boundRule(
  facet: BoundFacet,
  compare: (text: string) => number,
): FacetCheck {
  const [lowest, highest] = ALLOWED_ORDER[facet];
  return rule(facet, (text) => {
    const order = compare(text);
    return order >= lowest && order <= highest;
  });
}

function patternRule(patterns: readonly string[]): FacetCheck {
  const matches = matcherOf(patterns.join("|"));
  return rule("pattern", (text) => matches(text) === true, patterns);
}
