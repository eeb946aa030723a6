import type { Filter } from "./types.ts";

/**
 * Generated code is excluded, so that one piece of work in a config does not
 * read another's output as XML.
 */
const CODE = ["*.java", "*.ts", "*.json"];

function standard(...fileNames: string[]): readonly Filter[] {
  return [
    { fileNames: [".*"], folderNames: [".*", "CVS"] },
    { fileNames: ["README*", "*.txt", "*.md", "*~", ...fileNames] },
  ];
}

/**
 * The exclude filters that apply where a config gives none. A list of your own
 * replaces the standard one; to extend it, write
 * `[...standardFilters.schemas, { patterns: ["-draft\\.xsd"] }]`.
 */
export const standardFilters: {
  /** For the `sources` of `xjc` and the `schemas` of `validate`. */
  readonly schemas: readonly Filter[];
  /** For `xjbSources`. */
  readonly bindings: readonly Filter[];
  /** For the `sources` of `schemagen`. */
  readonly classes: readonly Filter[];
  /** For the `sources` of `validate`. */
  readonly documents: readonly Filter[];
} = {
  schemas: standard("*.xml", "*.xjb", "*.episode", ...CODE),
  bindings: standard("*.xml", "*.xsd", ...CODE),
  classes: standard("*.xml", "*.xjb", "*.xsd", "*.properties", "*[._]test.ts"),
  documents: standard("*.xsd", "*.xjb", "*.episode", ...CODE),
};
