/**
 * The text of a JAXB binding file that gives a schema component another Java
 * name. Hints show it, for the user to copy. `customisation` is the element
 * that does the renaming, such as `class` or `property`.
 */
import { isDtdDocument } from "../../dtd/written-names.ts";
import { escapeAttribute } from "../../xml/escape.ts";
import { XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Component } from "../../xsd/components.ts";
import { dtdBindingFile } from "./dtd-snippet.ts";

export function bindingSnippet(
  component: Component,
  customisation: string,
  name: string,
): string {
  const { node, document } = component;
  if (isDtdDocument(document)) return dtdBindingFile(component, name);
  const declaration = `<jaxb:${customisation} name="${
    escapeAttribute(name)
  }"/>`;
  if (!node) return declaration;
  const file = escapeAttribute(node.file.split(/[/\\]/).at(-1)!);
  const path = escapeAttribute(pathOf(node));
  return [
    "<!-- Save this in the schema's folder, and name it in -b or xjbSources. -->",
    '<jaxb:bindings version="3.0" xmlns:jaxb="https://jakarta.ee/xml/ns/jaxb"',
    `    xmlns:xs="${XSD_NAMESPACE}">`,
    `  <jaxb:bindings schemaLocation="${file}" node="${path}">`,
    `    ${declaration}`,
    "  </jaxb:bindings>",
    "</jaxb:bindings>",
  ].join("\n");
}

/** An XPath that selects the node alone, by names where they suffice. */
function pathOf(node: XmlElement): string {
  const { parent } = node;
  const isSchema = node.localName === "schema" &&
    node.namespace === XSD_NAMESPACE;
  if (!parent) return "/xs:schema";
  if (isSchema) {
    return `(//xs:schema)[${
      parent.elements.filter((one) => one.localName === "schema").indexOf(
        node,
      ) + 1
    }]`;
  }
  const key = ["name", "ref", "value"].find((one) =>
    node.get(one)?.includes("'") === false
  );
  const alike = parent.elements.filter((one) =>
    one.localName === node.localName && (!key || one.get(key) === node.get(key))
  );
  const test = key ? `[@${key}='${node.get(key)}']` : "";
  const position = alike.length > 1 ? `[${alike.indexOf(node) + 1}]` : "";
  return `${pathOf(parent)}/xs:${node.localName}${test}${position}`;
}
