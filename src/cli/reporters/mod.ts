import { type ExecutionResult, toReport } from "../../runner/report.ts";
import type { ReporterName } from "../flags.ts";
import type { Terminal } from "../terminal.ts";
import type { RuleTraces } from "./svrl.ts";

/** Prints a report for a program to read. Its files are relative to `root`. */
export async function printReport(
  terminal: Terminal,
  reporter: Exclude<ReporterName, "pretty"> | "markdown",
  root: string,
  results: readonly ExecutionResult[],
  traces?: RuleTraces,
): Promise<void> {
  const text = reporter === "json"
    ? JSON.stringify(toReport(results), null, terminal.out.isTerminal ? 2 : 0)
    : reporter === "junit"
    ? (await import("./junit.ts")).junitReport(results, root)
    : reporter === "markdown"
    ? (await import("./markdown.ts")).markdownReport(results)
    : reporter === "svrl"
    ? (await import("./svrl.ts")).svrlOfResults(results, traces)
    : (await import("./github.ts")).githubReport(results, root);
  if (text !== "") terminal.print(text);
}
