import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Source } from "../io/source.ts";
import type { JavaOptions } from "../java/options.ts";
import type { JavaPlugin } from "../java/plugin.ts";
import type { PluginName } from "../java/plugins/mod.ts";
import type { TypeScriptOptions } from "../typescript/options.ts";
import type { LoadOptions } from "./validation-options.ts";

/** How `xjc` works, apart from what it reads. */
export interface XjcSettings
  extends Omit<JavaOptions, "plugins">, TypeScriptOptions {
  /** What to write. Default `java`. An option of the other language is refused. */
  readonly language?: "java" | "typescript";
  /** Allows the vendor's `xjc:` customisations. Default true. xjc's `-extension`. */
  readonly extension?: boolean;
  /** Lets pass the faults that leave a schema its meaning. xjc's `-nv`. */
  readonly laxSchemaValidation?: boolean;
  /**
   * Plugins that change the Java classes, in order: your own objects, the names
   * of built-in ones, or their customary flags such as `-Xequals`.
   */
  readonly plugins?: readonly (JavaPlugin | PluginName | `-${string}`)[];
  /** Adds `@Generated`, as the plugin `mark-generated` does. */
  readonly addGeneratedAnnotation?: boolean;
}

/** What `xjc` reads and how. */
export interface XjcOptions extends XjcSettings, LoadOptions {
  /** Schemas and WSDLs. A folder stands for its `.xsd` files, a jar for its episode. */
  readonly sources: readonly Source[];
  /** With `wsdl`, a folder stands for its `.wsdl` files. A file's own root tells which it is. */
  readonly sourceType?: "xmlschema" | "wsdl";
  /** Binding files. A folder stands for its `.xjb` files. */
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
