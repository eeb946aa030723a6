// The options shared by every API call, command and build step that loads
// schemas. In a declaration, `meaning` is the flag's help, and `maven` names
// the same parameter in two Maven plugins, where `!` marks an opposite.
import { PATH_DELIMITER } from "../../io/path-delimiter.ts";
import type { Resolver, Source } from "../../io/source.ts";
import {
  choice,
  inputs,
  list,
  type Option,
  type OptionTable,
  toggle,
} from "./option.ts";

/** How schemas are checked. */
export interface SchemaSettings {
  /**
   * Accepts a schema that breaks a rule of XSD, as long as its meaning is still
   * clear. It matches xjc's `-nv`.
   */
  readonly laxSchemaValidation?: boolean;
  /**
   * The version of XSD. With `"auto"`, the default, schemas that load as 1.0
   * are read as 1.0. Others are read as 1.1 if one of them uses a feature of
   * 1.1 or asks for that version.
   */
  readonly xsdVersion?: "1.0" | "1.1" | "auto";
}

/** How schemas are found and checked. */
export interface SchemaOptions extends SchemaSettings {
  /** OASIS XML or TR9401 catalogs, which map URLs and namespaces to files. */
  readonly catalogs?: readonly Source[];
  /**
   * Finds referenced schemas and external entities. It is asked before the
   * catalogs.
   */
  readonly resolver?: Resolver;
  /**
   * Jars, folders and `maven:` artifacts, in which `classpath:` URLs and
   * `maven:` URLs with no version are looked for.
   */
  readonly classpath?: readonly string[];
}

export const SCHEMA_SETTINGS: OptionTable<SchemaSettings> = {
  laxSchemaValidation: toggle({
    flag: "-nv --lax",
    meaning: "Check the schemas less strictly, as xjc's -nv",
    maven: { mojohaus: ["laxSchemaValidation", "nv"], highsource: ["!strict"] },
  }),
  xsdVersion: choice(["1.0", "1.1", "auto"], {
    flag: "--xsd-version",
    value: "version",
    meaning: "Read the schemas as XSD 1.0 or 1.1; by default, as they need",
  }),
};

export const CATALOGS: Option<readonly string[]> = inputs({
  flag: "-catalog --catalog",
  meaning: "An OASIS XML or TR9401 catalog",
});

export const CLASSPATH: Option<readonly string[]> = list({
  flag: "-classpath -cp --classpath",
  value: "path",
  meaning: "Jars, folders and maven: artifacts, as on Java's class path",
}, splitClasspath);

/**
 * Splits a class path into its entries. A `maven:` URL contains colons, so it
 * is never split and must be given on its own.
 */
export function splitClasspath(text: string): string[] {
  if (text.startsWith("maven:")) return [text];
  return text.split(PATH_DELIMITER).filter(Boolean);
}
