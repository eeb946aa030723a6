/**
 * Compiles the exclude filters of a file search into one test. A filter is a
 * function, a list of name globs or a list of Java regular expressions. As in
 * the Maven plugin, a filter that "accepts" a file leaves it out.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import { wildcardSource } from "../glob.ts";
import { nameOf } from "../locations.ts";
import type { Filter, FilterLog, NameFilter, PatternFilter } from "./types.ts";

export interface FilterCandidate {
  /** Absolute and slashed, or a normalised URL. */
  readonly path: string;
  readonly kind: "file" | "folder" | "url";
  /** The config names it, by its path or by a glob with an extension. */
  readonly isNamed: boolean;
}

/** Says why a candidate is left out; undefined lets it through. */
export type ExclusionTest = (candidate: FilterCandidate) => string | undefined;

/** Compiled name globs, cached since most searches have the same filters. */
const namePatterns = new Map<string, RegExp>();

/**
 * Joins the filters into one test. `label` gives the name of the filter at an
 * index, for the reason that the test returns.
 */
export async function compileFilters(
  filters: readonly Filter[],
  label: (index: number) => string,
  log: FilterLog,
): Promise<ExclusionTest> {
  const tests: ExclusionTest[] = [];
  for (const [index, filter] of filters.entries()) {
    const whyExcluded = await compileFilter(filter, label(index), log);
    tests.push((candidate) => {
      const detail = guarded(label(index), () => whyExcluded(candidate));
      return detail && `${label(index)}: ${detail}`;
    });
  }
  return (candidate) => {
    for (const whyExcluded of tests) {
      const reason = whyExcluded(candidate);
      if (reason) return reason;
    }
  };
}

async function compileFilter(
  filter: Filter,
  label: string,
  log: FilterLog,
): Promise<ExclusionTest> {
  if (typeof filter === "function") return fileTest(filter);
  if ("accept" in filter) {
    await Promise.try(() => filter.initialize?.(log))
      .catch((thrown) => failFilter(label, thrown));
    return fileTest((path) => filter.accept(path));
  }
  return "fileNames" in filter ? nameTest(filter) : await patternTest(filter);
}

/**
 * The test for a user's function. It is never asked about folders, or a
 * function that keeps only certain files would exclude every folder.
 */
function fileTest(accept: (path: string) => unknown): ExclusionTest {
  return ({ path, kind }) => {
    const answer = kind !== "folder" && accept(path);
    if (answer instanceof Promise) throw new Error("it returned a promise");
    return answer ? "accepted it" : undefined;
  };
}

function nameTest({ fileNames, folderNames = [] }: NameFilter): ExclusionTest {
  return ({ path, kind, isNamed }) => {
    const glob = !isNamed &&
      firstMatch(kind === "folder" ? folderNames : fileNames, nameOf(path));
    return glob ? `its name matches ${glob}` : undefined;
  };
}

/**
 * The first glob that a name matches. All globs are tried in one RegExp, which has
 * a group for each.
 */
function firstMatch(
  globs: readonly string[],
  name: string,
): string | undefined {
  if (globs.length === 0) return undefined;
  const key = globs.join("\0");
  const pattern = namePatterns.get(key) ?? patternOf(globs);
  namePatterns.set(key, pattern);
  const match = pattern.exec(name.toLowerCase());
  return match ? globs[match.indexOf(match[0], 1) - 1] : undefined;
}

function patternOf(globs: readonly string[]): RegExp {
  const groups = globs.map((glob) => `(${wildcardSource(glob.toLowerCase())})`);
  return new RegExp(`^(?:${groups.join("|")})$`, "su");
}

async function patternTest(filter: PatternFilter): Promise<ExclusionTest> {
  const { ANY_CHARACTERS, compileJavaRegex } = await import("./java-regex.ts");
  const { patterns, patternPrefix, converter } = filter;
  const dropsMatches = filter.acceptCandidateOnPatternMatch ?? true;
  const compile = (prefix: string) =>
    patterns.map((pattern) => compileJavaRegex(prefix + pattern));
  const forPaths = compile(patternPrefix ?? ANY_CHARACTERS);
  let forUrls: RegExp[] | undefined;
  return ({ path, kind }) => {
    // A filter that keeps only its matches must not drop the folders that hold
    // them.
    if (kind === "folder" && !dropsMatches) return undefined;
    const text = converter ? converter(path) : path;
    if (typeof text !== "string") {
      throw new Error("its converter returned no string");
    }
    const compiled = kind === "url"
      ? forUrls ??= compile(patternPrefix ?? "")
      : forPaths;
    const index = compiled.findIndex((pattern) => pattern.test(text));
    if (index >= 0 !== dropsMatches) return undefined;
    return dropsMatches
      ? `it matches ${patterns[index]}`
      : "no pattern matches";
  };
}

function guarded<T>(label: string, call: () => T): T {
  try {
    return call();
  } catch (thrown) {
    failFilter(label, thrown);
  }
}

function failFilter(label: string, thrown: unknown): never {
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  fail("filter-failed", `The filter ${label} failed: ${cause}`);
}
