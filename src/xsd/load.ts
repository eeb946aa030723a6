/** From schema documents to resolved, checked components. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Catalog } from "../xml/catalog.ts";
import type { Loader } from "../xml/loader.ts";
import type { XmlElement } from "../xml/tree.ts";
import { completeComponents } from "./build/complete.ts";
import type { Build } from "./build/context.ts";
import { Drafts } from "./build/drafts.ts";
import { Duplicates } from "./build/duplicates.ts";
import { readComponents } from "./build/read.ts";
import { Symbols } from "./build/symbols.ts";
import { checkComponents } from "./checks/check.ts";
import type { SchemaDocument, SchemaSet } from "./components.ts";
import { assemble, type Gap } from "./documents/assemble.ts";
import { SourceReader } from "./documents/read.ts";
import { schemasIn } from "./documents/roots.ts";
import { completeSoapTypes, knownToParts } from "./documents/soap-types.ts";
import { asUnneeded, type SchemaSource, sourceOf } from "./documents/source.ts";
import { Report } from "./report.ts";

export interface LoadOptions {
  readonly loader: Loader;
  readonly catalog?: Catalog;
  /** Lets pass the broken rules that leave a schema its meaning, as xjc's `-nv`. */
  readonly lax?: boolean;
  /**
   * Loads all that a WSDL's messages need: the types of their parts, the items of
   * SOAP arrays and the rows of a .NET DataSet. xjc does not, so Java goes without.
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
  { loader, catalog, lax = false, soapTypes = false }: LoadOptions,
): Promise<LoadResult> {
  const report = new Report(lax ? "ignored" : "error");
  const reader = new SourceReader(loader, catalog, report, soapTypes);
  const sources = await reader.read(urls);
  const { wsdls, unmet } = reader;
  if (soapTypes && !report.failed) completeSoapTypes(reader.all, report);
  const known = soapTypes ? knownToParts(wsdls, reader.all) : [];
  const compiled = compile(sources, report, known);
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

/** As {@link loadSchemaSet}, from trees that import each other by namespace alone. */
export function buildSchemaSet(roots: readonly XmlElement[]): LoadResult {
  const report = new Report("error");
  const sources = roots.flatMap((root) => schemasIn(root, undefined, report))
    .map((node) =>
      sourceOf(node, { url: node.file, identity: node.file }, true, report)
    );
  return { schemas: compile(sources, report), diagnostics: report.diagnostics };
}

/** Each stage runs only on sound input, so that no error is another's echo. */
function compile(
  sources: readonly SchemaSource[],
  report: Report,
  builtIn: readonly SchemaDocument[] = [],
): SchemaSet | undefined {
  if (report.failed) return undefined;
  const assembly = assemble(sources, report);
  const { documents, leavesFirst, gaps } = assembly;
  if (report.failed) return undefined;
  documents.push(...builtIn);
  const build: Build = {
    symbols: new Symbols(documents, new Duplicates(assembly, report)),
    drafts: new Drafts(),
    report,
    gaps,
    blamed: new Set(),
    faulty: new Set(),
  };
  readComponents(leavesFirst, build);
  const isComplete = completeComponents(build);
  if (isComplete && report.violations !== "ignored") checkComponents(build);
  if (report.failed) return undefined;
  for (const gap of gaps) warnIfMissing(gap, documents, report);
  const { identityConstraints: _, ...tables } = build.symbols.tables;
  return { documents, ...tables };
}

/** URLs are reported together, by `reportUnmet`. */
function warnIfMissing(
  { namespace, diagnostic }: Gap,
  documents: readonly SchemaDocument[],
  report: Report,
): void {
  if (diagnostic.code === "remote-document") return;
  const isBuiltIn = documents.some((it) =>
    it.builtIn && it.targetNamespace === namespace
  );
  const instead = "the built-in schema of its namespace is used";
  report.add(asUnneeded(diagnostic, isBuiltIn ? instead : undefined));
}
