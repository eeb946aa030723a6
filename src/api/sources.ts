import { fail } from "../diagnostics/diagnostic.ts";
import { statusOf } from "../io/files.ts";
import type { FileLoader } from "../io/loader.ts";
import { fromFileUrl, toFileUrl } from "../io/locations.ts";
import { isInMemory, type Source } from "../io/source.ts";
import { walk } from "../io/walk.ts";
import type { Catalog } from "../xml/catalog.ts";

/** The sources' URLs. A folder stands for those of its files that match `names`. */
export async function urlsOf(
  sources: readonly Source[],
  loader: FileLoader,
  names?: RegExp,
): Promise<string[]> {
  const urls: string[] = [];
  for (const source of sources) {
    const url = await loader.add(source);
    const path = isInMemory(source) ? undefined : fromFileUrl(url);
    if (!names || path === undefined || statusOf(path)?.kind !== "folder") {
      urls.push(url);
      continue;
    }
    const files = walk(
      path,
      (_, { name, kind }) =>
        !name.startsWith(".") && (kind === "folder" || names.test(name)),
    );
    for (const file of files) urls.push(toFileUrl(file));
  }
  return urls;
}

export function isArchive(url: string): boolean {
  return /\.(jar|zip)$/i.test(url);
}

export async function catalogOf(
  sources: readonly Source[] | undefined,
  loader: FileLoader,
): Promise<Catalog | undefined> {
  if (!sources?.length) return undefined;
  const { loadCatalog } = await import("../xml/catalog.ts");
  return await loadCatalog(await urlsOf(sources, loader), loader);
}

export function failNoSources(what: string): never {
  fail("no-sources", `The sources hold no ${what}`, undefined, {
    hint: "Name files, or folders that hold them.",
  });
}
