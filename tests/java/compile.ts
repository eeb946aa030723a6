import assert from "node:assert/strict";
import { readCustomisations } from "../../src/binding/read.ts";
import { generateJava } from "../../src/java/generate.ts";
import { loadSchemaSet } from "../../src/xsd/load.ts";
import { memoryLoader, urlOf } from "../support/memory.ts";

/** XSD is the default namespace, and the prefix `t` names `urn:t`. */
export function schema(
  body,
  attributes = 'targetNamespace="urn:t" elementFormDefault="qualified"',
) {
  return `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" xmlns:u="urn:u"
    xmlns:j="https://jakarta.ee/xml/ns/jaxb" xmlns:x="http://java.sun.com/xml/ns/jaxb/xjc"
    xmlns:m="http://www.w3.org/2005/05/xmlmime" j:version="3.0" j:extensionBindingPrefixes="x"
    ${attributes}>${body}</schema>`;
}

export const custom = (xml) =>
  `<annotation><appinfo>${xml}</appinfo></annotation>`;
export const global = (attributes, children = "") =>
  custom(`<j:globalBindings ${attributes}>${children}</j:globalBindings>`);
export const type = (name, content = "", attributes = "") =>
  `<complexType name="${name}" ${attributes}>${content}</complexType>`;
export const sequence = (content) =>
  type("T", `<sequence>${content}</sequence>`);
export const element = (name, type, more = "") =>
  `<element name="${name}" type="${type}" ${more}/>`;
export const attribute = (name, type, more = "") =>
  `<attribute name="${name}" type="${type}" ${more}/>`;
export const extension = (name, base, content = "", attributes = "") =>
  type(
    name,
    `<complexContent><extension base="${base}">${content}</extension></complexContent>`,
    attributes,
  );
export const restriction = (name, base, facets = "", annotation = "") =>
  `<simpleType name="${name}">${annotation}<restriction base="${base}">${facets}</restriction></simpleType>`;
export const values = (...all) =>
  all.map((value) => `<enumeration value="${value}"/>`).join("");
export const OPTIONAL = 'minOccurs="0"';
export const MANY = 'minOccurs="0" maxOccurs="unbounded"';

/** Takes a schema's body, or documents by name, of which the first is the source. */
export async function compile(source, options = {}) {
  const documents = typeof source === "string"
    ? { "a.xsd": schema(source) }
    : source;
  const loader = memoryLoader(documents);
  const names = Object.keys(documents);
  const urlsOf = (ending) =>
    names.filter((name) => name.endsWith(ending)).map(urlOf);
  const loaded = await loadSchemaSet([urlOf(names[0])], { loader });
  assert.deepEqual(loaded.diagnostics, []);
  const read = await readCustomisations(loaded.schemas, {
    bindings: urlsOf(".xjb"),
    episodes: urlsOf(".episode"),
    loader,
    extension: true,
  });
  assert.deepEqual(read.diagnostics, []);
  const result = await generateJava(
    loaded.schemas,
    read.customisations,
    options,
  );
  const files = Object.fromEntries(
    result.files.map(({ path, content }) => [path, content]),
  );
  return {
    ...result,
    files,
    codes: result.diagnostics.map(({ code }) => code),
  };
}

/** All the Java on one line, without Javadoc, with each file's path before it. */
export function javaOf({ files }) {
  return Object.entries(files).filter(([path]) => path.endsWith(".java"))
    .map(([path, content]) => `${path}: ${content}`).join("\n")
    .replace(/\/\*\*.*?\*\//gs, "").replace(/\s+/g, " ");
}

/** A test of one rule. An expectation that starts with `!` must not occur. */
export function rule(name, source, expectations, options = {}) {
  Deno.test(name, async () => {
    const result = await compile(source, options);
    assert.deepEqual(
      result.diagnostics.filter(({ severity }) => severity === "error"),
      [],
    );
    const java = javaOf(result);
    for (const expected of expectations) {
      const absent = expected.startsWith("!");
      assert.equal(
        java.includes(expected.slice(absent ? 1 : 0)),
        !absent,
        `${expected}\nin ${java}`,
      );
    }
  });
}
