/** What can be read off a datatype without compiling it. */
import { BUILTINS } from "./builtins.ts";
import type { BuiltinName, Datatype, FacetsInForce } from "./datatype.ts";

export type FacetsDraft = {
  -readonly [Name in keyof FacetsInForce]: FacetsInForce[Name];
};

/**
 * The nearest built-in of an atomic type or `anySimpleType`. Undefined for a
 * list or a union.
 */
export function builtinOf(datatype: Datatype): BuiltinName | undefined {
  const name = namedBase(datatype);
  return name && !BUILTINS[name].item ? name : undefined;
}

/** The item type of a list, built-in or not. Undefined for other types. */
export function itemOf(datatype: Datatype): Datatype | undefined {
  if (typeof datatype !== "string" && "item" in datatype) return datatype.item;
  const name = namedBase(datatype);
  return name && BUILTINS[name].item;
}

/** The member types of a union. Undefined for other types. */
export function membersOf(datatype: Datatype): readonly Datatype[] | undefined {
  const isUnion = typeof datatype !== "string" && "members" in datatype;
  return isUnion ? datatype.members : undefined;
}

/** Every facet in force, those of the built-in types too. */
export function facetsOf(datatype: Datatype): FacetsInForce {
  if (typeof datatype === "string") {
    const { base, facets } = BUILTINS[datatype];
    return base ? overlay(facetsOf(base), facets ?? {}) : {};
  }
  if ("base" in datatype) return overlay(facetsOf(datatype.base), datatype);
  if ("members" in datatype) return datatype;
  return overlay({ whiteSpace: "collapse", fixed: ["whiteSpace"] }, datatype);
}

/** Whether the type, an item or a member is an atomic type that passes the test. */
export function someAtomic(
  datatype: Datatype,
  test: (builtin: BuiltinName) => boolean,
): boolean {
  const found = new Set([datatype]);
  for (const part of found) {
    const builtin = builtinOf(part);
    if (builtin && test(builtin)) return true;
    if (builtin) continue;
    for (const inner of membersOf(part) ?? [itemOf(part)!]) found.add(inner);
  }
  return false;
}

/**
 * Lays a step's facets over its base's. A new minimum or maximum replaces the
 * inherited one, whether that was inclusive or exclusive.
 */
export function overlay<Base extends FacetsInForce>(
  base: Base,
  step: FacetsInForce,
): Base {
  const merged: FacetsDraft = { ...base, ...step };
  if (step.minInclusive !== undefined) delete merged.minExclusive;
  if (step.minExclusive !== undefined) delete merged.minInclusive;
  if (step.maxInclusive !== undefined) delete merged.maxExclusive;
  if (step.maxExclusive !== undefined) delete merged.maxInclusive;
  if (base.pattern && step.pattern) {
    merged.pattern = [...base.pattern, ...step.pattern];
  }
  if (base.assertions && step.assertions) {
    merged.assertions = [...base.assertions, ...step.assertions];
  }
  if (base.fixed && step.fixed) {
    merged.fixed = [...new Set([...base.fixed, ...step.fixed])];
  }
  return merged as Base;
}

function namedBase(datatype: Datatype): BuiltinName | undefined {
  if (typeof datatype === "string") return datatype;
  return "base" in datatype ? datatype.base : undefined;
}
