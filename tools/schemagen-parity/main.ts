/**
 * Compares schemagen and the decorators with the real JAXB. Arguments narrow it
 * to the checks whose name contains one; `--record` renews what the tests expect.
 */
import { REFUSALS } from "../../tests/schemagen/refusals.ts";
import { modelNames } from "../../tests/schemagen/support.ts";
import { ReferenceJvm } from "../reference/jvm.ts";
import { recordDepotJar } from "./compiled.ts";
import { checkEpisode, checkInterchange } from "./ferry.ts";
import { checkModel, checkRefusal } from "./mapping.ts";

type Check = [name: string, run: (jvm: ReferenceJvm) => Promise<void>];

const JOBS = [
  "jobs/CompileWithLombok",
  "jobs/DataClasses",
  "jobs/Derive",
  "jobs/Echo",
  "../parity/jobs/Xjc",
]
  .map((name) => new URL(`${name}.java`, import.meta.url));

async function passes(
  parts: readonly string[],
  record: boolean,
): Promise<boolean> {
  const all: Check[] = [
    ...modelNames().map((
      name,
    ): Check => [`model ${name}`, (jvm) => checkModel(jvm, name, record)]),
    ...REFUSALS.map((
      [name, , source],
    ): Check => [`refusal of ${name}`, (jvm) => checkRefusal(jvm, source)]),
    ["interchange", checkInterchange],
    ["episode", checkEpisode],
  ];
  const checks = all.filter(([name]) =>
    parts.length === 0 || parts.some((part) => name.includes(part))
  );
  await using jvm = await ReferenceJvm.start(JOBS);
  if (record) await recordDepotJar(jvm);
  let passed = 0;
  for (const [name, run] of checks) {
    await run(jvm).then(
      () => passed++,
      (thrown) => console.log(`FAIL ${name}\n${thrown}`),
    );
  }
  console.log(`${passed} of ${checks.length} checks pass (${jvm.target})`);
  return passed > 0 && passed === checks.length;
}

const parts = Deno.args.filter((each) => each !== "--record");
Deno.exit(await passes(parts, parts.length < Deno.args.length) ? 0 : 1);
