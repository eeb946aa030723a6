// Short ways to write and load WSDLs. The prefix t: is the target, urn:t.
import { loadCatalog } from "../../src/xml/catalog.ts";
import { loadSchemaSet } from "../../src/xsd/load.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";

export const ENCODING = "http://schemas.xmlsoap.org/soap/encoding/";

const PREFIXES = `xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:t="urn:t" xmlns:o="urn:o" xmlns:enc="${ENCODING}"`;

export const xsd = (body, namespace = "urn:t") =>
  `<xs:schema ${PREFIXES} targetNamespace="${namespace}">${body}</xs:schema>`;

export const types = (body) => `<types>${xsd(body)}</types>`;

export const wsdl = (body, namespace = "urn:t") =>
  `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" ${PREFIXES}
    xmlns:wsdl="http://schemas.xmlsoap.org/wsdl/"
    xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/"
    xmlns:soap12="http://schemas.xmlsoap.org/wsdl/soap12/"
    xmlns:wsp="http://www.w3.org/ns/ws-policy"
    xmlns:wsam="http://www.w3.org/2007/05/addressing/metadata"
    xmlns:sp="http://docs.oasis-open.org/ws-sx/ws-securitypolicy/200702"
    targetNamespace="${namespace}">${body}</definitions>`;

export const array = (name, itemType) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:restriction base="enc:Array">
    <xs:attribute ref="enc:arrayType" wsdl:arrayType="${itemType}"/>
  </xs:restriction></xs:complexContent></xs:complexType>`;

/** The first file is the default source; the others lie beside it. */
export async function load(files, { sources, ...options } = {}) {
  const all = Object.keys(files).map(urlOf);
  const list = (folder) =>
    Promise.resolve(all.filter((url) => new URL(".", url).href === folder));
  const loader = { ...memoryLoader(files), list };
  const catalog = "catalog.xml" in files
    ? await loadCatalog([urlOf("catalog.xml")], loader)
    : undefined;
  const urls = sources?.map(urlOf) ?? all.slice(0, 1);
  const result = await loadSchemaSet(urls, { loader, catalog, ...options });
  const codes = result.diagnostics.map((it) => `${it.severity} ${it.code}`);
  return { ...result, codes };
}
