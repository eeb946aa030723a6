/**
 * Builds the Java class for a `Bean`: the plan of a complex type's class, which
 * binding made. Its fields and methods are built later, when they are needed.
 */
import type { QName } from "../../xml/names.ts";
import type { Component } from "../../xsd/components.ts";
import type { Bean } from "../bind/model.ts";
import { type Annotation, java } from "../code/code.ts";
import type { JavaClass } from "../code/model.ts";
import { type ClassType, classType } from "../code/types.ts";
import { addSerialVersion, declareClass, type OpenClass } from "./classes.ts";
import { classDocumentation } from "./documentation.ts";
import type { Emitter } from "./emitter.ts";
import { SERIALIZABLE } from "./jdk.ts";
import type { PackageDefaults } from "./package-defaults.ts";
import { addOtherAttributes, addProperty } from "./properties.ts";

export function emitBean(
  emitter: Emitter,
  bean: Bean,
  defaults: PackageDefaults,
): OpenClass {
  const { type, element } = bean;
  const emitted = declareClass(emitter.annotatedClass(bean), "bean", {
    documentation: classDocumentation(bean),
    javadoc: bean.javadoc,
    component: type,
    customisations: emitter.foreign(type, element ?? globalOwnerOf(type)),
    annotations: classAnnotations(emitter, bean, defaults),
    superclass: superclassOf(emitter, bean),
    interfaces: interfacesOf(emitter, bean),
    inheritedClassNames: bean.base?.kind === "existing"
      ? emitter.earlier.lineageOf(bean.base.type).flatMap(({ nested = [] }) =>
        nested
      )
      : undefined,
  });
  if (bean.abstract) emitted.modifiers += " abstract";
  emitter.members.defer(emitted, () => {
    addMembers(emitter, emitted, bean, defaults);
  });
  return emitted;
}

function addMembers(
  emitter: Emitter,
  emitted: JavaClass,
  bean: Bean,
  defaults: PackageDefaults,
): void {
  addSerialVersion(emitter, emitted);
  // JAXB assumes this namespace for an element whose annotation names none.
  const namespace = defaults.qualified
    ? bean.typeName?.namespace ?? defaults.namespace
    : "";
  for (const property of bean.properties) {
    emitted.properties.push(addProperty(emitter, emitted, property, namespace));
  }
  if (bean.otherAttributes === "declared") {
    emitted.properties.push(addOtherAttributes(emitter, emitted));
  }
}

/**
 * Builds the interface of a class under `generateValueClass="false"`. It
 * declares the accessors, and the constants move from the class into it.
 */
export function extractInterface(
  emitter: Emitter,
  bean: Bean,
  emitted: JavaClass,
): JavaClass {
  const { base } = bean;
  const type = emitter.exposedClass(bean);
  const { superInterface } = emitter.customisations.global;
  const parent = base?.kind === "bean"
    ? emitter.exposedClass(base)
    : superInterface && classType(superInterface);
  emitter.members.build(emitted);
  emitted.interfaces.push(type);
  const constants = emitted.properties.filter(({ shape }) =>
    shape === "constant"
  ).map(({ field }) => field);
  for (const field of constants) {
    emitted.fields.splice(emitted.fields.indexOf(field), 1);
  }
  return declareClass(type, "support", {
    kind: "interface",
    documentation: emitted.documentation,
    javadoc: emitted.javadoc,
    component: emitted.component,
    interfaces: parent ? [parent] : [],
    fields: constants,
    methods: emitted.methods.filter(({ modifiers }) => modifiers === "public")
      .map((one) => ({
        ...one,
        modifiers: "",
        body: undefined,
      })),
  });
}

/** The global element in which an anonymous type is written, if any. */
function globalOwnerOf({ owner }: Bean["type"]): Component | undefined {
  return owner?.kind === "element" && !owner.owner ? owner : undefined;
}

export function superclassOf(
  emitter: Emitter,
  { base }: Bean,
): ClassType | undefined {
  if (base) return emitter.typeOf(base, "implementation") as ClassType;
  const { superClass } = emitter.customisations.global;
  return superClass === undefined ? undefined : classType(superClass);
}

export function interfacesOf(
  { customisations, generatesInterfaces }: Emitter,
  { base }: Bean,
): ClassType[] {
  const { serializable, superInterface } = customisations.global;
  return [
    ...serializable ? [SERIALIZABLE] : [],
    ...superInterface && !base && !generatesInterfaces
      ? [classType(superInterface)]
      : [],
  ];
}

/** `@XmlType`'s or `@XmlRootElement`'s name, with the namespace unless the package gives it. */
export function nameValues(
  name: QName | undefined,
  packageNamespace: string | undefined,
): Annotation["values"] {
  const namespace = name?.namespace === packageNamespace
    ? undefined
    : name?.namespace;
  return { name: name?.localName ?? "", namespace };
}

function classAnnotations(
  emitter: Emitter,
  bean: Bean,
  defaults: PackageDefaults,
): Annotation[] {
  const { element, subclasses } = bean;
  const access = java`${emitter.api("annotation.XmlAccessType")}.FIELD`;
  const annotations = [
    emitter.annotate("XmlAccessorType", { value: access }),
    emitter.annotate("XmlType", {
      ...nameValues(bean.typeName, defaults.namespace),
      propOrder: propOrderOf(bean),
    }),
  ];
  if (element && bean.rootElement) {
    annotations.push(
      emitter.annotate(
        "XmlRootElement",
        nameValues(element.name, defaults.namespace),
      ),
    );
  }
  if (subclasses.length > 0 && emitter.options.xmlSeeAlso !== false) {
    const value = subclasses.map((subclass) =>
      emitter.typeOf(subclass, "implementation")
    );
    annotations.push(emitter.annotate("XmlSeeAlso", { value }));
  }
  return annotations;
}

/** The `propOrder` of `@XmlType`. An empty list means any order: `xs:all`. */
function propOrderOf({ ordered, properties }: Bean): string[] | undefined {
  if (!ordered) return [];
  const names = properties
    .filter((one) =>
      one.kind !== "attribute" &&
      !(one.kind === "reference" && one.extensible === "override")
    )
    .map(({ fieldName }) => fieldName);
  return names.length > 0 ? names : undefined;
}
