/** Code generated from a document's schemas, for the rows that bind documents. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Bench, jaxb, projectPath } from "../bench.ts";
import { run } from "../process.ts";

export const RUNTIME: string =
  pathToFileURL(projectPath("src/runtime/mod.ts")).href;

/** Gives the URL of the generated `mod.ts`. */
export function generateTypeScript(
  bench: Bench,
  name: string,
  schemas: readonly string[],
): Promise<string> {
  const folder = bench.folder("typescript", name);
  const options = ["--language", "typescript", "--runtime-import", RUNTIME];
  return bench.once(folder, async () => {
    await run(jaxb("xjc", ...options, "-d", folder, ...schemas));
    return pathToFileURL(join(folder, "mod.ts")).href;
  });
}
