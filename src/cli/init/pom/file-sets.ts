// Translates the Ant file sets of jaxb-maven-plugin into the globs and exclude
// filters of our config, for `jaxb init`. These do not always select the same
// files, so the two are compared. An "obstacle" is a reason why the plugin's
// execution cannot be moved to Bindery.
import { FileSearch } from "../../../io/search/file-search.ts";
import type { FileType } from "../../../io/search/file-types.ts";
import { isUrl, relativePath } from "../../../io/locations.ts";
import { walk } from "../../../io/walk.ts";
import { antFilter, antGlobs, antMatcher } from "./ant.ts";
import type { PluginParameters } from "./parameters.ts";

/** Ant patterns under a folder, whose path is relative to the config. */
export interface FileSet {
  readonly folder: string;
  readonly includes: readonly string[];
  readonly excludes: readonly string[];
}

export interface FileSelection {
  readonly paths: string[];
  readonly filters: { patterns: string[] }[];
}

/** Ant's default excludes, as far as a project with schemas has such files. */
const NEVER_INPUT =
  /\/(\.git|\.svn|\.hg|\.jaxb|CVS)\/|\/(\._[^/]*|\.DS_Store|\.git\w+|[^/]*~)$/;

/**
 * Translates file sets to globs and filters, so that files added later are
 * found. If those would select other files than Ant does, Ant's files are
 * listed one by one instead. A string entry is a single path or URL.
 */
export async function selectionOf(
  entries: readonly (FileSet | string)[],
  type: FileType,
  parameters: PluginParameters,
): Promise<FileSelection> {
  const patterns = patternsOf(entries);
  const fault = entries.flatMap((entry) =>
    typeof entry === "string" ? [] : whyUnmatchable(entry, parameters) ?? []
  );
  if (fault.length > 0) {
    parameters.addObstacle(fault[0], "Write it with wildcards.");
    return { paths: patterns.paths, filters: [] };
  }
  const named = entries.flatMap((entry): (FileSet | string)[] =>
    typeof entry !== "string" && parameters.kindOf(entry.folder)
      ? filesIn(entry, parameters)
      : [entry]
  );
  const listed = patternsOf(named);
  const found = await foundBy(patterns, type, parameters);
  if (found === await foundBy(listed, type, parameters)) return patterns;
  parameters.note(
    "no glob selects the files that its patterns do, so the config names each",
    "Add a new file there too.",
  );
  return listed;
}

function whyUnmatchable(
  { folder, includes, excludes }: FileSet,
  parameters: PluginParameters,
): string | undefined {
  const regexes = [...includes, ...excludes]
    .filter((pattern) => pattern.startsWith("%regex["));
  if (regexes.length > 0 && !parameters.kindOf(folder)) {
    return `${regexes[0]} cannot be tried, since ${folder} is not there`;
  }
  try {
    antMatcher(regexes);
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    return `a %regex pattern cannot be read: ${thrown.message}`;
  }
}

function patternsOf(entries: readonly (FileSet | string)[]): FileSelection {
  const paths = entries.flatMap((entry) =>
    typeof entry === "string" ? entry : antGlobs(entry.folder, entry.includes)
  );
  const filters = entries.flatMap((entry) =>
    typeof entry === "string" || entry.excludes.length === 0
      ? []
      : antFilter(entry.folder, entry.excludes)
  );
  return { paths: [...new Set(paths)], filters };
}

function filesIn(
  { folder, includes, excludes }: FileSet,
  parameters: PluginParameters,
): string[] {
  if (includes.length === 0) return [];
  const base = parameters.absolute(folder);
  const [isIncluded, isExcluded] = [includes, excludes].map(antMatcher);
  return walk(base, (path) => !NEVER_INPUT.test(path.slice(base.length)))
    .filter((file) => {
      const name = relativePath(base, file);
      return isIncluded(name) && !isExcluded(name);
    })
    .map((file) => relativePath(parameters.module.root, file));
}

/** The files that a selection finds, as one text for comparison. */
async function foundBy(
  { paths, filters }: FileSelection,
  type: FileType,
  { module: { root } }: PluginParameters,
): Promise<string> {
  const search = new FileSearch({
    root,
    type,
    filters: filters.length > 0
      ? { name: "excludes", list: filters }
      : undefined,
    ifMissing: "ignore",
  });
  const { files } = await search.find(paths.filter((path) => !isUrl(path)));
  const names = files.map((file) => `/${relativePath(root, file)}`)
    .filter((name) => !NEVER_INPUT.test(name));
  return [...new Set(names)].sort().join("\n");
}
