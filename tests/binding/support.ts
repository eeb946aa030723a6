import assert from "node:assert/strict";
import { readCustomisations } from "../../src/binding/read.ts";
import { loadCatalog } from "../../src/xml/catalog.ts";
import type { Content } from "../../src/xml/loader.ts";
import { loadSchemaSet } from "../../src/xsd/load.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";

export const PREFIXES = 'xmlns:xs="http://www.w3.org/2001/XMLSchema" ' +
  'xmlns:j="https://jakarta.ee/xml/ns/jaxb" xmlns:t="urn:t" xmlns:p="urn:plugin" ' +
  'xmlns:x="http://java.sun.com/xml/ns/jaxb/xjc"';

export const ORDER = `
<xs:element name="order" type="t:Order"/>
<xs:complexType name="Order">
  <xs:sequence>
    <xs:element name="id" type="xs:int"/>
    <xs:element name="line"><xs:complexType><xs:attribute name="kind"/></xs:complexType></xs:element>
    <xs:element ref="t:order" minOccurs="0"/>
  </xs:sequence>
  <xs:attribute name="kind" type="t:Kind"/>
</xs:complexType>
<xs:simpleType name="Kind">
  <xs:restriction base="xs:string"><xs:enumeration value="new"/></xs:restriction>
</xs:simpleType>`;

export function schema(body = ORDER, attributes = 'targetNamespace="urn:t"') {
  return `<xs:schema ${PREFIXES} ${attributes}>${body}</xs:schema>`;
}

export function bindings(body: string) {
  return `<j:bindings ${PREFIXES} version="3.0">\n${body}</j:bindings>`;
}

export function at(path: string, body: string, attributes = "") {
  return `<j:bindings schemaLocation="a.xsd" node="${path}" ${attributes}>${body}</j:bindings>`;
}

export function inline(body: string) {
  return `<xs:annotation><xs:appinfo>${body}</xs:appinfo></xs:annotation>`;
}

/** Reads `a.wsdl` or `a.xsd`, with each binding file, episode and catalog among the files. */
export async function read(given: Record<string, Content>, extension = true) {
  const files = { "a.xsd": schema(), ...given };
  const loader = memoryLoader(files);
  const urls = (ending: RegExp) =>
    Object.keys(files).filter((name) => ending.test(name)).map(urlOf);
  const catalog = await loadCatalog(urls(/\.cat$/), loader);
  const entry = urlOf("a.wsdl" in files ? "a.wsdl" : "a.xsd");
  const loaded = await loadSchemaSet([entry], { loader, catalog });
  assert.deepEqual(loaded.diagnostics, []);
  const schemas = loaded.schemas!;
  const result = await readCustomisations(schemas, {
    bindings: urls(/\.xjb$/),
    episodes: urls(/\.episode$/),
    loader,
    catalog,
    extension,
  });
  return { schemas, ...result };
}

/** As `read`, for input that is in order. */
export async function readClean(files: Record<string, Content>) {
  const { diagnostics, ...result } = await read(files);
  assert.deepEqual(diagnostics, []);
  return result;
}

/** The one diagnostic that the input gives. */
export async function faultOf(
  files: Record<string, Content>,
  extension = true,
) {
  const { diagnostics } = await read(files, extension);
  assert.equal(diagnostics.length, 1, JSON.stringify(diagnostics));
  return diagnostics[0];
}
