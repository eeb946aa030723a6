import { warning } from "../../../diagnostics/diagnostic.ts";
import type { JavaPlugin } from "../../plugin.ts";

const USERS = "equals hashCode toString copyable mergeable enumValue".split(
  " ",
);

/**
 * This plugin adds no code. Naming it makes `resolvePlugins` switch the other
 * object-method plugins to the form that takes a strategy.
 */
export default function strategies(): JavaPlugin {
  return {
    name: "strategies",
    run(_, { plugins, report }) {
      if (USERS.some((name) => plugins.includes(name))) return;
      const message = "The plugin strategies has no effect by itself";
      const hint = `Add one of ${USERS.join(", ")}, or remove it.`;
      report(warning("bad-plugin-option", message, undefined, { hint }));
    },
  };
}
