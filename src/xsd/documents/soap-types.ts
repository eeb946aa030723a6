/**
 * Adds the declarations that SOAP arrays and .NET DataSets leave implicit, by
 * editing the schema's XML tree before components are read from it. Only a
 * node's list of child `elements` is changed; its `content` keeps the document
 * as it was written.
 */
import { clark, XSD_NAMESPACE } from "../../xml/names.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import { XmlElement } from "../../xml/tree.ts";
import { builtinType } from "../builtins.ts";
import type { SchemaDocument, WsdlDocument } from "../components.ts";
import type { SchemaReport } from "../report.ts";
import { isXsd, tokenOf } from "../syntax/values.ts";
import { builtInDocument } from "./built-in.ts";
import { KNOWN_NAMESPACES, SOAP_ENCODING } from "./known-namespaces.ts";
import { WSDL_NAMESPACE } from "./roots.ts";
import type { SchemaSource } from "./source.ts";

export function completeSoapTypes(
  sources: readonly SchemaSource[],
  report: SchemaReport,
): void {
  const isType = (node: XmlElement, text: string): boolean => {
    const name = node.scope.resolve(text);
    if (!name) return false;
    if (name.namespace === XSD_NAMESPACE) return !!builtinType(name.localName);
    types ??= typeNamesIn(sources);
    return KNOWN_NAMESPACES.has(name.namespace) || types.has(clark(name)) ||
      types.has(name.localName);
  };
  let types: Set<string> | undefined;
  const visit = (node: XmlElement): void => {
    const { elements, localName } = node;
    if (localName === "annotation" || localName === "simpleType") return;
    for (let i = 0; i < elements.length; i++) visit(elements[i]);
    if (localName === "sequence") loosenDataSet(node);
    else if (localName === "restriction") addItems(node, isType, report);
  };
  for (const { node } of sources) visit(node);
}

/** Our schemas for the namespaces that the parts of messages use and no file has. */
export function knownToParts(
  wsdls: readonly WsdlDocument[],
  sources: readonly SchemaSource[],
): SchemaDocument[] {
  const parts = wsdls.flatMap(({ root }) => root.elements)
    .flatMap((it) => it.localName === "message" ? it.elements : []);
  const namespaces = new Set(parts.map((part) => {
    const text = tokenOf(part, "element") ?? tokenOf(part, "type") ?? "";
    return part.scope.resolve(text)?.namespace ?? "";
  }));
  namespaces.delete(XSD_NAMESPACE);
  for (const { namespace } of sources) namespaces.delete(namespace);
  return [...namespaces].flatMap((it) => builtInDocument(it) ?? []);
}

/** The names of the global types. A chameleon's types are listed in no namespace. */
function typeNamesIn(sources: readonly SchemaSource[]): Set<string> {
  return new Set(
    sources.flatMap(({ node, namespace }) =>
      node.elements.filter(({ localName }) => localName.endsWith("Type"))
        .map((it) => clark({ namespace, localName: tokenOf(it, "name") ?? "" }))
    ),
  );
}

/**
 * .NET describes a DataSet as a sequence of `<element ref="xs:schema"/>` and a
 * wildcard for the rows. This makes that wildcard lax by default. Only the
 * inline schema in each message declares the rows, so a strict one would refuse
 * them.
 */
function loosenDataSet(sequence: XmlElement): void {
  const { elements } = sequence;
  if (elements.length !== 2 || !isXsd(elements[1], "any")) return;
  const [schema, rows] = elements;
  if (!refersTo(schema, "ref", XSD_NAMESPACE, "schema")) return;
  const written = rows.attributes.map((it) => [clark(it), it.value]);
  const attributes = { processContents: "lax", ...Object.fromEntries(written) };
  sequence.replaceChildren([schema, make(sequence, rows, "any", attributes)]);
}

/**
 * Gives a restriction of `soapenc:Array` the content model that it implies,
 * unless it writes its own. `wsdl:arrayType="h:Goat[]"` stands for any number
 * of `item` elements of the type `h:Goat` (WSDL 1.1 §2.2).
 */
function addItems(
  restriction: XmlElement,
  isType: (node: XmlElement, text: string) => boolean,
  report: SchemaReport,
): void {
  if (!refersTo(restriction, "base", SOAP_ENCODING, "Array")) return;
  const groups = restriction.elements.filter(({ localName }) =>
    ["sequence", "all", "choice", "group"].includes(localName)
  );
  if (groups.some((it) => it.elements.length > 0 || it.get("ref"))) return;
  const at = restriction.elements.find((it) =>
    it.attribute("arrayType", WSDL_NAMESPACE)
  );
  const written = at?.attribute("arrayType", WSDL_NAMESPACE);
  const [name = "", ...ranks] = written?.value.trim().split("[") ?? [];
  const isKnown = at !== undefined && isType(at, name);
  if (written && !isKnown) {
    report.warn(
      "unresolved-name",
      `There is no type "${name}" for the items of this array, ` +
        "so they are generic nodes",
      written,
      { hint: "Declare it, or add the file that does to the sources." },
    );
  }
  const type = isKnown ? name : undefined;
  restriction.replaceChildren([
    itemsOf(restriction, at ?? restriction, type, ranks.length),
    ...restriction.elements.filter((it) => !groups.includes(it)),
  ]);
}

/** With `depth` 2, for `string[][]`, each item is itself an array. */
function itemsOf(
  parent: XmlElement,
  at: XmlElement,
  type: string | undefined,
  depth: number,
): XmlElement {
  const sequence = make(parent, at, "sequence");
  const item = make(sequence, at, "element", {
    name: "item",
    form: "unqualified",
    minOccurs: "0",
    maxOccurs: "unbounded",
    nillable: "true",
    ...type !== undefined && depth <= 1 && { type },
  });
  sequence.replaceChildren([item]);
  if (depth <= 1) return sequence;
  const inner = make(item, at, "complexType");
  const content = make(inner, at, "complexContent");
  const scope = new NamespaceScope(at.scope, new Map([["_", SOAP_ENCODING]]));
  const base = { base: "_:Array" };
  const restriction = make(content, at, "restriction", base, scope);
  item.replaceChildren([inner]);
  inner.replaceChildren([content]);
  content.replaceChildren([restriction]);
  restriction.replaceChildren([itemsOf(restriction, at, type, depth - 1)]);
  return sequence;
}

function refersTo(
  node: XmlElement,
  attribute: string,
  namespace: string,
  localName: string,
): boolean {
  const text = node.get(attribute);
  if (!text?.includes(localName)) return false;
  const name = node.scope.resolve(text.trim());
  return name?.namespace === namespace && name.localName === localName;
}

/** Makes an XSD element that diagnostics report at the place of `at`. */
function make(
  parent: XmlElement,
  at: XmlElement,
  localName: string,
  values: Record<string, string> = {},
  scope = at.scope,
): XmlElement {
  const { file, line, column, prefix } = at;
  const place = { namespace: "", prefix: "", file, line, column };
  const attributes = Object.entries(values)
    .map(([localName, value]) => ({ ...place, localName, value }));
  const namespace = XSD_NAMESPACE;
  const name = { namespace, localName, prefix, written: localName, slot: -1 };
  return new XmlElement(name, attributes, parent, scope, file, line, column);
}
