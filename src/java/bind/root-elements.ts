/** When a global element and its type share one class, with `@XmlRootElement`. */
import type {
  ComplexType,
  ElementDeclaration,
  Particle,
  SchemaSet,
  TypeDefinition,
} from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import type { Binder } from "./binder.ts";

export function rootElementOf(
  binder: Binder,
  type: ComplexType,
): ElementDeclaration | undefined {
  const { customisations, schemas } = binder;
  const element = !type.name
    ? type.owner
    : customisations.global.simple
    ? soleElementOf(schemas, type)
    : undefined;
  if (!element || element.owner || element.nillable) return undefined;
  const substitutable = element.substitutionHead !== undefined ||
    element.substitutionMembers.length > 0 ||
    customisations.find("substitutable", element) !== undefined;
  const hasTwoClasses = customisations.find("class", element) &&
    customisations.find("class", type);
  return substitutable || hasTwoClasses ? undefined : element;
}

/** Null marks a type that several elements have. */
type Users = Map<TypeDefinition, ElementDeclaration | null>;

const usersBySet = new WeakMap<SchemaSet, Users>();

/** The one element that has a type, if it is of the same namespace. */
function soleElementOf(
  schemas: SchemaSet,
  type: ComplexType,
): ElementDeclaration | undefined {
  let users = usersBySet.get(schemas);
  if (!users) usersBySet.set(schemas, users = findUsers(schemas));
  const sole = users.get(type);
  return sole && sole.name.namespace === type.name?.namespace
    ? sole
    : undefined;
}

function findUsers(schemas: SchemaSet): Users {
  const users: Users = new Map();
  const visitElement = (element: ElementDeclaration) => {
    const { type } = element;
    users.set(type, users.has(type) ? null : element);
    if (!type.name) visitType(type);
  };
  const visitType = (type: TypeDefinition) => {
    if (type.kind === "complexType" && type.ownParticle) {
      visitParticle(type.ownParticle);
    }
  };
  const visitParticle = ({ term }: Particle) => {
    if (term.kind === "element" && term.owner) visitElement(term);
    if (term.kind === "modelGroup") term.particles.forEach(visitParticle);
  };
  schemas.elements.forEach(visitElement);
  schemas.types.forEach(visitType);
  for (const group of schemas.groups.values()) {
    modelGroupOf(group)!.particles.forEach(visitParticle);
  }
  return users;
}
