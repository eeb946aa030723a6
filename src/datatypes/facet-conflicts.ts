/** The constraints of Datatypes §4.3 that hold between facets, and with those of the base. */
import type { Datatype, FacetName, FacetsInForce } from "./datatype.ts";
import { type FacetFault, isBound } from "./facet-reader.ts";
import { builtinOf, facetsOf, overlay } from "./properties.ts";
import { valueSpaceOf } from "./values/value-space.ts";
import { hasXsd11Space } from "./version.ts";

type SingleFacet = Exclude<FacetName, "pattern" | "enumeration" | "assertion">;
type FacetValue = string | number;
type Compare = (facet: SingleFacet, a: FacetValue, b: FacetValue) => number;

/**
 * Which way a restriction may move each facet: 1 is up, -1 is down, and 0 is
 * not at all. For `whiteSpace` and `explicitTimezone`, up means stricter.
 * Bounds have no direction here, because `FacetReader` has already checked them
 * as values of the base.
 */
const DIRECTIONS: Readonly<Record<SingleFacet, number | undefined>> = {
  length: 0,
  minLength: 1,
  maxLength: -1,
  totalDigits: -1,
  fractionDigits: -1,
  whiteSpace: 1,
  explicitTimezone: 1,
  minInclusive: undefined,
  minExclusive: undefined,
  maxInclusive: undefined,
  maxExclusive: undefined,
};

const ORDERED_PAIRS: readonly [SingleFacet, "<" | "<=", SingleFacet][] = [
  ["minLength", "<=", "maxLength"],
  ["minLength", "<=", "length"],
  ["length", "<=", "maxLength"],
  ["fractionDigits", "<=", "totalDigits"],
  ["minInclusive", "<=", "maxInclusive"],
  ["minExclusive", "<=", "maxExclusive"],
  ["minInclusive", "<", "maxExclusive"],
  ["minExclusive", "<", "maxInclusive"],
];

const STRICTNESS: readonly FacetValue[] = ["preserve", "replace", "collapse"];

/** Finds at most one fault for each facet of one step of restriction. */
export function findConflicts(
  base: Datatype,
  step: FacetsInForce,
): Map<SingleFacet, FacetFault> {
  const faults = new Map<SingleFacet, FacetFault>();
  const names = Object.keys(step)
    .filter((name): name is SingleFacet => name in DIRECTIONS);
  if (names.length === 0) return faults;
  const inherited = facetsOf(base);
  const all = overlay(inherited, step);
  const compare = comparisonOf(base);
  for (const name of names) {
    const fault = checkAgainstBase(name, step[name]!, inherited, compare) ??
      checkExclusiveFacets(name, step, inherited, faults) ??
      checkOrder(name, all, compare, faults);
    if (fault) faults.set(name, fault);
  }
  return faults;
}

function comparisonOf(base: Datatype): Compare {
  return (facet, a, b) => {
    if (isBound(facet)) {
      return valueSpaceOf(builtinOf(base)!, hasXsd11Space(base)).comparer!(
        `${b}`,
      )(
        `${a}`,
      );
    }
    // Either of the other two narrows "optional", and neither narrows the other.
    if (facet === "explicitTimezone") {
      return a === b ? 0 : b === "optional" ? 1 : -1;
    }
    return facet === "whiteSpace"
      ? Math.sign(STRICTNESS.indexOf(a) - STRICTNESS.indexOf(b))
      : Math.sign(Number(a) - Number(b));
  };
}

function checkAgainstBase(
  name: SingleFacet,
  value: FacetValue,
  inherited: FacetsInForce,
  compare: Compare,
): FacetFault | undefined {
  const before = inherited[name];
  if (before === undefined) return undefined;
  const order = compare(name, value, before);
  if (order === 0) return undefined;
  if (inherited.fixed?.includes(name)) {
    const message =
      `${name} is ${value}, but the base type fixes it at ${before}`;
    return { code: "fixed-facet", message };
  }
  if (order === (DIRECTIONS[name] ?? order)) return undefined;
  return {
    code: "invalid-facet-restriction",
    message: `${name} is ${value}, but the base type's is ${before}`,
    hint: "A restriction may only narrow what its base allows.",
  };
}

/** Reports a facet that may not be used together with another one. */
function checkExclusiveFacets(
  name: SingleFacet,
  step: FacetsInForce,
  inherited: FacetsInForce,
  faults: ReadonlyMap<SingleFacet, FacetFault>,
): FacetFault | undefined {
  let other: SingleFacet | undefined;
  if (name === "minLength" || name === "maxLength") {
    // §4.3.1.4 lets these stand beside length only as they were inherited.
    const hasLength = (step.length ?? inherited.length) !== undefined;
    if (hasLength && step[name] !== inherited[name]) other = "length";
  } else if (name === "minExclusive" || name === "maxExclusive") {
    const inclusive = name === "minExclusive" ? "minInclusive" : "maxInclusive";
    if (step[inclusive] !== undefined) other = inclusive;
  }
  if (!other || faults.has(other)) return undefined;
  const message = `${name} cannot be used together with ${other}`;
  return { code: "conflicting-facets", message, hint: "Keep one of the two." };
}

function checkOrder(
  name: SingleFacet,
  all: FacetsInForce,
  compare: Compare,
  faults: ReadonlyMap<SingleFacet, FacetFault>,
): FacetFault | undefined {
  for (const [low, relation, high] of ORDERED_PAIRS) {
    if (name !== low && name !== high) continue;
    if (faults.has(low) || faults.has(high)) continue;
    const [a, b] = [all[low], all[high]];
    if (a === undefined || b === undefined) continue;
    const order = compare(low, a, b);
    if (order > 0 || (order === 0 && relation === "<")) {
      const limit = relation === "<" ? "less than" : "at most";
      const message = `${low} (${a}) must be ${limit} ${high} (${b})`;
      return { code: "conflicting-facets", message };
    }
  }
  return undefined;
}
