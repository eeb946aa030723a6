import { boxed, java, type JavaPlugin } from "../plugin.ts";
import {
  beansOf,
  instancePropertiesOf,
  interfacesOf,
} from "./model-queries.ts";

/**
 * The plugin `-XReplacePrimitives`. It boxes the primitive properties of the
 * generated Java, so that a missing value is null and not zero.
 */
export default function replacePrimitives(): JavaPlugin {
  return {
    name: "ReplacePrimitives",
    runsFirst: true,
    run(model) {
      const interfaces = interfacesOf(model);
      for (const bean of beansOf(model)) {
        const methods = [bean, ...interfaces(bean)].flatMap((one) =>
          one.methods
        );
        for (
          const { name, field, getter, setter } of instancePropertiesOf(bean)
        ) {
          if (field.type.kind !== "primitive") continue;
          field.type = boxed(field.type);
          for (const one of methods) {
            if (one.name === getter?.name) one.returns = field.type;
            else if (one.name === setter?.name) {
              one.parameters = one.parameters?.map((parameter) => (
                { ...parameter, type: field.type }
              ));
            } else if (one.name === `isSet${name}` && one.body) {
              one.body = [java`return this.${field.name} != null;`];
            }
          }
        }
      }
    },
  };
}
