/**
 * The options of `xjc`: their types, and how flags and Maven plugins spell
 * them. In a declaration, `meaning` is the flag's help, and `maven` names the
 * parameter in each plugin. `external` gives the arguments for when the Java
 * tool xjc is run in place of ours, or undefined if it cannot do the same.
 */
import {
  type Diagnostic,
  DiagnosticError,
  error,
} from "../../diagnostics/diagnostic.ts";
import type { Source } from "../../io/source.ts";
import type { TypeScriptOptions } from "../../typescript/options.ts";
import { JAVA_OPTIONS, type JavaSettings } from "./java.ts";
import {
  choice,
  noArguments,
  type OptionTable,
  string,
  toggle,
} from "./option.ts";
import {
  SCHEMA_SETTINGS,
  type SchemaOptions,
  type SchemaSettings,
} from "./schemas.ts";
import { TYPESCRIPT_OPTIONS } from "./typescript.ts";

/** How `xjc` works, apart from what it reads. */
export interface XjcSettings
  extends JavaSettings, TypeScriptOptions, SchemaSettings {
  /**
   * The language to generate. The default is `java`. An option that belongs to
   * the other language is refused.
   */
  readonly language?: "java" | "typescript";
  /**
   * Allows customisations that extend JAXB, such as `xjc:simple`. Default true.
   * It matches xjc's `-extension`.
   */
  readonly extension?: boolean;
  /**
   * Uses only the documentation with this `xml:lang`, such as `de`, for
   * comments. A component that has none in that language keeps what it has. By
   * default all languages are used.
   */
  readonly documentationLanguage?: string;
}

/** What `xjc` reads and how. */
export interface XjcOptions extends XjcSettings, SchemaOptions {
  /**
   * The schemas, WSDLs or DTDs, as files, folders, globs or URLs. For a jar,
   * its episode is used.
   */
  readonly sources: readonly Source[];
  /**
   * By default both schemas and WSDLs are read, and a file's root element tells
   * which it is. With `xmlschema`, the `.wsdl` files in folders and globs are
   * left out. With `dtd`, each source is read as a DTD, whatever its ending.
   */
  readonly sourceType?: "xmlschema" | "wsdl" | "dtd";
  /** Binding files: files, folders, globs and URLs. */
  readonly xjbSources?: readonly Source[];
  /**
   * Episode files, or jars that hold one. Their classes are reused instead of
   * generated again.
   */
  readonly episodes?: readonly Source[];
  /**
   * The folder to which you will write the files. Generated TypeScript imports
   * episodes and adapters by paths relative to it. The default is the current
   * folder.
   */
  readonly outputDirectory?: string;
  /** Is called with each diagnostic that the result will list. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export const XJC_SETTINGS: OptionTable<XjcSettings> = {
  extension: {
    ...toggle({ default: true, maven: { highsource: ["extension"] } }),
    flags: [{
      names: ["-extension"],
      meaning: "Allow xjc: customisations",
      read: () => true,
    }],
  },
  ...JAVA_OPTIONS,
  noGeneratedHeaderComments: toggle({
    flag: "-no-header",
    meaning: "Write no header comment",
    // An external xjc gets `-no-header` whatever this says, since its header
    // holds the date and would change the output at every run.
    external: noArguments,
    maven: {
      mojohaus: ["noGeneratedHeaderComments"],
      highsource: ["noFileHeader"],
    },
  }),
  episode: toggle({
    default: true,
    external: noArguments,
    maven: { mojohaus: ["generateEpisode"], highsource: ["episode"] },
  }),
  ...SCHEMA_SETTINGS,
  language: choice(["java", "typescript"], {
    default: "java",
    flag: "--language",
    meaning: "java (the default) or typescript",
  }),
  documentationLanguage: string({
    flag: "--documentation-language",
    value: "tag",
    meaning: "Take the schemas' documentation in this xml:lang",
    external: () => undefined,
  }),
  ...TYPESCRIPT_OPTIONS,
};

/**
 * Throws a DiagnosticError for the options that belong to the other language,
 * which would otherwise be ignored silently.
 */
export function refuseForeignOptions(settings: XjcSettings): void {
  const { language = "java" } = settings;
  const [other, table] = language === "java"
    ? ["typescript", TYPESCRIPT_OPTIONS]
    : ["java", JAVA_OPTIONS];
  const faults = Object.entries(settings).flatMap(([key, value]) => {
    if (value === undefined || !Object.hasOwn(table, key)) return [];
    // TypeScript is always written in UTF-8.
    if (key === "encoding" && /^utf-?8$/i.test(value)) return [];
    return error(
      "unsupported-option",
      `The option ${key} has no meaning for the language ${language}`,
      undefined,
      { hint: `Remove it, or set the language to ${other}.` },
    );
  });
  if (faults.length > 0) throw new DiagnosticError(faults);
}
