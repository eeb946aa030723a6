/** Our schemas for the `xml:` and `xsi:` attributes. */
import {
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "../../xml/names.ts";
import { parseTree } from "../../xml/tree.ts";
import type { SchemaDocument } from "../components.ts";
import { documentOf } from "./assemble.ts";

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

export function builtInDocument(namespace: string): SchemaDocument | undefined {
  if (namespace !== XML_NAMESPACE && namespace !== XSI_NAMESPACE) return;
  const [url, body] = namespace === XML_NAMESPACE
    ? ["http://www.w3.org/2001/xml.xsd", XML_ATTRIBUTES]
    : [XSI_NAMESPACE, XSI_ATTRIBUTES];
  const text = `<schema xmlns="${XSD_NAMESPACE}" ` +
    `targetNamespace="${namespace}">${body}</schema>`;
  const node = parseTree(text, url);
  return documentOf({ url, identity: url, node }, namespace, true);
}
