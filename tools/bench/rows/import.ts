import { join } from "node:path";
import { denoRun, emptyRun, type Row } from "../bench.ts";
import { findExample, findSet } from "../inputs/corpus.ts";
import { generateTypeScript, RUNTIME } from "../inputs/generated.ts";
import { measure } from "../process.ts";

/** Importing the code for all of UBL, and reading one invoice. */
export const importUbl: Row = async function* (bench) {
  if (!bench.wants("ubl")) return;
  const set = findSet(bench, "ubl");
  const invoice = findExample(set, /<(\w+:)?Invoice\s/);
  const generated = await generateTypeScript(
    bench,
    set.name,
    set.entry.map(set.path),
  );
  const script = join(bench.scratch, "read-invoice.ts");
  Deno.writeTextFileSync(
    script,
    `import { unmarshal } from ${JSON.stringify(RUNTIME)};
import { context } from ${JSON.stringify(generated)};
unmarshal(context, Deno.readFileSync(Deno.args[0]));\n`,
  );
  const [empty, ours] = await measure([
    emptyRun(bench),
    {
      name: "import and unmarshal",
      command: [...denoRun(script), invoice.path],
    },
  ], bench.runs(21));
  yield { title: set.name, measurements: [empty, ours] };
  const measured = ours.seconds / empty.seconds;
  yield { subject: "times the empty run", measured, atMost: 8 };
};
