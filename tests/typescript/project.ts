import assert from "node:assert/strict";
import { xjc } from "../../mod.ts";

const RUNTIME = new URL("../../src/runtime/mod.ts", import.meta.url).href;
const CONFIG = {
  compilerOptions: {
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
  },
  imports: { "@bindery/jaxb/runtime": RUNTIME },
};

/** Generates into `output` of a scratch folder, and gives the files by name. */
export async function generate(folder, output, options, warnings = []) {
  const inFolder = (paths = []) => paths.map((it) => `${folder.root}/${it}`);
  const { files, diagnostics } = await xjc({
    language: "typescript",
    ...options,
    outputDirectory: `${folder.root}/${output}`,
    sources: inFolder(options.sources),
    xjbSources: inFolder(options.xjbSources),
    episodes: inFolder(options.episodes),
  });
  assert.deepEqual(diagnostics.map(({ code }) => code), warnings);
  folder.write("deno.json", JSON.stringify(CONFIG, undefined, 2) + "\n");
  for (const { path, content } of files) {
    folder.write(`${output}/${path}`, content);
  }
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

export async function assertPasses(folder, ...args) {
  const { code, out, err } = await folder.deno(args);
  assert.equal(code, 0, out + err);
}
