/**
 * Adds to literal XML what the SOAP encoding (SOAP 1.1 §5) wants: each value's
 * `xsi:type`, and each array's item type and size, as in
 * `soapenc:arrayType="xsd:int[3]"`.
 */
import type { AnyElement, Namespaces } from "../../runtime/data.ts";
import { ANY_TYPE } from "../../validator/grammar.ts";
import { type QName, XSD_NAMESPACE, XSI_NAMESPACE } from "../../xml/names.ts";
import { childrenOf, isNil } from "./nodes.ts";
import type { PortSchema } from "./schema.ts";
import { visitTyped } from "./typed-nodes.ts";
import { SOAP_VERSION_RULES, type SoapVersionRules } from "./versions.ts";

const XSI_TYPE = `{${XSI_NAMESPACE}}type`;
const ANY_TYPE_NAME = { namespace: XSD_NAMESPACE, localName: "anyType" };

/**
 * Adds the encoding's attributes, in place, to a marshalled tree. A type that
 * is a number is an index into the schema's types.
 */
export function encode(
  root: AnyElement,
  rootType: number,
  schema: PortSchema,
  { encodingNamespace: encoding, version }: SoapVersionRules,
): void {
  // `$xmlns` maps the prefixes in scope to namespaces. Nodes with the same
  // scope share one such object, so a prefix that is added reaches them all.
  root.$xmlns ??= {};
  const rootScope: Namespaces = root.$xmlns;
  /**
   * Writes a name as `prefix:localName`, and declares the prefix if need be.
   */
  const spell = (node: AnyElement, { namespace, localName }: QName): string => {
    if (namespace === "") return localName;
    const scope = node.$xmlns ?? rootScope;
    let prefix = Object.keys(scope).find((it) => it && scope[it] === namespace);
    if (!prefix) {
      const usual = { [XSD_NAMESPACE]: "xsd", [encoding]: "soapenc" };
      prefix = usual[namespace] ?? "t";
      for (let n = 1; Object.hasOwn(scope, prefix); n++) prefix = `t${n}`;
      scope[prefix] = namespace;
    }
    return `${prefix}:${localName}`;
  };
  /**
   * The name of an array's item type, and a `[]` for each level of anonymous
   * arrays between the two. An array of anonymous arrays of `int` gives `int`
   * and `[]`.
   */
  const itemTypeOf = (array: number): [QName, string] => {
    const type = schema.contentOf(array).accessors.at(0)?.type ?? ANY_TYPE;
    const name = schema.typeName(type);
    if (name || !schema.isArray(type)) return [name ?? ANY_TYPE_NAME, ""];
    const [inner, ranks] = itemTypeOf(type);
    return [inner, `${ranks}[]`];
  };

  visitTyped(root, rootType, schema, (node, type) => {
    if (type === ANY_TYPE || isNil(node)) return;
    node.attributes ??= {};
    const { attributes } = node;
    const isArray = schema.isArray(type);
    const array = { namespace: encoding, localName: "Array" };
    const name = schema.typeName(type) ?? (isArray ? array : undefined);
    if (name) attributes[XSI_TYPE] ??= spell(node, name);
    if (!isArray) return;
    const [item, ranks] = itemTypeOf(type);
    const size = childrenOf(node).length;
    // This only declares a prefix for the attributes below.
    spell(node, array);
    if (version === "1.2") {
      attributes[`{${encoding}}itemType`] = spell(node, ranks ? array : item);
      attributes[`{${encoding}}arraySize`] = `${size}`;
      return;
    }
    // If the value has its own `arrayType`, only a multi-dimensional size such
    // as `[2,3]` is kept, since the items do not show it.
    const key = `{${SOAP_VERSION_RULES["1.1"].encodingNamespace}}arrayType`;
    const grid = /\[\d+(,\d+)+\]$/.exec(attributes[key] ?? "")?.[0];
    attributes[key] = spell(node, item) + ranks + (grid ?? `[${size}]`);
  });
}
