/** Type alternatives (Structures 1.1 §3.3.2.1). */
import { simpleComparisonOf } from "../validator/simple-comparison.ts";
import type {
  ElementDeclaration,
  TypeAlternative,
  TypeDefinition,
} from "./components.ts";

/** The alternatives with the default at their end; none for an element that has none. */
export function typeTableOf(
  { alternatives = [], type }: ElementDeclaration,
): readonly TypeAlternative[] {
  return alternatives.at(-1)?.test ? [...alternatives, { type }] : alternatives;
}

/** For the anonymous type of an alternative such as `@kind = 'circle'`, "circle"; else "". */
export function alternativeLabelOf(type: TypeDefinition): string {
  const alternatives = type.owner?.kind === "element"
    ? type.owner.alternatives
    : undefined;
  const test = alternatives?.find((alternative) => alternative.type === type)
    ?.test;
  return (test && simpleComparisonOf(test)?.values[0]) ?? "";
}
