/** The few ways in which a bundle differs from the sources. */
import { dirname, resolve } from "node:path";
import type { Plugin } from "rolldown";
import type { Workspace } from "./workspace.ts";

/** Gives modules, by their path in the checkout, other code. */
export function replaceModules(
  workspace: Workspace,
  replacements: Readonly<Record<string, string>>,
): Plugin {
  const unused = new Set(Object.keys(replacements));
  return {
    name: "replace-modules",
    load(id) {
      const name = workspace.nameOf(id);
      unused.delete(name);
      return replacements[name];
    },
    buildEnd(failure) {
      if (failure || unused.size === 0) return;
      this.error(`Nothing imports ${[...unused].join(" or ")} any more`);
    },
  };
}

/** From a chunk, the way to what stands for each folder of the checkout. */
const OWN_FOLDERS: Readonly<Record<string, string>> = {
  "": "../../",
  src: "../",
};

/** Keeps `new URL("../", import.meta.url)` right when its module moves into a chunk. */
export function relocateOwnUrls(workspace: Workspace): Plugin {
  const ownUrl = /new URL\(\s*"([^"]*)",\s*import\.meta\.url,?\s*\)/g;
  return {
    name: "relocate-own-urls",
    transform: {
      filter: { code: "import.meta.url" },
      handler(code, id) {
        return code.replace(ownUrl, (_, way) => {
          const target = workspace.nameOf(resolve(dirname(id), way));
          const moved = OWN_FOLDERS[target] ??
            this.error(`The package has no place for ${target}`);
          return `new URL("${moved}", import.meta.url)`;
        });
      },
    },
  };
}

/**
 * Gives a module that uses Deno the stand-in for Node, with no global set. One
 * that asks `typeof Deno` copes alone, and so stays fit for browsers.
 */
export function importDenoStandIn(workspace: Workspace): Plugin {
  const standIn = workspace.source("tools/package/node/deno.ts");
  return {
    name: "import-deno-stand-in",
    transform: {
      filter: { code: /^(?!\s*(\*|\/[/*])).*\bDeno\.\w/m },
      handler(code, id) {
        if (id === standIn || /\btypeof Deno\b(?!\.)/.test(code)) return;
        return `import { Deno } from ${JSON.stringify(standIn)};${code}`;
      },
    },
  };
}
