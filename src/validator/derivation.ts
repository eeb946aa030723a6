/** Type Derivation OK (Structures §3.4.6 and §3.14.6), over a grammar's types. */
import { ANY_TYPE, EXTENSION, RESTRICTION, type TypeRule } from "./grammar.ts";

/**
 * Which of the methods in `block` lead from `base` to `derived`: 0 when none
 * does, and undefined when it is not derived from it at all.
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
