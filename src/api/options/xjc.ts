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
  /** What to write. Default `java`. An option of the other language is refused. */
  readonly language?: "java" | "typescript";
  /** Allows the vendor's `xjc:` customisations. Default true. xjc's `-extension`. */
  readonly extension?: boolean;
  /**
   * The `xml:lang` of the documentation that comments take, such as `de`. A
   * component with none in that language keeps what it has. Default: all.
   */
  readonly documentationLanguage?: string;
}

/** What `xjc` reads and how. */
export interface XjcOptions extends XjcSettings, SchemaOptions {
  /** Schemas, WSDLs or a DTD: files, folders, globs and URLs. A jar stands for its episode. */
  readonly sources: readonly Source[];
  /**
   * With `xmlschema`, folders and globs supply no WSDL. A file's own root
   * tells which it is. With `dtd`, each source is a DTD, whatever its ending.
   */
  readonly sourceType?: "xmlschema" | "wsdl" | "dtd";
  /** Binding files: files, folders, globs and URLs. */
  readonly xjbSources?: readonly Source[];
  /** Episode files, or jars that hold one: their classes are reused, not written. */
  readonly episodes?: readonly Source[];
  /**
   * Where the files will be written. TypeScript's imports of episodes and
   * adapters start from there. Default: the current folder.
   */
  readonly outputDirectory?: string;
  /** Hears each diagnostic that the result will list. */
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
    // The real header holds the date, so it is always left out.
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

/** An option that would have no effect is refused, not passed over. */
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
