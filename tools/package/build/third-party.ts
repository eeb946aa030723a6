/** The libraries ship inside the package, which so has no dependencies. */
import { join } from "node:path";
import type { Workspace } from "./workspace.ts";

export const TREE_SITTER = "@vscode/tree-sitter-wasm";

/**
 * The way to it from a bundle. It is not bundled, since it finds its WebAssembly
 * beside itself. It tells that folder only to its first caller, so each module
 * format has its own copy.
 */
export function treeSitterCopy(format: string): string {
  return `../tree-sitter/for-${format}.cjs`;
}

/** Takes the parser and Java's grammar, and no other. Gives the path of its module. */
export function copyTreeSitter(workspace: Workspace): string {
  const folder = workspace.source(`node_modules/${TREE_SITTER}/wasm`);
  const copy = (name: string, target: string) =>
    workspace.write(
      `dist/tree-sitter/${target}`,
      Deno.readFileSync(join(folder, name)),
    );
  for (const name of ["tree-sitter.wasm", "tree-sitter-java.wasm"]) {
    copy(name, name);
  }
  for (const format of ["esm", "cjs"]) {
    copy("tree-sitter.js", treeSitterCopy(format));
  }
  return join(folder, "tree-sitter.js");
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
