/** Runs Bindery and its peers in turn on the same inputs. See docs/internals/performance.md. */
import { parseArgs } from "node:util";
import { Bench, projectPath, type Row } from "./bench.ts";
import { drawChart } from "./chart.ts";
import { type RowResult, rowsMissingFrom, withResult } from "./page.ts";
import { BenchError, run } from "./process.ts";
import {
  type Comparison,
  describeMachine,
  formatComparison,
  formatSummary,
  isMet,
  type Outcome,
} from "./report.ts";
import { assertions } from "./rows/assertions.ts";
import { base64 } from "./rows/base64.ts";
import { json, marshal, unmarshal } from "./rows/binding.ts";
import { chain } from "./rows/chain.ts";
import { diff } from "./rows/diff.ts";
import { fresh } from "./rows/fresh.ts";
import { growth } from "./rows/growth.ts";
import { importUbl } from "./rows/import.ts";
import { memory } from "./rows/memory.ts";
import { rules } from "./rows/rules.ts";
import { schemagen } from "./rows/schemagen.ts";
import { soap } from "./rows/soap.ts";
import { validate } from "./rows/validate.ts";
import { watch } from "./rows/watch.ts";
import { xjc } from "./rows/xjc.ts";

const ROWS: Readonly<Record<string, Row>> = {
  xjc,
  fresh,
  watch,
  validate,
  assertions,
  rules,
  unmarshal,
  marshal,
  json,
  base64,
  soap,
  schemagen,
  diff,
  import: importUbl,
  growth,
  chain,
  memory,
};

const PAGE = projectPath("docs/internals/performance.md");
const CHART = projectPath("docs/internals/performance.svg");

const USAGE = `Usage: deno task bench <corpus folder> [row...] [options]

Rows: ${Object.keys(ROWS).join(", ")}. All run by default.

  --quick        A tenth of each size and one run: checks the harness, not the speed
  --only <text>  Only the inputs whose name contains the text
  --keep         Keeps the inputs and outputs, and says where
  --write        Writes the figures of these rows, and the chart, into docs/`;

function readArguments() {
  const { values, positionals: [corpus, ...names] } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      quick: { type: "boolean", default: false },
      only: { type: "string", default: "" },
      keep: { type: "boolean", default: false },
      write: { type: "boolean", default: false },
    },
  });
  if (!corpus) throw new TypeError("Name a corpus folder.");
  const unknown = names.find((name) => !Object.hasOwn(ROWS, name));
  if (unknown) throw new TypeError(`There is no row "${unknown}".`);
  const rows = names.length ? names : Object.keys(ROWS);
  if (values.write) {
    if (values.quick || values.only) {
      throw new TypeError("--write takes whole rows: no --quick or --only.");
    }
    const [missing] = rowsMissingFrom(Deno.readTextFileSync(PAGE), rows);
    if (missing) throw new TypeError(`${PAGE} has no place for "${missing}".`);
  }
  return { ...values, corpus, rows };
}

/** A row that cannot be measured is not met, and the others still run. */
async function runRow(row: string, bench: Bench): Promise<RowResult> {
  const outcomes: Outcome[] = [];
  const comparisons: Comparison[] = [];
  const start = performance.now();
  console.log(`\n## ${row}`);
  try {
    for await (const result of ROWS[row](bench)) {
      if ("measured" in result) {
        outcomes.push({ row, ...result });
      } else {
        comparisons.push(result);
        console.log(`\n${formatComparison(result)}`);
      }
    }
  } catch (thrown) {
    if (!(thrown instanceof BenchError)) throw thrown;
    console.error(thrown.message);
    outcomes.push({ row, subject: "could not be measured", measured: NaN });
  }
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`\nThis row took ${seconds} s.`);
  return { row, comparisons, outcomes };
}

/** After each row, so that an interrupted run keeps what it has measured. */
async function write(result: RowResult): Promise<void> {
  const page = Deno.readTextFileSync(PAGE);
  Deno.writeTextFileSync(PAGE, withResult(page, describeMachine(), result));
  const written = [PAGE];
  if (result.row === "xjc" && result.comparisons.length > 0) {
    Deno.writeTextFileSync(CHART, drawChart(result.comparisons));
    written.push(CHART);
  }
  await run([Deno.execPath(), "fmt", "--quiet", ...written]);
}

async function main(): Promise<number> {
  let options;
  try {
    options = readArguments();
  } catch (thrown) {
    console.error(`${(thrown as Error).message}\n\n${USAGE}`);
    return 2;
  }
  // The peers run with the JVM's defaults.
  Deno.env.delete("JAVA_TOOL_OPTIONS");
  const bench = new Bench(options);
  try {
    console.log(describeMachine());
    const outcomes: Outcome[] = [];
    for (const row of options.rows) {
      const result = await runRow(row, bench);
      outcomes.push(...result.outcomes);
      if (options.write) await write(result);
    }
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
