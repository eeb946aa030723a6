import type { JavaPlugin } from "../plugin.ts";
import { beansOf, stateOf } from "./model-queries.ts";

/** Puts `xs:documentation` on fields too. Classes, getters and constants always have it. */
export default function javadoc(): JavaPlugin {
  return {
    name: "javadoc",
    run(model) {
      for (const { field, documentation } of beansOf(model).flatMap(stateOf)) {
        field.documentation ??= documentation;
      }
    },
  };
}
