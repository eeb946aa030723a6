/**
 * Checks that the runtime and generated code give the same results in Node and
 * in Chromium as in Deno, and prints the runtime's size. Set NODE or CHROMIUM
 * when those commands are not on the path.
 */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInChromium } from "./chromium.ts";
import { probe } from "./probe.ts";

const pathOf = (relative: string): string =>
  fileURLToPath(new URL(relative, import.meta.url));

async function run(command: string, ...args: string[]): Promise<string> {
  const child = new Deno.Command(command, { args, stderr: "inherit" });
  const { success, stdout } = await child.output();
  if (!success) throw new Error(`${command} ${args[0]} failed`);
  return new TextDecoder().decode(stdout);
}

function bundle(entry: string): Promise<string> {
  const flags = ["--quiet", "--minify", "--platform=browser"];
  return run(Deno.execPath(), "bundle", ...flags, pathOf(entry));
}

async function describeSize(code: string): Promise<string> {
  const plain = new Blob([code]);
  const packed = plain.stream().pipeThrough(new CompressionStream("gzip"));
  const [size, gzipped] = [plain, await new Response(packed).blob()]
    .map(({ size }) => Math.round(size / 1000));
  return `${size} kB minified, ${gzipped} kB with gzip`;
}

async function main(scratch: string): Promise<boolean> {
  const xml = Deno.readTextFileSync(pathOf("../../examples/samples/order.xml"));
  const code = await bundle("probe.ts");
  const result = `await import("./probe.mjs")
    .then(({ probe }) => probe(${JSON.stringify(xml)}))
    .catch((thrown) => thrown.stack)`;
  const script = join(scratch, "main.mjs");
  Deno.writeTextFileSync(join(scratch, "probe.mjs"), code);
  Deno.writeTextFileSync(script, `process.stdout.write(${result});`);
  const node = Deno.env.get("NODE") ?? "node";
  const results = {
    [`Node ${(await run(node, "--version")).trim()}`]: await run(node, script),
    Chromium: await runInChromium({
      "/probe.mjs": code,
      "/main.js": `fetch("/", { method: "POST", body: ${result} });`,
    }, join(scratch, "profile")),
  };
  const expected = await probe(xml);
  for (const [platform, found] of Object.entries(results)) {
    console.log(`${platform}: ${found === expected ? "as in Deno" : found}`);
  }
  const runtime = await bundle("../../src/runtime/mod.ts");
  console.log(`The runtime: ${await describeSize(runtime)}`);
  return Object.values(results).every((found) => found === expected);
}

const scratch = Deno.makeTempDirSync({ prefix: "jaxb-portability-" });
try {
  Deno.exitCode = await main(scratch) ? 0 : 1;
} finally {
  // Chromium's helper processes may still be writing to the profile.
  await Deno.remove(scratch, { recursive: true }).catch(() => {});
}
