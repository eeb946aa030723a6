/**
 * Checks documents against schemas and Schematron rules that are loaded at run
 * time. It uses web APIs alone, so it runs in browsers and edge workers too.
 *
 * ```ts
 * import { loadSchemas, validateXml } from "@bindery/jaxb/validator";
 *
 * const content = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
 *   <element name="count" type="int"/>
 * </schema>`;
 * const schemas = await loadSchemas([{ systemId: "count.xsd", content }]);
 * const document = { systemId: "a.xml", content: "<count>many</count>" };
 * console.log(await validateXml(schemas, document));
 * ```
 *
 * @module
 */
import { type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import { MemoryLoader } from "../io/memory-loader.ts";
import type { Source } from "../io/source.ts";
import type { LoadOptions, ValidationOptions } from "./options/validation.ts";
import {
  callLoadSchemas,
  callValidateXml,
  type CreateLoader,
} from "./validation-calls.ts";
import type { Schemas } from "./validation.ts";

export { DiagnosticError } from "../diagnostics/diagnostic.ts";
export type {
  Diagnostic,
  Place,
  RelatedPlace,
} from "../diagnostics/diagnostic.ts";
export type { RuleFailure, RuleText } from "../diagnostics/rule-failure.ts";
export type { MemorySource, Resolver, Source } from "../io/source.ts";
export type { Content, Reference, StreamedContent } from "../xml/loader.ts";
export type { SchemaOptions, SchemaSettings } from "./options/schemas.ts";
export type {
  LoadOptions,
  RuleSettings,
  ValidationOptions,
  ValidationSettings,
} from "./options/validation.ts";
export type { Schemas } from "./validation.ts";

const createLoader: CreateLoader = ({ resolver, classpath }) => {
  if (classpath?.length) {
    fail("unsupported-option", "The option classpath needs a disk", undefined, {
      hint: 'Import loadSchemas from "@bindery/jaxb".',
    });
  }
  return new MemoryLoader(resolver);
};

/**
 * Loads and checks schemas, with all that they refer to. Each is a source in
 * memory, or a name that the option `resolver` supplies. Nothing is fetched.
 *
 * @throws {DiagnosticError} When a schema is wrong or missing.
 */
export function loadSchemas(
  sources: readonly Source[] | Source,
  options: LoadOptions = {},
): Promise<Schemas> {
  return callLoadSchemas(sources, options, createLoader);
}

/**
 * Validates a document in one streaming pass. It is valid when no diagnostic is
 * an error; malformed XML is a diagnostic too.
 */
export function validateXml(
  schemas: Schemas,
  document: Source,
  options: ValidationOptions = {},
): Promise<Diagnostic[]> {
  return callValidateXml(schemas, document, options, createLoader);
}
