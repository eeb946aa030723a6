import { readCustomisations } from "../binding/read.ts";
import {
  type Diagnostic,
  diagnosticsOf,
  hasErrors,
} from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { FileLoader } from "../io/loader.ts";
import { isArchive } from "../io/locations.ts";
import { type FileType, schemaFilesOf } from "../io/search/file-types.ts";
import type { ElementMapping } from "../java/mappings.ts";
import { bindingsOf, episodesOf } from "./episodes.ts";
import { withPlugins } from "./java-plugins.ts";
import { refuseForeignOptions, type XjcOptions } from "./options/xjc.ts";
import { findSchemas, loadFound } from "./schema-set.ts";
import { failNoSources } from "./sources.ts";

/** What `xjc` returns. */
export interface XjcResult extends Generated {
  /** The Java class of each global element; empty for TypeScript. */
  readonly mappings: readonly ElementMapping[];
}

/**
 * Generates code from schemas, in memory. Bad input gives diagnostics and no
 * files. `schemaFiles` says which files a folder supplies: xjc's command line
 * takes fewer than a config or a call does. The result's `readUrls` are the
 * schemas that were used.
 */
export async function runXjc(
  options: XjcOptions,
  loader: FileLoader,
  schemaFiles: FileType = schemaFilesOf(options.sourceType),
): Promise<XjcResult & { readonly readUrls?: readonly string[] }> {
  const diagnostics: Diagnostic[] = [];
  // Records a stage's diagnostics, and tells whether none is an error.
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
    const hasDtd = found.dtdUrls.length > 0;
    // A jar among the sources stands for its episode: the record of classes
    // that are already generated, and are to be reused.
    const jars = found.urls.filter(isArchive);
    if (urls.length === 0 && !hasDtd) failNoSources("schema", jars[0]);
    const bindings = await bindingsOf(options, loader, catalog);
    const episodes = await episodesOf(jars, options, loader, catalog);
    if (hasDtd && isJava) {
      const { javaFromDtd } = await import("./xjc-dtd.ts");
      const inputs = { bindings, episodes };
      const result = await javaFromDtd({ ...found, urls }, inputs, options);
      return passes(result) ? { ...result, diagnostics } : failure;
    }
    // Only TypeScript needs the types that a WSDL's messages alone use.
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
    if (options.documentationLanguage !== undefined) {
      const { documentationLanguage: language } = options;
      const { keepDocumentationIn } = await import(
        "../xsd/documentation-language.ts"
      );
      passes({ diagnostics: keepDocumentationIn(language, schemas) });
    }

    const result = isJava
      ? await (await import("../java/generate.ts"))
        .generateJava(
          schemas,
          read.customisations,
          await withPlugins(options, schemas, read.customisations, loader),
        )
      : await (await import("./xjc-typescript.ts"))
        .runTypeScriptGenerator(
          schemas,
          read.customisations,
          options,
          episodes,
          loader,
        );
    if (!passes(result)) return failure;
    const readUrls = schemas.documents.filter(({ builtIn }) => !builtIn)
      .map(({ url }) => url);
    return { mappings: [], ...result, diagnostics, readUrls };
  } catch (thrown) {
    passes({ diagnostics: diagnosticsOf(thrown) });
    return failure;
  }
}
