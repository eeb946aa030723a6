/**
 * Builds the `ObjectFactory` of a Java package (JAXB §5.2). It has a `create`
 * method for each bean (the class of a complex type) and each `JAXBElement`.
 * `aspect` says whether the methods declare the types that callers see, such as
 * interfaces, or the classes that implement them.
 */
import { classFactoryName, elementFactoryName } from "../bind/factories.ts";
import type { Bean, BoundElement, GeneratedClass } from "../bind/model.ts";
import { type Annotation, java } from "../code/code.ts";
import type { JavaClass, JavaMethod } from "../code/model.ts";
import { method } from "../code/method.ts";
import { declareClass } from "./classes.ts";
import { declaredClasses, newQName } from "./elements.ts";
import type { Aspect, Emitter } from "./emitter.ts";
import { valueAnnotations } from "./field-annotations.ts";

interface FactoryContents {
  readonly classes: readonly GeneratedClass[];
  readonly elements: readonly BoundElement[];
}

export function emitObjectFactory(
  emitter: Emitter,
  packageName: string,
  { classes, elements }: FactoryContents,
  aspect: Aspect,
): JavaClass {
  const type = { kind: "class", packageName, name: "ObjectFactory" } as const;
  const factory = declareClass(type, "objectFactory", {
    documentation: "Creates the objects and elements of this package.",
    annotations: [emitter.annotate("XmlRegistry")],
  });
  emitter.members.defer(factory, () => {
    for (const bound of classes) {
      if (bound.kind !== "bean" || bound.abstract) continue;
      factory.methods.push(classFactory(emitter, bound, aspect));
    }
    for (const element of elements) {
      factory.methods.push(elementFactory(emitter, element, aspect));
    }
  });
  return factory;
}

function classFactory(
  emitter: Emitter,
  bean: Bean,
  aspect: Aspect,
): JavaMethod {
  return method(
    `create${classFactoryName(bean)}`,
    emitter.typeOf(bean, aspect),
    [],
    java`return new ${emitter.typeOf(bean, "implementation")}();`,
  );
}

/**
 * The factory method of an element. It creates its `QName` on each call, since
 * thousands of constants would make the class initializer too large.
 */
function elementFactory(
  emitter: Emitter,
  element: BoundElement,
  wanted: Aspect,
): JavaMethod {
  const { declaration, elementClass, value, inlineBinary } = element;
  const aspect = elementClass ? "exposed" : wanted;
  const returns = emitter.elementType(element, aspect);
  const { classes, annotations } = declaredClasses(emitter, element, aspect);
  const created = elementClass
    ? java`new ${returns}(value)`
    : java`new ${emitter.jaxbElement}<>(${
      newQName(declaration.name)
    }, ${classes}, value)`;
  const factory = method(
    `create${elementFactoryName(emitter.customisations.names, element)}`,
    returns,
    [{ name: "value", type: emitter.contentType(element, aspect) }],
    java`return ${created};`,
  );
  factory.annotations = [
    elementDeclaration(emitter, element),
    ...valueAnnotations(emitter, value),
    ...inlineBinary ? [emitter.annotate("XmlInlineBinaryData")] : [],
    ...elementClass ? [] : annotations,
  ];
  return factory;
}

function elementDeclaration(
  emitter: Emitter,
  { declaration, scope, head }: BoundElement,
): Annotation {
  const { name, valueConstraint } = declaration;
  return emitter.annotate("XmlElementDecl", {
    namespace: name.namespace,
    name: name.localName,
    scope: scope && emitter.annotatedClass(scope),
    substitutionHeadNamespace: head?.declaration.name.namespace,
    substitutionHeadName: head?.declaration.name.localName,
    defaultValue: valueConstraint?.kind === "default"
      ? valueConstraint.value
      : undefined,
  });
}
