import { block, java, type JavaPlugin, method } from "../plugin.ts";
import { beansOf } from "./model-queries.ts";

/** Adds the getter that xjc 2.3 leaves out for the list of a mixed extension (JAXB-1058). */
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
