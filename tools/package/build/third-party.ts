/** The libraries ship inside the package, which so has no dependencies. */
import { join } from "node:path";
import type { Workspace } from "./workspace.ts";

export const TREE_SITTER = "@vscode/tree-sitter-wasm";
/** From a bundle. It is not bundled, since it finds its WebAssembly beside itself. */
export const TREE_SITTER_COPY = "../tree-sitter/tree-sitter.cjs";

/** Takes the parser and Java's grammar, and no other. Gives the path of its module. */
export function copyTreeSitter(workspace: Workspace): string {
  const folder = workspace.source(`node_modules/${TREE_SITTER}/wasm`);
  const files = ["tree-sitter.js", "tree-sitter.wasm", "tree-sitter-java.wasm"];
  for (const name of files) {
    const copy = `dist/tree-sitter/${name.replace(/\.js$/, ".cjs")}`;
    workspace.write(copy, Deno.readFileSync(join(folder, name)));
  }
  return join(folder, files[0]);
}

/** The licence of each package that one of these modules belongs to. */
export function licencesOf(modules: readonly string[]): string {
  const folders = modules.flatMap((path) =>
    /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replaceAll("\\", "/"))
      ?.[0] ?? []
  );
  return [...new Set(folders)].map(licenceIn).sort().join("\n\n");
}

function licenceIn(folder: string): string {
  const read = (name: string) => Deno.readTextFileSync(join(folder, name));
  const { name, version, license } = JSON.parse(read("package.json"));
  const file = [...Deno.readDirSync(folder)]
    .find((entry) => /^licen[cs]e/i.test(entry.name));
  const text = file ? `\n${read(file.name).trim()}\n` : "";
  return `== ${name} ${version} (${license}) ==\n${text}`;
}
