import {
  EPISODE_FLAG,
  type JavaFlag,
  type JavaTool,
  OUTPUT_FLAG,
  targetOf,
} from "../../api/java-flags.ts";
import { runSchemagen } from "../../api/schemagen.ts";
import { FileLoader } from "../../io/loader.ts";
import { PATH_DELIMITER } from "../../io/locations.ts";
import type { SchemagenOptions } from "../../schemagen/options.ts";
import { type Command, printVersion, UsageError } from "../command.ts";
import {
  deliver,
  type Delivery,
  describeJavaFlags,
  readCall,
} from "../one-shot.ts";

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

interface Call extends Writable<SchemagenOptions>, Writable<Delivery> {
  readonly sources: string[];
  version?: true;
}

type Flag = JavaFlag<Call>;

function searchPath(meaning: string): Flag {
  const apply = (call: Call, path: string): void => {
    const roots = path.split(PATH_DELIMITER).filter(Boolean);
    call.sourcePath = [...call.sourcePath ?? [], ...roots];
  };
  return { value: "path", meaning, apply };
}

function sets(meaning: string, values: Partial<Call>): Flag {
  return { meaning, apply: (call) => Object.assign(call, values) };
}

const SCHEMAGEN: JavaTool<Call> = {
  flags: {
    "-d": OUTPUT_FLAG,
    "-classpath": searchPath(
      "Folders and jars with the sources of other classes",
    ),
    "-cp": searchPath("The same as -classpath"),
    "-encoding": {
      value: "name",
      meaning: "The Java files' encoding; by default UTF-8",
      apply: (call, name) => call.encoding = name,
    },
    "-episode": EPISODE_FLAG,
    "-version": sets("Print the version", { version: true }),
    "-fullversion": sets("The same as -version", { version: true }),
    "--target": {
      value: "flavour",
      meaning: "The episode's reader: jakarta or javax",
      apply: (call, flavour) => call.target = targetOf(flavour),
    },
    "--no-javadoc": sets("Write no xs:documentation", {
      createJavaDocAnnotations: false,
    }),
    "--bean-validation": sets("Turn constraints into facets", {
      beanValidation: true,
    }),
    "--java-time": sets("Map java.time types to date types", {
      javaTime: true,
    }),
    "--fix-jaxb-faults": sets("Heed the annotations that JAXB passes over", {
      fixJaxbFaults: true,
    }),
    "--keep-jaxb-faults": sets("Write JAXB's schema even where it is wrong", {
      fixJaxbFaults: false,
    }),
    "--quiet": sets("Print errors alone", { quiet: true }),
    "--verbose": sets("List each file", { verbose: true }),
  },
  refused: { "-disableXmlSecurity": "Remove it: schemagen reads no XML." },
  other(call, argument) {
    if (argument.startsWith("-")) return false;
    call.sources.push(argument);
    return true;
  },
};

export const command: Command = {
  usage: "[flags] <java file | source jar | ts module | folder>...",
  description: "Derives schemas from annotated classes once, with no config " +
    "and no stamp. It takes schemagen's own flags; ours have two dashes.",
  options: describeJavaFlags(SCHEMAGEN),
  examples: [
    ["jaxb schemagen -d xsd src/main/java", "From every class in a folder"],
    [
      "jaxb schemagen -cp src src/shop/Order.java",
      "From one class and its needs",
    ],
    ["jaxb schemagen -d xsd model.ts", "From decorated TypeScript classes"],
  ],

  async run(args, terminal) {
    const call = readCall(args, SCHEMAGEN, { sources: [] });
    if (call.version) return await printVersion(terminal);
    if (call.sources.length === 0) throw new UsageError("Name a source file");
    const options = { ...call, episode: call.episodeFile !== undefined };
    const result = await runSchemagen(options, new FileLoader());
    return await deliver(result, call, terminal);
  },
};
