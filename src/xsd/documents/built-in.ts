/**
 * The schemas that we supply when the user's files lack them: those for the
 * `xml:` and `xsi:` attributes, and for a few small namespaces such as SOAP's
 * and XLink's (`KNOWN_NAMESPACES`).
 */
import {
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "../../xml/names.ts";
import { parseTree } from "../../xml/tree.ts";
import type { SchemaDocument } from "../components.ts";
import { documentOf } from "./assemble.ts";
import { KNOWN_NAMESPACES } from "./known-namespaces.ts";

const XML_ATTRIBUTES = `
<attribute name="lang"><simpleType><union memberTypes="language">
  <simpleType><restriction base="string">
    <enumeration value=""/>
  </restriction></simpleType>
</union></simpleType></attribute>
<attribute name="space"><simpleType><restriction base="NCName">
  <enumeration value="default"/><enumeration value="preserve"/>
</restriction></simpleType></attribute>
<attribute name="base" type="anyURI"/>
<attribute name="id" type="ID"/>
<attributeGroup name="specialAttrs">
  <attribute ref="xml:base"/><attribute ref="xml:lang"/>
  <attribute ref="xml:space"/><attribute ref="xml:id"/>
</attributeGroup>`;

/** Structures §3.2.7. */
const XSI_ATTRIBUTES = `
<attribute name="type" type="QName"/>
<attribute name="nil" type="boolean"/>
<attribute name="schemaLocation">
  <simpleType><list itemType="anyURI"/></simpleType>
</attribute>
<attribute name="noNamespaceSchemaLocation" type="anyURI"/>`;

export function isKnownNamespace(namespace: string): boolean {
  return namespace === XML_NAMESPACE || namespace === XSI_NAMESPACE ||
    KNOWN_NAMESPACES.has(namespace);
}

export function builtInDocument(namespace: string): SchemaDocument | undefined {
  if (!isKnownNamespace(namespace)) return;
  const isXml = namespace === XML_NAMESPACE;
  const url = isXml ? "http://www.w3.org/2001/xml.xsd" : namespace;
  const known = KNOWN_NAMESPACES.get(namespace);
  // A known body writes its own namespace as `t:`, which becomes the customary
  // prefix below.
  const body = known?.body() ?? (isXml ? XML_ATTRIBUTES : XSI_ATTRIBUTES);
  const declarations = known
    ? `xmlns:${known.prefix}="${namespace}" elementFormDefault="qualified"`
    : "";
  const text = `<schema xmlns="${XSD_NAMESPACE}" ${declarations} ` +
    `targetNamespace="${namespace}">${
      known ? body.replaceAll('"t:', `"${known.prefix}:`) : body
    }</schema>`;
  const node = parseTree(text, url);
  return documentOf({ url, identity: url, node }, namespace, true);
}
