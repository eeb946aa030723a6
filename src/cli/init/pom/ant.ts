/**
 * Turns Ant's file patterns, which Maven plugins use, into our globs, our
 * exclude filters and plain tests of a path.
 */
import { compileJavaRegex } from "../../../io/filters/java-regex.ts";

export function antGlobs(
  folder: string,
  patterns: readonly string[],
): string[] {
  return patterns.map((pattern) =>
    folder === "." ? normal(pattern) : `${folder}/${normal(pattern)}`
  );
}

/** A filter that drops what the patterns match below a folder of this name. */
export function antFilter(
  folder: string,
  patterns: readonly string[],
): { patterns: string[] } {
  const base = folder.replace(/^(\.\.?(\/|$))+/, "");
  return {
    patterns: patterns.map((pattern) =>
      sourceOf(`${base && "/"}${base}/${normal(pattern)}`)
    ),
  };
}

/** Whether any of the patterns matches a path from their folder. Throws a SyntaxError. */
export function antMatcher(
  patterns: readonly string[],
): (path: string) => boolean {
  const compiled = patterns.map((pattern) => {
    const regex = /^%regex\[(.*)\]$/s.exec(pattern)?.[1];
    if (regex !== undefined) return compileJavaRegex(`(?-i)${regex}`);
    // Such a pattern matches nothing, because the plugin's scanner takes the
    // dot for a folder's name.
    if (pattern.startsWith("./")) return /(?!)/;
    // Only as a whole name does `**` cross folders.
    const plain = normal(pattern).replace(/^%ant\[(.*)\]$/s, "$1").split("/")
      .map((name) => name === "**" ? name : name.replace(/\*+/g, "*"));
    return new RegExp(`^${sourceOf(plain.join("/"))}$`, "s");
  });
  return (path) => compiled.some((pattern) => pattern.test(path));
}

/** The regular expression for a pattern. */
function sourceOf(pattern: string): string {
  return pattern.replace(
    /\*\*\/?|[*?]|[\\^$.+()[\]{}|]/g,
    (token) => WILDCARDS[token] ?? `\\${token}`,
  );
}

const WILDCARDS: Readonly<Record<string, string>> = {
  "**/": "(.*/)?",
  "**": ".*",
  "*": "[^/]*",
  "?": "[^/]",
};

/** To Ant, a pattern that ends in a slash means all that is below. */
function normal(pattern: string): string {
  return pattern.replaceAll("\\", "/").replace(/^\.?\//, "")
    .replace(/\/$/, "/**");
}
