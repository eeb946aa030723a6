import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { FileLoader } from "../io/loader.ts";
import type { Resolver, Source } from "../io/source.ts";
import type { PARAMETERS } from "./calls.ts";
import type { SchemagenOptions } from "./schemagen.ts";
import type { LoadOptions, ValidationOptions } from "./validation-options.ts";
import type { Schemas } from "./validation.ts";
import type { XjcOptions } from "./xjc-options.ts";
import type { XjcResult } from "./xjc.ts";

/**
 * Loads and checks schemas and WSDLs, in any order, with all that they refer to.
 * A folder stands for its `.xsd` files. Nothing is fetched.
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
  const list = [sources].flat();
  const faults = await faultsOf("loadSchemas", { sources: list, options });
  if (faults.length > 0) throw new DiagnosticError(faults);
  const { loadGrammar } = await import("./validation.ts");
  const loader = await loaderWith(options.resolver);
  const loaded = await loadGrammar(list, options, loader);
  if (!loaded.schemas) throw new DiagnosticError(loaded.diagnostics);
  return loaded.schemas;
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
  const faults = await faultsOf("validateXml", { document, options });
  if (faults.length > 0) return faults;
  const { checkDocument } = await import("./validation.ts");
  const loader = await loaderWith(options.resolver);
  return await checkDocument(schemas, document, options, loader);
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
  const faults = await faultsOf("xjc", { options });
  if (faults.length > 0) {
    const listener = options?.onDiagnostic;
    if (typeof listener === "function") {
      faults.forEach((each) => listener(each));
    }
    return { files: [], diagnostics: faults, mappings: [] };
  }
  const { runXjc } = await import("./xjc.ts");
  const loader = await loaderWith(options.resolver);
  const { files, diagnostics, mappings } = await runXjc(options, loader);
  return { files, diagnostics, mappings };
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
  const faults = await faultsOf("schemagen", { options });
  if (faults.length > 0) return { files: [], diagnostics: faults };
  const { runSchemagen } = await import("./schemagen.ts");
  return await runSchemagen(options, await loaderWith(undefined));
}

async function faultsOf(
  callee: keyof typeof PARAMETERS,
  values: Readonly<Record<string, unknown>>,
): Promise<Diagnostic[]> {
  const calls = await import("./calls.ts");
  return calls.checkCall<string>(callee, calls.PARAMETERS[callee], values);
}

async function loaderWith(resolver: Resolver | undefined): Promise<FileLoader> {
  const { FileLoader } = await import("../io/loader.ts");
  if (!resolver) return new FileLoader();
  const { checkedResolver } = await import("./calls.ts");
  return new FileLoader({ resolver: checkedResolver(resolver) });
}
