import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";

const ENTRY = "dist/deno/launched.js";

/**
 * The arguments of `deno run` that name what to run. Deno looks for a project
 * from that module upwards, and a global install lies in none. So the project's
 * own copy of the package comes first, which is also the one its config imports.
 */
export function entryArguments(ownPackage: string): string[] {
  const local = nearest(`node_modules/@bindery/jaxb/${ENTRY}`);
  if (local) return [local];
  const config = nearest("deno.json", "deno.jsonc");
  return [...config ? ["--config", config] : [], join(ownPackage, ENTRY)];
}

export function* foldersUp(start: string): Generator<string> {
  for (let folder = start;; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder) return;
  }
}

function nearest(...names: string[]): string | undefined {
  return [...foldersUp(process.cwd())]
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}
