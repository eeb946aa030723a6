/**
 * Parses xjc's own flags, for the command `jaxb xjc` and for the `arguments` of
 * an execution, which is one run of a generator in jaxb.config.ts.
 */
import { type JavaTool, readJavaFlags } from "./java-flags.ts";
import { inputs, toggle } from "./options/option.ts";
import {
  EPISODE_FILE,
  OUTPUT_DIRECTORY,
  PRINT_VERSION,
  QUIET,
  READ_ONLY,
  VERBOSE,
} from "./options/output.ts";
import { ALLOWED_HOSTS } from "./options/remote.ts";
import { CATALOGS, CLASSPATH } from "./options/schemas.ts";
import {
  EPISODES,
  SOURCE_TYPE,
  type SourceType,
  XJB_SOURCES,
} from "./options/xjc-inputs.ts";
import { XJC_SETTINGS, type XjcSettings } from "./options/xjc.ts";

/** A parsed xjc command line. Options that it does not give are undefined. */
export interface XjcCall extends XjcSettings {
  readonly sources?: readonly string[];
  readonly xjbSources?: readonly string[];
  readonly catalogs?: readonly string[];
  readonly episodes?: readonly string[];
  readonly classpath?: readonly string[];
  readonly allowedHosts?: readonly string[];
  readonly sourceType?: SourceType;
  readonly outputDirectory?: string;
  readonly episodeFile?: string;
  readonly noHeaderDate?: boolean;
  readonly readOnly?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  readonly version?: boolean;
}

const OTHER_LANGUAGE =
  "We read XML Schema, WSDL and DTDs. To run a real xjc under " +
  "our stamps, give the execution `external` in jaxb.config.ts.";
const USE_PROXY = "Remove it. Remote schemas are fetched through the proxy " +
  "in HTTPS_PROXY, from the hosts that you allow.";
const DEVELOPER_FLAG = "It serves xjc's own developers: remove it.";

export const XJC: JavaTool<XjcCall> = {
  options: {
    sources: inputs(),
    outputDirectory: OUTPUT_DIRECTORY,
    xjbSources: XJB_SOURCES,
    catalogs: CATALOGS,
    classpath: CLASSPATH,
    episodeFile: EPISODE_FILE,
    sourceType: SOURCE_TYPE,
    ...XJC_SETTINGS,
    episodes: EPISODES,
    allowedHosts: ALLOWED_HOSTS,
    noHeaderDate: toggle({
      flag: "-no-header-date",
      meaning: "Always so: our output holds no dates",
    }),
    readOnly: READ_ONLY,
    quiet: QUIET,
    verbose: VERBOSE,
    version: PRINT_VERSION,
  },
  refused: {
    "-relaxng": OTHER_LANGUAGE,
    "-relaxng-compact": OTHER_LANGUAGE,
    "-httpproxy": USE_PROXY,
    "-httpproxyfile": USE_PROXY,
    "-host": USE_PROXY,
    "-port": USE_PROXY,
    "-disableXmlSecurity":
      "Remove it: a DOCTYPE, a large maxOccurs and the modules of a DTD " +
      "work without it.",
    "-private": DEVELOPER_FLAG,
    "-noNS": DEVELOPER_FLAG,
    "-mode": "Remove it. To write nothing, use `jaxb generate --dry-run`.",
  },
  // Of the arguments that are no declared flag, `-X...` names a plugin, and one
  // without a dash is a source.
  other(argument, { plugins = [], sources = [] }) {
    if (argument.startsWith("-X")) {
      return { plugins: [...plugins, `-X${argument.slice(2)}`] };
    }
    if (!argument.startsWith("-")) return { sources: [...sources, argument] };
  },
};

/** Throws a DiagnosticError. `root` is where an `@file` is looked for. */
export function parseXjcArguments(
  args: readonly string[],
  root?: string,
): Omit<XjcCall, "noHeaderDate"> {
  const { noHeaderDate: _, ...call } = readJavaFlags(args, XJC, root);
  // The unnamed package can have no package-info.java.
  return call.packageName === ""
    ? { ...call, noPackageLevelAnnotations: true }
    : call;
}
