import { benchPath, denoRun, jaxb, type Row } from "../bench.ts";
import { findSet } from "../inputs/corpus.ts";
import { measure } from "../process.ts";

/** All of UBL compared with itself, against loading it twice and doing nothing more. */
export const diff: Row = async function* (bench) {
  const set = findSet(bench, "ubl");
  const entries = set.entry.map(set.path);
  const each = (flag: string) => entries.flatMap((entry) => [flag, entry]);
  const compare = jaxb("diff", ...each("--baseline"), ...each("--schema"));
  const load = denoRun(benchPath("workloads/load-twice.ts"));
  const [compared, loaded] = await measure([
    { name: "jaxb diff", command: compare },
    {
      name: "loading it twice",
      command: [...load, ...entries],
    },
  ], bench.runs(11));
  yield { title: `${set.name} with itself`, measurements: [compared, loaded] };
  yield {
    subject: "times as long as loading twice",
    measured: compared.seconds / loaded.seconds,
    atMost: 3,
  };
};
