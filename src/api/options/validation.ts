import type { Resolver } from "../../io/source.ts";
import { count, type OptionTable, toggle } from "./option.ts";
import type { SchemaOptions } from "./schemas.ts";

/** The options of `loadSchemas`. */
export interface LoadOptions extends SchemaOptions {}

/** How a document is checked. */
export interface ValidationSettings {
  /** Stops after this many errors in one document. Default 100. */
  readonly maxErrors?: number;
  /**
   * Also loads the schemas that the document's `xsi:schemaLocation` hints name,
   * for namespaces that have none yet: from disk and catalogs, never from the
   * network. Default false.
   */
  readonly followSchemaLocations?: boolean;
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
  maxErrors: count({
    flag: "--max-errors",
    meaning: "Stop after this many errors in a document; by default 100",
  }),
};
