/**
 * Adds Bean Validation constraints for the values of one Java property: the
 * facets of a simple type, or `@Valid`, which "cascades" into the objects of a
 * complex type. A validator cannot look into a `JAXBElement` or tell a list's
 * elements apart, so those get a "view": a private getter that lists them.
 *
 * A property is `wrapped` if `@XmlElementWrapper` has replaced a class by the
 * one list in it. What cannot be checked goes into `unchecked`, to be warned
 * of.
 */
import { capitalise } from "../../../binding/names/rules.ts";
import { OBJECT } from "../../emit/jdk.ts";
import {
  type Annotation,
  annotation,
  block,
  boxed,
  classType,
  type HeldElement,
  java,
  type JavaField,
  type JavaMethod,
  type JavaProperty,
  type JavaType,
  type SchemaComponent,
  typeName,
} from "../../plugin.ts";
import { addAnnotation, mappingOf } from "../model-queries.ts";
import { constraintsOf } from "./facet-constraints.ts";
import { type ClassConstraints, holdsListItems } from "./class-constraints.ts";
import { viewOf } from "./element-views.ts";

/** A field, or a private getter that shows the validator the values of one element. */
interface ValueHolder {
  readonly member: JavaField | JavaMethod;
  /** Its name as it appears in a getter, such as `ShipTo`. */
  readonly name: string;
  /** The expression that reads it. */
  readonly read: string;
  readonly type: JavaType;
  /** Set for a collection that holds a value for each occurrence. */
  readonly itemType?: JavaType;
}

export function addValueConstraints(
  owner: ClassConstraints,
  property: JavaProperty,
): void {
  const { field, name, component, wrapped, shape } = property;
  const elements = (wrapped ?? property).elements?.() ?? [];
  const isRepeated = shape !== "single" && !holdsListItems(property);
  const itemType = isRepeated ? property.itemType : undefined;
  const own = {
    member: field,
    name,
    read: `this.${field.name}`,
    type: field.type,
    itemType,
  };
  if (mappingOf(property, "XmlIDREF")) return;
  if (mappingOf(property, "XmlAttribute", "XmlValue")) {
    const type = component?.declaration?.type ?? component?.simpleType ??
      (component?.kind === "simpleType" ? component : undefined);
    if (type) addFacets(owner, own, type, component);
    return;
  }
  // The item declarations of a wrapper from an earlier run are not known.
  if (wrapped?.component && !wrapped.elements) {
    owner.run.unchecked.add(wrapped.component);
  }
  const cascades = (one: HeldElement) => cascadesInto(owner, one);
  const isOpen = wrapped && !wrapped.elements ||
    mappingOf(property, "XmlAnyElement");
  if (isOpen || elements.some((one) => !one.inJaxbElement && cascades(one))) {
    addAnnotation(field, valid(owner));
  }
  if (elements.some((one) => one.inJaxbElement && cascades(one))) {
    const names = elements.filter((one) =>
      one.inJaxbElement && !cascades(one) &&
      typeName(one.type) === typeName(OBJECT)
    );
    const view = viewOf(owner, property, "Content", OBJECT, { except: names });
    addAnnotation(view, valid(owner));
    owner.bean.methods.push(view);
  }
  for (const element of elements) {
    const { type, name: { localName }, component, inJaxbElement } = element;
    const schemaType = component.type;
    if (schemaType?.kind !== "simpleType") continue;
    if (elements.length === 1 && !inJaxbElement) {
      addFacets(owner, own, schemaType, component);
      continue;
    }
    const view = viewOf(
      owner,
      property,
      capitalise(localName.replace(/[^\p{L}\p{N}]/gu, "")),
      type,
      { only: element },
    );
    const holder = {
      member: view,
      name: view.name.slice(3),
      read: `${view.name}()`,
      type,
      itemType: type,
    };
    if (addFacets(owner, holder, schemaType, component)) {
      owner.bean.methods.push(view);
    }
  }
}

function valid(owner: ClassConstraints): Annotation {
  return annotation(classType(`${owner.run.root}.Valid`));
}

/**
 * Whether the element's objects get `@Valid`. The option `targetNamespace`
 * limits that to the namespaces that start with it.
 */
function cascadesInto(
  owner: ClassConstraints,
  { component: { type }, name }: HeldElement,
): boolean {
  const { targetNamespace } = owner.run.settings;
  const namespace = typeof type?.name === "object"
    ? type.name.namespace
    : name.namespace;
  return type?.kind === "complexType" &&
    (!targetNamespace || targetNamespace === "null" ||
      namespace.startsWith(targetNamespace));
}

/**
 * Adds the annotations and tests for a type's facets. False if there were none
 * to add.
 */
function addFacets(
  owner: ClassConstraints,
  holder: ValueHolder,
  type: SchemaComponent,
  declaration?: SchemaComponent,
): boolean {
  const { member, itemType, name, read } = holder;
  const { settings, unchecked, isEnum } = owner.run;
  const lists = settings.generateListAnnotations ??
    settings.generateStringListAnnotations;
  const valueType = itemType ?? holder.type;
  if (itemType && lists === "false") return false;
  if (isEnum(valueType)) {
    if (declaration?.valueConstraint?.kind === "fixed") {
      unchecked.add(declaration);
    }
    return false;
  }
  const { annotations, tests, ...rest } = constraintsOf(
    type,
    valueType,
    declaration,
    owner,
  );
  for (const facet of rest.unchecked) unchecked.add(facet);
  if (!itemType) {
    for (const one of annotations) {
      addAnnotation(member, one);
    }
  } else if (holder.type.kind === "array" && "type" in member) {
    if (annotations.length > 0) unchecked.add(type);
  } else member.itemAnnotations = annotations;
  // A list type also has the facets of its items, its "words".
  if (type.itemType) {
    const word = valueType.kind === "class"
      ? valueType.typeArguments?.[0]
      : undefined;
    if (word && !itemType) {
      addFacets(
        owner,
        { ...holder, name: `${name}Item`, itemType: word },
        type.itemType,
      );
    } else if (type.itemType.node) unchecked.add(type.itemType);
  }
  if (tests.length === 0) return annotations.length > 0;
  const fails = block(
    java`if (value != null && !(${
      tests.reduce((a, b) => java`${a} && ${b}`)
    }))`,
    java`return false;`,
  );
  const check = itemType
    ? [
      block(
        java`if (${read} != null)`,
        block(java`for (${boxed(itemType)} value : ${read})`, fails),
      ),
    ]
    : [java`${boxed(valueType)} value = ${read};`, fails];
  owner.addTest(
    name,
    "must be a value that the schema allows",
    ...check,
    java`return true;`,
  );
  return true;
}
