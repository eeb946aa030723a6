import type { Resolver, Source } from "../io/source.ts";

/** How schemas are found and checked. */
export interface LoadOptions {
  /** OASIS XML or TR9401 catalogs, which map URLs and namespaces to files. */
  readonly catalogs?: readonly Source[];
  /** Supplies referenced schemas and external entities, ahead of the catalogs. */
  readonly resolver?: Resolver;
  /** Lets pass the faults that leave a schema its meaning. xjc's `-nv`. */
  readonly laxSchemaValidation?: boolean;
}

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
