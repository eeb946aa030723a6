import type { JavaPlugin } from "../plugin.ts";
import { beansOf, instancePropertiesOf } from "./model-queries.ts";

/**
 * The plugin `-Xjavadoc`. It puts `xs:documentation` on the Java fields too.
 * Classes, getters and enum constants always have it.
 */
export default function javadoc(): JavaPlugin {
  return {
    name: "javadoc",
    run(model) {
      for (
        const { field, documentation } of beansOf(model).flatMap(
          instancePropertiesOf,
        )
      ) {
        field.documentation ??= documentation;
      }
    },
  };
}
