/** The npm package, built once for a run and installed in a project of its own. */
import { join } from "node:path";
import { DENO_FLAGS } from "../package/launcher/protocol.ts";
import { type Bench, projectPath } from "./bench.ts";
import { type Command, run } from "./process.ts";

/** Deno as the package's launcher starts it, without the launcher's Node process. */
export async function packagedJaxb(
  bench: Bench,
  ...args: string[]
): Promise<Command> {
  const entry = await bench.once("package", () => install(bench));
  const deno = [Deno.execPath(), "run", "-A", "--deny-net", ...DENO_FLAGS];
  return [...deno, entry, ...args];
}

async function install(bench: Bench): Promise<string> {
  const project = bench.folder("packaged");
  const folder = bench.folder("packaged", "node_modules/@bindery/jaxb");
  const tarball = join(project, "package.tgz");
  const config = ["--config", projectPath("deno.json")];
  await run([Deno.execPath(), "task", ...config, "package", tarball]);
  await run(["tar", "-xzf", tarball, "-C", folder, "--strip-components=1"]);
  Deno.writeTextFileSync(join(project, "package.json"), "{}\n");
  return join(folder, "dist/deno/launched.js");
}
