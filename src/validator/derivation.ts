/** Type Derivation OK (Structures §3.4.6 and §3.14.6), over a grammar's types. */
import { ANY_TYPE, EXTENSION, RESTRICTION, type TypeRule } from "./grammar.ts";

/**
 * Returns those derivation methods in the bit set `block` that are used on the way
 * from `base` to `derived`. So 0 means that the derivation is allowed, and undefined
 * means that `derived` is not derived from `base` at all.
 */
export function blockedSteps(
  types: readonly TypeRule[],
  derived: number,
  base: number,
  block: number,
): number | undefined {
  const members = types[base].members && membersOf(types, base);
  let methods = 0;
  for (let at = derived; at !== base; at = types[at].base ?? ANY_TYPE) {
    if (at === ANY_TYPE) return undefined;
    methods |= types[at].extension ? EXTENSION : RESTRICTION;
    if (members?.has(at)) break;
  }
  return methods & block;
}

function membersOf(types: readonly TypeRule[], union: number): Set<number> {
  const found = new Set(types[union].members);
  for (const member of found) {
    for (const inner of types[member].members ?? []) found.add(inner);
  }
  return found;
}
