/** Ant's file patterns, which Maven plugins use. */
import type { Value } from "../plan.ts";

export function antGlobs(
  folder: string,
  patterns: readonly string[],
): string[] {
  return patterns.map((pattern) =>
    folder === "." ? normal(pattern) : `${folder}/${normal(pattern)}`
  );
}

/** A filter that drops what the patterns match below a folder of this name. */
export function antFilter(folder: string, patterns: readonly string[]): Value {
  const base = folder.replace(/^(\.\.?(\/|$))+/, "");
  return {
    patterns: patterns.map((pattern) =>
      `${base && "/"}${base}/${normal(pattern)}`.replace(
        /\*\*\/?|[*?]|[\\^$.+()[\]{}|]/g,
        (token) => WILDCARDS[token] ?? `\\${token}`,
      )
    ),
  };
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
