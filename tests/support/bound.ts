import assert from "node:assert/strict";
import { Customisations } from "../../src/binding/customisations.ts";
import { DiagnosticError } from "../../src/diagnostics/diagnostic.ts";
import { elementsOf, loadContext, typesOf } from "../../src/runtime/mod.ts";
import { descriptorOf } from "../../src/typescript/describe.ts";
import { TypeScriptModel } from "../../src/typescript/model.ts";
import { loadSchemaSet } from "../../src/xsd/load.ts";
import { memoryLoader, urlOf } from "./memory.ts";

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export function xsd(body, attributes = "") {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
}

/** A schema with a qualified target namespace, which is also its default one. */
export function xsdIn(namespace, body, attributes = "") {
  return xsd(
    body,
    `targetNamespace="${namespace}" xmlns="${namespace}" elementFormDefault="qualified" ${attributes}`,
  );
}

/** A global element `r` whose anonymous type has this content. */
export function root(content, attributes = "") {
  return `<xs:element name="r"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;
}

/** Takes a schema's body, or whole documents by name, of which the first is the source. */
export async function schemasOf(source) {
  const files = typeof source === "string" ? { "a.xsd": xsd(source) } : source;
  const { schemas, diagnostics } = await loadSchemaSet(
    [urlOf(Object.keys(files)[0])],
    { loader: memoryLoader(files) },
  );
  if (!schemas) throw new DiagnosticError(diagnostics);
  return schemas;
}

/** What generated code would export, without writing any. */
export async function bind(source, settings = {}, adapters = []) {
  const schemas = await schemasOf(source);
  const model = new TypeScriptModel(schemas, new Customisations(), settings);
  const context = loadContext(JSON.stringify(descriptorOf(model)), adapters);
  const [elements, types] = [elementsOf(context), typesOf(context)];
  return { context, elements, types, r: elements.r, model };
}

export function faultsOf(action) {
  try {
    action();
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) return thrown.diagnostics;
    throw thrown;
  }
  assert.fail("no DiagnosticError was thrown");
}
