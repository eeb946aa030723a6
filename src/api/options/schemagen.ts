/**
 * The options of `schemagen`, which derives schemas from classes. Each declares
 * the `rule` that checks its value, its flag, and its help (`meaning`). `maven`
 * names the same parameter in jaxb2-maven-plugin. `external` gives its
 * arguments for when the Java tool is run in place of ours, or undefined if
 * that tool cannot do the same.
 */
import type {
  SchemagenSettings,
  TransformSchema,
} from "../../schemagen/options.ts";
import {
  anyFunction,
  either,
  innerPath,
  listOf,
  nonEmptyString,
  oneOf,
  shape,
  text,
  trueOrFalse,
} from "../option-rules.ts";
import { targetOf } from "./java.ts";
import {
  list,
  noArguments,
  option,
  type OptionTable,
  string,
  toggle,
} from "./option.ts";

export const SCHEMAGEN_SETTINGS: OptionTable<SchemagenSettings> = {
  encoding: string({
    flag: "-encoding",
    meaning: "The Java files' encoding; by default UTF-8",
  }),
  target: option({
    rule: oneOf("jakarta", "javax"),
    flag: "--target",
    value: "flavour",
    meaning: "The episode's reader: jakarta or javax",
  }, targetOf),
  episode: toggle({
    default: true,
    external: noArguments,
    maven: { mojohaus: ["generateEpisode"] },
  }),
  transformSchemas: {
    rule: listOf(
      shape<TransformSchema>(
        { uri: text, toPrefix: nonEmptyString, toFile: innerPath },
        "uri",
      ),
    ),
  },
  sourcePath: list(),
  createJavaDocAnnotations: toggle({
    default: true,
    flag: "--no-javadoc",
    meaning: "Write no xs:documentation",
    external: (isOn) => isOn ? undefined : [],
    maven: { mojohaus: ["createJavaDocAnnotations"] },
  }),
  javaDocRenderer: {
    rule: either(
      '"default", "noAuthor" or a function',
      oneOf("default", "noAuthor"),
      anyFunction,
    ),
  },
  beanValidation: toggle({
    flag: "--bean-validation",
    meaning: "Turn constraints into facets",
  }),
  javaTime: toggle({
    flag: "--java-time",
    meaning: "Map java.time types to date types",
  }),
  // This is not a `toggle`, because leaving it out differs from both true and
  // false.
  fixJaxbFaults: {
    rule: trueOrFalse,
    flags: [{
      names: ["--fix-jaxb-faults"],
      meaning: "Heed the annotations that JAXB passes over",
      read: () => true,
    }, {
      names: ["--keep-jaxb-faults"],
      meaning: "Write JAXB's schema even where it is wrong",
      read: () => false,
    }],
  },
};
