import type { XmlElement } from "../xml/tree.ts";
import type { Origin } from "./components.ts";
import { isXsd } from "./syntax/values.ts";

/** Elements that mark up prose, which many schemas write without its namespace. */
const HTML: ReadonlySet<string> = new Set(
  `a b i p u br hr h1 h2 h3 h4 h5 h6 div span dl ol ul li em strong code tt pre
   table html body para blockquote`.split(/\s+/)
    .flatMap((name) => [name, name.toUpperCase()]),
);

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

/**
 * The text of one `xs:documentation`. A `source` that is a word, such as
 * "Definition" in ISO 20022, is a label and not a URI, so it leads the text.
 */
function paragraphOf(documentation: XmlElement): string {
  if (isRecord(documentation)) return fieldsOf(documentation).slice(1);
  const text = tidy(documentation.text());
  const source = documentation.get("source");
  return text && source && /^\p{L}[\p{L} ]*$/u.test(source)
    ? `${source}: ${text}`
    : text;
}

/**
 * Whether it holds fields and no prose of its own, as in UN/CEFACT's
 * `<ccts:Definition>...</ccts:Definition><ccts:Version>...</ccts:Version>`.
 */
function isRecord({ elements, content }: XmlElement): boolean {
  if (elements.length === 0) return false;
  for (let i = 0; i < content.length; i++) {
    const part = content[i];
    if (typeof part === "string" ? part.trim() !== "" : isHtml(part)) {
      return false;
    }
  }
  return true;
}

function isHtml({ localName, namespace }: XmlElement): boolean {
  return namespace.includes("html") || HTML.has(localName);
}

/** A line for each field, with a line break before it. */
function fieldsOf({ elements }: XmlElement): string {
  let lines = "";
  for (let i = 0; i < elements.length; i++) {
    const field = elements[i];
    if (field.elements.length > 0 && isRecord(field)) {
      lines += fieldsOf(field);
      continue;
    }
    let text = field.text().trim();
    if (text.includes("\n")) text = text.replace(/\s+/g, " ");
    if (text) lines += `\n- ${field.localName}: ${text}`;
  }
  return lines;
}

function tidy(text: string): string {
  const trimmed = text.trim();
  if (!trimmed.includes("\n")) return trimmed;
  return trimmed.split("\n").map((line) => line.trim()).join("\n")
    .replace(/\n{3,}/g, "\n\n");
}
