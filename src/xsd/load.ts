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
import type { SchemaSet } from "./components.ts";
import { assemble } from "./documents/assemble.ts";
import { SourceReader } from "./documents/read.ts";
import { schemasIn } from "./documents/roots.ts";
import { type SchemaSource, sourceOf } from "./documents/source.ts";
import { Report } from "./report.ts";

export interface LoadOptions {
  readonly loader: Loader;
  readonly catalog?: Catalog;
  /** Lets pass the broken rules that leave a schema its meaning, as xjc's `-nv`. */
  readonly lax?: boolean;
}

export interface LoadResult {
  /** Undefined when any diagnostic is an error. */
  readonly schemas: SchemaSet | undefined;
  readonly diagnostics: Diagnostic[];
}

/** Loads schemas and WSDLs, given in any order, with all that they refer to. */
export async function loadSchemaSet(
  urls: readonly string[],
  { loader, catalog, lax = false }: LoadOptions,
): Promise<LoadResult> {
  const report = new Report(lax ? "ignored" : "error");
  const sources = await new SourceReader(loader, catalog, report).read(urls);
  return { schemas: compile(sources, report), diagnostics: report.diagnostics };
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
): SchemaSet | undefined {
  if (report.failed) return undefined;
  const assembly = assemble(sources, report);
  const { documents, leavesFirst, gaps } = assembly;
  if (report.failed) return undefined;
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
  for (const { diagnostic } of gaps) warnIfMissing(diagnostic, report);
  const { identityConstraints: _, ...tables } = build.symbols.tables;
  return { documents, ...tables };
}

/** A URL whose namespace came from elsewhere is no surprise; a wrong path is. */
function warnIfMissing(failure: Diagnostic, report: Report): void {
  if (failure.code === "remote-document") return;
  const message = `${failure.message}; no name that is used depends on it`;
  report.add({ ...failure, severity: "warning", message });
}
