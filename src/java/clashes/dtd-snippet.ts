/**
 * The text of a binding file for a DTD that gives a class or property another
 * Java name. The hint for a name clash shows it, for the user to copy.
 */
import type { Component } from "../../xsd/components.ts";

export function dtdBindingFile(component: Component, name: string): string {
  const lines = declarationLines(component, name);
  if (!lines) {
    return "<!-- For a DTD, only classes and attributes can be renamed. -->";
  }
  return [
    "<!-- Name this file in -b or xjbSources. -->",
    '<xml-java-binding-schema version="1.0ea2">',
    '  <options package="generated"/>',
    ...lines.map((line) => `  ${line}`),
    "</xml-java-binding-schema>",
  ].join("\n");
}

function declarationLines(
  component: Component,
  name: string,
): string[] | undefined {
  if (component.kind === "element") {
    return [
      `<element name="${component.name.localName}" type="class" class="${name}"/>`,
    ];
  }
  if (component.kind !== "attributeUse") return undefined;
  const { name: attribute, owner: type } = component.declaration;
  if (type?.kind !== "complexType" || !type.owner) return undefined;
  return [
    `<element name="${type.owner.name.localName}" type="class">`,
    `  <attribute name="${attribute.localName}" property="${name}"/>`,
    "</element>",
  ];
}
