import { join } from "node:path";
import { benchPath, denoRun, jaxb, type Row } from "../bench.ts";
import { findSet } from "../inputs/corpus.ts";
import { invoiceOf } from "../inputs/invoices.ts";
import { saxonFor } from "../peers/saxon.ts";
import { type Contender, measure } from "../process.ts";

/** Lines, and the turns after which both sides are warm. */
const SMALL = [3, 2000] as const;
const LARGE = [1000, 40] as const;

/** The EN 16931 rules for UBL. */
export const rules: Row = async function* (bench) {
  const main = findSet(bench, "en16931-ubl").path("EN16931-UBL-validation.sch");
  const saxon = await saxonFor(bench, main);
  const invoice = (lines: number): string => {
    const path = join(bench.folder("rules"), `${lines}.xml`);
    Deno.writeTextFileSync(path, invoiceOf(lines));
    return path;
  };
  const ours = (name: string, turns: number, lines: number): Contender => ({
    name,
    command: [
      ...denoRun(benchPath("workloads/rules.ts")),
      `${turns}`,
      main,
      invoice(lines),
    ],
    warm: true,
  });

  const small = invoice(SMALL[0]);
  const whole = await measure([
    {
      name: "jaxb validate --rules",
      command: jaxb("validate", "--rules", main, small),
    },
    { name: "Saxon-HE", command: saxon.once(small) },
  ], bench.runs(9));
  yield { title: "One invoice, whole process", measurements: whole };
  yield {
    subject: "times Saxon's speed, whole process",
    measured: whole[1].seconds / whole[0].seconds,
    atLeast: 8,
  };

  for (const [lines, fullTurns] of [SMALL, LARGE]) {
    const turns = bench.size(fullTurns);
    const warm = await measure([
      ours("validateXml", turns, lines),
      {
        name: "Saxon-HE",
        command: saxon.warm(turns, invoice(lines)),
        warm: true,
      },
    ], bench.runs(3));
    yield { title: `${lines} lines, warm`, measurements: warm };
    yield {
      subject: `times Saxon's speed, warm, ${lines} lines`,
      measured: warm[1].seconds / warm[0].seconds,
      atLeast: 1,
    };
  }

  const sizes = [1, 10].map((times) => times * bench.size(LARGE[0]));
  const growth = await measure(
    sizes.map((lines) => ours(`${lines}`, 10, lines)),
    bench.runs(3),
  );
  yield { title: "Lines, warm", measurements: growth };
  yield {
    subject: "times as long for ten times the lines",
    measured: growth[1].seconds / growth[0].seconds,
    atMost: 12,
  };
};
