import type { JavaPlugin } from "../plugin.ts";
import { beansOf } from "./model-queries.ts";

/** Makes the methods of each class `synchronized`. */
export default function syncMethods(): JavaPlugin {
  return {
    name: "sync-methods",
    run(model) {
      for (const method of beansOf(model).flatMap(({ methods }) => methods)) {
        const isInstanceMethod = method.returns && method.body &&
          !/\b(static|synchronized)\b/.test(method.modifiers);
        if (isInstanceMethod) method.modifiers += " synchronized";
      }
    },
  };
}
