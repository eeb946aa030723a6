/** Builds the npm package: `deno task package FILE`. docs/internals/packaging.md describes it. */
import { join, resolve } from "node:path";
import {
  bundleDeclarations,
  bundleForDeno,
  bundleForNode,
  bundleLauncher,
  wrapCommonJs,
} from "./bundles.ts";
import { manifest } from "./manifest.ts";
import { copyTreeSitter, licencesOf } from "./third-party.ts";
import { emitDeclarations } from "./typescript.ts";
import { run, Workspace } from "./workspace.ts";

if (Deno.args.length !== 1 || Deno.args[0].startsWith("-")) {
  console.error("Usage: deno task package FILE.tgz");
  Deno.exit(2);
}
// A task runs in the folder of deno.json, wherever it was called.
const target = resolve(Deno.env.get("INIT_CWD") ?? ".", Deno.args[0]);

using workspace = await Workspace.create();
const steps = [
  bundleForDeno(workspace),
  bundleForNode(workspace, "esm"),
  bundleForNode(workspace, "cjs").then((chunks) =>
    wrapCommonJs(workspace, chunks)
  ),
  bundleLauncher(workspace),
  emitDeclarations(workspace).then(() => bundleDeclarations(workspace)),
] as const;
// A failure removes the workspace, in which no other step may then be writing.
await Promise.allSettled(steps);
const [modules] = await Promise.all(steps);
const treeSitter = copyTreeSitter(workspace);
workspace.write("THIRD-PARTY-LICENSES", licencesOf([...modules, treeSitter]));
workspace.write("package.json", JSON.stringify(manifest(), null, 2) + "\n");
workspace.write("dist/cjs/package.json", '{ "type": "commonjs" }\n');
for (const name of ["README.md", "LICENSE", "docs"]) workspace.copy(name);

const packed = await run("npm", ["pack", "--silent"], workspace.package);
Deno.mkdirSync(resolve(target, ".."), { recursive: true });
Deno.copyFileSync(join(workspace.package, packed.trim()), target);
console.log(
  `Wrote ${target}: ${Math.round(Deno.statSync(target).size / 1000)} kB`,
);
