import { EPISODE_PATH } from "../../binding/episode-path.ts";
import { isArchive } from "../../api/sources.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import { fromFileUrl, percentDecoded, slashed } from "../../io/paths.ts";
import { episodeNameOf } from "../config/searches.ts";
import type { XjcExecution } from "../config/types.ts";
import type { JobContext } from "./context.ts";

/**
 * An engine's files with `episodeFileName` and `xsdPathWithinArtifact` applied.
 * `schemaUrls` are those that the sources led to.
 */
export async function withExtras(
  files: readonly GeneratedFile[],
  context: JobContext,
  schemaUrls: readonly string[] = [],
): Promise<GeneratedFile[]> {
  const options: Partial<XjcExecution> = context.job.options;
  const named = files.map((file) =>
    file.path === EPISODE_PATH
      ? { ...file, path: episodeNameOf(options) }
      : file
  );
  const folder = options.xsdPathWithinArtifact;
  if (folder === undefined) return named;
  const sources = context.urlsOf("sources").filter((url) => !isArchive(url));
  const places = placesOf([...new Set([...sources, ...schemaUrls])]);
  for (const [place, url] of places) {
    const { content } = await context.loader.load(url);
    named.push({ path: folder ? `${folder}/${place}` : place, content });
  }
  return named;
}

/**
 * Each document's place among the copies. Local files keep their way to each
 * other, from the deepest folder that holds them all; a remote one goes under
 * its host's name. What is in a jar is packaged already.
 */
function placesOf(urls: readonly string[]): Map<string, string> {
  const local = urls.flatMap((url) => {
    const path = fromFileUrl(url);
    return path === undefined ? [] : { url, parts: slashed(path).split("/") };
  });
  let shared = 0;
  const isShared = ({ parts }: typeof local[0]) =>
    shared < parts.length - 1 && parts[shared] === local[0].parts[shared];
  while (local.length > 0 && local.every(isShared)) shared++;
  const remote = urls.filter((url) => /^https?:/.test(url)).map((url) => {
    const { host, pathname, search } = new URL(url);
    const place = percentDecoded(host + pathname + search).replace(/\/$/, "");
    return [place.replace(/[:*?"<>|\\]/g, "_"), url] as const;
  });
  return new Map([
    ...local.map(({ url, parts }) =>
      [parts.slice(shared).join("/"), url] as const
    ),
    ...remote,
  ]);
}
