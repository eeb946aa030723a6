/** Runs a case list of the W3C XML Schema test suite: see docs/internals/conformance.md. */
import { type Case, type Judge, readCases, type Verdict } from "./cases.ts";
import { surprisesIn } from "./compare.ts";
import known from "./known-misses.json" with { type: "json" };
import { runQuerySuite } from "./query-suites.ts";
import { roundTrip } from "./round-trip.ts";
import { validity } from "./validity.ts";

const JUDGES: readonly Judge[] = [validity, roundTrip];

const USAGE = `Usage: deno task conformance <folder or .jsonl> [part of id...]

Fails on a miss that tools/conformance/known-misses.json does not list, and on
a pass that it does. The folder may also be the XPath or the Schematron suite.`;

async function main([path, ...parts]: string[]): Promise<number> {
  if (path === undefined || path.startsWith("-")) {
    console.error(USAGE);
    return path === "--help" ? 0 : 2;
  }
  const exitCode = await runQuerySuite(path, parts);
  if (exitCode !== undefined) return exitCode;
  const cases = select(path, parts);
  if (typeof cases === "string") {
    console.error(cases);
    return 2;
  }
  let failed = false;
  for (const judge of JUDGES) failed = !await passes(judge, cases) || failed;
  return failed ? 1 : 0;
}

/** A string says why there is nothing to run. */
function select(path: string, parts: readonly string[]): Case[] | string {
  try {
    const cases = readCases(path).filter(({ id }) =>
      parts.length === 0 || parts.some((part) => id.includes(part))
    );
    return cases.length > 0 ? cases : `No case of ${path} is selected`;
  } catch (thrown) {
    return `Cannot read the case list of ${path}: ${thrown}`;
  }
}

async function passes(judge: Judge, cases: readonly Case[]): Promise<boolean> {
  const verdicts: Verdict[] = [];
  for (const testCase of cases) verdicts.push(...await judge.judge(testCase));
  const surprises = surprisesIn(verdicts, known);
  for (const line of surprises) console.log(line);
  const wrong = verdicts.filter(({ miss }) => miss !== undefined).length;
  console.log(
    `${judge.name}: ${wrong} wrong of ${verdicts.length}, ` +
      `${surprises.length} unexpected`,
  );
  return surprises.length === 0;
}

Deno.exitCode = await main(Deno.args);
