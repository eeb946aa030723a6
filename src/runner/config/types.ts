import type { ValidationSettings } from "../../api/validation-options.ts";
import type { XjcSettings } from "../../api/xjc-options.ts";
import type { RemoteOptions } from "../../io/remote/options.ts";
import type { SchemagenOptions } from "../../schemagen/options.ts";
import type { Filter } from "../filters/types.ts";

/** The default export of `jaxb.config.ts`. Its paths are relative to that file. */
export interface Config {
  /** They run in this order, but each after those that it needs. */
  readonly executions: readonly ExecutionConfig[];
  /** Lets sources and imports be URLs. Without it, nothing is ever fetched. */
  readonly remote?: RemoteOptions;
}

/** One piece of work. `step` says which kind, and so which options it has. */
export type ExecutionConfig =
  | XjcExecution
  | SchemagenExecution
  | ValidateExecution;

/** The options of every step. */
export interface CommonOptions {
  /** Names it in commands, reports and other executions. */
  readonly id: string;
  /** Leaves it out of every run. Its files stay. */
  readonly skip?: boolean;
  /**
   * The ids of executions that must run first. Those whose episode or output it
   * reads need not be named.
   */
  readonly dependsOn?: readonly string[];
  /** Selects the default folders: under `src/main` or `src/test`. Default `main`. */
  readonly scope?: "main" | "test";
  /**
   * Leaves out each of the `sources` that any of these filters accepts. It
   * replaces the standard list, which `standardFilters` holds.
   */
  readonly sourceExcludeFilters?: readonly Filter[];
  /** Reports its errors alone, and no warnings. */
  readonly quiet?: boolean;
  /** Lists each file that it reads, writes or removes. */
  readonly verbose?: boolean;
}

/** The options of the steps that write files. */
export interface OutputOptions {
  /**
   * Where to write. Only files that jaxb wrote are ever removed from it. Default
   * `target/generated-sources/jaxb` for xjc and `target/generated-resources/schemagen`
   * for schemagen; in the test scope, `generated-test-…`.
   */
  readonly outputDirectory?: string;
  /**
   * Writes the episode as `META-INF/JAXB/<name>.xjb`, as the Maven plugin does,
   * in place of `META-INF/sun-jaxb.episode`, where xjc looks in a jar.
   */
  readonly episodeFileName?: string;
  /** Write-protects the generated files. */
  readonly readOnly?: boolean;
  /**
   * A command, such as `["xjc"]`, to run in place of our engine. It gets the
   * Java tool's own flags, and no shell. Needs `--allow-run`.
   */
  readonly external?: readonly string[];
}

/** Generates Java or TypeScript from schemas. */
export interface XjcExecution
  extends CommonOptions, OutputOptions, XjcSettings {
  /** The kind of work. */
  readonly step: "xjc";
  /** Schemas and WSDLs: files, folders, globs or URLs. Default `src/main/xsd`. */
  readonly sources?: readonly string[];
  /** Binding files: files, folders, globs or URLs. Default `src/main/xjb`. */
  readonly xjbSources?: readonly string[];
  /** As `sourceExcludeFilters`, for `xjbSources`. */
  readonly xjbExcludeFilters?: readonly Filter[];
  /** OASIS XML or TR9401 catalogs, which map URLs and namespaces to files. */
  readonly catalogs?: readonly string[];
  /**
   * Classes or types to reuse and not write again: episode files, jars that hold
   * one, or other executions by id, which then run first.
   */
  readonly episodes?: readonly (string | { readonly execution: string })[];
  /**
   * The language of the sources. By default, as with `wsdl`, schemas and WSDLs are
   * both read; with `xmlschema`, folders and globs supply no `.wsdl` file. The
   * last three need `external`.
   */
  readonly sourceType?:
    | "xmlschema"
    | "wsdl"
    | "dtd"
    | "relaxng"
    | "relaxng-compact";
  /** Whether finding no schema is an error. Default true; otherwise it is a warning. */
  readonly failOnNoSchemas?: boolean;
  /**
   * Copies the schemas, with their folders and all that they include, to this
   * folder under `outputDirectory`.
   */
  readonly xsdPathWithinArtifact?: string;
  /** More of xjc's own flags, one word each: `["-b", "extra.xjb", "-npa"]`. */
  readonly arguments?: readonly string[];
  /** With `external`: lets xjc read the external entities of a DTD. */
  readonly externalEntityProcessing?: boolean;
}

/** Derives schemas from annotated Java sources or decorated TypeScript classes. */
export interface SchemagenExecution
  extends CommonOptions, OutputOptions, SchemagenOptions {
  /** The kind of work. */
  readonly step: "schemagen";
  /**
   * Java files and source jars, or else TypeScript modules: files, folders or
   * globs. Default `src/main/java`.
   */
  readonly sources?: readonly string[];
  /** With `external`: more words for the command, such as the names of compiled classes. */
  readonly arguments?: readonly string[];
}

/** Checks documents against schemas. Only those that changed are checked again. */
export interface ValidateExecution extends CommonOptions, ValidationSettings {
  /** The kind of work. */
  readonly step: "validate";
  /** The documents: files, folders, globs or URLs. */
  readonly sources: readonly string[];
  /** Schemas and WSDLs: files, folders, globs or URLs. Default `src/main/xsd`. */
  readonly schemas?: readonly string[];
  /** OASIS XML or TR9401 catalogs, which map URLs and namespaces to files. */
  readonly catalogs?: readonly string[];
  /** Lets pass the faults that leave a schema its meaning. xjc's `-nv`. */
  readonly laxSchemaValidation?: boolean;
}
