// Turns "sources", which are the files, folders, globs, URLs and texts in
// memory that a user names, into URLs. This module uses web APIs alone, and
// leaves all disk access to the loader.
import { fail } from "../diagnostics/diagnostic.ts";
import type { MemoryLoader } from "../io/memory-loader.ts";
import { ANY_FILES, type FileType } from "../io/search/file-types.ts";
import { isInMemory, type Source } from "../io/source.ts";
import type { Catalog } from "../xml/catalog.ts";
import { failToLoad } from "../xml/locate.ts";

/**
 * The sources' URLs. A folder or glob stands for its files of this type. Each
 * source that is not a local file is looked up in the catalog.
 */
export async function urlsOf(
  sources: readonly Source[],
  loader: MemoryLoader,
  type: FileType = ANY_FILES,
  catalog?: Catalog,
): Promise<string[]> {
  const urls: string[] = [];
  for (const source of sources) {
    const location = loader.urlOf(source);
    const mapped = isInMemory(source) || location.startsWith("file:")
      ? undefined
      : await catalog?.resolve({ kind: "schema", location, base: location });
    const found = await loader.find(mapped ?? source, type)
      .catch((thrown) => failToLoad(thrown, location));
    for (const url of found) urls.push(url);
  }
  return urls;
}

/**
 * Loads the catalogs as one. A catalog's own URL is first looked up in the
 * catalogs before it, so that they can map it to a local copy.
 */
export async function catalogOf(
  sources: readonly Source[] | undefined,
  loader: MemoryLoader,
): Promise<Catalog | undefined> {
  if (!sources?.length) return undefined;
  const { loadCatalog } = await import("../xml/catalog.ts");
  const urls: string[] = [];
  let catalog: Catalog | undefined;
  for (const source of sources) {
    urls.push(...await urlsOf([source], loader, ANY_FILES, catalog));
    catalog = await loadCatalog(urls, loader);
  }
  return catalog;
}

/**
 * Fails because the sources hold no `what`. `jar` is the URL of a jar among
 * them, if any: the hint then explains how to name the schemas inside it.
 */
export function failNoSources(what: string, jar?: string): never {
  const prefix = jar?.startsWith("maven:") ? "" : "jar:";
  fail("no-sources", `The sources hold no ${what}`, undefined, {
    hint: jar
      ? `A jar stands for its episode. For its schemas, write '${prefix}${jar}!/**/*.xsd'.`
      : "Name files, or folders that hold them.",
  });
}
