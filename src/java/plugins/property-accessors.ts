import { decapitalise } from "../../binding/names/rules.ts";
import {
  annotation,
  java,
  type JavaClass,
  type JavaPlugin,
  type JavaProperty,
  type PluginContext,
  typeName,
} from "../plugin.ts";
import {
  addAnnotation,
  annotationOf,
  beansOf,
  instancePropertiesOf,
} from "./model-queries.ts";

/** The annotations that say what a member is in XML; without one, it is an element. */
const MAPPINGS = [
  "XmlElement",
  "XmlAttribute",
  "XmlValue",
  "XmlElements",
  "XmlElementRef",
  "XmlElementRefs",
  "XmlAnyElement",
  "XmlAnyAttribute",
  "XmlMixed",
];

/**
 * The plugin `-Xpropertyaccessors`. It makes JAXB call getters and setters
 * instead of using the fields. xjc's plugin changes only `@XmlAccessorType`,
 * and JAXB then refuses each annotated field as a second property of the same
 * name. So we also move the annotations to the getters.
 */
export default function propertyAccessors(): JavaPlugin {
  return {
    name: "propertyaccessors",
    run(model, context) {
      const accessType = context.jaxbType("annotation.XmlAccessType");
      for (const bean of beansOf(model)) {
        const access = annotationOf(bean, "XmlAccessorType");
        if (access) access.values.value = java`${accessType}.PROPERTY`;
        for (const property of instancePropertiesOf(bean)) {
          exposeProperty(bean, property, context);
        }
      }
    },
  };
}

function exposeProperty(
  bean: JavaClass,
  property: JavaProperty,
  { jaxbType }: PluginContext,
): void {
  const { field, getter } = property;
  if (!getter) return;
  const marker = (name: string) => annotation(jaxbType(`annotation.${name}`));
  if (!annotationOf(field, ...MAPPINGS)) {
    addAnnotation(field, marker("XmlElement"));
  }
  if (!hasFaithfulAccessors(property)) {
    return addAnnotation(getter, marker("XmlTransient"));
  }
  const element = annotationOf(field, "XmlElement");
  if (element) element.values.name ??= field.name;
  const { packageName } = jaxbType("JAXBElement");
  const annotations = field.annotations ?? [];
  const moved = annotations.filter(({ type }) =>
    type.packageName.startsWith(packageName)
  );
  field.annotations = annotations.filter((one) => !moved.includes(one));
  for (const one of moved) addAnnotation(getter, one);
  renameInOrder(bean, field.name, decapitalise(property.name));
}

/**
 * Whether JAXB can safely use the accessors. It cannot if the getter invents a
 * value, such as a default or an empty list, that JAXB would then write.
 */
function hasFaithfulAccessors(property: JavaProperty): boolean {
  const { shape, field, getter } = property;
  if (shape === "single") {
    // A getter of more than one statement falls back on a default.
    const fillsIn = (getter?.body?.length ?? 0) > 1 ||
      property.defaultValue && annotationOf(field, "XmlAttribute");
    return !fillsIn && typeName(getter!.returns!) === typeName(field.type);
  }
  return shape === "list" &&
    !annotationOf(
      field,
      "XmlList",
      "XmlAttribute",
      "XmlValue",
      "XmlElementWrapper",
    ) &&
    field.annotations!.every(({ type }) =>
      type.name !== "OverrideAnnotationOf"
    );
}

function renameInOrder(bean: JavaClass, from: string, to: string): void {
  const values = annotationOf(bean, "XmlType")?.values;
  if (!Array.isArray(values?.propOrder)) return;
  values.propOrder = values.propOrder.map((name) => name === from ? to : name);
}
