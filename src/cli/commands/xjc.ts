/**
 * `jaxb xjc`, which stands in for JAXB's xjc. It always runs, and keeps no
 * stamp (the record by which `jaxb generate` skips work). An episode is the
 * file that lets a later compilation reuse the generated types.
 */
import { createLoader } from "../../api/file-loader.ts";
import { parseXjcArguments, XJC } from "../../api/xjc-arguments.ts";
import { runXjc } from "../../api/xjc.ts";
import {
  DTD_FILES,
  type FileType,
  SCHEMA_FILES,
} from "../../io/search/file-types.ts";
import {
  asUsageError,
  type Command,
  printVersion,
  UsageError,
} from "../command.ts";
import { deliver, describeJavaFlags } from "../one-shot.ts";

export const command: Command = {
  usage: "[flags] <schema | wsdl | dtd | folder | episode jar>...",
  description: "Generates Java or TypeScript once, with no config and no " +
    "stamp. It takes xjc's own flags; ours have two dashes.",
  options: () => [
    ...describeJavaFlags(XJC.options),
    ["-X<plugin>", "Run a built-in plugin, such as -Xequals or -Xfluent-api"],
    ["@<file>", "Read more arguments from a file"],
  ],
  examples: [
    ["jaxb xjc -d src/generated -p org.example order.xsd", "Java, as xjc 4"],
    ["jaxb xjc -target 2.3 -b order.xjb order.xsd", "javax, with bindings"],
    ["jaxb xjc --language typescript -d gen order.xsd", "TypeScript"],
  ],

  async run(args, terminal) {
    const call = asUsageError(() => parseXjcArguments(args));
    if (call.version) return await printVersion(terminal);
    const { sources, episodeFile, language, sourceType } = call;
    if (!sources) throw new UsageError("Name a schema");
    const isJava = language !== "typescript";
    if (!isJava && episodeFile !== undefined) {
      const hint = "TypeScript's episode is episode.json in the output folder.";
      throw new UsageError("-episode is for Java", hint);
    }
    const episode = !isJava || episodeFile !== undefined;
    const result = await runXjc(
      { extension: false, episode, ...call, sources },
      createLoader(call),
      filesOfOneLanguage(sourceType),
    );
    return await deliver(result, call, terminal);
  },
};

/**
 * Which files to take from a folder. As in JAXB's xjc, they are those with the
 * ending of the one schema language that is being read.
 */
function filesOfOneLanguage(sourceType = "xmlschema"): FileType {
  if (sourceType === "dtd") return DTD_FILES;
  const ending = sourceType === "xmlschema" ? "xsd" : sourceType;
  return {
    noun: `a .${ending} file`,
    filters: SCHEMA_FILES.filters,
    paths: new RegExp(`\\.${ending}$`, "i"),
  };
}
