import {
  allClasses,
  annotation,
  classType,
  type JavaPlugin,
} from "../plugin.ts";
import { addAnnotation } from "./model-queries.ts";
import type { PluginSettings } from "./table.ts";

/** Puts `@Generated`, or the annotation of this name, on classes and their members. */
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
