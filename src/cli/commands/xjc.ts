import { emptyXjcCall, XJC } from "../../api/xjc-arguments.ts";
import { runXjc } from "../../api/xjc.ts";
import { FileLoader } from "../../io/loader.ts";
import { type Command, printVersion, UsageError } from "../command.ts";
import { deliver, describeJavaFlags, readCall } from "../one-shot.ts";

export const command: Command = {
  usage: "[flags] <schema | wsdl | folder | episode jar>...",
  description: "Generates Java or TypeScript once, with no config and no " +
    "stamp. It takes xjc's own flags; ours have two dashes.",
  options: [
    ...describeJavaFlags(XJC),
    ["-X<plugin>", "Run a built-in plugin, such as -Xequals or -Xfluent-api"],
    ["@<file>", "Read more arguments from a file"],
  ],
  examples: [
    ["jaxb xjc -d src/generated -p org.example order.xsd", "Java, as xjc 4"],
    ["jaxb xjc -target 2.3 -b order.xjb order.xsd", "javax, with bindings"],
    ["jaxb xjc --language typescript -d gen order.xsd", "TypeScript"],
  ],

  async run(args, terminal) {
    const call = readCall(args, XJC, emptyXjcCall());
    if (call.version) return await printVersion(terminal);
    if (call.sources.length === 0) throw new UsageError("Name a schema");
    const { settings, episodeFile, ...inputs } = call;
    const isJava = settings.language !== "typescript";
    if (!isJava && episodeFile !== undefined) {
      const hint = "TypeScript's episode is episode.json in the output folder.";
      throw new UsageError("-episode is for Java", hint);
    }
    const episode = !isJava || episodeFile !== undefined;
    const options = { extension: false, episode, ...settings, ...inputs };
    const result = await runXjc(options, new FileLoader());
    return await deliver(result, call, terminal);
  },
};
