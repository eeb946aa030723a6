/**
 * `jaxb list`, which shows the config's executions (its pieces of work). One is
 * stale if it would run, and fresh if its output is up to date.
 */
import { printable } from "../../diagnostics/printable.ts";
import { findProject, loadConfig } from "../../runner/config/load.ts";
import type { Execution } from "../../runner/execution.ts";
import { generate } from "../../runner/generate.ts";
import type { ExecutionResult } from "../../runner/report.ts";
import type { Command } from "../command.ts";
import { CONFIG_FLAG, describeFlags, parseFlags } from "../flags.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { printReport } from "../reporters/mod.ts";
import type { Channel } from "../terminal.ts";

/** Without --verbose, lists of inputs and of dropped files are cut to these. */
const MOST_FILES = 10;
const MOST_DROPPED = 50;

const FLAGS = {
  ...CONFIG_FLAG,
  reporter: {
    value: "name",
    choices: ["pretty", "json"],
    meaning: "How to report",
  },
  verbose: { short: "v", meaning: "List every file, however many there are" },
} as const;

export const command: Command = {
  usage: "[id...] [options]",
  description:
    "Shows each execution: whether it is stale and why, the files that it takes, and which filter dropped which file. It writes nothing.",
  options: () => describeFlags(FLAGS),
  examples: [
    ["jaxb list", "Every execution"],
    ["jaxb list orders --verbose", "All the files of one"],
  ],

  async run(args, terminal) {
    const { flags, operands: ids } = parseFlags(args, FLAGS);
    const config = await loadConfig(findProject(flags.config));
    const { root } = config.project;
    const results = await generate(config, { ids, mode: "dry-run" });
    const byId = new Map(config.executions.map((each) => [each.id, each]));
    if (flags.reporter === "json") {
      await printReport(terminal, "json", root, results);
    } else {
      for (const [i, result] of results.entries()) {
        const lines = describe(
          terminal.out,
          byId.get(result.id)!,
          result,
          flags.verbose,
        );
        terminal.print([...i > 0 ? [""] : [], ...lines].join("\n"));
        printDiagnostics(terminal, result.diagnostics, root);
      }
    }
    return results.some(({ status }) => status === "failed") ? 1 : 0;
  },
};

function describe(
  { paint }: Channel,
  { id, step, options, outputDirectory }: Execution,
  { status, reasons, discovery }: ExecutionResult,
  verbose = false,
): string[] {
  const rows = (label: string, items: readonly string[], most = Infinity) => {
    const shown = verbose || items.length <= most + 1 ? items : [
      ...items.slice(0, most),
      `and ${items.length - most} more (--verbose lists them)`,
    ];
    return shown.map((item, i) =>
      `  ${paint("dim", (i === 0 ? label : "").padEnd(11))}${printable(item)}`
    );
  };
  // In a dry run, the status "ran" means that the execution would run.
  const state = status === "ran" ? paint("yellow", "stale") : paint(
    status === "fresh" ? "green" : status === "skipped" ? "dim" : "red",
    status,
  );
  const language = "language" in options ? options.language : undefined;
  const kind = [step, language, options.external && "external"].filter(Boolean);
  const dropped = discovery?.dropped.map(({ path, reason }) =>
    `${path} (${reason})`
  );
  return [
    `${paint("bold", printable(id))} (${kind.join(", ")}): ${state}`,
    ...rows("because", reasons),
    ...Object.entries(discovery?.inputs ?? {})
      .flatMap(([role, files = []]) => rows(role, files, MOST_FILES)),
    ...rows("dropped", dropped ?? [], MOST_DROPPED),
    ...rows(
      "output",
      outputDirectory === undefined ? [] : [outputDirectory || "."],
    ),
  ];
}
