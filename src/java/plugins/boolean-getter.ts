import type { JavaPlugin } from "../plugin.ts";
import { beansOf, interfacesOf } from "./model-queries.ts";

/**
 * The plugin `-Xbg`: names the getter of every boolean Java property `getX`,
 * not `isX`, in its class and in any generated interface of that class.
 */
export default function booleanGetter(): JavaPlugin {
  return {
    name: "bg",
    runsFirst: true,
    run(model) {
      const interfaces = interfacesOf(model);
      for (const bean of beansOf(model)) {
        const methods = [bean, ...interfaces(bean)].flatMap((one) =>
          one.methods
        );
        for (const { name, getter } of bean.properties) {
          if (getter?.name !== `is${name}`) continue;
          for (const one of methods) {
            if (one.name === `is${name}`) one.name = `get${name}`;
          }
        }
      }
    },
  };
}
