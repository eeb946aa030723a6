/** Runs Bindery and its peers in turn on the same inputs. See docs/performance.md. */
import { parseArgs } from "node:util";
import { Bench, type Row } from "./bench.ts";
import { BenchError } from "./process.ts";
import {
  describeMachine,
  formatComparison,
  formatSummary,
  isMet,
  type Outcome,
} from "./report.ts";
import { assertions } from "./rows/assertions.ts";
import { marshal, unmarshal } from "./rows/binding.ts";
import { diff } from "./rows/diff.ts";
import { fresh } from "./rows/fresh.ts";
import { growth } from "./rows/growth.ts";
import { importUbl } from "./rows/import.ts";
import { memory } from "./rows/memory.ts";
import { rules } from "./rows/rules.ts";
import { schemagen } from "./rows/schemagen.ts";
import { validate } from "./rows/validate.ts";
import { xjc } from "./rows/xjc.ts";

const ROWS: Readonly<Record<string, Row>> = {
  xjc,
  fresh,
  validate,
  assertions,
  rules,
  unmarshal,
  marshal,
  schemagen,
  diff,
  import: importUbl,
  growth,
  memory,
};

const USAGE = `Usage: deno task bench <corpus folder> [row...] [options]

Rows: ${Object.keys(ROWS).join(", ")}. All run by default.

  --quick        A tenth of each size and one run: checks the harness, not the speed
  --only <text>  Only the inputs whose name contains the text
  --keep         Keeps the inputs and outputs, and says where`;

function readArguments() {
  const { values, positionals: [corpus, ...names] } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      quick: { type: "boolean", default: false },
      only: { type: "string", default: "" },
      keep: { type: "boolean", default: false },
    },
  });
  if (!corpus) throw new TypeError("Name a corpus folder.");
  const unknown = names.find((name) => !Object.hasOwn(ROWS, name));
  if (unknown) throw new TypeError(`There is no row "${unknown}".`);
  return { ...values, corpus, rows: names.length ? names : Object.keys(ROWS) };
}

/** A row that cannot be measured is not met, and the others still run. */
async function runRow(row: string, bench: Bench): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  console.log(`\n## ${row}`);
  try {
    for await (const result of ROWS[row](bench)) {
      if ("measured" in result) outcomes.push({ row, ...result });
      else console.log(`\n${formatComparison(result)}`);
    }
  } catch (thrown) {
    if (!(thrown instanceof BenchError)) throw thrown;
    console.error(thrown.message);
    outcomes.push({ row, subject: "could not be measured", measured: NaN });
  }
  return outcomes;
}

async function main(): Promise<number> {
  let options;
  try {
    options = readArguments();
  } catch (thrown) {
    console.error(`${(thrown as Error).message}\n\n${USAGE}`);
    return 2;
  }
  const bench = new Bench(options);
  try {
    console.log(describeMachine());
    const outcomes: Outcome[] = [];
    for (const row of options.rows) outcomes.push(...await runRow(row, bench));
    console.log(`\n## Targets\n\n${formatSummary(outcomes)}`);
    if (options.quick || options.only) {
      console.log(
        "\nThis was a partial run: the targets are set for full ones.",
      );
    }
    return outcomes.length > 0 && outcomes.every(isMet) ? 0 : 1;
  } finally {
    if (options.keep) console.log(`\nThe files are in ${bench.scratch}`);
    else Deno.removeSync(bench.scratch, { recursive: true });
  }
}

if (import.meta.main) Deno.exitCode = await main();
