import type { ResolvedConfig } from "../runner/config/resolve.ts";
import { generate, type GenerateOptions } from "../runner/generate.ts";
import type { ExecutionResult } from "../runner/report.ts";
import type { ReporterName } from "./flags.ts";
import { LiveReporter } from "./reporters/live.ts";
import type { Terminal } from "./terminal.ts";

/** What the command line asks for, as data that a worker can be sent. */
export interface GenerateCall
  extends Omit<GenerateOptions, "signal" | "onEvent" | "memory"> {
  readonly reporter: ReporterName;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
}

/**
 * Does one pass of `jaxb generate` over the config's executions (its pieces of
 * work), and prints the progress and the report. Watch mode calls it after each
 * change, with a `memory` of the files that it has already read.
 */
export async function generateOnce(
  config: ResolvedConfig,
  call: GenerateCall,
  terminal: Terminal,
  memory?: GenerateOptions["memory"],
): Promise<ExecutionResult[]> {
  const { project: { root } } = config;
  const { reporter, mode, quiet, verbose } = call;
  const executions = config.executions.map((each) => ({
    ...each,
    quiet: quiet || each.quiet,
    verbose: verbose || each.verbose,
  }));
  const idWidth = executions.reduce(
    (most, { id }) => Math.max(most, id.length),
    0,
  );
  const dryRun = mode === "dry-run";
  const live = new LiveReporter(terminal, { ...call, root, idWidth, dryRun });
  const results = await generate({ ...config, executions }, {
    ...call,
    memory,
    onEvent: live.hear,
  })
    .finally(() => live.flush());
  if (results.some(({ diagnostics }) => diagnostics.length > 0)) {
    const { printDiagnosticSummary } = await import("./print-diagnostics.ts");
    printDiagnosticSummary(terminal);
  }
  if (reporter !== "pretty") {
    const { printReport } = await import("./reporters/mod.ts");
    await printReport(terminal, reporter, root, results);
  } else if (results.length === 0 && !quiet) {
    terminal.print(`The ${call.shard ? "shard" : "config"} has no executions`);
  }
  return results;
}
