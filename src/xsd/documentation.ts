import { XSD_NAMESPACE } from "../xml/names.ts";
import type { XmlElement } from "../xml/tree.ts";
import type { Origin } from "./components.ts";

/** The `xs:documentation` or `xs:appinfo` elements in a node's own annotations. */
function annotationParts(
  node: XmlElement,
  part: "documentation" | "appinfo",
): XmlElement[] {
  const parts: XmlElement[] = [];
  for (const child of node.elements) {
    if (!isXsd(child, "annotation")) continue;
    for (const found of child.elements) {
      if (isXsd(found, part)) parts.push(found);
    }
  }
  return parts;
}

/**
 * The text of a component's `xs:documentation` elements, a paragraph each,
 * without markup or indentation. Undefined when there is none.
 */
export function documentationOf({ node }: Origin): string | undefined {
  if (!node?.elements.length) return undefined;
  const paragraphs = annotationParts(node, "documentation")
    .map((part) => tidy(part.text()));
  return paragraphs.filter(Boolean).join("\n\n") || undefined;
}

export function isXsd(node: XmlElement, localName: string): boolean {
  return node.localName === localName && node.namespace === XSD_NAMESPACE;
}

function tidy(text: string): string {
  const trimmed = text.trim();
  if (!trimmed.includes("\n")) return trimmed;
  return trimmed.split("\n").map((line) => line.trim()).join("\n")
    .replace(/\n{3,}/g, "\n\n");
}
