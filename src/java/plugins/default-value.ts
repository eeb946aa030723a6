import type { JavaPlugin } from "../plugin.ts";
import {
  defaultExpression,
  reportUnsetDefault,
} from "./default-expressions.ts";
import { beansOf, instancePropertiesOf, mappingOf } from "./model-queries.ts";
import type { PluginSettings } from "./table.ts";

/**
 * The plugin `-Xdefault-value`. It initialises the Java field of each element
 * with the schema's default. With the option `all`, it does so for attributes.
 */
export default function defaultValue({ all }: PluginSettings): JavaPlugin {
  return {
    name: "default-value",
    run(model, context) {
      for (const bean of beansOf(model)) {
        for (const property of instancePropertiesOf(bean)) {
          const isAttribute = mappingOf(property, "XmlAttribute") !== undefined;
          const hasDefault = property.defaultText !== undefined ||
            isAttribute && property.defaultValue !== undefined;
          if (!hasDefault || isAttribute && !all) continue;
          const value = defaultExpression(bean, property);
          if (value) property.field.initializer ??= value;
          else reportUnsetDefault("default-value", bean, property, context);
        }
      }
    },
  };
}
