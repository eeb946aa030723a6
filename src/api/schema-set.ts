// The one way from sources to a checked schema set, for every command, step and call.
import { diagnosticsOf } from "../diagnostics/diagnostic.ts";
import type { MemoryLoader } from "../io/memory-loader.ts";
import { type FileType, SCHEMA_FILES } from "../io/search/file-types.ts";
import type { Source } from "../io/source.ts";
import type { Catalog } from "../xml/catalog.ts";
import { type LoadResult, loadSchemaSet } from "../xsd/load.ts";
import type { SchemaOptions, SchemaSettings } from "./options/schemas.ts";
import { catalogOf, urlsOf } from "./sources.ts";

/** Schemas that have been found, and all that it takes to load them. */
export interface SchemaSources {
  readonly urls: readonly string[];
  readonly catalog: Catalog | undefined;
  readonly loader: MemoryLoader;
  readonly settings: SchemaSettings;
}

/** Finds and loads schemas. Bad input gives diagnostics and no schemas. */
export async function loadSchemaSources(
  sources: readonly Source[],
  options: SchemaOptions,
  loader: MemoryLoader,
): Promise<LoadResult> {
  try {
    return await loadFound(await findSchemas(sources, options, loader));
  } catch (thrown) {
    return { schemas: undefined, diagnostics: [...diagnosticsOf(thrown)] };
  }
}

/** Throws a DiagnosticError. */
export async function findSchemas(
  sources: readonly Source[],
  options: SchemaOptions,
  loader: MemoryLoader,
  type: FileType = SCHEMA_FILES,
): Promise<SchemaSources> {
  const catalog = await catalogOf(options.catalogs, loader);
  const urls = await urlsOf(sources, loader, type, catalog);
  return { urls, catalog, loader, settings: options };
}

export function loadFound(
  { urls, catalog, loader, settings }: SchemaSources,
  soapTypes = false,
): Promise<LoadResult> {
  const lax = settings.laxSchemaValidation;
  return loadSchemaSet(urls, { loader, catalog, lax, soapTypes });
}
