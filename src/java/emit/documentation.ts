/** What the Javadoc of generated classes and their properties says. */
import type { Component } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { documentationOf } from "../../xsd/documentation.ts";
import type { BeanProperty, GeneratedClass } from "../bind/model.ts";
import { declarationOf } from "../bind/properties.ts";
import type { Declaration, JavaProperty } from "../code/model.ts";
import { assertionsOf } from "./assertions.ts";

/**
 * The schema's documentation for a class, or else a sentence that names its
 * component.
 */
export function classDocumentation(generated: GeneratedClass): string {
  const { component } = generated;
  const type = generated.kind === "elementClass" ? undefined : generated.type;
  const texts = [
    documentationOf(component),
    type && type !== component ? documentationOf(type) : undefined,
    type?.owner?.kind === "element" ? documentationOf(type.owner) : undefined,
  ].filter((text, index, all) => text && all.indexOf(text) === index);
  const about = texts.join("\n\n") || `Stands for ${describe(component)}.`;
  return [about, ...assertionsOf(type)].join("\n\n");
}

/**
 * The documentation of the particle or attribute use, or else of its
 * declaration.
 */
function propertyDocumentation(
  { component }: BeanProperty,
): string | undefined {
  const declaration = declarationOf(component);
  if (!declaration) return undefined;
  const text = documentationOf(component) ?? sharedDocumentation(declaration);
  const isSimple = "type" in declaration &&
    declaration.type.kind === "simpleType";
  const assertions = isSimple ? assertionsOf(declaration.type) : [];
  return assertions.length === 0
    ? text
    : [text, ...assertions].filter(Boolean).join("\n\n");
}

/**
 * Sets a member's Javadoc, and returns the part of it that came from the
 * schema.
 */
export function describeProperty(
  member: Declaration,
  property: BeanProperty,
  shape: JavaProperty["shape"],
): string | undefined {
  const text = propertyDocumentation(property);
  const held = contentsOf(property);
  const note = shape === "list"
    ? `The live list${
      held ? ` of ${held}` : ""
    }: add to it to change this object.`
    : held && `Holds ${held}.`;
  member.documentation = text && note ? `${text}\n\n${note}` : text ?? note;
  member.javadoc = property.javadoc;
  return text;
}

const shared = new WeakMap<Component, string | undefined>();

/**
 * Caches the documentation of a global element, to which thousands of
 * properties may refer.
 */
function sharedDocumentation(component: Component): string | undefined {
  if (component.kind !== "element" || component.owner) {
    return documentationOf(component);
  }
  if (!shared.has(component)) shared.set(component, documentationOf(component));
  return shared.get(component);
}

/** What a property holds, where its name and type do not tell. */
function contentsOf(property: BeanProperty): string | undefined {
  if (property.kind === "element") {
    if (property.elements.length === 1) return undefined;
    return listOf(
      property.elements.map(({ declaration }) =>
        `<${declaration.name.localName}>`
      ),
    );
  }
  if (property.kind !== "reference") return undefined;
  const parts = property.elements.map(({ name, target }) =>
    target.kind === "element" && target.substitutes.length > 0
      ? `<${name.localName}> (or a substitute)`
      : `<${name.localName}>`
  );
  if (property.wildcard) {
    parts.push(parts.length ? "any other element" : "any element");
  }
  if (property.mixed) parts.push("text");
  return listOf(parts);
}

/** Joins the parts as `a, b or c`, four to a line. */
function listOf(parts: string[]): string | undefined {
  const last = parts.pop();
  if (parts.length === 0) return last;
  const lines = parts.map((part, index) =>
    index % 4 === 3 ? `${part},\n` : `${part}, `
  );
  return `${lines.join("").replace(/,(\s)$/, "$1")}or ${last}`;
}
