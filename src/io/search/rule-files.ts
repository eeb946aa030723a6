import { type FileType, SCHEMA_FILES } from "./file-types.ts";

/** An XSD with rules in it is taken only when it is named. */
export const RULE_FILES: FileType = {
  noun: "a Schematron file",
  filters: SCHEMA_FILES.filters,
  paths: /\.sch$/i,
};
