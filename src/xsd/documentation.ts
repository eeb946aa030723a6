import type { Origin } from "./components.ts";
import { isXsd } from "./syntax/values.ts";

/**
 * The text of a component's `xs:documentation` elements, a paragraph each,
 * without markup or indentation. Undefined when there is none.
 */
export function documentationOf({ node }: Origin): string | undefined {
  if (!node) return undefined;
  let text = "";
  for (let i = 0; i < node.elements.length; i++) {
    if (!isXsd(node.elements[i], "annotation")) continue;
    const parts = node.elements[i].elements;
    for (let j = 0; j < parts.length; j++) {
      if (!isXsd(parts[j], "documentation")) continue;
      const paragraph = tidy(parts[j].text());
      if (paragraph) text = text ? `${text}\n\n${paragraph}` : paragraph;
    }
  }
  return text || undefined;
}

function tidy(text: string): string {
  const trimmed = text.trim();
  if (!trimmed.includes("\n")) return trimmed;
  return trimmed.split("\n").map((line) => line.trim()).join("\n")
    .replace(/\n{3,}/g, "\n\n");
}
