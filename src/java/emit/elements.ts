/**
 * Builds the Java subclass of `JAXBElement` that a customisation asks for, and
 * the constructor arguments for any `JAXBElement`. A value's "exposed" type is
 * the one that callers see; JAXB may create an "implementation" subclass.
 */
import type { QName } from "../../xml/names.ts";
import type { BoundElement } from "../bind/model.ts";
import {
  type Annotation,
  annotation,
  type Code,
  java,
  stringLiteral,
} from "../code/code.ts";
import type { JavaClass } from "../code/model.ts";
import { erased, generic, sameType } from "../code/types.ts";
import { addSerialVersion, declareClass } from "./classes.ts";
import { classDocumentation } from "./documentation.ts";
import type { Aspect, Emitter } from "./emitter.ts";
import { CLASS, QNAME, SUPPRESS_WARNINGS } from "./jdk.ts";

export function emitElementClass(
  emitter: Emitter,
  element: BoundElement,
): JavaClass {
  const { declaration } = element;
  const elementClass = element.elementClass!;
  const content = emitter.contentType(element);
  const emitted = declareClass(emitter.exposedClass(elementClass), "element", {
    documentation: classDocumentation(elementClass),
    javadoc: elementClass.javadoc,
    component: declaration,
    customisations: emitter.foreign(declaration),
    superclass: generic(emitter.jaxbElement, content),
  });
  if (emitter.options.target !== "javax") addSerialVersion(emitter, emitted);
  emitted.fields.push({
    name: "NAME",
    modifiers: "protected static final",
    type: QNAME,
    initializer: newQName(declaration.name),
  });
  const { classes, annotations } = declaredClasses(emitter, element, "exposed");
  for (const parameters of [[{ name: "value", type: content }], []]) {
    emitted.methods.push({
      name: emitted.name,
      modifiers: "public",
      annotations: [...annotations],
      parameters,
      body: [java`super(NAME, ${classes}, ${parameters[0]?.name ?? "null"});`],
    });
  }
  return emitted;
}

export function newQName({ namespace, localName }: QName): Code {
  return java`new ${QNAME}(${stringLiteral(namespace)}, ${
    stringLiteral(localName)
  })`;
}

/**
 * The `declaredType` and `scope` arguments of a `JAXBElement` constructor, and
 * the `@SuppressWarnings` that is needed if the first has an unchecked cast.
 */
export function declaredClasses(
  emitter: Emitter,
  element: BoundElement,
  aspect: Aspect,
): { classes: Code; annotations: Annotation[] } {
  const content = emitter.contentType(element, aspect);
  const declared = erased(emitter.contentType(element, "implementation"));
  const scope = element.scope
    ? java`${emitter.annotatedClass(element.scope)}.class`
    : "null";
  if (sameType(declared, content)) {
    return { classes: java`${declared}.class, ${scope}`, annotations: [] };
  }
  return {
    classes:
      java`(${CLASS}<${content}>) (${CLASS}<?>) ${declared}.class, ${scope}`,
    annotations: [annotation(SUPPRESS_WARNINGS, { value: "unchecked" })],
  };
}
