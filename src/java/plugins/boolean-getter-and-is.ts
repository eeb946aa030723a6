import { java, type JavaPlugin, method } from "../plugin.ts";
import { beansOf } from "./model-queries.ts";

/**
 * The plugin `-Xbgi`: gives every boolean Java property a `getX` beside `isX`.
 */
export default function booleanGetterAndIs(): JavaPlugin {
  return {
    name: "bgi",
    run(model) {
      for (const { properties, methods } of beansOf(model)) {
        for (const { name, getter } of properties) {
          if (getter?.name !== `is${name}` || !getter.returns) continue;
          const call = java`return ${getter.name}();`;
          methods.push(method(`get${name}`, getter.returns, [], call));
        }
      }
    },
  };
}
