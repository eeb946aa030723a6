/** When a global element and its type share one class, with `@XmlRootElement`. */
import type {
  ComplexType,
  ElementDeclaration,
  SchemaSet,
} from "../../xsd/components.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";
import type { Binder } from "./binder.ts";
import { usersOf } from "./users.ts";

/**
 * The global element that shares the type's Java class, if any. It is the owner
 * of an anonymous type or, under `xjc:simple`, the only element of a named one.
 * An element that is nillable or in a substitution group cannot share, since it
 * needs a `JAXBElement`.
 */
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
  const hasTwoClasses = !type.name && customisations.find("class", element) &&
    customisations.find("class", type);
  return substitutable || hasTwoClasses ? undefined : element;
}

/** Whether another element may substitute for this one, given its blocks. */
export function hasSubstitutes(element: ElementDeclaration): boolean {
  return element.substitutionMembers.length > 0 &&
    substitutionGroupOf(element).length > 1;
}

/**
 * The only global element of this type. Undefined if there are none or several,
 * or if another type derives from this one.
 */
function soleElementOf(
  schemas: SchemaSet,
  type: ComplexType,
): ElementDeclaration | undefined {
  const { bases, elements } = usersOf(schemas);
  const [sole, another] = elements.get(type) ?? [];
  return another || bases.has(type) ? undefined : sole;
}
