import type { JavaPlugin } from "../plugin.ts";
import { annotationOf, beansOf, stateOf } from "./model-queries.ts";

/** Starts the fields of elements, and with `all` of attributes, at their defaults. */
export default function defaultValue(scope?: string): JavaPlugin {
  return {
    name: "default-value",
    run(model) {
      for (const property of beansOf(model).flatMap(stateOf)) {
        const { field, getter, defaultValue } = property;
        // Another plugin may have moved the annotations to the getter.
        const applies = [field, getter ?? field].some((member) =>
          annotationOf(member, "XmlElement")?.values.defaultValue !==
            undefined ||
          (scope === "all" && annotationOf(member, "XmlAttribute"))
        );
        if (applies) field.initializer ??= defaultValue;
      }
    },
  };
}
