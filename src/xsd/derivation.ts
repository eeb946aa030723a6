/** Type Derivation OK (Structures §3.4.6 and §3.14.6). */
import type { SimpleType, TypeDefinition } from "./components.ts";

const EMPTY_SET: ReadonlySet<string> = new Set();

/** The base, or undefined for `anyType`, which is its own. */
export function baseOf(type: TypeDefinition): TypeDefinition | undefined {
  return type.base === type ? undefined : type.base;
}

/** How a type comes from its base. A list or union restricts `anySimpleType`. */
function methodOf(type: TypeDefinition): "extension" | "restriction" {
  return type.derivation === "extension" ? "extension" : "restriction";
}

/**
 * Whether `derived` is `base`, or comes from it (or from a member, if it is a
 * union) in steps of which none uses a `blocked` method.
 */
export function isDerivedFrom(
  derived: TypeDefinition,
  base: TypeDefinition,
  blocked: ReadonlySet<string> = EMPTY_SET,
): boolean {
  if (derived === base) return true;
  if (base.kind === "simpleType" && base.datatype === "anyAtomicType") {
    return !blocked.has("restriction") && isAtomic(derived, blocked);
  }
  const targets = withMembers(base);
  for (let at: TypeDefinition | undefined = derived; at; at = baseOf(at)) {
    if (at === base) return true;
    if (blocked.has(methodOf(at))) return false;
    if (targets?.has(at)) return true;
  }
  return false;
}

/**
 * Whether the type derives from a primitive type, and so from `anyAtomicType`.
 */
function isAtomic(type: TypeDefinition, blocked: ReadonlySet<string>): boolean {
  if (type.kind === "simpleType") return type.variety === "atomic";
  const base = baseOf(type);
  return !!base && !blocked.has(methodOf(type)) && isAtomic(base, blocked);
}

/** The members that may stand for a union. In XSD 1.1 none may if it has facets. */
export function substitutableMembers(
  type: SimpleType,
): readonly SimpleType[] | undefined {
  // The datatype of a union has the key `members`, and one more for each facet.
  const isNarrowed = type.document?.xsdVersion === "1.1" &&
    Object.keys(type.datatype).length > 1;
  return isNarrowed ? undefined : type.memberTypes;
}

/**
 * A union and the members that may stand for it, at any depth. Undefined for
 * any other type.
 */
function withMembers(type: TypeDefinition): Set<TypeDefinition> | undefined {
  if (type.kind !== "simpleType" || !type.memberTypes) return undefined;
  const found = new Set([type]);
  for (const union of found) {
    for (const member of substitutableMembers(union) ?? []) found.add(member);
  }
  return found;
}
