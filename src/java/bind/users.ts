/**
 * A reverse index from each type to what uses it, which the schema model does
 * not keep.
 */
import type {
  ElementDeclaration,
  Particle,
  SchemaSet,
  TypeDefinition,
} from "../../xsd/components.ts";

interface Users {
  /** The types that a complex type is derived from. */
  readonly bases: ReadonlySet<TypeDefinition>;
  /** The global elements of each type. */
  readonly elements: ReadonlyMap<TypeDefinition, readonly ElementDeclaration[]>;
}

const cache = new WeakMap<SchemaSet, Users>();

export function usersOf(schemas: SchemaSet): Users {
  let users = cache.get(schemas);
  if (!users) {
    const elements = Map.groupBy(schemas.elements.values(), ({ type }) => type);
    users = { bases: basesIn(schemas), elements };
    cache.set(schemas, users);
  }
  return users;
}

function basesIn(schemas: SchemaSet): Set<TypeDefinition> {
  const bases = new Set<TypeDefinition>();
  const visitType = (type: TypeDefinition) => {
    if (type.kind !== "complexType") return;
    bases.add(type.base);
    if (type.ownParticle) visitParticle(type.ownParticle);
  };
  const visitElement = ({ type }: ElementDeclaration) => {
    if (!type.name) visitType(type);
  };
  const visitParticle = ({ term }: Particle) => {
    if (term.kind === "modelGroup") term.particles.forEach(visitParticle);
    if (term.kind === "element" && term.owner) visitElement(term);
  };
  schemas.elements.forEach(visitElement);
  schemas.types.forEach(visitType);
  for (const { group } of schemas.groups.values()) {
    group.particles.forEach(visitParticle);
  }
  return bases;
}
