/**
 * Finds the episodes and binding files for a run of `xjc`. An episode records
 * what an earlier run generated for some schemas, so that this run can reuse
 * those classes or types instead of generating them again.
 */
import { EPISODE_PATH, TYPESCRIPT_EPISODE } from "../binding/episode-path.ts";
import { fail } from "../diagnostics/diagnostic.ts";
import type { FileLoader } from "../io/loader.ts";
import { fromFileUrl, isArchive } from "../io/locations.ts";
import {
  ANY_FILES,
  BINDING_FILES,
  EPISODE_FILES,
} from "../io/search/file-types.ts";
import { isInMemory } from "../io/source.ts";
import type { Catalog } from "../xml/catalog.ts";
import { failToLoad } from "../xml/locate.ts";
import type { XjcOptions } from "./options/xjc.ts";
import { urlsOf } from "./sources.ts";

/** The URLs of the episode files that these jars and the option `episodes` stand for. */
export async function episodesOf(
  jars: readonly string[],
  { episodes = [], language, useDependenciesAsEpisodes }: XjcOptions,
  loader: FileLoader,
  catalog: Catalog | undefined,
): Promise<string[]> {
  const urls: string[] = [];
  for (const source of [...jars, ...episodes]) {
    const url = loader.urlOf(source);
    // A name with a file's ending or a `*` is not taken for a folder.
    const isFolder = !isInMemory(source) && loader.isFolder(url) &&
      (url.endsWith("/") || !/\.(episode|xjb|xml|json)$|\*/.test(url));
    if (isFolder && language === "typescript") {
      urls.push(loader.urlWithin(url, TYPESCRIPT_EPISODE));
      continue;
    }
    const named = isFolder
      ? [url]
      : await urlsOf([source], loader, ANY_FILES, catalog);
    for (const each of named) {
      const isContainer = language !== "typescript" &&
        (isFolder || isArchive(each));
      urls.push(...isContainer ? await requireEpisodes(each, loader) : [each]);
    }
  }
  if (!useDependenciesAsEpisodes) return urls;
  // As in jaxb-maven-plugin, only the standard path is searched in each
  // dependency. An episode elsewhere is used only if the user names it.
  const found = await dependencyFiles(loader, EPISODE_PATH, "META-INF/");
  return [...urls, ...found];
}

/** The URLs of the binding files, with those of `scanDependenciesForBindings`. */
export async function bindingsOf(
  { xjbSources = [], scanDependenciesForBindings }: XjcOptions,
  loader: FileLoader,
  catalog: Catalog | undefined,
): Promise<string[]> {
  const named = await urlsOf(xjbSources, loader, BINDING_FILES, catalog);
  if (!scanDependenciesForBindings) return named;
  return [...named, ...await dependencyFiles(loader, ".xjb", "")];
}

/** The files with this ending, under this folder of each dependency. */
async function dependencyFiles(
  loader: FileLoader,
  ending: string,
  folder: string,
): Promise<string[]> {
  try {
    const urls: string[] = [];
    for (const container of await loader.classpath("dependencies")) {
      for (const name of await loader.namesIn(container, folder)) {
        if (name.endsWith(ending)) urls.push(loader.urlWithin(container, name));
      }
    }
    return urls;
  } catch (thrown) {
    failToLoad(thrown, "");
  }
}

/**
 * The URLs of the episodes in a jar, a folder or an artifact. Rejects with a
 * LoadError.
 */
export async function episodesIn(
  url: string,
  loader: FileLoader,
): Promise<string[]> {
  const container = await loader.locateArtifact(url);
  const names = (await loader.namesIn(container, "META-INF/"))
    .filter((name) => EPISODE_FILES.paths.test(name));
  // A rebuild with jaxb2-maven-plugin leaves episode_x_1.xjb beside episode_x.xjb.
  const isRepeat = (name: string) =>
    /_\d+\.xjb$/.test(name) &&
    names.includes(name.replace(/_\d+\.xjb$/, ".xjb"));
  return names.filter((name) => !isRepeat(name))
    .map((name) => loader.urlWithin(container, name));
}

async function requireEpisodes(
  url: string,
  loader: FileLoader,
): Promise<string[]> {
  const found = await episodesIn(url, loader)
    .catch((thrown) => failToLoad(thrown, url));
  if (found.length > 0) return found;
  fail(
    "missing-document",
    `${fromFileUrl(url) ?? url} holds no episode`,
    undefined,
    {
      hint: "An episode is META-INF/sun-jaxb.episode, or a file in " +
        "META-INF/JAXB. Build it with one, or remove it from the episodes.",
    },
  );
}
