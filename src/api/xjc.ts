import { readCustomisations } from "../binding/read.ts";
import type { Customisations } from "../binding/customisations.ts";
import {
  type Diagnostic,
  diagnosticsOf,
  hasErrors,
} from "../diagnostics/diagnostic.ts";
import type { Generated } from "../diagnostics/generated.ts";
import type { FileLoader } from "../io/loader.ts";
import type { ElementMapping } from "../java/mappings.ts";
import type { SchemaSet } from "../xsd/components.ts";
import { loadSchemaSet } from "../xsd/load.ts";
import { refuseForeignOptions } from "./settings.ts";
import { catalogOf, failNoSources, isArchive, urlsOf } from "./sources.ts";
import type { XjcOptions } from "./xjc-options.ts";

/** What `xjc` returns. */
export interface XjcResult extends Generated {
  /** The Java class of each global element; empty for TypeScript. */
  readonly mappings: readonly ElementMapping[];
}

/** Schemas to code, in memory. Bad input gives diagnostics and no files. */
export async function runXjc(
  options: XjcOptions,
  loader: FileLoader,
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
    const { schemaUrls, bindings, episodes } = await inputsOf(options, loader);
    const catalog = await catalogOf(options.catalogs, loader);
    const lax = options.laxSchemaValidation;
    const loaded = await loadSchemaSet(schemaUrls, { loader, catalog, lax });
    if (!passes(loaded)) return failure;

    const schemas = loaded.schemas!;
    const isJava = options.language !== "typescript";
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

async function inputsOf(
  { sources, sourceType, xjbSources = [], episodes = [] }: XjcOptions,
  loader: FileLoader,
): Promise<Record<"schemaUrls" | "bindings" | "episodes", string[]>> {
  const names = sourceType === "wsdl" ? /\.wsdl$/i : /\.xsd$/i;
  const operands = await urlsOf(sources, loader, names);
  const schemaUrls = operands.filter((url) => !isArchive(url));
  if (schemaUrls.length === 0) failNoSources("schema");
  return {
    schemaUrls,
    bindings: await urlsOf(xjbSources, loader, /\.xjb$/i),
    episodes: [
      ...operands.filter(isArchive),
      ...await urlsOf(episodes, loader),
    ],
  };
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
