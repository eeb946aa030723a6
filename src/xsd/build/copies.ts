/**
 * Published sets bundle their own copies of common schemas, and each WSDL of a
 * service repeats the same types. Such repeats are one declaration.
 */
import { splitList } from "../../datatypes/white-space.ts";
import { clark } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Origin, SchemaDocument } from "../components.ts";
import { tokenOf } from "../syntax/values.ts";

const HOLDS_NAMES = [
  "base",
  "itemType",
  "memberTypes",
  "ref",
  "refer",
  "substitutionGroup",
  "type",
];

/**
 * Whether two declarations say the same in unconnected documents. Within a
 * document and those it includes, a repeat is an error (sch-props-correct.2).
 */
export function isCopy(a: Origin, b: Origin): boolean {
  return meaningOf(a) === meaningOf(b) &&
    !partsOf(a.document!).has(b.document!) &&
    !partsOf(b.document!).has(a.document!);
}

const parts = new WeakMap<SchemaDocument, Set<SchemaDocument>>();

/** A document and all that it includes or redefines, directly or not. */
export function partsOf(document: SchemaDocument): Set<SchemaDocument> {
  let found = parts.get(document);
  if (found) return found;
  parts.set(document, found = new Set([document]));
  for (const { references } of found) {
    for (const { kind, target } of references) {
      if (target && kind !== "import") found.add(target);
    }
  }
  return found;
}

function meaningOf({ node, document }: Origin): string {
  const { elementsQualified, attributesQualified, node: schema } = document!;
  return JSON.stringify([
    elementsQualified,
    attributesQualified,
    tokenOf(schema, "blockDefault"),
    tokenOf(schema, "finalDefault"),
    outline(node!),
  ]);
}

/** An element without its annotations, prefixes and order of attributes. */
function outline(node: XmlElement): unknown[] {
  const expand = (text: string) => {
    const name = node.scope.resolve(text);
    return name ? clark(name) : text;
  };
  const attributes = node.attributes
    .filter(({ namespace, localName }) => !namespace && localName !== "id")
    .map(({ localName, value }) =>
      HOLDS_NAMES.includes(localName)
        ? `${localName}=${splitList(value).map(expand).join(" ")}`
        : `${localName}=${value}`
    );
  const children = node.elements.filter((c) => c.localName !== "annotation");
  return [node.localName, attributes.sort(), children.map(outline)];
}
