/**
 * Writes the WSDLs and schemas of a SOAP service back to text, for its server
 * to answer `?wsdl` and `?xsd` requests with. The URLs of the files are known
 * only when they are served. So a text is a list of pieces, in which a number
 * stands for the URL of that file: `['<import location="', 1, '"/>']`.
 */
import type { ServedDocument } from "../runtime/port.ts";
import { escapeAttribute, escapeText } from "../xml/escape.ts";
import { XSD_NAMESPACE } from "../xml/names.ts";
import type { XmlElement } from "../xml/tree.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { isWsdlRoot } from "../xsd/documents/roots.ts";
import { Numbering } from "../xsd/grammar/numbering.ts";
import { rootOf } from "./definitions.ts";

/**
 * Encloses the number of an imported file in the written text, which is then
 * split there. XML cannot contain this character.
 */
const MARK = "\0";

/**
 * A table that numbers each file when its root element is first passed to
 * `indexOf`, and writes its text later. The files that it imports are numbered
 * then too. Comments and indentation are not kept.
 */
export function servedDocumentsOf(
  { documents, wsdls = [] }: SchemaSet,
): Numbering<XmlElement, ServedDocument> {
  // For each import or include, the root element of the file that it leads to.
  const targets = new Map(wsdls.flatMap(({ imports }) => [...imports]));
  for (const { node, target } of documents.flatMap((it) => it.references)) {
    if (!target || target.builtIn) continue;
    // A schema inside a WSDL has no location of its own.
    if (!target.node.parent || node.get("schemaLocation")) {
      targets.set(node, rootOf(target.node));
    }
  }

  // `margin` is a line break with the indentation, or "" inside text.
  const write = (node: XmlElement, margin: string): string => {
    const attributes = new Map<string, string>();
    if (node.scope !== node.parent?.scope) {
      for (const [prefix, uri] of node.scope.declarations) {
        attributes.set(prefix ? `xmlns:${prefix}` : "xmlns", uri);
      }
    }
    for (const it of node.attributes) attributes.set(spelling(it), it.value);
    const target = targets.get(node);
    if (target) {
      const isInXsd = node.namespace === XSD_NAMESPACE;
      const location = isInXsd ? "schemaLocation" : "location";
      if (isInXsd && isWsdlRoot(target)) attributes.delete(location);
      else attributes.set(location, MARK + files.indexOf(target) + MARK);
    }
    let xml = `<${spelling(node)}`;
    for (const [name, value] of attributes) {
      xml += ` ${name}="${escapeAttribute(value)}"`;
    }
    if (node.content.length === 0) return `${xml}/>`;
    const hasText = node.content.some((it) => typeof it === "string");
    const inner = hasText || !margin ? "" : `${margin} `;
    const content = node.content.map((it) =>
      typeof it === "string" ? escapeText(it) : inner + write(it, inner)
    );
    return `${xml}>${content.join("")}${inner && margin}</${spelling(node)}>`;
  };

  const files: Numbering<XmlElement, ServedDocument> = new Numbering((
    root,
  ) => ({
    kind: isWsdlRoot(root) ? "wsdl" : "xsd",
    text: write(root, "\n").split(MARK)
      .map((piece, at) => at % 2 === 1 ? Number(piece) : piece),
  }));
  return files;
}

function spelling(
  { prefix, localName }: Pick<XmlElement, "prefix" | "localName">,
): string {
  return prefix ? `${prefix}:${localName}` : localName;
}
