import type { Filter } from "./types.ts";

/** The lists that apply where a config gives none. */
export interface StandardFilters {
  /** For the `sources` of `xjc` and the `schemas` of `validate`. */
  readonly schemas: readonly Filter[];
  /** For `xjbSources`. */
  readonly bindings: readonly Filter[];
  /** For the `sources` of `schemagen`. */
  readonly classes: readonly Filter[];
  /** For the `sources` of `validate`. */
  readonly documents: readonly Filter[];
}

function standard(...fileNames: string[]): readonly Filter[] {
  return [
    { fileNames: [".*"], folderNames: [".*", "CVS"] },
    { fileNames: ["README*", "*.txt", "*.md", ...fileNames] },
  ];
}

/**
 * The standard exclude filters. A list of your own replaces the standard one;
 * to extend it, write `[...standardFilters.schemas, { patterns: ["-draft\\.xsd"] }]`.
 */
export const standardFilters: StandardFilters = {
  schemas: standard("*.xml", "*.xjb"),
  bindings: standard("*.xml", "*.xsd"),
  classes: standard("*.xml", "*.xjb", "*.xsd", "*.properties"),
  documents: standard("*.xsd", "*.xjb"),
};
