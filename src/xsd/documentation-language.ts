/** The option `documentationLanguage`, for every generator. */
import { type Diagnostic, warning } from "../diagnostics/diagnostic.ts";
import { XML_NAMESPACE } from "../xml/names.ts";
import type { XmlElement } from "../xml/tree.ts";
import type { SchemaSet } from "./components.ts";
import { isXsd } from "./syntax/values.ts";

/**
 * Removes the documentation in other languages from the schemas' trees. A
 * component that has none in the wanted language keeps what it has. Warns when
 * no component has any, since the language is then probably misspelt.
 */
export function keepDocumentationIn(
  language: string,
  { documents }: SchemaSet,
): Diagnostic[] {
  const found = new Set<string>();
  let isFound = false;
  const waiting = documents.filter((it) => !it.builtIn).map((it) => it.node);
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const annotations: XmlElement[] = [];
    for (const child of node.elements) {
      (isXsd(child, "annotation") ? annotations : waiting).push(child);
    }
    const texts = annotations.flatMap(({ elements }) => elements)
      .filter((it) => isXsd(it, "documentation"));
    for (const text of texts) found.add(languageOf(text));
    const chosen = bestOf(texts, language.toLowerCase());
    if (chosen.length === 0) continue;
    isFound = true;
    for (const annotation of annotations) {
      annotation.replaceChildren(annotation.elements
        .filter((it) => chosen.includes(it) || !texts.includes(it)));
    }
  }
  if (isFound) return [];
  found.delete("");
  const hint = found.size > 0
    ? `They have: ${[...found].sort().join(", ")}.`
    : "None of it has an xml:lang, so leave the option out.";
  const message = `The schemas have no documentation in "${language}".`;
  return [warning("documentation-language", message, undefined, { hint })];
}

/**
 * Picks the texts in exactly the wanted language, else in a variety of it, else
 * in any form of its base language. For de-CH, that is de-CH, then de-CH-1996,
 * then de or de-AT.
 */
function bestOf(texts: readonly XmlElement[], wanted: string): XmlElement[] {
  const within = (range: string) => (text: XmlElement) =>
    `${languageOf(text)}-`.startsWith(`${range}-`);
  return [
    texts.filter((text) => languageOf(text) === wanted),
    texts.filter(within(wanted)),
    texts.filter(within(wanted.split("-")[0])),
  ].find(({ length }) => length > 0) ?? [];
}

/** `xml:lang` is inherited (XML 1.0 §2.12). */
function languageOf(node: XmlElement): string {
  for (let at: XmlElement | undefined = node; at; at = at.parent) {
    const language = at.get("lang", XML_NAMESPACE);
    if (language !== undefined) return language.trim().toLowerCase();
  }
  return "";
}
