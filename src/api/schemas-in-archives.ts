// Loads schemas for the commands `sample` and `diff`, which read the schemas
// inside a jar among the sources. `xjc` differs: it takes such a jar as an
// episode, a record of classes that are already generated.
import { diagnosticsOf } from "../diagnostics/diagnostic.ts";
import { isArchive } from "../io/locations.ts";
import type { MemoryLoader } from "../io/memory-loader.ts";
import { SCHEMA_FILES } from "../io/search/file-types.ts";
import type { Source } from "../io/source.ts";
import type { LoadResult } from "../xsd/load.ts";
import type { SchemaOptions } from "./options/schemas.ts";
import { findSchemas, loadFound } from "./schema-set.ts";
import { failNoSources, urlsOf } from "./sources.ts";

/** Bad input gives diagnostics and no schemas. */
export async function loadWithArchives(
  sources: readonly Source[],
  options: SchemaOptions,
  loader: MemoryLoader,
): Promise<LoadResult> {
  try {
    const found = await findSchemas(sources, options, loader);
    const roots = found.urls.filter(isArchive).map((url) => `jar:${url}!/`);
    const urls = [...found.urls, ...await urlsOf(roots, loader, SCHEMA_FILES)]
      .filter((url) => !isArchive(url));
    if (urls.length + found.dtdUrls.length === 0) failNoSources("schema");
    return await loadFound({ ...found, urls });
  } catch (thrown) {
    return { schemas: undefined, diagnostics: [...diagnosticsOf(thrown)] };
  }
}
