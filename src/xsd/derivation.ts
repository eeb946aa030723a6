/** Type Derivation OK (Structures §3.4.6 and §3.14.6). */
import type { TypeDefinition } from "./components.ts";

const NOTHING: ReadonlySet<string> = new Set();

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
  blocked: ReadonlySet<string> = NOTHING,
): boolean {
  if (derived === base) return true;
  const targets = withMembers(base);
  for (let at: TypeDefinition | undefined = derived; at; at = baseOf(at)) {
    if (at === base) return true;
    if (blocked.has(methodOf(at))) return false;
    if (targets?.has(at)) return true;
  }
  return false;
}

function withMembers(type: TypeDefinition): Set<TypeDefinition> | undefined {
  if (type.kind !== "simpleType" || !type.memberTypes) return undefined;
  const found = new Set([type]);
  for (const { memberTypes } of found) {
    for (const member of memberTypes ?? []) found.add(member);
  }
  return found;
}
