/** Says how a value breaks a facet. */
import { nearest } from "../../diagnostics/nearest.ts";
import type {
  BoundFacet,
  Checker,
  FacetsInForce,
  ValueContext,
  ValueProblem,
} from "../datatype.ts";
import { facetsOf } from "../properties.ts";
import { matcherOf } from "../regex/matcher.ts";
import type { FacetCheck } from "../rules.ts";
import { countFractionDigits, countTotalDigits } from "../values/decimal.ts";
import type { ValueSpace } from "../values/value-space.ts";
import { counted, listValues, quote } from "./wording.ts";

/** What follows the quoted value, and perhaps a hint. */
type Explanation = [fault: string, hint?: string];

const RELATIONS = {
  length: "exactly",
  minLength: "at least",
  maxLength: "at most",
  minInclusive: "at least",
  minExclusive: "more than",
  maxInclusive: "at most",
  maxExclusive: "less than",
};

/** The wording for dates and times, where % stands for the bound. */
const MOMENT_RELATIONS = {
  minInclusive: "% or later",
  minExclusive: "later than %",
  maxInclusive: "% or earlier",
  maxExclusive: "earlier than %",
};

const ZONE_HINT =
  "Only one of the two has a time zone. Write the value as the limit is.";
const MONTH_HINT =
  "Months and years vary in length. Use the same units as the limit.";
const SPACE_HINT =
  "White space counts in this type. Remove it from around the value.";
const ACCENT_HINT =
  "Its accents are separate characters. Save the text in Unicode's form NFC.";

export function explainFacet(
  checker: Checker,
  space: ValueSpace,
  rule: FacetCheck,
  text: string,
  context: ValueContext,
): ValueProblem {
  const [fault, specific] = explain(checker, space, rule, text, context);
  const hint = checker.accepts(text.trim(), context)
    ? SPACE_HINT
    : checker.accepts(text.normalize("NFC"), context)
    ? ACCENT_HINT
    : specific;
  return {
    message: `${quote(text)} ${fault}`,
    ...hint && { hint },
    facet: rule.facet,
    ...rule.patterns && { pattern: rule.patterns[0] },
  };
}

function explain(
  checker: Checker,
  space: ValueSpace,
  { facet, patterns = [], assertion }: FacetCheck,
  text: string,
  context: ValueContext,
): Explanation {
  const facets = facetsOf(checker.datatype);
  switch (facet) {
    case "enumeration":
      return explainEnumeration(checker, facets, text, context);
    case "pattern":
      return explainPattern(patterns, text);
    case "explicitTimezone":
      return facets.explicitTimezone === "required"
        ? [
          "has no time zone",
          "End it with Z, or with an offset such as +01:00.",
        ]
        : ["has a time zone, which its type prohibits"];
    case "assertion":
      return [assertion?.explain(text, context) ?? "fails an assertion"];
    case "length":
    case "minLength":
    case "maxLength": {
      const size = counted(space.measure!(text), unitOf(checker));
      return [`has ${size}: expected ${RELATIONS[facet]} ${facets[facet]}`];
    }
    case "totalDigits": {
      const size = counted(countTotalDigits(text), "digit");
      return [`has ${size}: expected at most ${facets[facet]}`];
    }
    case "fractionDigits": {
      const size = counted(countFractionDigits(text), "digit");
      return [`has ${size} after the point: expected at most ${facets[facet]}`];
    }
    default:
      return explainBound(checker, space, facet, facets[facet]!, text);
  }
}

function unitOf({ item, builtin }: Checker): string {
  return item ? "item" : builtin?.endsWith("Binary") ? "byte" : "character";
}

function explainEnumeration(
  checker: Checker,
  { enumeration = [], enumerationKeys }: FacetsInForce,
  text: string,
  context: ValueContext,
): Explanation {
  const [fault, hint] = explainNotAmong(enumeration, text);
  if (!enumerationKeys || !checker.builtin) return [fault, hint];
  // A key is the primitive type's name, a space, and `{namespace}localName`.
  const nameIn = (key: string) => key.slice(key.indexOf(" ") + 1);
  const found = quote(nameIn(checker.key(text, context)));
  const expected = listValues(enumerationKeys.map(nameIn));
  return [fault, `With namespaces, it is ${found} and not ${expected}.`];
}

export function explainNotAmong(
  allowed: readonly string[],
  text: string,
): Explanation {
  const values = [...new Set(allowed)];
  const meant = nearest(text, values);
  return [
    `is not an allowed value: expected ${listValues(values)}`,
    meant && `Did you mean ${quote(meant)}?`,
  ];
}

function explainPattern(
  patterns: readonly string[],
  text: string,
): Explanation {
  const matches = matcherOf(patterns.join("|"));
  if (matches(text) === undefined) {
    return [
      `takes more work than the limit to check against ${
        patterns.join(" or ")
      }`,
      "The pattern's counted repeats can divide the value in too many ways. " +
      "Nest them less, or write * or + and limit the length with maxLength.",
    ];
  }
  const fault = patterns.length === 1
    ? `does not match the pattern ${patterns[0]}`
    : `matches none of the patterns ${patterns.join(" or ")}`;
  const hasAnchors = patterns.every((pattern) => /^\^.*\$$/s.test(pattern));
  if (hasAnchors || [`^${text}$`, `^${text}`, `${text}$`].some(matches)) {
    return [
      fault,
      "In XSD, ^ and $ are ordinary characters, and a pattern always matches " +
      "the whole value. Remove them from the schema's pattern.",
    ];
  }
  const meant = [
    text.toUpperCase(),
    text.toLowerCase(),
    text.replace(/\s/g, ""),
  ]
    .find(matches);
  return [fault, meant && `Did you mean ${quote(meant)}?`];
}

function explainBound(
  { builtin }: Checker,
  space: ValueSpace,
  facet: BoundFacet,
  bound: string,
  text: string,
): Explanation {
  const isMoment = builtin !== undefined && /^(date|time|g)/.test(builtin);
  const expected = isMoment
    ? `expected ${MOMENT_RELATIONS[facet].replace("%", bound)}`
    : `expected ${RELATIONS[facet]} ${bound}`;
  if (!Number.isNaN(space.comparer!(bound)(text))) {
    const [low, high] = isMoment ? ["early", "late"] : ["small", "large"];
    return [`is too ${facet.startsWith("min") ? low : high}: ${expected}`];
  }
  const fault = `cannot be compared with its limit: ${expected}`;
  if (isMoment) return [fault, ZONE_HINT];
  return builtin === "duration" ? [fault, MONTH_HINT] : [fault];
}
