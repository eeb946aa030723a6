/**
 * `jaxb schemagen`, which stands in for the JAXB tool of that name. It always
 * runs, and keeps no stamp (the record by which `jaxb generate` skips work).
 */
import { createLoader } from "../../api/file-loader.ts";
import { type JavaTool, readJavaFlags } from "../../api/java-flags.ts";
import { inputs } from "../../api/options/option.ts";
import {
  EPISODE_FILE,
  OUTPUT_DIRECTORY,
  PRINT_VERSION,
  QUIET,
  VERBOSE,
} from "../../api/options/output.ts";
import { SCHEMAGEN_SETTINGS } from "../../api/options/schemagen.ts";
import { CLASSPATH } from "../../api/options/schemas.ts";
import { runSchemagen } from "../../api/schemagen.ts";
import type { SchemagenSettings } from "../../schemagen/options.ts";
import {
  asUsageError,
  type Command,
  printVersion,
  UsageError,
} from "../command.ts";
import { deliver, type Delivery, describeJavaFlags } from "../one-shot.ts";

interface SchemagenCall extends SchemagenSettings, Omit<Delivery, "readOnly"> {
  readonly sources?: readonly string[];
  readonly classpath?: readonly string[];
  readonly version?: boolean;
}

const SCHEMAGEN: JavaTool<SchemagenCall> = {
  options: {
    sources: inputs(),
    outputDirectory: OUTPUT_DIRECTORY,
    classpath: CLASSPATH,
    episodeFile: EPISODE_FILE,
    ...SCHEMAGEN_SETTINGS,
    quiet: QUIET,
    verbose: VERBOSE,
    version: PRINT_VERSION,
  },
  refused: { "-disableXmlSecurity": "Remove it: schemagen reads no XML." },
  other: (argument, { sources = [] }) =>
    argument.startsWith("-") ? undefined : { sources: [...sources, argument] },
};

export const command: Command = {
  usage: "[flags] <java file | source jar | ts module | folder>...",
  description: "Derives schemas from annotated classes once, with no config " +
    "and no stamp. It takes schemagen's own flags; ours have two dashes.",
  options: () => describeJavaFlags(SCHEMAGEN.options),
  examples: [
    ["jaxb schemagen -d xsd src/main/java", "From every class in a folder"],
    [
      "jaxb schemagen -cp src src/shop/Order.java",
      "From one class and its needs",
    ],
    ["jaxb schemagen -d xsd model.ts", "From decorated TypeScript classes"],
  ],

  async run(args, terminal) {
    const call = asUsageError(() => readJavaFlags(args, SCHEMAGEN));
    if (call.version) return await printVersion(terminal);
    const { sources, episodeFile } = call;
    if (!sources) throw new UsageError("Name a source file");
    const options = { ...call, sources, episode: episodeFile !== undefined };
    const result = await runSchemagen(options, createLoader(call));
    return await deliver(result, call, terminal);
  },
};
