/** Maps a simple type, and the types that restrict it, to a type of your own. */
export interface AdapterOption {
  /**
   * The simple type to map. Write `xs:date` for a built-in type and
   * `{namespace}name` for another. The name alone is enough if only one
   * namespace has it.
   */
  readonly xmlType: string;
  /**
   * The module that exports the adapter, an object with `parse(text)` and
   * `print(value)`. In a config, a path that starts with `.` is relative to the
   * config file; anything else is written into the import as it is.
   */
  readonly module: string;
  /** The name of the export. The generated types use what its `parse` returns. */
  readonly export: string;
}

/** Options for `language: "typescript"`. */
export interface TypeScriptOptions {
  /** Where generated code imports the runtime from. Default `@bindery/jaxb/runtime`. */
  readonly runtimeImport?: string;
  /**
   * The type for integers that may need more than 53 bits. Smaller ones are
   * always `number`. The default is `bigint`. Choose `string` if the values are
   * to go through `JSON.stringify`.
   */
  readonly integers?: "bigint" | "string";
  /**
   * Maps simple types to types of your own. The entry `"temporal"` maps dates,
   * times and durations to `Temporal`. A later entry overrides an earlier one.
   */
  readonly adapters?: readonly (AdapterOption | "temporal")[];
  /**
   * The file extension in the imports of generated modules and adapters. The
   * default is `.ts`. Choose `.js` if `tsc` compiles the code to ES modules,
   * and `""` for CommonJS or a bundler.
   */
  readonly importExtension?: ".ts" | ".js" | "";
  /**
   * Generates only these global elements and the types that they need. Write an
   * element's XML name, or `{namespace}name` if several namespaces have that
   * name.
   */
  readonly roots?: readonly string[];
  /**
   * Also writes `schema.json`, a JSON Schema for the values that `toJson`
   * returns. Default false.
   */
  readonly jsonSchema?: boolean;
  /**
   * Whether the members of `elements` and `types` implement the Standard Schema
   * interface. Default true. Set it to false to keep the code that checks
   * values out of a bundle that only reads XML.
   */
  readonly standardSchema?: boolean;
  /** Leaves out the comment that says that a file is generated. Default false. */
  readonly noGeneratedHeaderComments?: boolean;
  /** Writes `episode.json`, by which another execution imports these types. Default true. */
  readonly episode?: boolean;
}

/**
 * The `episode.json` of code that was generated earlier. It lists that code's
 * types, which are then imported and not written again.
 */
export interface TypeScriptEpisode {
  /** The file's name, for diagnostics. */
  readonly file: string;
  /** The text of that file. */
  readonly content: string;
  /** The path from our output folder to that code's, written with `/`. */
  readonly directory: string;
}

/** What the generator takes. Here an adapter's `module` is relative to the output folder. */
export interface TypeScriptSettings extends TypeScriptOptions {
  readonly episodes?: readonly TypeScriptEpisode[];
}
