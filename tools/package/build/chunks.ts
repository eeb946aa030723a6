/**
 * Deno pays for each file that it loads, and left alone the bundler makes about
 * a hundred for one run: a chunk for each combination of dynamic imports.
 */
import type { ChunkingContext, CodeSplittingOptions } from "rolldown";
import type { Workspace } from "./workspace.ts";

const COMMAND = ["src/cli/main.ts", "tools/package/launcher/needs.ts"];

/** What the most frequent runs load: these modules, and all that they import statically. */
const RUNS: Readonly<Record<string, readonly string[]>> = {
  fresh: [...COMMAND, "src/cli/commands/generate.ts"],
  java: [...COMMAND, "src/cli/commands/xjc.ts", "src/java/generate.ts"],
  bindings: ["src/binding/reading/sources.ts"],
  typescript: [...COMMAND, "src/api/xjc.ts", "src/api/xjc-typescript.ts"],
  validate: [...COMMAND, "src/cli/commands/validate.ts"],
  runtime: ["src/runtime/mod.ts"],
};

/**
 * Modules that the same runs load share a chunk, such as `java-typescript`. Each
 * of those runs then loads few files, and no module that it would not have
 * loaded. The bundler splits the remaining modules as it likes.
 */
export function chunksByRun(workspace: Workspace): CodeSplittingOptions {
  let loaded: (readonly [string, Set<string>])[] | undefined;
  const runsOf = (id: string, context: ChunkingContext): string[] => {
    loaded ??= Object.entries(RUNS).map(([run, roots]) => [
      run,
      importedFrom(roots.map((root) => workspace.source(root)), context),
    ]);
    return loaded.filter(([, modules]) => modules.has(id)).map(([run]) => run);
  };
  // A chunk also takes the imports that are still free, so what more runs share goes first.
  const counts = Object.keys(RUNS).map((_, index) => index + 1);
  const groups = counts.map((count) => ({
    priority: count,
    name(id: string, context: ChunkingContext) {
      const runs = runsOf(id, context);
      return runs.length === count ? runs.join("-") : null;
    },
  }));
  return { groups };
}

function importedFrom(roots: string[], context: ChunkingContext): Set<string> {
  const missing = roots.find((root) => !context.getModuleInfo(root));
  if (missing) throw new Error(`Nothing imports ${missing} any more`);
  const modules = new Set(roots);
  for (const id of modules) {
    const imports = context.getModuleInfo(id)?.importedIds ?? [];
    for (const imported of imports) modules.add(imported);
  }
  return modules;
}
