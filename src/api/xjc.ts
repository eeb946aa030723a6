import { readCustomisations } from "../binding/read.ts";
import type { Customisations } from "../binding/customisations.ts";
import {
  type Diagnostic,
  diagnosticsOf,
  hasErrors,
} from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { FileLoader } from "../io/loader.ts";
import { isArchive } from "../io/locations.ts";
import {
  BINDING_FILES,
  type FileType,
  schemaFilesOf,
} from "../io/search/file-types.ts";
import type { ElementMapping } from "../java/mappings.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { episodesOf } from "./episodes.ts";
import { refuseForeignOptions, type XjcOptions } from "./options/xjc.ts";
import { findSchemas, loadFound } from "./schema-set.ts";
import { failNoSources, urlsOf } from "./sources.ts";

/** What `xjc` returns. */
export interface XjcResult extends Generated {
  /** The Java class of each global element; empty for TypeScript. */
  readonly mappings: readonly ElementMapping[];
}

/**
 * Schemas to code, in memory. Bad input gives diagnostics and no files.
 * `schemaFiles` says which files a folder supplies: xjc's command line takes
 * fewer than a config or a call does.
 */
export async function runXjc(
  options: XjcOptions,
  loader: FileLoader,
  schemaFiles: FileType = schemaFilesOf(options.sourceType),
): Promise<XjcResult & { readonly schemas?: SchemaSet }> {
  const diagnostics: Diagnostic[] = [];
  const passes = (stage: Pick<Generated, "diagnostics">): boolean => {
    for (const found of stage.diagnostics) {
      diagnostics.push(found);
      options.onDiagnostic?.(found);
    }
    return !hasErrors(stage.diagnostics);
  };
  const failure = { files: [], mappings: [], diagnostics };
  try {
    refuseForeignOptions(options);
    const found = await findSchemas(
      options.sources,
      options,
      loader,
      schemaFiles,
    );
    const { catalog } = found;
    const isJava = options.language !== "typescript";
    const urls = found.urls.filter((url) => !isArchive(url));
    if (urls.length === 0) failNoSources("schema");
    const { xjbSources = [] } = options;
    const bindings = await urlsOf(xjbSources, loader, BINDING_FILES, catalog);
    const jars = found.urls.filter(isArchive);
    const episodes = await episodesOf(jars, options, loader, catalog);
    const loaded = await loadFound({ ...found, urls }, !isJava);
    if (!passes(loaded)) return failure;

    const schemas = loaded.schemas!;
    const read = await readCustomisations(schemas, {
      bindings,
      episodes: isJava ? episodes : [],
      loader,
      catalog,
      extension: options.extension ?? true,
    });
    if (!passes(read)) return failure;

    const result = isJava
      ? await java(schemas, read.customisations, options)
      : await (await import("./xjc-typescript.ts"))
        .typescript(schemas, read.customisations, options, episodes, loader);
    if (!passes(result)) return failure;
    return { mappings: [], ...result, diagnostics, schemas };
  } catch (thrown) {
    passes({ diagnostics: diagnosticsOf(thrown) });
    return failure;
  }
}

async function java(
  schemas: SchemaSet,
  customisations: Customisations,
  options: XjcOptions,
): Promise<XjcResult> {
  const { generateJava } = await import("../java/generate.ts");
  const named = [...options.plugins ?? []];
  if (options.addGeneratedAnnotation) named.push("mark-generated");
  const plugins = named.length === 0
    ? []
    : await (await import("../java/plugins/mod.ts")).resolvePlugins(named);
  return generateJava(schemas, customisations, { ...options, plugins });
}
