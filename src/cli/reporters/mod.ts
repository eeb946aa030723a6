import { printable } from "../../diagnostics/printable.ts";
import { type ExecutionResult, toReport } from "../../runner/report.ts";
import type { ReporterName } from "../flags.ts";
import type { Terminal } from "../terminal.ts";
import type { RuleTraces } from "./svrl.ts";

/**
 * Prints the results in one of the formats for programs, whose code is loaded
 * on demand. The file names in the results are relative to `root`.
 */
export async function printReport(
  terminal: Terminal,
  reporter: Exclude<ReporterName, "pretty">,
  root: string,
  results: readonly ExecutionResult[],
  traces?: RuleTraces,
): Promise<void> {
  const text = await textOf(terminal, reporter, root, results, traces);
  if (text !== "") terminal.print(text);
}

async function textOf(
  terminal: Terminal,
  reporter: Exclude<ReporterName, "pretty">,
  root: string,
  results: readonly ExecutionResult[],
  traces: RuleTraces | undefined,
): Promise<string> {
  switch (reporter) {
    case "json":
      return jsonText(toReport(results), terminal);
    case "line":
      return (await import("./line.ts")).lineReport(results, root);
    case "github":
      return printableLines(
        (await import("./github.ts")).githubReport(results, root),
      );
    case "junit":
      return printableLines(
        (await import("./junit.ts")).junitReport(results, root),
      );
    case "markdown":
      return printableLines(
        (await import("./markdown.ts")).markdownReport(results),
      );
    case "svrl":
      return printableLines(
        (await import("./svrl.ts")).svrlOfResults(results, traces),
      );
  }
}

/**
 * Prints JSON, also escaping the control characters that JSON allows but that a
 * terminal would act on.
 */
export function jsonText(value: unknown, terminal: Terminal): string {
  return JSON.stringify(value, null, terminal.out.isTerminal ? 2 : 0).replace(
    /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * Makes a report safe to print, since a file's name may hold control
 * characters.
 */
function printableLines(report: string): string {
  return report.split("\n").map(printable).join("\n");
}
