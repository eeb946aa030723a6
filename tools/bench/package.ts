/** The npm package, built once for a run. */
import { join } from "node:path";
import { type Bench, projectPath } from "./bench.ts";
import { type Command, run } from "./process.ts";

/** Deno started on the package's command, without the launcher's Node process. */
export async function packagedJaxb(
  bench: Bench,
  ...args: string[]
): Promise<Command> {
  const entry = await bench.once("package", () => build(bench));
  return [
    ...[Deno.execPath(), "run", "-A", "--deny-net", "--no-config"],
    entry,
    ...args,
  ];
}

async function build(bench: Bench): Promise<string> {
  const folder = bench.folder("package");
  const tarball = join(folder, "package.tgz");
  const config = ["--config", projectPath("deno.json")];
  await run([Deno.execPath(), "task", ...config, "package", tarball]);
  await run(["tar", "-xzf", tarball, "-C", folder]);
  return join(folder, "package/dist/deno/cli.js");
}
