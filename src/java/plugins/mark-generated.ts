import {
  allClasses,
  annotation,
  classType,
  type JavaPlugin,
} from "../plugin.ts";
import { addAnnotation } from "./model-queries.ts";
import type { PluginSettings } from "./table.ts";

/**
 * The plugin `-mark-generated`. It puts `@Generated`, or the annotation that
 * the option names, on every generated Java class, and on the fields and
 * methods of each bean (the class of a complex type).
 */
export default function markGenerated(
  { annotation: annotationName }: PluginSettings,
): JavaPlugin {
  return {
    name: "mark-generated",
    run(model, { target }) {
      const type = classType(
        annotationName ?? `${target}.annotation.Generated`,
      );
      for (const javaClass of allClasses(model)) {
        const { role, fields, methods } = javaClass;
        const members = role === "bean"
          ? [...fields, ...methods.filter(({ returns }) => returns)]
          : [];
        for (const marked of [javaClass, ...members]) {
          addAnnotation(marked, annotation(type, { value: "@bindery/jaxb" }));
        }
      }
    },
  };
}
