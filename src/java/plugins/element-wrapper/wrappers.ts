/**
 * Recognises "wrapper" classes, which hold nothing but one list of elements,
 * and puts that list in their place. A field `Items items` becomes
 * `List<Item> items`, and `@XmlElementWrapper` keeps the XML the same.
 */
import {
  type Annotation,
  annotation,
  block,
  type ClassType,
  classType,
  java,
  type JavaClass,
  type JavaMethod,
  type JavaProperty,
  type JavaType,
  javaType,
  method,
  type PluginContext,
} from "../../plugin.ts";
import { annotationOf, extendsComplexType } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";

/**
 * What is needed to replace a wrapper class by its list. It is plain JSON, so
 * that it can be saved for a later run that reuses the class.
 */
export interface WrapperContent {
  readonly itemType: JavaType;
  /**
   * The list's annotations, with element names and namespaces made explicit.
   */
  readonly annotations: readonly Annotation[];
  /** The factory methods of the `JAXBElement`s that have the wrapper as their scope. */
  readonly factories: readonly JavaMethod[];
}

/** The list of a wrapper class; undefined for any other class. */
export function wrappedListOf(bean: JavaClass): JavaProperty | undefined {
  const [list, other] = bean.properties;
  const isWrapper = list?.shape === "list" && !other &&
    !extendsComplexType(bean) &&
    // The xew plugin for xjc treats these as wrappers too, but its XML then no
    // longer matches the schema.
    !annotationOf(list.field, "XmlValue", "XmlAttribute", "XmlList");
  return isWrapper ? list : undefined;
}

/** The annotations of the list, as they must be in a class of any package. */
export function itemAnnotationsOf(
  { field, elements }: JavaProperty,
  { jaxbType }: PluginContext,
): Annotation[] {
  const held = elements?.() ?? [];
  const named = ({ type, values }: Annotation, index: number) =>
    annotation(type, {
      ...values,
      name: held[index].name.localName,
      namespace: held[index].name.namespace,
      required: undefined,
    });
  const annotations = [...field.annotations ?? []];
  const isMapped = annotations.some(({ type }) =>
    /^Xml(Element|AnyElement|Mixed)/.test(type.name)
  );
  if (!isMapped) {
    annotations.unshift(annotation(jaxbType("annotation.XmlElement")));
  }
  return annotations.map((one) => {
    if (one.type.name === "XmlElement") return named(one, 0);
    if (one.type.name !== "XmlElements") return one;
    return annotation(one.type, {
      value: (one.values.value as Annotation[]).map(named),
    });
  });
}

/** Turns a property that holds a wrapper into the list itself, in the same field and accessors. */
export function unwrap(
  owner: JavaClass,
  property: JavaProperty,
  { itemType, annotations }: WrapperContent,
  settings: PluginSettings,
  context: PluginContext,
): JavaProperty {
  const { field, getter, setter } = property;
  const { instantiate = "early", collectionInterface = "java.util.List" } =
    settings;
  const collectionType = classType(
    settings.collection ?? "java.util.ArrayList",
  );
  const element = annotationOf(field, "XmlElement");
  const { name: xmlName, namespace, required, nillable } = element?.values ??
    {};
  const isPlural = settings.plural === "true" && !property.hasCustomName;
  const wrapper = annotation(context.jaxbType("annotation.XmlElementWrapper"), {
    name: xmlName ?? (isPlural ? field.name : undefined),
    namespace,
    required,
    nillable,
  });
  const name = isPlural ? context.pluralOf(property.name) : property.name;
  if (isPlural) renameField(owner, property, context.pluralOf(field.name));
  const creation = java`new ${collectionType}<>()`;
  field.type = classType(collectionInterface, itemType);
  field.initializer = instantiate === "early" ? creation : undefined;
  field.annotations = [
    wrapper,
    ...annotations.map(({ type, values }) => annotation(type, { ...values })),
  ];
  const lazily = block(
    java`if (${field.name} == null)`,
    java`${field.name} = ${creation};`,
  );
  Object.assign(
    getter ?? {},
    method(
      `get${name}`,
      field.type,
      [],
      ...instantiate === "lazy" ? [lazily] : [],
      java`return ${field.name};`,
    ),
  );
  Object.assign(
    setter ?? {},
    method(
      `set${name}`,
      javaType("void"),
      [{ name: "value", type: field.type }],
      java`this.${field.name} = value;`,
    ),
  );
  return { ...property, name, shape: "list", itemType, collectionType };
}

function renameField(
  owner: JavaClass,
  property: JavaProperty,
  name: string,
): void {
  const { field } = property;
  const values = annotationOf(owner, "XmlType")?.values;
  if (Array.isArray(values?.propOrder)) {
    values.propOrder = values.propOrder.map((one) =>
      one === field.name ? name : one
    );
  }
  field.name = name;
  const isSet = owner.methods.find((one) =>
    one.name === `isSet${property.name}`
  );
  if (isSet) isSet.body = [java`return this.${name} != null;`];
}

/** The class that the `JAXBElement` of a factory method belongs to. */
export function scopeOf(factory: JavaMethod): ClassType | undefined {
  return annotationOf(factory, "XmlElementDecl")?.values.scope as
    | ClassType
    | undefined;
}
