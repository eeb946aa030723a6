/** When a global element and its type share one class, with `@XmlRootElement`. */
import type {
  ComplexType,
  ElementDeclaration,
  Particle,
  SchemaSet,
  TypeDefinition,
} from "../../xsd/components.ts";

import { substitutionGroupOf } from "../../xsd/substitution.ts";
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
    hasSubstitutes(element) ||
    customisations.find("substitutable", element) !== undefined;
  const hasTwoClasses = customisations.find("class", element) &&
    customisations.find("class", type);
  return substitutable || hasTwoClasses ? undefined : element;
}

/** Whether an element that is not blocked can stand in its place. */
export function hasSubstitutes(element: ElementDeclaration): boolean {
  return element.substitutionMembers.length > 0 &&
    substitutionGroupOf(element).length > 1;
}

/** Null marks a type that has a subtype, or that several global elements have. */
type Users = Map<TypeDefinition, ElementDeclaration | null>;

const usersBySet = new WeakMap<SchemaSet, Users>();

/** The one global element that has a type. */
function soleElementOf(
  schemas: SchemaSet,
  type: ComplexType,
): ElementDeclaration | undefined {
  let users = usersBySet.get(schemas);
  if (!users) usersBySet.set(schemas, users = findUsers(schemas));
  return users.get(type) ?? undefined;
}

function findUsers(schemas: SchemaSet): Users {
  const users: Users = new Map();
  const visitType = (type: TypeDefinition) => {
    if (type.kind !== "complexType") return;
    users.set(type.base, null);
    if (type.ownParticle) visitParticle(type.ownParticle);
  };
  const visitParticle = ({ term }: Particle) => {
    if (term.kind === "modelGroup") term.particles.forEach(visitParticle);
    if (term.kind === "element" && term.owner && !term.type.name) {
      visitType(term.type);
    }
  };
  for (const element of schemas.elements.values()) {
    const { type } = element;
    if (type.name) users.set(type, users.has(type) ? null : element);
    else visitType(type);
  }
  schemas.types.forEach(visitType);
  for (const { group } of schemas.groups.values()) {
    group.particles.forEach(visitParticle);
  }
  return users;
}
