/** xjc's own flags, for `jaxb xjc` and for an execution's `arguments`. */
import {
  EPISODE_FLAG,
  type JavaFlag,
  type JavaTool,
  oneOf,
  OUTPUT_FLAG,
  readJavaFlags,
  targetOf,
} from "./java-flags.ts";
import type { XjcSettings } from "./xjc-options.ts";

/** What a command line says. Whatever it does not say is missing or empty. */
export interface XjcCall {
  settings: XjcSettings;
  readonly sources: string[];
  readonly xjbSources: string[];
  readonly catalogs: string[];
  readonly episodes: string[];
  sourceType?: "xmlschema" | "wsdl";
  outputDirectory?: string;
  episodeFile?: string;
  readOnly?: true;
  quiet?: true;
  verbose?: true;
  version?: true;
}

type Flag = JavaFlag<XjcCall>;
type Switch = "readOnly" | "quiet" | "verbose" | "version";

function sets(meaning: string, settings: XjcSettings): Flag {
  return takes(undefined, meaning, () => settings);
}

function takes(
  value: string | undefined,
  meaning: string,
  settingsOf: (value: string) => XjcSettings,
): Flag {
  const apply = (call: XjcCall, given: string): void => {
    call.settings = { ...call.settings, ...settingsOf(given) };
  };
  return { value, meaning, apply };
}

function adds(
  list: "xjbSources" | "catalogs" | "episodes",
  meaning: string,
): Flag {
  return {
    value: "path",
    meaning,
    apply: (call, path) => call[list].push(path),
  };
}

function turnsOn(key: Switch, meaning: string): Flag {
  return { meaning, apply: (call) => call[key] = true };
}

function addPlugin(call: XjcCall, flag: `-${string}`): void {
  const plugins = [...call.settings.plugins ?? [], flag];
  call.settings = { ...call.settings, plugins };
}

const FLAGS: Record<string, Flag> = {
  "-d": OUTPUT_FLAG,
  "-p": takes(
    "package",
    "Put every class in this package",
    (packageName) => ({
      packageName,
      // The unnamed package can have no package-info.java.
      ...(packageName === "" && { noPackageLevelAnnotations: true }),
    }),
  ),
  "-b": adds(
    "xjbSources",
    "A binding or episode file, or a folder of .xjb files",
  ),
  "-catalog": adds("catalogs", "An OASIS XML or TR9401 catalog"),
  "-target": takes(
    "version",
    "2.3 for javax, 3.0 for jakarta (the default)",
    (version) => ({ target: targetOf(version) }),
  ),
  "-episode": EPISODE_FLAG,
  "-xmlschema": {
    meaning: "A folder stands for its .xsd files (the default)",
    apply: (call) => call.sourceType = "xmlschema",
  },
  "-wsdl": {
    meaning: "A folder stands for its .wsdl files",
    apply: (call) => call.sourceType = "wsdl",
  },
  "-m": takes(
    "name",
    "Write a module-info.java",
    (moduleName) => ({ moduleName }),
  ),
  "-encoding": takes(
    "name",
    "The Java files' encoding",
    (encoding) => ({ encoding }),
  ),
  "-extension": sets("Allow xjc: customisations", { extension: true }),
  "-nv": sets("Check the schemas less strictly", { laxSchemaValidation: true }),
  "-npa": sets("Write no package-info.java", {
    noPackageLevelAnnotations: true,
  }),
  "-no-header": sets("Write no header comment", {
    noGeneratedHeaderComments: true,
  }),
  "-no-header-date": sets("Always so: our output holds no dates", {}),
  "-enableIntrospection": sets("Name a Boolean's getter getX", {
    enableIntrospection: true,
  }),
  "-contentForWildcard": sets("Name a wildcard's property content", {
    contentForWildcard: true,
  }),
  "-XautoNameResolution": sets("Resolve every name clash", {
    autoNameResolution: true,
  }),
  "-XexplicitAnnotation": sets("Write implied annotations too", {
    explicitAnnotation: true,
  }),
  "-mark-generated": {
    meaning: "Add @Generated",
    apply: (call) => addPlugin(call, "-mark-generated"),
  },
  "-noDate": {
    meaning: "With -mark-generated; always so",
    apply: (call) => addPlugin(call, "-noDate"),
  },
  "-Xann": {
    value: "class",
    meaning: "With -mark-generated, the annotation to use",
    apply: (call, name) => addPlugin(call, `-Xann=${name}`),
  },
  "-readOnly": turnsOn("readOnly", "Write-protect the files"),
  "-quiet": turnsOn("quiet", "Print errors alone"),
  "-verbose": turnsOn("verbose", "List each file"),
  "-debug": turnsOn("verbose", "The same as -verbose"),
  "-version": turnsOn("version", "Print the version"),
  "-fullversion": turnsOn("version", "The same as -version"),
  "--language": takes(
    "name",
    "java (the default) or typescript",
    (name) => ({ language: oneOf("--language", name, ["java", "typescript"]) }),
  ),
  "--runtime-import": takes(
    "specifier",
    "Where generated TypeScript imports the runtime from",
    (runtimeImport) => ({ runtimeImport }),
  ),
  "--integers": takes(
    "type",
    "TypeScript's type for big integers: bigint (the default) or string",
    (type) => ({ integers: oneOf("--integers", type, ["bigint", "string"]) }),
  ),
  "--use-episode": adds(
    "episodes",
    "Reuse the classes or types of another run",
  ),
  "--java-time": sets("Map dates and durations to java.time", {
    dateTime: "java.time",
  }),
  "--no-xml-see-also": sets("Leave @XmlSeeAlso out", { xmlSeeAlso: false }),
};

const OTHER_LANGUAGE = "We read XML Schema and WSDL. To run a real xjc under " +
  "our stamps, give the execution `external` in jaxb.config.ts.";
const NO_CLASSES =
  "We load no Java classes: remove it. Name a jar as a source " +
  "to use its episode; for a third-party plugin, use `external`.";
const NO_PROXY = "This command fetches nothing: use -catalog. In a config, " +
  "remote schemas are fetched through the proxy in HTTPS_PROXY.";
const DEVELOPER_FLAG = "It serves xjc's own developers: remove it.";

export const XJC: JavaTool<XjcCall> = {
  flags: FLAGS,
  refused: {
    "-dtd": OTHER_LANGUAGE,
    "-relaxng": OTHER_LANGUAGE,
    "-relaxng-compact": OTHER_LANGUAGE,
    "-classpath": NO_CLASSES,
    "-cp": NO_CLASSES,
    "-httpproxy": NO_PROXY,
    "-httpproxyfile": NO_PROXY,
    "-host": NO_PROXY,
    "-port": NO_PROXY,
    "-disableXmlSecurity":
      "Remove it: a DOCTYPE and a large maxOccurs work without it, and " +
      "external entities are never read.",
    "-private": DEVELOPER_FLAG,
    "-noNS": DEVELOPER_FLAG,
    "-mode": "Remove it. To write nothing, use `jaxb generate --dry-run`.",
  },
  other(call, argument) {
    if (argument.startsWith("-X")) addPlugin(call, `-X${argument.slice(2)}`);
    else if (argument.startsWith("-")) return false;
    else call.sources.push(argument);
    return true;
  },
};

/** Throws a DiagnosticError. `root` is where an `@file` is looked for. */
export function parseXjcArguments(
  args: readonly string[],
  root?: string,
): XjcCall {
  return readJavaFlags(args, XJC, emptyXjcCall(), root);
}

export function emptyXjcCall(): XjcCall {
  return {
    settings: {},
    sources: [],
    xjbSources: [],
    catalogs: [],
    episodes: [],
  };
}
