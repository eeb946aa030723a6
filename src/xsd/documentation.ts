import type { XmlElement } from "../xml/tree.ts";
import type { Origin } from "./components.ts";
import { isXsd } from "./syntax/values.ts";

/** Elements that mark up prose, which many schemas write without its namespace. */
const HTML =
  /^(a|b|i|p|u|br|hr|h\d|div|span|[dou]l|li|em|strong|code|tt|pre|table|html|body|para|blockquote)$/i;

/**
 * The text of a component's `xs:documentation` elements, a paragraph each,
 * without markup or indentation. Structured documentation becomes a list of
 * labelled fields. Undefined when there is none.
 */
export function documentationOf({ node }: Origin): string | undefined {
  if (!node) return undefined;
  let text = "";
  for (let i = 0; i < node.elements.length; i++) {
    if (!isXsd(node.elements[i], "annotation")) continue;
    const parts = node.elements[i].elements;
    for (let j = 0; j < parts.length; j++) {
      if (!isXsd(parts[j], "documentation")) continue;
      const paragraph = paragraphOf(parts[j]);
      if (paragraph) text = text ? `${text}\n\n${paragraph}` : paragraph;
    }
  }
  return text || undefined;
}

/** A `source` that is a word, as in ISO 20022, is a label and not a URI. */
function paragraphOf(documentation: XmlElement): string {
  if (isRecord(documentation)) return fieldsOf(documentation).join("\n");
  const text = tidy(documentation.text());
  const source = documentation.get("source");
  return text && source && /^\p{L}[\p{L} ]*$/u.test(source)
    ? `${source}: ${text}`
    : text;
}

/** Whether it holds fields and no prose of its own, as CCTS documentation does. */
function isRecord({ elements, content }: XmlElement): boolean {
  return elements.length > 0 &&
    content.every((part) =>
      typeof part === "string"
        ? part.trim() === ""
        : !HTML.test(part.localName) && !part.namespace.includes("html")
    );
}

function fieldsOf(record: XmlElement, lines: string[] = []): string[] {
  for (let i = 0; i < record.elements.length; i++) {
    const field = record.elements[i];
    if (isRecord(field)) fieldsOf(field, lines);
    else {
      const text = field.text().trim().replace(/\s*\n\s*/g, " ");
      if (text) lines.push(`- ${field.localName}: ${text}`);
    }
  }
  return lines;
}

function tidy(text: string): string {
  const trimmed = text.trim();
  if (!trimmed.includes("\n")) return trimmed;
  return trimmed.split("\n").map((line) => line.trim()).join("\n")
    .replace(/\n{3,}/g, "\n\n");
}
