import { type FileType, SCHEMA_FILES } from "./file-types.ts";

/**
 * A folder supplies only `.sch` files. An XSD with embedded rules is taken only
 * when the user names it.
 */
export const RULE_FILES: FileType = {
  noun: "a Schematron file",
  filters: SCHEMA_FILES.filters,
  paths: /\.sch$/i,
};
