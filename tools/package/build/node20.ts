import type { OutputChunk } from "rolldown";
import { Deno as standIn } from "../node/deno.ts";
import { compile, type CompilerError } from "./typescript.ts";
import type { Workspace } from "./workspace.ts";

const NODE_20 = ["es2023", "es2024.string", "esnext.decorators"];
/** What node/fallbacks.ts supplies. */
const FALLBACKS = ["es2024.collection", "es2025.promise"];
/** Users who ask for Temporal values bring Temporal. */
const BROUGHT_BY_USERS = ["Temporal"];

/**
 * Finds what the libraries use and Node 20 lacks.
 *
 * tsc checks them twice, with the newest built-ins and the web's, and then with
 * those of Node 20 alone. An error that only the second run has names something
 * missing. It counts if the name is still in the module's code in the bundle,
 * which leaves out types and all that only the command uses, and if that code
 * does not test for it with `typeof`.
 */
export async function faultsOnNode20(
  workspace: Workspace,
  chunks: readonly OutputChunk[],
): Promise<string[]> {
  const [anyway, onNode] = await Promise.all([
    compile(workspace, "newest", { noEmit: true, lib: ["esnext", "dom"] }),
    compile(workspace, "node20", {
      noEmit: true,
      lib: [...NODE_20, ...FALLBACKS],
    }),
  ]);
  const bundled = new Map(
    chunks.flatMap(({ modules }) =>
      Object.entries(modules).map((
        [id, { code }],
      ) => [workspace.nameOf(id), code ?? ""])
    ),
  );

  const placeOf = ({ file, line, column }: CompilerError) =>
    `${file}:${line}:${column}`;
  const known = new Set(anyway.map(placeOf));
  const faults: string[] = [];
  for (const error of onNode.filter((each) => !known.has(placeOf(each)))) {
    const name = /^(?:Property|Cannot find name) '(\w+)'/.exec(error.message)
      ?.[1];
    const code = bundled.get(error.file) ?? "";
    if (!name || BROUGHT_BY_USERS.includes(name)) continue;
    const isUsed = new RegExp(`\\b${name}\\b`).test(code);
    const isTested = new RegExp(`typeof [\\w.]*\\b${name}\\b`).test(code);
    if (isUsed && !isTested) {
      faults.push(`${placeOf(error)}: Node 20 lacks ${name}`);
    }
  }
  for (const [file, code] of bundled) {
    for (const [use, name] of code.matchAll(/\bDeno(?:\$\d+)?\.(\w+)/g)) {
      if (!(name in standIn)) faults.push(`${file}: node/deno.ts lacks ${use}`);
    }
  }

  return faults;
}
