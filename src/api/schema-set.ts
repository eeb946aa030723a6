// Turns "sources" (files, folders, globs, URLs or text in memory) into a
// checked schema set. Every command, build step and API call loads schemas this
// way.
import { diagnosticsOf } from "../diagnostics/diagnostic.ts";
import type { MemoryLoader } from "../io/memory-loader.ts";
import {
  DTD_FILES,
  type FileType,
  SCHEMA_FILES,
} from "../io/search/file-types.ts";
import type { Source } from "../io/source.ts";
import type { Catalog } from "../xml/catalog.ts";
import { type LoadResult, loadSchemaSet } from "../xsd/load.ts";
import type { SchemaOptions, SchemaSettings } from "./options/schemas.ts";
import { catalogOf, urlsOf } from "./sources.ts";

/** Schemas that have been found, and all that it takes to load them. */
export interface SchemaSources {
  /** The XML Schemas and WSDLs. */
  readonly urls: readonly string[];
  readonly dtdUrls: readonly string[];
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

/**
 * Finds the sources, and sorts them into DTDs and other schemas. A file counts
 * as a DTD if it ends in `.dtd`, or if `type` asks for DTDs. Otherwise a
 * folder's DTDs are taken only when the sources hold no schema, since schemas
 * often lie beside a DTD that they do not need. Throws a DiagnosticError.
 */
export async function findSchemas(
  sources: readonly Source[],
  options: SchemaOptions,
  loader: MemoryLoader,
  type: FileType = SCHEMA_FILES,
): Promise<SchemaSources> {
  const catalog = await catalogOf(options.catalogs, loader);
  let found = await urlsOf(sources, loader, type, catalog);
  if (found.length === 0 && type === SCHEMA_FILES) {
    found = await urlsOf(sources, loader, DTD_FILES, catalog);
  }
  const isDtd = (url: string): boolean =>
    type === DTD_FILES ? !/\.(jar|zip)$/i.test(url) : DTD_FILES.paths.test(url);
  const urls = found.filter((url) => !isDtd(url));
  return {
    urls,
    dtdUrls: found.filter(isDtd),
    catalog,
    loader,
    settings: options,
  };
}

/**
 * Loads the XML Schemas and the DTDs as one set. `soapTypes` also loads the
 * types that only a WSDL's messages need.
 */
export async function loadFound(
  sources: SchemaSources,
  soapTypes = false,
): Promise<LoadResult> {
  const { urls, dtdUrls } = sources;
  if (dtdUrls.length === 0) return await loadXmlSchemas(sources, soapTypes);
  const { loadDtds, withDtds } = await import("./dtd-sources.ts");
  const others = urls.length > 0
    ? await loadXmlSchemas(sources, soapTypes)
    : undefined;
  return withDtds(await loadDtds(dtdUrls, sources), others);
}

export function loadXmlSchemas(
  { urls, catalog, loader, settings }: SchemaSources,
  soapTypes = false,
): Promise<LoadResult> {
  const { laxSchemaValidation: lax, xsdVersion } = settings;
  return loadSchemaSet(urls, { loader, catalog, lax, xsdVersion, soapTypes });
}
