/** The annotations that tell JAXB what a field holds (JAXB §8.9, §8.10). */

import { isXsd11Builtin } from "../../datatypes/builtins.ts";
import { XSD_NAMESPACE } from "../../xml/names.ts";
import type { TypeDefinition } from "../../xsd/components.ts";
import type {
  BeanAttributeProperty,
  BeanProperty,
  BoundValue,
  ElementProperty,
  ReferenceProperty,
} from "../bind/model.ts";
import { type Annotation, annotation } from "../code/code.ts";
import { boxed, classType, type JavaType, sameType } from "../code/types.ts";
import type { Emitter } from "./emitter.ts";

/** What JAXB assumes of a field that has no annotation. */
interface Assumed {
  /** The namespace of its element. */
  readonly namespace: string;
  /** The type of one value. */
  readonly type: JavaType;
}

export function fieldAnnotations(
  emitter: Emitter,
  property: BeanProperty,
  assumed: Assumed,
): Annotation[] {
  const annotations = kindAnnotations(emitter, property, assumed);
  if (property.inlineBinary) {
    annotations.push(emitter.annotate("XmlInlineBinaryData"));
  }
  return annotations;
}

/**
 * The annotations for a value's adapter, ID role and MIME type. They are the
 * same on a field and on a factory method.
 */
export function valueAnnotations(
  emitter: Emitter,
  { adapter, id, mimeType }: Omit<BoundValue, "target">,
): Annotation[] {
  const annotations: Annotation[] = [];
  if (adapter?.kind === "attachment") {
    annotations.push(annotation(adapter.type));
  } else if (adapter) {
    const value = emitter.adapterType(adapter);
    annotations.push(
      emitter.annotate("adapters.XmlJavaTypeAdapter", { value }),
    );
  }
  if (id) annotations.push(emitter.annotate(`Xml${id}`));
  if (mimeType) {
    annotations.push(emitter.annotate("XmlMimeType", { value: mimeType }));
  }
  return annotations;
}

function kindAnnotations(
  emitter: Emitter,
  property: BeanProperty,
  assumed: Assumed,
): Annotation[] {
  switch (property.kind) {
    case "element":
      return elementAnnotations(emitter, property, assumed);
    case "reference":
      return referenceAnnotations(emitter, property);
    case "attribute":
      return [
        attributeAnnotation(emitter, property),
        ...valueAnnotations(emitter, property.value),
        ...schemaType(
          emitter,
          property.value,
          property.component.declaration.type,
        ),
      ];
    case "value":
      return [
        emitter.annotate("XmlValue"),
        ...valueAnnotations(emitter, property.value),
        ...schemaType(emitter, property.value, property.simpleType),
      ];
  }
}

function attributeAnnotation(
  emitter: Emitter,
  { component, required, name, fieldName, constant }: BeanAttributeProperty,
): Annotation {
  const { localName, namespace } = component.declaration.name;
  return emitter.annotate("XmlAttribute", {
    name: !constant && localName === name && localName === fieldName
      ? undefined
      : localName,
    namespace: namespace || undefined,
    required: required || undefined,
  });
}

function elementAnnotations(
  emitter: Emitter,
  property: ElementProperty,
  assumed: Assumed,
): Annotation[] {
  const { elements } = property;
  const each = elements.map((element) =>
    elementAnnotation(emitter, property, element, assumed)
  );
  if (elements.length > 1) {
    const mimeType = elements.find(({ value }) => value.mimeType)?.value
      .mimeType;
    return [
      emitter.annotate("XmlElements", { value: each }),
      ...valueAnnotations(emitter, { mimeType }),
    ];
  }
  const { declaration, value } = elements[0];
  const annotations = valueAnnotations(emitter, value);
  if (Object.values(each[0].values).some((one) => one !== undefined)) {
    annotations.unshift(each[0]);
  }
  if (value.list) annotations.unshift(emitter.annotate("XmlList"));
  return annotations.concat(
    schemaType(emitter, value, nearestBuiltin(declaration.type)),
  );
}

function elementAnnotation(
  emitter: Emitter,
  property: ElementProperty,
  { declaration, value }: ElementProperty["elements"][number],
  assumed: Assumed,
): Annotation {
  const { name, nillable, valueConstraint } = declaration;
  const { fieldName, required, collection } = property;
  const isPrimitive = assumed.type.kind === "primitive";
  const actual = emitter.typeOf(value.target, "implementation");
  const implied = collection ? boxed(assumed.type) : assumed.type;
  const isImplied = sameType(
    nillable && (collection || !required) ? boxed(actual) : actual,
    implied,
  );
  return emitter.annotate("XmlElement", {
    name: name.localName === fieldName ? undefined : name.localName,
    namespace: name.namespace === assumed.namespace
      ? undefined
      : name.namespace,
    required: required && !isPrimitive || undefined,
    type: isImplied && !(collection && emitter.options.explicitAnnotation)
      ? undefined
      : boxed(actual),
    defaultValue: valueConstraint?.kind === "default"
      ? valueConstraint.value
      : undefined,
    nillable: nillable || undefined,
  });
}

function referenceAnnotations(
  emitter: Emitter,
  { elements, required, wildcard, mixed, extensible }: ReferenceProperty,
): Annotation[] {
  const each = elements.map(({ name, target }) =>
    emitter.annotate("XmlElementRef", {
      name: name.localName,
      namespace: name.namespace || undefined,
      type: target.kind === "element"
        ? emitter.elementType(target)
        : emitter.typeOf(target, "implementation"),
      // The default is true here, so only false is written.
      required: required && undefined,
    })
  );
  const annotations = each.length > 1
    ? [emitter.annotate("XmlElementRefs", { value: each })]
    : each;
  if (mixed) annotations.push(emitter.annotate("XmlMixed"));
  if (wildcard) {
    const lax = wildcard === "lax" || undefined;
    annotations.push(emitter.annotate("XmlAnyElement", { lax }));
  }
  if (extensible === "override") annotations.push(overrideAnnotation(emitter));
  return annotations;
}

/** The annotation with which a field replaces the inherited mixed content. */
function overrideAnnotation({ options }: Emitter): Annotation {
  const runtime = options.target === "javax"
    ? "com.sun.xml.bind"
    : "org.glassfish.jaxb.core";
  return annotation(classType(`${runtime}.annotation.OverrideAnnotationOf`));
}

/**
 * The built-in type that a named simple type derives from. An element's
 * `@XmlSchemaType` names this, whereas an attribute gets one only if its own
 * type is built in.
 */
function nearestBuiltin(type: TypeDefinition): TypeDefinition | undefined {
  if (type.kind !== "simpleType" || !type.name) return undefined;
  let builtin: TypeDefinition = type;
  while (builtin.name?.namespace !== XSD_NAMESPACE) builtin = builtin.base;
  return builtin.name?.localName === "anySimpleType" ? undefined : builtin;
}

/** Names a built-in type, unless JAXB would assume it from the Java type. */
function schemaType(
  emitter: Emitter,
  { target }: BoundValue,
  type: TypeDefinition | undefined,
): Annotation[] {
  if (type?.name?.namespace !== XSD_NAMESPACE) return [];
  const name = type.name.localName;
  // JAXB fails on the name of a type that XSD 1.0 does not have.
  if (isXsd11Builtin(name)) return schemaType(emitter, { target }, type.base);
  const isAssumed = target.kind === "leaf"
    ? target.schemaType === name
    : target.kind !== "existing" && target.type === type;
  return isAssumed ? [] : [emitter.annotate("XmlSchemaType", { name })];
}
