import { EPISODE_PATH } from "../../binding/episode-path.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import { statusOf } from "../../io/files.ts";
import { compileGlob, isGlob } from "../../io/glob.ts";
import {
  fromFileUrl,
  isArchive,
  isUrl,
  percentDecoded,
  slashed,
  toFileUrl,
} from "../../io/locations.ts";
import type { StepConfig } from "../config/types.ts";
import { episodePathOf } from "../config/writer.ts";
import type { JobContext } from "../jobs/context.ts";
import type { Job } from "../jobs/job.ts";
import type { XjcExecution } from "./xjc.ts";

export type ExtraOptions = Pick<
  XjcExecution,
  | "episodeFileName"
  | "episodeFile"
  | "outputExcludes"
  | "xsdPathWithinArtifact"
  | "sources"
>;

/**
 * Applies the config's output options to the files that xjc or schemagen has
 * generated: drops the excluded ones, renames the JAXB episode, and adds copies
 * of the schemas. `schemaUrls` are the schemas that the sources led to.
 */
export async function applyOutputOptions(
  files: readonly GeneratedFile[],
  { options }: Job<StepConfig & ExtraOptions>,
  context: JobContext,
  schemaUrls: readonly string[] = [],
): Promise<GeneratedFile[]> {
  const excludes = (options.outputExcludes ?? []).map(matcherOf);
  const kept = files.filter(({ path }) => !excludes.some((fits) => fits(path)));
  const all = kept.map((file) =>
    file.path === EPISODE_PATH
      ? { ...file, path: episodePathOf(options) }
      : file
  );
  const folder = options.xsdPathWithinArtifact?.split(/[\\/]/)
    .filter((part) => !/^\.?$/.test(part)).join("/");
  if (folder === undefined) return all;
  const urls = [
    ...context.urlsOf("sources").filter((url) => !isArchive(url)),
    ...schemaUrls,
    // A WSDL that only imports others holds no schema, so it is not among
    // `schemaUrls` and has to be added here.
    ...context.filesRead().filter((path) => /\.wsdl$/i.test(path)).map(
      toFileUrl,
    ),
  ];
  const named = (options.sources ?? []).filter((entry) => !isUrl(entry))
    .map((entry) =>
      context.project.absolute(isGlob(entry) ? compileGlob(entry).base : entry)
    )
    .filter((path) => statusOf(path)?.kind === "folder");
  const places = placesOf([...new Set(urls)], named);
  for (const [place, url] of places) {
    const { content } = await context.loader.load(url);
    all.push({ path: folder ? `${folder}/${place}` : place, content });
  }
  return all;
}

function matcherOf(pattern: string): (path: string) => boolean {
  if (!isGlob(pattern)) return (path) => path === pattern;
  const { base, matches } = compileGlob(pattern);
  return (path) => path.startsWith(base) && matches(path.slice(base.length));
}

/**
 * The URL to copy to each path. Local files keep their path relative to the
 * deepest folder that holds them all and the `named` folders. A remote one goes
 * under its host's name. Files in jars are not copied, being packaged already.
 */
function placesOf(
  urls: readonly string[],
  named: readonly string[],
): Map<string, string> {
  const local = urls.flatMap((url) => {
    const path = fromFileUrl(url);
    return path === undefined ? [] : { url, parts: slashed(path).split("/") };
  });
  const folders = [
    ...local.map(({ parts }) => parts.slice(0, -1)),
    ...named.map((path) => path.replace(/\/$/, "").split("/")),
  ];
  let shared = 0;
  const isShared = (parts: string[]) =>
    shared < parts.length && parts[shared] === folders[0][shared];
  while (folders.length > 0 && folders.every(isShared)) shared++;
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
