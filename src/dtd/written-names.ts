/**
 * A DTD is translated into XML Schema components, whose names have namespaces
 * and no prefixes. But a document is valid for the DTD only with the DTD's own
 * prefixes, declared on the elements that allow it. This file recovers those
 * for code that writes documents.
 */
import type { DtdDeclarations } from "../xml/dtd/declarations.ts";
import { splitQName } from "../xml/names.ts";
import type { ElementDeclaration, SchemaDocument } from "../xsd/components.ts";

/** The part of a DTD's components that is in one namespace. */
export interface DtdDocument extends SchemaDocument {
  readonly declarations: DtdDeclarations;
  /** The name of each element, with the prefix that the DTD gives it. */
  readonly writtenNames: Map<ElementDeclaration, string>;
}

export interface WrittenElement {
  readonly name: string;
  /** Its `xmlns` attributes that have a value, as prefix and namespace. */
  readonly namespaces: readonly (readonly [string, string])[];
}

export function isDtdDocument(
  document: SchemaDocument | undefined,
): document is DtdDocument {
  return document !== undefined && "writtenNames" in document;
}

/** The prefix that an attribute declares, "" for `xmlns`; undefined for any other. */
export function declaredPrefixOf(attribute: string): string | undefined {
  if (attribute === "xmlns") return "";
  return attribute.startsWith("xmlns:")
    ? attribute.slice("xmlns:".length)
    : undefined;
}

/** Undefined for an element that no DTD declares. */
export function writtenElementOf(
  element: ElementDeclaration,
): WrittenElement | undefined {
  const { document } = element;
  if (!isDtdDocument(document)) return undefined;
  const name = document.writtenNames.get(element) ?? element.name.localName;
  const defaulted = document.declarations.attributes.get(name)?.defaulted ?? [];
  const namespaces = defaulted.flatMap(({ name, defaultValue = "" }) => {
    const prefix = declaredPrefixOf(name);
    // The prefix `xml` needs no declaration, and only the default namespace may
    // be declared empty.
    const isDeclarable = prefix === "" ||
      (prefix !== "xml" && defaultValue !== "");
    return prefix !== undefined && isDeclarable
      ? [[prefix, defaultValue] as const]
      : [];
  });
  return { name, namespaces };
}

/**
 * Whether an element may declare its own namespace. In a DTD, that takes a
 * declared `xmlns` attribute for the element's prefix.
 */
export function canDeclareNamespace(element: ElementDeclaration): boolean {
  const { document, name: { namespace } } = element;
  if (!isDtdDocument(document) || namespace === "") return true;
  const written = document.writtenNames.get(element) ?? "";
  const prefix = splitQName(written)?.prefix;
  const attributes = document.declarations.attributes.get(written)?.byName;
  return attributes?.has(prefix ? `xmlns:${prefix}` : "xmlns") ?? false;
}
