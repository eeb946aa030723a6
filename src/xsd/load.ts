/**
 * Turns schema documents into resolved, checked components. The stages are to
 * read the files, to `declare` each component as a writable "draft", and to
 * `complete` the drafts with what they inherit. A file that could not be loaded
 * is an error only if a name from it is needed.
 */
import type { XsdVersion } from "../datatypes/datatype.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Catalog } from "../xml/catalog.ts";
import type { Loader } from "../xml/loader.ts";
import { completeComponents } from "./build/complete.ts";
import type { Build } from "./build/build.ts";
import { Drafts } from "./build/drafts.ts";
import { Duplicates } from "./build/duplicates.ts";
import { readComponents } from "./build/read.ts";
import { Symbols } from "./build/symbols.ts";
import { checkComponents, hasRestrictions } from "./checks/check.ts";
import type * as Restrictions from "./checks/restriction.ts";
import type { SchemaDocument, SchemaSet } from "./components.ts";
import { assemble, type MissingNamespace } from "./documents/assemble.ts";
import { SourceReader } from "./documents/read.ts";
import { asUnneeded, type SchemaSource } from "./documents/source.ts";
import { SchemaReport } from "./report.ts";
import type * as Xsd11 from "./xsd-1.1.ts";

export interface SchemaSetOptions {
  readonly loader: Loader;
  readonly catalog?: Catalog;
  /** Ignores broken rules that still leave the schema usable, as xjc's `-nv` does. */
  readonly lax?: boolean;
  /**
   * With "auto", the default, a set is read as XSD 1.0. If that fails, and a
   * document uses a construct of 1.1 or asks for that version, it is read again
   * as 1.1.
   */
  readonly xsdVersion?: XsdVersion | "auto";
  /**
   * Loads all that a WSDL's messages need: the types of their parts, the items
   * of SOAP arrays and the rows of a .NET DataSet. xjc does not load these, so
   * Java generation leaves the option off.
   */
  readonly soapTypes?: boolean;
}

export interface LoadResult {
  /** Undefined when any diagnostic is an error. */
  readonly schemas: SchemaSet | undefined;
  readonly diagnostics: Diagnostic[];
}

/** Loads schemas and WSDLs, given in any order, with all that they refer to. */
export async function loadSchemaSet(
  urls: readonly string[],
  options: SchemaSetOptions,
): Promise<LoadResult> {
  const { lax, xsdVersion = "auto" } = options;
  const violations = lax ? "ignored" : "error";
  if (xsdVersion !== "1.1") {
    const report = new SchemaReport(violations);
    const result = await load(urls, options, report);
    if (xsdVersion === "1.0" || !report.failed || !report.wantsXsd11) {
      return result;
    }
  }
  // The files are read anew, since each version drops its own `vc:` alternatives.
  return load(
    urls,
    options,
    new SchemaReport(violations, "1.1"),
    await import("./xsd-1.1.ts"),
  );
}

/**
 * Loads the set as one version of XSD. Code that only some schemas need is
 * imported on demand, to keep start-up short.
 */
async function load(
  urls: readonly string[],
  { loader, catalog, soapTypes = false }: SchemaSetOptions,
  report: SchemaReport,
  xsd11?: typeof Xsd11,
): Promise<LoadResult> {
  const reader = new SourceReader(
    loader,
    catalog,
    report,
    soapTypes,
    xsd11?.SYNTAX,
  );
  const sources = await reader.read(urls);
  const { wsdls, unmet } = reader;
  const soap = soapTypes
    ? await import("./documents/soap-types.ts")
    : undefined;
  if (!report.failed) soap?.completeSoapTypes(reader.all, report);
  const known = soap?.knownToParts(wsdls, reader.all);
  const build = declare(sources, report, known, xsd11);
  if (build && build.drafts.tests.size > 0) {
    const { checkXPathTests } = await import("./checks/xpath-tests.ts");
    checkXPathTests(build);
  }
  const restrictions = build && hasRestrictions(build)
    ? await import("./checks/restriction.ts")
    : undefined;
  const compiled = build && complete(build, restrictions);
  if (unmet.some(({ failure }) => failure)) {
    const { reportUnmet } = await import("./documents/missing-urls.ts");
    reportUnmet(unmet, reader.fileRoots, report);
  }
  const schemas = compiled && wsdls.length > 0
    ? { ...compiled, wsdls }
    : compiled;
  const { failed, diagnostics } = report;
  return { schemas: failed ? undefined : schemas, diagnostics };
}

/**
 * Joins the documents into a set, and reads their components as drafts for
 * `complete` to finish. Each stage runs only if the earlier ones found no
 * error, so that one mistake does not cause a cascade.
 */
export function declare(
  sources: readonly SchemaSource[],
  report: SchemaReport,
  builtIn: readonly SchemaDocument[] = [],
  xsd11?: typeof Xsd11,
): Build | undefined {
  if (report.failed) return undefined;
  const assembly = assemble(sources, report);
  const { documents, leavesFirst, unloadedFiles } = assembly;
  if (report.failed) return undefined;
  documents.push(...builtIn);
  const build: Build = {
    symbols: new Symbols(
      documents,
      new Duplicates(assembly, report),
      xsd11 && new xsd11.Overrides(assembly, report),
      report.version,
    ),
    drafts: new Drafts(),
    report,
    unloadedFiles,
    reportedUnloadedFiles: new Set(),
    faulty: new Set(),
    subsumptionFault: xsd11?.subsumptionFault,
  };
  readComponents(leavesFirst, build);
  return build;
}

/**
 * Gives the components what they take from each other, and checks them.
 * Undefined after an error. `restrictions` is the module that checks
 * restrictions, which a set without any need not load.
 */
export function complete(
  build: Build,
  restrictions: typeof Restrictions | undefined,
): SchemaSet | undefined {
  const { report, unloadedFiles, symbols: { documents } } = build;
  const isComplete = completeComponents(build);
  if (isComplete && report.violations !== "ignored") {
    checkComponents(build, restrictions);
  }
  if (report.failed) return undefined;
  for (const unloaded of unloadedFiles) {
    warnIfMissing(unloaded, documents, report);
  }
  const { identityConstraints: _, ...tables } = build.symbols.tables;
  return { xsdVersion: report.version, documents, ...tables };
}

/**
 * Warns of a file that failed to load but was not needed. Remote files are left
 * to `reportUnmet`, which reports them together.
 */
function warnIfMissing(
  { namespace, diagnostic }: MissingNamespace,
  documents: readonly SchemaDocument[],
  report: SchemaReport,
): void {
  if (diagnostic.code === "remote-document") return;
  const isBuiltIn = documents.some((it) =>
    it.builtIn && it.targetNamespace === namespace
  );
  const instead = "the built-in schema of its namespace is used";
  report.add(asUnneeded(diagnostic, isBuiltIn ? instead : undefined));
}
