import { block, java, type JavaPlugin, method } from "../plugin.ts";
import { beansOf } from "./model-queries.ts";

/**
 * The plugin `-XfixJAXB1058`, named after a bug of xjc 2.3. That leaves out the
 * getter of the list with which an extension overrides mixed content, and so do
 * we for the target `javax`. This plugin adds the getter.
 */
export default function mixedExtensionGetter(): JavaPlugin {
  return {
    name: "fixJAXB1058",
    runsFirst: true,
    run(model) {
      for (const { properties, methods } of beansOf(model)) {
        properties.forEach((property, index) => {
          const { name, field, collectionType } = property;
          if (property.getter || !collectionType) return;
          const getter = method(
            `get${name}`,
            field.type,
            [],
            block(
              java`if (${field.name} == null)`,
              java`${field.name} = new ${collectionType}<>();`,
            ),
            java`return ${field.name};`,
          );
          methods.push(getter);
          properties[index] = { ...property, getter };
        });
      }
    },
  };
}
