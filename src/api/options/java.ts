/**
 * The options of `xjc` for Java. Each declares the `rule` that checks its
 * value, its flag, and its help (`meaning`). `maven` names the same parameter
 * in jaxb2-maven-plugin (`mojohaus`) and jaxb-maven-plugin (`highsource`),
 * where `!` marks an opposite. `external` gives the arguments for it when a
 * build runs the Java tool xjc in place of ours.
 */
import type { JavaOptions } from "../../java/options.ts";
import type { JavaPlugin } from "../../java/plugin.ts";
import type { PluginName } from "../../java/plugins/mod.ts";
import {
  anyFunction,
  either,
  listOf,
  nonEmptyString,
  oneOf,
  recordOf,
  text,
  when,
} from "../option-rules.ts";
import {
  option,
  type OptionFlag,
  type OptionTable,
  refuseFlag,
  string,
  toggle,
} from "./option.ts";

/** How `xjc` writes Java. */
export interface JavaSettings extends Omit<JavaOptions, "plugins"> {
  /**
   * Plugins that change the Java classes, in order: your own objects, the names
   * of built-in ones, or their customary flags such as `-Xequals`.
   */
  readonly plugins?: readonly (JavaPlugin | PluginName | `-${string}`)[];
  /** Adds `@Generated`, as the plugin `mark-generated` does. */
  readonly addGeneratedAnnotation?: boolean;
  /** Also reuses the classes of each `META-INF/sun-jaxb.episode` on the class path. */
  readonly useDependenciesAsEpisodes?: boolean;
  /**
   * Also applies each `.xjb` file in the jars and folders of the class path.
   */
  readonly scanDependenciesForBindings?: boolean;
}

type Plugins = NonNullable<JavaSettings["plugins"]>;

/**
 * The options for Java alone. Those that TypeScript shares are declared in
 * `XJC_SETTINGS`.
 */
export const JAVA_OPTIONS: OptionTable<
  Omit<JavaSettings, "episode" | "noGeneratedHeaderComments">
> = {
  encoding: string({ flag: "-encoding", meaning: "The Java files' encoding" }),
  packageName: string({
    rule: text,
    flag: "-p",
    value: "package",
    meaning: "Put every class in this package",
    maven: { mojohaus: ["packageName"], highsource: ["generatePackage"] },
  }),
  target: option({
    rule: oneOf("jakarta", "javax"),
    flag: "-target",
    value: "version",
    meaning: "2.3 for javax, 3.0 for jakarta (the default)",
    external: (flavour) => ["-target", flavour === "javax" ? "2.3" : "3.0"],
  }, targetOf),
  packages: { rule: recordOf(text) },
  defaultPackageName: string({ rule: text }),
  classNameAllocator: { rule: anyFunction },
  moduleName: string({ flag: "-m", meaning: "Write a module-info.java" }),
  noPackageLevelAnnotations: toggle({
    flag: "-npa",
    meaning: "Write no package-info.java",
    maven: {
      mojohaus: ["noPackageLevelAnnotations", "npa"],
      highsource: ["!packageLevelAnnotations"],
    },
  }),
  enableIntrospection: toggle({
    flag: "-enableIntrospection",
    meaning: "Name a Boolean's getter getX",
    maven: {
      mojohaus: ["enableIntrospection"],
      highsource: ["enableIntrospection"],
    },
  }),
  contentForWildcard: toggle({
    flag: "-contentForWildcard",
    meaning: "Name a wildcard's property content",
    maven: { highsource: ["contentForWildcard"] },
  }),
  autoNameResolution: toggle({
    flag: "-XautoNameResolution",
    meaning: "Resolve every name clash",
  }),
  explicitAnnotation: toggle({
    flag: "-XexplicitAnnotation",
    meaning: "Write implied annotations too",
    maven: { mojohaus: ["explicitAnnotation"] },
  }),
  dateTime: option<NonNullable<JavaOptions["dateTime"]>>({
    rule: oneOf("XMLGregorianCalendar", "java.time"),
    flag: "--java-time",
    meaning: "Map dates and durations to java.time",
  }, () => "java.time"),
  xmlSeeAlso: toggle({
    default: true,
    flag: "--no-xml-see-also",
    meaning: "Leave @XmlSeeAlso out",
  }),
  addGeneratedAnnotation: toggle({
    external: (isOn) => isOn ? ["-mark-generated", "-noDate"] : [],
    maven: {
      mojohaus: ["addGeneratedAnnotation"],
      highsource: ["markGenerated"],
    },
  }),
  httpsInPackageNames: toggle({
    flag: "--https-in-package-names",
    meaning: "Name the package of an https namespace as xjc did before 4.0.4",
  }),
  useDependenciesAsEpisodes: toggle({
    maven: { highsource: ["useDependenciesAsEpisodes"] },
  }),
  scanDependenciesForBindings: toggle({
    maven: { highsource: ["scanDependenciesForBindings"] },
  }),
  plugins: {
    rule: listOf(either(
      "the name of a built-in plugin, or an object with name and run()",
      nonEmptyString,
      when(({ name, run }) =>
        typeof name === "string" && typeof run === "function"
      ),
    )),
    flags: [
      pluginFlag("-mark-generated", "Add @Generated"),
      // Accepted for compatibility: our `@Generated` never holds a date.
      pluginFlag("-noDate", "With -mark-generated; always so"),
      pluginFlag("-Xann", "With -mark-generated, the annotation", "class"),
      xewFlag("control", "file", "the classes to exclude or keep"),
      xewFlag("summary", "name", "a file that lists its changes"),
      xewFlag("collection", "class", "what a list is created as"),
      xewFlag("collectionInterface", "class", "the type of a list"),
      xewFlag("instantiate", "when", "early, lazy or none"),
    ],
    external: externalPlugins,
  },
};

/** The flavour that a version of JAXB has. Throws a DiagnosticError. */
export function targetOf(version: string): "jakarta" | "javax" {
  if (["2.2", "2.3", "javax"].includes(version)) return "javax";
  if (["3.0", "4.0", "jakarta"].includes(version)) return "jakarta";
  refuseFlag(
    `The target ${version} is not supported`,
    "Use 2.3 for javax.xml.bind (Java 7 and later), or 3.0 for jakarta.xml.bind.",
  );
}

/** A flag that a plugin reads. One with a value reaches it as `flag=value`. */
function pluginFlag(
  name: `-${string}`,
  meaning: string,
  value?: string,
  separator = "=",
): OptionFlag<Plugins> {
  const read = (text: string, earlier: Plugins = []): Plugins => [
    ...earlier,
    value ? `${name}${separator}${text}` : name,
  ];
  return { names: [name], meaning, value, read };
}

/**
 * A flag of the `-Xxew` plugin. The plugin receives the flag and its value as
 * one string, with a space between them.
 */
function xewFlag(
  option: string,
  value: string,
  meaning: string,
): OptionFlag<Plugins> {
  return pluginFlag(`-Xxew:${option}`, `With -Xxew, ${meaning}`, value, " ");
}

/**
 * The flags that turn these plugins on in an external xjc. Undefined if one is
 * an object, which cannot be passed to it.
 */
function externalPlugins(plugins: Plugins): string[] | undefined {
  const names = plugins.filter((each) => typeof each === "string");
  if (names.length < plugins.length) return undefined;
  // `strategies` is not passed on, since xjc's plugins always generate the
  // code that it asks for.
  return names.filter((name) => !/^(-X)?strategies/.test(name)).map((name) => {
    if (name.startsWith("-")) return name;
    return name === "mark-generated" ? `-${name}` : `-X${name}`;
  });
}
