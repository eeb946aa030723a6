/** The errors and warnings for Java types that JAXB cannot map to XML. */
import {
  type Diagnostic,
  fail,
  type Place,
  warning,
} from "../../../diagnostics/diagnostic.ts";
import type { SourceAnnotation } from "../semantics/annotations.ts";
import type { SourceClass } from "../semantics/scopes.ts";
import { referenceTo, type SourceJavaType } from "../semantics/types.ts";
import type { MethodDeclaration } from "../syntax/declarations.ts";

const ADAPT = "Convert it with @XmlJavaTypeAdapter, or mark the property " +
  "@XmlTransient.";

export function failUnknownType(name: string, place: Place): never {
  if (name.startsWith("java.")) {
    fail("unmappable-type", `${name} has no mapping to XML`, place, {
      hint: ADAPT,
    });
  }
  fail("unknown-type", `Cannot find the type ${name}`, place, {
    hint: "Check its import, and add its source to the sources, or its jar " +
      "or folder to `classpath` (-cp).",
  });
}

export function isInterface({ declaration: { kind } }: SourceClass): boolean {
  return kind === "interface" || kind === "annotation";
}

/** True for a class whose instances need an instance of the class around it. */
export function isInner({ declaration, enclosing }: SourceClass): boolean {
  return "declaration" in enclosing && !isInterface(enclosing) &&
    declaration.kind === "class" && !declaration.modifiers.includes("static");
}

export function requireMappable(target: SourceClass, place: Place): void {
  if (isInterface(target)) {
    fail(
      "unmappable-type",
      `${target.name} is an interface, which JAXB cannot map`,
      place,
      { hint: `Name a class in @XmlElement(type = ...). Or: ${ADAPT}` },
    );
  }
  if (isInner(target)) {
    fail(
      "unmappable-type",
      `${target.name} is an inner class, which JAXB cannot map`,
      place,
      { hint: "Make it static." },
    );
  }
}

/**
 * The warning for a JDK class with no mapping of its own. JAXB treats it as a
 * bean, and finds few properties or none.
 */
export function opaqueClass({ name }: SourceClass, place: Place): Diagnostic {
  const option = name.startsWith("java.time.")
    ? " The option `javaTime` maps it to a date or time type."
    : "";
  return warning(
    "opaque-type",
    `JAXB has no mapping for ${name}: its XML type does not hold its value`,
    place,
    { hint: ADAPT + option },
  );
}

export function transientClass(
  { name }: SourceClass,
  place: Place,
): Diagnostic {
  return warning(
    "opaque-type",
    `${name} is @XmlTransient, so the schema has its base class or xs:anyType for it`,
    place,
    { hint: ADAPT },
  );
}

/** JAXB must be able to make an instance of a root element's class. */
export function requireInstantiable(
  target: SourceClass,
  xmlType: SourceAnnotation | undefined,
  isRoot: boolean,
): void {
  const { constructors, place } = target.declaration;
  const method = xmlType?.text("factoryMethod");
  if (method) {
    return requireFactory(
      xmlType!.type("factoryClass") ?? referenceTo(target),
      method,
      xmlType!.place,
    );
  }
  const hasDefault = constructors.length === 0 ||
    constructors.some(({ parameterCount }) => parameterCount === 0);
  if (!isRoot || hasDefault) return;
  fail(
    "no-constructor",
    `${target.name} has no constructor without parameters`,
    place,
    {
      hint:
        "Add one, which may be private, or name a factoryMethod in @XmlType.",
    },
  );
}

function requireFactory(
  factory: SourceJavaType,
  method: string,
  place: Place,
): void {
  if (factory.kind !== "class") return;
  const { declaration } = factory.target;
  const fits = ({ name, parameters, modifiers }: MethodDeclaration) =>
    name === method && parameters.length === 0 && modifiers.includes("static");
  if ((declaration.allMethods?.() ?? declaration.methods).some(fits)) return;
  fail(
    "no-constructor",
    `${factory.target.name} has no static method ${method}() without parameters`,
    place,
  );
}
