/** Maps a simple type, and the types that restrict it, to a type of your own. */
export interface AdapterOption {
  /**
   * The simple type: `xs:date` for a built-in one, `{namespace}name`, or the
   * name alone where only one namespace has it.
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
   * The type of integers whose bounds do not fit 53 bits; the others are always
   * `number`. Default `bigint`; `string` suits JSON.
   */
  readonly integers?: "bigint" | "string";
  /**
   * Types of your own for simple types. The entry `"temporal"` maps dates, times
   * and durations to `Temporal`. A later entry wins over an earlier one.
   */
  readonly adapters?: readonly (AdapterOption | "temporal")[];
  /** How generated modules name each other, and adapters' modules, in imports. Default `.ts`; `.js` suits `tsc`. */
  readonly importExtension?: ".ts" | ".js" | "";
  /**
   * Generates only these global elements and what they reach. Each is an XML
   * name, or `{namespace}name` where several namespaces have it.
   */
  readonly roots?: readonly string[];
  /** Also writes `schema.json`, the JSON Schema of what `toJson` gives. Default false. */
  readonly jsonSchema?: boolean;
  /**
   * Whether `elements` and `types` are Standard Schemas. Default true. False keeps
   * the code that checks values out of a bundle that only reads.
   */
  readonly standardSchema?: boolean;
  /** Leaves out the comment that says that a file is generated. Default false. */
  readonly noGeneratedHeaderComments?: boolean;
  /** Writes `episode.json`, by which another execution imports these types. Default true. */
  readonly episode?: boolean;
}

/** The file, in the output folder, that lists what was generated there. */
export const TYPESCRIPT_EPISODE = "episode.json";

/** The output of another run, whose types are imported and not written again. */
export interface TypeScriptEpisode {
  /** The name of its {@link TYPESCRIPT_EPISODE} in diagnostics. */
  readonly file: string;
  /** The text of that file. */
  readonly content: string;
  /** The way from our output folder to its output folder, written with `/`. */
  readonly directory: string;
}

/** What the generator takes. Here an adapter's `module` is relative to the output folder. */
export interface TypeScriptSettings extends TypeScriptOptions {
  readonly episodes?: readonly TypeScriptEpisode[];
}
