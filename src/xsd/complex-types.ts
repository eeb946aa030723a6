import type {
  ComplexType,
  ElementDeclaration,
  SchemaSet,
  TypeDefinition,
} from "./components.ts";
import { leavesOf } from "./particles.ts";

/** The schemas' own complex types that a document can meet, anonymous ones too. */
export function complexTypesIn(schemas: SchemaSet): ComplexType[] {
  const types = new Set<TypeDefinition>(schemas.types.values());
  const addTypesOf = ({ type, alternatives = [] }: ElementDeclaration) => {
    types.add(type);
    for (const alternative of alternatives) types.add(alternative.type);
  };
  schemas.elements.forEach(addTypesOf);
  const found: ComplexType[] = [];
  // The set grows as it is walked.
  for (const type of types) {
    if (type.kind !== "complexType" || !type.node) continue;
    found.push(type);
    types.add(type.base);
    for (const { term } of type.particle ? leavesOf(type.particle) : []) {
      if (term.kind === "element") addTypesOf(term);
    }
  }
  return found;
}
