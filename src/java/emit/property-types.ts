/**
 * The Java type of one value of a generated property. An "element" property
 * holds plain values. A "reference" property holds `JAXBElement`s, root
 * classes, DOM elements or text, and has their common supertype.
 */
import { clark } from "../../xml/names.ts";
import type { ElementDeclaration } from "../../xsd/components.ts";
import type {
  BeanProperty,
  BoundElement,
  ReferenceProperty,
} from "../bind/model.ts";
import type { HeldElement } from "../code/model.ts";
import { boxed, generic, type JavaType, typeName } from "../code/types.ts";
import type { Aspect, Emitter } from "./emitter.ts";
import { DOM_ELEMENT, LIST, OBJECT, SERIALIZABLE, STRING } from "./jdk.ts";

/**
 * The type of one value of a property. It is primitive where possible, though
 * the field may still need the wrapper class.
 */
export function itemTypeOf(
  emitter: Emitter,
  property: BeanProperty,
  aspect?: Aspect,
): JavaType {
  if (property.baseType) return property.baseType;
  if (property.kind === "reference") return referenceType(emitter, property);
  if (property.kind !== "element") {
    return emitter.itemType(property.value, aspect);
  }
  const types = property.elements.map(({ declaration, value }) => {
    const type = emitter.itemType(value, aspect);
    return declaration.nillable ? boxed(type) : type;
  });
  return emitter.hierarchy.commonType(types);
}

function referenceType(
  emitter: Emitter,
  property: ReferenceProperty,
): JavaType {
  const { elements, wildcard, mixed, extensible } = property;
  // Subclasses add to this mixed content, so its type cannot be narrower.
  if (extensible === "content") return SERIALIZABLE;
  if (wildcard === "lax") return OBJECT;
  if (
    !elements.some(({ target }) =>
      target.kind === "element" && target.substitutes.length > 0
    )
  ) return commonTypeOf(emitter, property);
  // The result is cached, since a large substitution group tends to be used by
  // many properties.
  const key = elements.map(({ name, target }) =>
    clark(name) +
    (target.kind === "element" && target.scope
      ? typeName(emitter.elementType(target))
      : "")
  ).join() + mixed + wildcard;
  let type = emitter.groupTypes.get(key);
  if (!type) {
    type = commonTypeOf(emitter, property);
    emitter.groupTypes.set(key, type);
  }
  return type;
}

function commonTypeOf(
  emitter: Emitter,
  { elements, wildcard, mixed }: ReferenceProperty,
): JavaType {
  const types = elements.flatMap(({ target }) =>
    target.kind === "element"
      ? groupTypes(emitter, target)
      : emitter.typeOf(target)
  );
  if (wildcard) types.push(DOM_ELEMENT);
  if (mixed) types.push(STRING);
  return types.length === 0 ? OBJECT : emitter.hierarchy.commonType(types);
}

/** The types of an element and of all that may stand in its place. */
function groupTypes(emitter: Emitter, head: BoundElement): JavaType[] {
  return groupOf(head).map((member) => emitter.elementType(member));
}

function groupOf(head: BoundElement): BoundElement[] {
  const group = [head];
  for (const { substitutes } of group) {
    for (const member of substitutes) group.push(member);
  }
  return group;
}

/** What plugins learn of the elements of a property. */
export function heldElements(
  emitter: Emitter,
  property: BeanProperty,
): HeldElement[] {
  const held = (
    component: ElementDeclaration,
    type: JavaType,
    inJaxbElement = false,
  ) => ({ name: component.name, component, type, inJaxbElement });
  if (property.kind === "element") {
    return property.elements.map(({ declaration, value }) => {
      const item = boxed(emitter.itemType(value));
      return held(declaration, value.list ? generic(LIST, item) : item);
    });
  }
  if (property.kind !== "reference") return [];
  return property.elements.flatMap(({ declaration, target }) =>
    target.kind === "element"
      ? groupOf(target).map((member) =>
        held(member.declaration, emitter.contentType(member), true)
      )
      : held(declaration, emitter.typeOf(target))
  );
}
