/**
 * Turns a `BeanProperty`, the plan for an element, attribute or text, into the
 * field and accessors of a Java class. The signatures match xjc's, since users'
 * code calls them.
 */
import { defaultOf, defaultTextOf } from "../bind/defaults.ts";
import { type BeanProperty, soleValueOf } from "../bind/model.ts";
import { java } from "../code/code.ts";
import { method } from "../code/method.ts";
import type {
  JavaClass,
  JavaField,
  JavaMethod,
  JavaProperty,
} from "../code/model.ts";
import {
  arrayOf,
  boxed,
  type ClassType,
  classType,
  generic,
  type JavaType,
  sameType,
  unboxed,
} from "../code/types.ts";
import {
  arrayAccessors,
  isSetMethod,
  listGetter,
  singleGetter,
  singleSetter,
  unsetMethod,
} from "./accessors.ts";
import { addDefaultReader } from "./default-reader.ts";
import { describeProperty } from "./documentation.ts";
import type { Emitter } from "./emitter.ts";
import { fieldAnnotations } from "./field-annotations.ts";
import { ARRAY_LIST, HASH_MAP, LIST, MAP, QNAME, STRING } from "./jdk.ts";
import { heldElements, itemTypeOf } from "./property-types.ts";

interface PropertyMembers {
  readonly shape: JavaProperty["shape"];
  readonly field: JavaField;
  readonly itemType?: JavaType;
  readonly collectionType?: ClassType;
  readonly getter?: JavaMethod;
  readonly setter?: JavaMethod;
  /** Its methods besides those two. */
  readonly others: JavaMethod[];
}

/**
 * Adds a property's field and accessors to `owner`. `namespace` is the one that
 * JAXB assumes for the elements of that class.
 */
export function addProperty(
  emitter: Emitter,
  owner: JavaClass,
  property: BeanProperty,
  namespace: string,
): JavaProperty {
  const type = itemTypeOf(emitter, property);
  const { shape, field, itemType, collectionType, getter, setter, others } =
    membersOf(emitter, property, type);
  field.annotations = fieldAnnotations(emitter, property, { namespace, type });
  const documentation = describeProperty(getter ?? field, property, shape);
  owner.fields.push(field);
  if (getter) owner.methods.push(getter);
  if (setter) owner.methods.push(setter);
  owner.methods.push(...others);
  const literal = property.collection
    ? undefined
    : defaultOf(property, emitter.options);
  if (literal?.kind === "adapted" && literal.adapter.kind === "user") {
    addDefaultReader(emitter, owner);
  }
  return {
    name: property.name,
    hasCustomName: property.customName,
    shape,
    field,
    itemType,
    collectionType,
    required: property.required,
    elements: () => heldElements(emitter, property),
    documentation,
    getter,
    setter,
    defaultText: defaultTextOf(property),
    defaultValue: shape === "constant"
      ? undefined
      : literal && emitter.expression(literal),
    component: property.component,
    customisations:
      property.component.kind === "particle" || property.kind === "attribute"
        ? emitter.foreign(property.component)
        : [],
  };
}

/** Adds the map that holds the attributes which a wildcard matches. */
export function addOtherAttributes(
  emitter: Emitter,
  owner: JavaClass,
): JavaProperty {
  const field: JavaField = {
    name: "otherAttributes",
    modifiers: "private",
    type: generic(MAP, QNAME, STRING),
    initializer: java`new ${HASH_MAP}<>()`,
    annotations: [emitter.annotate("XmlAnyAttribute")],
  };
  const getter = method(
    "getOtherAttributes",
    field.type,
    [],
    java`return otherAttributes;`,
  );
  getter.documentation =
    "The live map of the attributes that have no property of their own.";
  owner.fields.push(field);
  owner.methods.push(getter);
  return { name: "OtherAttributes", shape: "map", field, getter };
}

function membersOf(
  emitter: Emitter,
  property: BeanProperty,
  type: JavaType,
): PropertyMembers {
  if (property.kind === "attribute" && property.constant) {
    const field = {
      name: property.fieldName,
      modifiers: "public static final",
      type,
      initializer: emitter.expression(property.literal!),
    };
    return { shape: "constant", field, others: [] };
  }
  if (property.kind === "reference" && property.extensible === "override") {
    // This list replaces the inherited mixed content. xjc gives it no unset
    // method, and xjc 2.3 gives it no getter.
    const { getter, others, ...list } = listMembers(property, type);
    const isJavax = emitter.options.target === "javax";
    return {
      ...list,
      getter: isJavax ? undefined : getter,
      others: others.slice(0, 1),
    };
  }
  if (!property.collection) return singleMembers(emitter, property, type);
  return property.collectionType === "indexed"
    ? arrayMembers(
      property,
      property.kind === "attribute" && !property.required ? boxed(type) : type,
    )
    : listMembers(property, boxed(type));
}

/**
 * The members for one value. The field has the wrapper class where the value
 * may be missing, but the accessors may still use the primitive: an optional
 * `xs:int` attribute with a default has an `Integer` field and an `int` getter.
 * `passed` is the setter's type, and `returned` the getter's.
 */
function singleMembers(
  emitter: Emitter,
  property: BeanProperty,
  type: JavaType,
): PropertyMembers {
  const { name, required, isSet } = property;
  const { enableIntrospection } = emitter.options;
  const isAlwaysSet = type.kind === "primitive" &&
    (required || property.baseType !== undefined);
  const fallback = property.kind === "attribute" && !isAlwaysSet
    ? property.literal
    : undefined;
  // With isSet, callers can tell a missing attribute without seeing null.
  const hidesNull = isSet && type.kind === "primitive" &&
    property.kind !== "element";
  const isStoredBare = isAlwaysSet ||
    !fallback && !isSet && hasPrimitiveAdapter(property);
  const unboxes = isStoredBare || hidesNull ||
    emitter.customisations.global.optionalProperty === "primitive";
  const passed = unboxes ? unboxed(type) : boxed(type);
  const returned = fallback && !enableIntrospection ? unboxed(type) : passed;

  const stored = storedType(emitter, property, type);
  const field = fieldOf(property, isStoredBare ? passed : boxed(stored));
  const primitive = unboxed(type);
  const isFlag = primitive.kind === "primitive" &&
    primitive.name === "boolean" &&
    (isAlwaysSet || !enableIntrospection && !hasPrimitiveAdapter(property));
  const getter = singleGetter(
    emitter,
    (isFlag ? "is" : "get") + name,
    field,
    returned,
    fallback,
  );
  const others: JavaMethod[] = [];
  if (isSet) {
    others.push(
      isSetMethod(
        name,
        isAlwaysSet ? java`true` : java`this.${field.name} != null`,
      ),
    );
    if (hidesNull && !required) others.push(unsetMethod(name, field));
  }
  const setter = singleSetter(name, field, passed, stored !== type);
  return { shape: "single", field, getter, setter, others };
}

/**
 * The type of the field. It differs from the accessors' type when the value has
 * an `implClass`, or is exposed as an interface.
 */
function storedType(
  emitter: Emitter,
  property: BeanProperty,
  type: JavaType,
): JavaType {
  if (
    property.kind === "reference" ||
    !emitter.customisations.attached.size && !emitter.generatesInterfaces
  ) return type;
  const stored = itemTypeOf(emitter, property, "implementation");
  return sameType(stored, type) ? type : stored;
}

/** Whether the value has a user's adapter, and is declared as a primitive. */
function hasPrimitiveAdapter(property: BeanProperty): boolean {
  const adapter = soleValueOf(property)?.adapter;
  return adapter?.kind === "user" && adapter.primitive === true;
}

function listMembers(
  property: BeanProperty,
  itemType: JavaType,
): PropertyMembers {
  const { name, collectionType, isSet } = property;
  const field = fieldOf(property, generic(LIST, itemType));
  const list = collectionType ? classType(collectionType) : ARRAY_LIST;
  // JAXB would fill a missing list with an ArrayList.
  if (!sameType(list, ARRAY_LIST)) {
    field.initializer = java`new ${list}<>()`;
  }
  const own = java`this.${field.name}`;
  const others = isSet
    ? [
      isSetMethod(name, java`${own} != null && !${own}.isEmpty()`),
      unsetMethod(name, field),
    ]
    : [];
  return {
    shape: "list",
    field,
    itemType,
    collectionType: list,
    getter: listGetter(name, field, list),
    others,
  };
}

function arrayMembers(
  property: BeanProperty,
  itemType: JavaType,
): PropertyMembers {
  const { name, isSet } = property;
  const field = fieldOf(property, arrayOf(itemType));
  const [getter, setter, ...others] = arrayAccessors(name, field, itemType);
  if (isSet) {
    const own = java`this.${field.name}`;
    others.push(
      isSetMethod(name, java`${own} != null && ${own}.length > 0`),
      unsetMethod(name, field),
    );
  }
  return { shape: "array", field, itemType, getter, setter, others };
}

function fieldOf({ fieldName }: BeanProperty, type: JavaType): JavaField {
  return {
    name: fieldName,
    modifiers: "protected",
    type,
    annotations: undefined,
  };
}
