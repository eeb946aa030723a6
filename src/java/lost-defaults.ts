import { type Diagnostic, warning } from "../diagnostics/diagnostic.ts";
import { allClasses, type JavaModel } from "./code/model.ts";
import type { JavaOptions } from "./options.ts";

/**
 * A warning for each attribute whose getter does not return the schema's
 * default. This runs after the plugins, since they may supply the default.
 */
export function lostDefaults(
  model: JavaModel,
  { dateTime }: JavaOptions,
): Diagnostic[] {
  const found = new Map<unknown, Diagnostic>();
  for (const { properties } of allClasses(model)) {
    for (const property of properties) {
      const { defaultText, defaultValue, component, field, getter, shape } =
        property;
      if (defaultText === undefined || defaultValue || !getter) continue;
      if (component?.kind !== "attributeUse" || property.required) continue;
      const isFilledIn = shape === "single" &&
        (field.initializer || (getter.body?.length ?? 0) > 1);
      if (isFilledIn || defaultText.trim() === "") continue;
      const isDate = field.type.kind === "class" &&
        field.type.packageName === "javax.xml.datatype" &&
        dateTime !== "java.time";
      found.set(
        component.node,
        warning(
          "default-not-returned",
          `As in xjc, ${getter.name}() does not return the default "${defaultText}" when the attribute is missing`,
          component.node,
          {
            hint: isDate
              ? "The plugin -Xdefault-value:all sets it, and so does --java-time."
              : "Let your own code take a missing value for the default.",
          },
        ),
      );
    }
  }
  return [...found.values()];
}
