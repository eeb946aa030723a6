/** Type alternatives (Structures 1.1 §3.3.2.1). */
import { simpleComparisonOf } from "../validator/simple-comparison.ts";
import type {
  ElementDeclaration,
  TypeAlternative,
  TypeDefinition,
} from "./components.ts";

/**
 * An element's alternatives, ending in a default that has no test. Empty for an
 * element without alternatives.
 */
export function typeTableOf(
  { alternatives = [], type }: ElementDeclaration,
): readonly TypeAlternative[] {
  return alternatives.at(-1)?.test ? [...alternatives, { type }] : alternatives;
}

/**
 * A word to name an alternative's anonymous type after: "circle" for the test
 * `@kind = 'circle'`. Empty when there is no such simple test.
 */
export function alternativeLabelOf(type: TypeDefinition): string {
  const alternatives = type.owner?.kind === "element"
    ? type.owner.alternatives
    : undefined;
  const test = alternatives?.find((alternative) => alternative.type === type)
    ?.test;
  return (test && simpleComparisonOf(test)?.values[0]) ?? "";
}
