/**
 * The options for validating documents: their public types, then their flags. A
 * flag's `meaning` is its line in the help.
 */
import type { Resolver, Source } from "../../io/source.ts";
import {
  count,
  inputs,
  type Option,
  type OptionTable,
  string,
  toggle,
} from "./option.ts";
import type { SchemaOptions } from "./schemas.ts";

/** The options of `loadSchemas`. */
export interface LoadOptions extends SchemaOptions, RuleSettings {
  /**
   * Schematron files, or XSDs with rules in their annotations. With rules, the
   * list of schemas may be empty.
   */
  readonly rules?: readonly Source[];
}

/** Which Schematron rules run. */
export interface RuleSettings {
  /**
   * The id of the Schematron phase to run, or `#ALL`. By default each file runs
   * its `defaultPhase`, or all its rules if it has none.
   */
  readonly phase?: string;
}

/** How a document is checked. */
export interface ValidationSettings {
  /** Stops after this many errors in one document. Default 100. */
  readonly maxErrors?: number;
  /**
   * Also loads the schemas that a document names in `xsi:schemaLocation`, for
   * namespaces that have no schema yet. They are read from disk and through
   * catalogs, never from the network. Default false.
   */
  readonly followSchemaLocations?: boolean;
  /**
   * Also checks each document against its own DOCTYPE, whose DTD and entities
   * are read from disk and catalogs, never from the network. With it, the list
   * of schemas may be empty. Default false.
   */
  readonly doctype?: boolean;
}

/** The options of `validateXml`. */
export interface ValidationOptions extends ValidationSettings {
  /** Supplies the document's external DTD and entities, which are otherwise not read. */
  readonly resolver?: Resolver;
}

export const VALIDATION_SETTINGS: OptionTable<ValidationSettings> = {
  followSchemaLocations: toggle({
    flag: "--follow-schema-locations",
    meaning: "Also load the local schemas that xsi:schemaLocation names",
  }),
  doctype: toggle({
    flag: "--doctype",
    meaning: "Check each document against the DTD that its DOCTYPE names",
  }),
  maxErrors: count({
    flag: "--max-errors",
    meaning: "Stop after this many errors in a document; by default 100",
  }),
};

export const RULES: Option<readonly string[]> = inputs({
  flag: "--rules",
  meaning: "A Schematron file; repeat it for more",
});

export const RULE_SETTINGS: OptionTable<RuleSettings> = {
  phase: string({
    flag: "--phase",
    value: "id",
    meaning: "Run only this phase of the rules",
  }),
};
