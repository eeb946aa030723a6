import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { Source } from "../io/source.ts";
import type { SchemaDiff } from "./diff/changes.ts";
import type { DiffOptions } from "./options/diff.ts";
import type { SampleOptions } from "./options/sample.ts";
import type { LoadOptions, ValidationOptions } from "./options/validation.ts";
import type { XjcOptions } from "./options/xjc.ts";
import type { SchemagenOptions } from "./schemagen.ts";
import type { Schemas } from "./validation.ts";
import type { XjcResult } from "./xjc.ts";

/**
 * Loads and checks schemas and WSDLs, in any order, with all that they refer to.
 * A folder or a glob stands for those in it. Nothing is fetched.
 *
 * ```ts
 * import { loadSchemas, validateXml } from "@bindery/jaxb";
 *
 * const content = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
 *   <element name="count" type="int"/>
 * </schema>`;
 * const schemas = await loadSchemas([{ systemId: "count.xsd", content }]);
 * const document = { systemId: "a.xml", content: "<count>many</count>" };
 * const [{ line, message }] = await validateXml(schemas, document);
 * console.log(line, message);
 * ```
 *
 * @throws {DiagnosticError} When a schema is wrong or cannot be read.
 */
export async function loadSchemas(
  sources: readonly Source[] | Source,
  options: LoadOptions = {},
): Promise<Schemas> {
  const { callLoadSchemas } = await import("./validation-calls.ts");
  const { createLoader } = await import("./file-loader.ts");
  return await callLoadSchemas(sources, options, createLoader);
}

/**
 * Validates a document in one streaming pass. It is valid when no diagnostic is
 * an error; malformed XML and a missing file are diagnostics too.
 */
export async function validateXml(
  schemas: Schemas,
  document: Source,
  options: ValidationOptions = {},
): Promise<Diagnostic[]> {
  const { callValidateXml } = await import("./validation-calls.ts");
  const { createLoader } = await import("./file-loader.ts");
  return await callValidateXml(schemas, document, options, createLoader);
}

/**
 * Generates Java or TypeScript in memory. Bad input gives diagnostics and no files.
 *
 * ```ts
 * import { xjc } from "@bindery/jaxb";
 *
 * const content = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
 *   <element name="ping"><complexType/></element>
 * </schema>`;
 * const { files } = await xjc({
 *   sources: [{ systemId: "ping.xsd", content }],
 *   packageName: "org.example",
 * });
 * console.log(files.map(({ path }) => path));
 * ```
 */
export async function xjc(options: XjcOptions): Promise<XjcResult> {
  return await (await import("./generator-calls.ts")).callXjc(options);
}

/**
 * Derives schemas from annotated classes, in memory. Bad input gives diagnostics
 * and no files.
 *
 * ```ts
 * import { schemagen } from "@bindery/jaxb";
 *
 * const content = "public class Point { public int x, y; }";
 * const { files } = await schemagen({
 *   sources: [{ systemId: "Point.java", content }],
 * });
 * console.log(files[0].content);
 * ```
 */
export async function schemagen(options: SchemagenOptions): Promise<Generated> {
  return await (await import("./generator-calls.ts")).callSchemagen(options);
}

/**
 * A document that is valid for the schemas: by default one that shows each
 * optional part once. Schematron rules are not considered.
 *
 * ```ts
 * import { loadSchemas, sampleXml } from "@bindery/jaxb";
 *
 * const content = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
 *   <element name="due" type="date"/>
 * </schema>`;
 * const schemas = await loadSchemas([{ systemId: "due.xsd", content }]);
 * console.log(await sampleXml(schemas, { element: "due", seed: 7 }));
 * ```
 *
 * @throws {DiagnosticError} When no valid document is found; it names the rule in the way.
 */
export async function sampleXml(
  schemas: Schemas,
  options: SampleOptions = {},
): Promise<string> {
  return await (await import("./sample.ts")).callSampleXml(schemas, options);
}

/**
 * Compares what two versions of a schema set accept, and proves each breaking
 * change with a document. Bad input gives diagnostics and no changes.
 *
 * ```ts
 * import { diffSchemas } from "@bindery/jaxb";
 *
 * const version = (type: string) => ({
 *   systemId: "count.xsd",
 *   content: `<schema xmlns="http://www.w3.org/2001/XMLSchema">
 *     <element name="count" type="${type}"/>
 *   </schema>`,
 * });
 * const { ok, changes } = await diffSchemas(version("long"), version("int"));
 * console.log(ok, changes[0].message, changes[0].witness?.xml);
 * ```
 */
export async function diffSchemas(
  before: readonly Source[] | Source,
  after: readonly Source[] | Source,
  options: DiffOptions = {},
): Promise<SchemaDiff> {
  const { callDiffSchemas } = await import("./diff/call.ts");
  return await callDiffSchemas(before, after, options);
}
