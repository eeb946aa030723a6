import type { JavaPlugin } from "../plugin.ts";
import { beansOf } from "./model-queries.ts";

/**
 * The plugin `-Xsync-methods`. It makes the instance methods of each bean, the
 * Java class of a complex type, `synchronized`. Constructors have no `returns`.
 */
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
