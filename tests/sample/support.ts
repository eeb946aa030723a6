import assert from "node:assert/strict";
import { Sampler } from "../../src/sample/sampler.ts";
import { validateDocument } from "../../src/validator/validate-document.ts";
import { compileGrammar } from "../../src/xsd/grammar/compile.ts";
import { schemasOf } from "../support/bound.ts";

export const STYLES = [{ minimal: true }, {}, { seed: 1 }, { seed: 2 }];

export async function attempt(source, style = {}) {
  const schemas = await schemasOf(source);
  const root = [...schemas.elements.values()]
    .find(({ name }) => name.localName === "r");
  return { schemas, ...await new Sampler(schemas).sample(root, style) };
}

/** A valid sample of `r`, without its declaration and indentation. */
export async function sample(source, style = {}) {
  const { schemas, xml, fault } = await attempt(source, style);
  assert.equal(fault, undefined);
  assert.deepEqual(await validateDocument(compileGrammar(schemas), xml), []);
  return xml.replace(/^.*\n/, "").replace(/\n */g, "");
}

export function restriction(base, facets) {
  const written = Object.entries(facets).flatMap(([name, values]) =>
    [values].flat().map((value) =>
      `<xs:${name} ${name === "assertion" ? "test" : "value"}="${value}"/>`
    )
  );
  return `<xs:simpleType><xs:restriction base="xs:${base}">${
    written.join("")
  }</xs:restriction></xs:simpleType>`;
}

export function element(name, rest = "", type = "xs:string") {
  return `<xs:element name="${name}" type="${type}" ${rest}/>`;
}

export function sequence(...parts) {
  return `<xs:sequence>${parts.join("")}</xs:sequence>`;
}

export const OPTIONAL = 'minOccurs="0"';
export const MANY = 'maxOccurs="unbounded"';
