import { warning } from "../../../diagnostics/diagnostic.ts";
import type { JavaPlugin } from "../../plugin.ts";

/** The plugins whose Java can use the runtime library of jaxb-plugins. */
const USERS = "equals hashCode toString copyable mergeable enumValue".split(
  " ",
);

/**
 * This plugin adds no code. Naming it makes `resolvePlugins` switch the plugins
 * in `USERS` to methods that hand each property to a "strategy": an object of
 * that library which decides how to compare, hash, print, copy or merge it.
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
