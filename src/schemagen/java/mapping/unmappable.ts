import {
  type Diagnostic,
  fail,
  type Place,
  warning,
} from "../../../diagnostics/diagnostic.ts";
import type { JavaClass } from "../semantics/scopes.ts";

const ADAPT = "Convert it with @XmlJavaTypeAdapter, or mark the property " +
  "@XmlTransient.";

export function failUnknownType(name: string, place: Place): never {
  if (name.startsWith("java.")) {
    fail("unmappable-type", `${name} has no mapping to XML`, place, {
      hint: ADAPT,
    });
  }
  fail("unknown-type", `Cannot find the type ${name}`, place, {
    hint: "Check its import, and add its source to the sources or to " +
      "`sourcePath`. For a compiled class, run a real schemagen with `external`.",
  });
}

export function isInterface({ declaration: { kind } }: JavaClass): boolean {
  return kind === "interface" || kind === "annotation";
}

/** True for a class whose instances need an instance of the class around it. */
export function isInner({ declaration, enclosing }: JavaClass): boolean {
  return "declaration" in enclosing && !isInterface(enclosing) &&
    declaration.kind === "class" && !declaration.modifiers.includes("static");
}

export function requireMappable(target: JavaClass, place: Place): void {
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

/** JAXB takes any class of the JDK for a bean, and finds next to no properties. */
export function opaqueClass({ name }: JavaClass, place: Place): Diagnostic {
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
