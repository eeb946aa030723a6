// Short ways to write and load schemas. XSD is the default namespace, and t: is the target.
import assert from "node:assert/strict";
import { loadCatalog } from "../../src/xml/catalog.ts";
import { loadSchemaSet } from "../../src/xsd/load.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";

export const XSD = "http://www.w3.org/2001/XMLSchema";

export function schema(body: string, attributes = 'targetNamespace="t"') {
  return `<schema xmlns="${XSD}" xmlns:t="t" xmlns:o="o" ${attributes}>${body}</schema>`;
}

export const other = (body: string) => schema(body, 'targetNamespace="o"');

export const element = (name: string, attributes = "") =>
  `<element name="${name}" ${attributes}/>`;

export const sequence = (body: string, attributes = "") =>
  `<sequence ${attributes}>${body}</sequence>`;

export const choice = (body: string, attributes = "") =>
  `<choice ${attributes}>${body}</choice>`;

export const complexType = (name: string, body = "", attributes = "") =>
  `<complexType name="${name}" ${attributes}>${body}</complexType>`;

export const simpleType = (name: string, base: string, facets = "") =>
  `<simpleType name="${name}"><restriction base="${base}">${facets}</restriction></simpleType>`;

const content = (kind: string, method: string) => (base: string, body = "") =>
  `<${kind}><${method} base="${base}">${body}</${method}></${kind}>`;

export const extension = content("complexContent", "extension");
export const restriction = content("complexContent", "restriction");
export const textExtension = content("simpleContent", "extension");
export const textRestriction = content("simpleContent", "restriction");

type Files = string | Record<string, string>;
type Options = {
  sources?: string[];
  lax?: boolean;
  xsdVersion?: "1.0" | "1.1";
};

/** A string is the body of one schema. The first file is the default source. */
export async function load(
  given: Files,
  { sources, ...options }: Options = {},
) {
  const files = typeof given === "string" ? { "a.xsd": schema(given) } : given;
  const loader = memoryLoader(files);
  const catalog = "catalog.xml" in files
    ? await loadCatalog([urlOf("catalog.xml")], loader)
    : undefined;
  const urls = (sources ?? Object.keys(files).slice(0, 1)).map(urlOf);
  return await loadSchemaSet(urls, { loader, catalog, ...options });
}

/** Loads schemas that give no diagnostic at all. */
export async function loadClean(files: Files, options?: Options) {
  const { schemas, diagnostics } = await load(files, options);
  assert.deepEqual(diagnostics, []);
  return schemas!;
}

/** The one diagnostic that the schemas give, which has a place. */
export async function onlyDiagnostic(files: Files, options?: Options) {
  const { schemas, diagnostics } = await load(files, options);
  assert.equal(diagnostics.length, 1, JSON.stringify(diagnostics));
  const [found] = diagnostics;
  assert.equal(schemas === undefined, found.severity === "error");
  assert.ok(found.file && found.line && found.column, found.message);
  return { ...found, text: `${found.message} | ${found.hint}` };
}

/** A test for each row: its schemas give just one error, with that text. */
export function testRefusals(
  rows: Record<string, [Files, RegExp]>,
  options: Options = { xsdVersion: "1.0" },
) {
  for (const [name, [files, expected]] of Object.entries(rows)) {
    Deno.test(`refuses ${name}`, async () => {
      const { severity, text } = await onlyDiagnostic(files, options);
      assert.equal(severity, "error");
      assert.match(text, expected);
    });
  }
}

export function testAcceptances(
  rows: Record<string, Files>,
  options?: Options,
) {
  for (const [name, files] of Object.entries(rows)) {
    Deno.test(`accepts ${name}`, async () =>
      void await loadClean(files, options));
  }
}
