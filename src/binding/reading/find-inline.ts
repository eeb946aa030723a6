/**
 * Finds the JAXB customisations in schemas' `xs:appinfo`, without reading them.
 */
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import { isXsd } from "../../xsd/syntax/values.ts";
import { bindingName, isJaxb } from "../namespaces.ts";

/** What in one schema's `xs:appinfo` elements may be meant for JAXB. */
export interface InlineCustomisations {
  readonly schema: XmlElement;
  readonly url: string;
  /**
   * The schema's `extensionBindingPrefixes`, which lists the namespaces of
   * vendors and plugins. Without it, only JAXB's and xjc's elements are kept.
   */
  readonly extensions: XmlAttribute | undefined;
  readonly elements: readonly XmlElement[];
}

export function findInline({ documents }: SchemaSet): InlineCustomisations[] {
  // A chameleon schema is one document for each namespace that includes it, but
  // must be read only once.
  const urls = new Map(documents.map(({ node, url }) => [node, url]));
  return [...urls].flatMap(([schema, url]) => {
    const extensions = schema.attributes.find((attribute) =>
      isJaxb(attribute) && attribute.localName === "extensionBindingPrefixes"
    );
    const elements = appinfoContent(schema, [])
      .filter((element) => extensions || bindingName(element));
    return elements.length > 0 ? [{ schema, url, extensions, elements }] : [];
  });
}

function appinfoContent(node: XmlElement, found: XmlElement[]): XmlElement[] {
  const isAnnotation = node.localName === "annotation";
  for (let i = 0; i < node.elements.length; i++) {
    const child = node.elements[i];
    if (!isAnnotation) appinfoContent(child, found);
    else if (isXsd(child, "appinfo")) found.push(...child.elements);
  }
  return found;
}
