/**
 * Proves from the facets that one datatype accepts every text of another.
 *
 * The facets of the wider type that follow from those of the narrower are
 * struck out, as `maxLength` 8 follows from `maxLength` 5. If none is left, and
 * the built-in types are compatible, the inclusion holds.
 */
import { derivesFrom, primitiveOf } from "../../datatypes/builtins.ts";
import type {
  BoundFacet,
  Datatype,
  FacetsInForce,
} from "../../datatypes/datatype.ts";
import {
  builtinOf,
  facetsOf,
  itemOf,
  membersOf,
} from "../../datatypes/properties.ts";
import { BOUND_FACETS } from "../../datatypes/rules.ts";
import { valueSpaceOf } from "../../datatypes/values/value-space.ts";
import { constraintsIn, lengthRangeOf } from "../../sample/text/datatypes.ts";
import { formOf } from "../../sample/text/forms.ts";
import { cached } from "../../collections/cached.ts";

/** Whether the second datatype accepts every value that the first enumerates. */
export type EnumerationTest = (from: Datatype, to: Datatype) => boolean;

/** The values of `whiteSpace`, ranked by how much they normalise. */
const STRENGTH = { preserve: 0, replace: 1, collapse: 2 };
const keys = new WeakMap<object, string>();

/** Equal for datatypes that are written alike. */
export function datatypeKey(datatype: Datatype): string {
  if (typeof datatype === "string") return datatype;
  return cached(
    keys,
    datatype,
    () =>
      JSON.stringify(datatype, (name, value) => {
        if (name === "xsd11" || name === "fixed") return undefined;
        const isPlain = value?.base &&
          Object.keys(value).every((it) => it === "base" || it === "xsd11");
        return isPlain ? value.base : value;
      }).replace(/^"(.*)"$/, "$1"),
  );
}

/**
 * Whether the facets prove that `to` accepts every text of `from`. False means
 * "not proved", and the inclusion may still hold.
 */
export function isIncludedByFacets(
  from: Datatype,
  to: Datatype,
  takesEnumeration: EnumerationTest,
): boolean {
  const includes = (a: Datatype, b: Datatype): boolean =>
    isIncludedByFacets(a, b, takesEnumeration);
  if (datatypeKey(from) === datatypeKey(to)) return true;
  const isFree = constraintsIn(facetsOf(to)).length === 0;
  const builtin = builtinOf(to);
  // A built-in type without a lexical form, such as xs:string, takes any text.
  if (builtin && isFree && !formOf(builtin, "subset")) return true;
  const [own, others] = [membersOf(from), membersOf(to)];
  if (own?.every((member) => includes(member, to))) return true;
  if (isFree && others?.some((member) => includes(from, member))) return true;
  const unmet = unmetFacets(from, to, takesEnumeration);
  if (constraintsIn(unmet).length > 0 || !areComparable(from, to)) return false;
  const [item, otherItem] = [itemOf(from), itemOf(to)];
  if (item && otherItem) return includes(item, otherItem);
  const narrow = builtinOf(from);
  if (!narrow || !builtin) return own !== undefined;
  return derivesFrom(narrow, builtin) ||
    formOf(builtin, "superset") === undefined ||
    formOf(builtin, "superset") === formOf(narrow, "superset");
}

/**
 * Whether a facet means the same on both datatypes, as it does when they share
 * a primitive type.
 */
function areComparable(from: Datatype, to: Datatype): boolean {
  const [a, b] = [builtinOf(from), builtinOf(to)];
  if (a && b) {
    return (primitiveOf(a) ?? "string") === (primitiveOf(b) ?? "string");
  }
  const [own, others] = [membersOf(from), membersOf(to)];
  if (!own || !others) return !!itemOf(from) && !!itemOf(to);
  return own.map(datatypeKey).join() === others.map(datatypeKey).join();
}

/** The facets of `to`, less those that follow from the facets of `from`. */
export function unmetFacets(
  from: Datatype,
  to: Datatype,
  takesEnumeration: EnumerationTest,
): FacetsInForce {
  const [has, wants] = [facetsOf(from), facetsOf(to)];
  if (!areComparable(from, to)) return wants;
  // Zero if both types see the same normalised text. Positive if `to`
  // normalises more, which can only shorten it.
  const spacing = STRENGTH[wants.whiteSpace ?? "preserve"] -
    STRENGTH[has.whiteSpace ?? "preserve"];
  const [min, max] = lengthRangeOf(has);
  const [least, most] = lengthRangeOf(wants);
  const [item, otherItem] = [itemOf(from), itemOf(to)];
  const isSameValue = spacing >= 0 && (!item || !otherItem ||
    areComparable(item, otherItem));
  // Every text of an enumerated value passes the facets that look at values alone.
  const isEnumerated = has.enumeration !== undefined && isSameValue &&
    takesEnumeration(from, to);
  const isName = builtinOf(to) === "QName" || builtinOf(to) === "NOTATION";
  const isMet = (name: string): boolean => {
    if (isEnumerated && name !== "explicitTimezone" && name !== "assertions") {
      return true;
    }
    // Any length facet holds for a qualified name (Datatypes §4.3.1.3).
    if (isName && /length$/i.test(name)) return true;
    switch (name) {
      case "length":
      case "minLength":
        return spacing === 0 && min >= least &&
          (name === "minLength" || max <= most);
      case "maxLength":
        return spacing >= 0 && max <= most;
      case "totalDigits":
      case "fractionDigits":
        return (has[name] ?? Infinity) <= (wants[name] ?? Infinity);
      case "explicitTimezone":
        return wants[name] === "optional" || wants[name] === has[name];
      case "assertions":
        return spacing === 0 &&
          (wants.assertions ?? []).every(({ test }) =>
            has.assertions?.some((it) => it.test === test)
          );
      default: {
        const bound = BOUND_FACETS.find((facet) => facet === name);
        return bound !== undefined && meetsBound(from, bound, wants[bound]);
      }
    }
  };
  // Each step of restriction lists alternative patterns. A step of `to` is met
  // if it has all the alternatives of some step of `from`.
  const pattern = wants.pattern?.filter((step) =>
    spacing !== 0 ||
    !has.pattern?.some((own) => own.every((it) => step.includes(it)))
  );
  const unmet = Object.entries(wants).filter(([name]) =>
    name !== "pattern" &&
    (name === "whiteSpace" || name === "enumerationKeys" || !isMet(name))
  );
  if (pattern?.length) unmet.push(["pattern", pattern]);
  const facets: FacetsInForce = Object.fromEntries(unmet);
  return facets.enumeration
    ? facets
    : { ...facets, enumerationKeys: undefined };
}

function meetsBound(
  from: Datatype,
  facet: BoundFacet,
  bound: string | undefined,
): boolean {
  const builtin = builtinOf(from);
  const facets = facetsOf(from);
  const isLower = facet.startsWith("min");
  const inclusive = isLower ? facets.minInclusive : facets.maxInclusive;
  const own = inclusive ??
    (isLower ? facets.minExclusive : facets.maxExclusive);
  if (!builtin || bound === undefined || own === undefined) return false;
  const order = valueSpaceOf(builtin).comparer?.(bound)(own) ?? NaN;
  if (order !== 0) return isLower ? order > 0 : order < 0;
  return inclusive === undefined || facet.endsWith("Inclusive");
}
