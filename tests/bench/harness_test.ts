import assert from "node:assert/strict";
import { loadSchemas, validateXml } from "../../mod.ts";
import { drawChart } from "../../tools/bench/chart.ts";
import { ORDERS } from "../../tools/bench/inputs/documents.ts";
import { withResult } from "../../tools/bench/page.ts";
import { BenchError, median, run } from "../../tools/bench/process.ts";
import {
  formatSummary,
  geometricMean,
  isMet,
} from "../../tools/bench/report.ts";

Deno.test("a target is met on its limit, and never by a missing figure", () => {
  const met = (measured: number, limit: object) =>
    isMet({ subject: "", measured, ...limit });
  assert.ok(met(8, { atLeast: 8 }) && met(0.5, { atMost: 0.5 }));
  assert.ok(!met(7.99, { atLeast: 8 }) && !met(0.51, { atMost: 0.5 }));
  assert.match(
    formatSummary([{ row: "xjc", subject: "", measured: NaN }]),
    /NOT MET/,
  );
});

Deno.test("medians and geometric means", () => {
  assert.deepEqual([median([10, 2, 3]), median([1, 2, 4, 10])], [3, 3]);
  assert.equal(geometricMean([2, 8]).toFixed(6), "4.000000");
});

Deno.test("a command that fails or is missing is not measured", async () => {
  await assert.rejects(
    run([Deno.execPath(), "eval", "Deno.exit(3)"]),
    /Exit 3/,
  );
  await assert.rejects(run(["no-such-program"]), BenchError);
});

Deno.test("the generated orders are valid", async () => {
  const records = Array.from({ length: 300 }, (_, n) => ORDERS.record(n * 997));
  const content = ORDERS.head + records.join("") + ORDERS.tail;
  const schemas = await loadSchemas([ORDERS.schema]);
  assert.deepEqual(
    await validateXml(schemas, { systemId: "orders.xml", content }),
    [],
  );
});

const comparison = (title: string, ...seconds: number[]) => ({
  title,
  measurements: seconds.map((seconds, index) => (
    { name: `tool ${index}`, seconds, peakBytes: 5e7 }
  )),
});

Deno.test("a row's figures replace its own part of the page alone", () => {
  const part = (name: string) =>
    `<!-- bench: ${name} -->\nold ${name}\n<!-- /bench -->\n`;
  const page = ["machine", "row a", "row b"].map(part).join("prose\n");
  const result = {
    row: "a",
    comparisons: [comparison("one", 0.1, 1), comparison("two", 0.2, 3)],
    outcomes: [{ row: "a", subject: "speed", measured: 2, atLeast: 3 }],
  };
  const written = withResult(page, "A machine", result);
  assert.match(written, /\| two +\| 200 ms, 50 MB \| 3000 ms, 50 MB \|/);
  assert.match(written, /NOT MET/);
  assert.deepEqual(written.match(/old .*|prose/g), [
    "prose",
    "prose",
    "old row b",
  ]);
  assert.equal(withResult(written, "A machine", result), written);
});

Deno.test("the chart gives each speed against the last contender, best first", () => {
  const svg = drawChart([comparison("a<b", 1, 2, 4), comparison("c", 1, 3, 9)]);
  assert.match(svg, />c<.*>9\.0<.*>3\.0<.*>a&lt;b<.*>4\.0<.*>2\.0</s);
});
