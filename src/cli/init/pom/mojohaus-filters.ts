// Translates the source paths and exclude filters of jaxb2-maven-plugin (by
// MojoHaus) into those of our config, for `jaxb init`. The plugin finds files
// by rules that are not ours (docs/reference/maven.md has both). What is made
// here selects, by our rules, what the plugin selects by its own. A filter that
// "accepts" a file drops it.
import { isUrl } from "../../../io/locations.ts";
import { FileSearch } from "../../../io/search/file-search.ts";
import {
  ANY_FILES,
  BINDING_FILES,
  SCHEMA_FILES,
} from "../../../io/search/file-types.ts";
import type { PomElement } from "../../../maven/element.ts";
import type { ConfigValue } from "../plan.ts";
import type { PluginParameters } from "./parameters.ts";

/** The names of the plugin's two parameters for a search, and its default. */
interface SearchParameters {
  readonly paths: string;
  readonly filters: string;
  readonly defaultFolder: string;
}

type PatternFilterDraft = {
  readonly patterns: string[];
  readonly patternPrefix?: string;
  readonly acceptCandidateOnPatternMatch?: false;
};

/**
 * In a folder, the plugin always drops dot files and dot folders. By default it
 * drops nothing else there.
 */
const DOT_FILES = { fileNames: [".*"], folderNames: [".*"] };

/** The files that the plugin's standard filters drop even when they are named. */
const DROPPED_IF_NAMED = {
  schemas: /(^|\/)README[^/]*$|\.(xml|txt|xjb)$/i,
  bindings: /(^|\/)README[^/]*$|\.(xml|txt|xsd)$/i,
  classes: /(^|\/)README[^/]*$|\.(xml|txt|xjb|xsd|properties)$/i,
};

/**
 * The paths and filters for one kind of input. `paths` is missing when the POM
 * names none and the default folder is not there. `filters` is missing when our
 * standard ones will do.
 */
export async function searchOf(
  parameters: PluginParameters,
  kind: keyof typeof DROPPED_IF_NAMED,
  names: SearchParameters,
): Promise<{ paths?: string[]; filters?: ConfigValue[] }> {
  const named = withoutGlobs(parameters.paths(names.paths), parameters);
  const all = named ?? [parameters.path(names.defaultFolder)];
  if (!named && !parameters.kindOf(all[0]) && kind !== "schemas") {
    parameters.drop(names.filters);
    return {};
  }
  const isFolder = (path: string) =>
    (parameters.kindOf(path) ?? (/\.\w+$/.test(path) ? "file" : "folder")) ===
      "folder";
  const own = parameters.element(names.filters)?.children
    .flatMap((filter) => patternFilterOf(filter, names.filters, parameters));
  if (own) {
    const folders = all.filter(isFolder);
    if (folders.length === 0) return { paths: all, filters: own };
    const joined = own.length > 1
      ? allOf(own, folders.length < all.length, parameters)
      : own;
    return { paths: all, filters: [DOT_FILES, ...joined] };
  }
  const paths = all.filter((path) =>
    isFolder(path) || !DROPPED_IF_NAMED[kind].test(path)
  );
  for (const path of all.filter((each) => !paths.includes(each))) {
    parameters.note(
      `${path} is left out, as the plugin's standard filters leave it out`,
      "If it was meant to count, add it to the config.",
    );
  }
  const differs = kind !== "classes" &&
    await standardFiltersDiffer(parameters, paths.filter(isFolder), kind);
  return {
    // An empty list would mean the default folder.
    paths: paths.length > 0 ? paths : all,
    // The empty pattern drops every file.
    filters: paths.length === 0
      ? [{ patterns: [""] }]
      : differs
      ? [DOT_FILES]
      : undefined,
  };
}

/** The plugin takes a wildcard for part of a name, and so finds no such file. */
function withoutGlobs(
  paths: string[] | undefined,
  parameters: PluginParameters,
): string[] | undefined {
  const globs = paths?.filter((path) => !isUrl(path) && path.includes("*"));
  if (globs?.length && globs.length === paths?.length) {
    parameters.note(
      "the plugin knows no wildcards and found no file, but we do",
    );
    return paths;
  }
  for (const glob of globs ?? []) {
    parameters.note(
      `${glob} is left out, as the plugin knows no wildcards`,
      "If it was meant to count, add it to the config.",
    );
  }
  return paths?.filter((path) => !globs?.includes(path));
}

/**
 * Whether our standard filters would select other files in these folders than
 * the plugin's do. That is assumed for a folder that an earlier step of the
 * build fills, since we cannot look into it yet.
 */
async function standardFiltersDiffer(
  parameters: PluginParameters,
  folders: readonly string[],
  kind: "schemas" | "bindings",
): Promise<boolean> {
  if (folders.some((folder) => parameters.isBuilt(folder))) return true;
  const { root } = parameters.module;
  const ours = kind === "schemas" ? SCHEMA_FILES : BINDING_FILES;
  const theirs = { ...ANY_FILES, filters: [DOT_FILES] };
  const counts = [];
  for (const type of [ours, theirs]) {
    const search = new FileSearch({ root, type, ifMissing: "ignore" });
    counts.push((await search.find(folders)).files.length);
  }
  return counts[0] !== counts[1];
}

/**
 * In a folder, the plugin drops a file only when all filters accept it. So the
 * filters `\.a` and `x.*` become one pattern, `(?=.+\.a$)(?=.+x.*$).*`.
 */
function allOf(
  filters: readonly PatternFilterDraft[],
  namesFilesToo: boolean,
  parameters: PluginParameters,
): PatternFilterDraft[] {
  if (namesFilesToo) {
    parameters.addObstacle(
      "several filters apply to files and to folders, and the plugin joins them differently for each",
      "Write them as one filter.",
    );
  }
  const conditions = filters.map((filter) => {
    const { patterns, patternPrefix = ".+" } = filter;
    const sign = filter.acceptCandidateOnPatternMatch === false ? "!" : "=";
    const choices = patterns.map((pattern) => patternPrefix + pattern);
    return `(?${sign}(?:${choices.join("|")})$)`;
  });
  return [{ patternPrefix: "", patterns: [`${conditions.join("")}.*`] }];
}

function patternFilterOf(
  filter: PomElement,
  parameter: string,
  parameters: PluginParameters,
): PatternFilterDraft[] {
  const { implementation = "" } = filter.attributes;
  if (
    !/\.Pattern(File|URL)Filter$/.test(implementation) ||
    filter.find("converter")
  ) {
    const hint = "Write it as a function of the path.";
    parameters.addObstacle(
      `a filter in <${parameter}> is Java code`,
      hint,
      filter,
    );
    return [];
  }
  const accepts = filter.textAt("acceptCandidateOnPatternMatch") !== "false";
  return [{
    patterns: filter.listAt("patterns").map(({ text }) => text),
    patternPrefix: filter.textAt("patternPrefix"),
    acceptCandidateOnPatternMatch: accepts ? undefined : false,
  }];
}
