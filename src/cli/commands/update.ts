/**
 * `jaxb update`. A remote schema is pinned: the project keeps a copy, and
 * jaxb.lock holds its hash. This command renews both from the server.
 */
import { hasErrors } from "../../diagnostics/diagnostic.ts";
import { printable } from "../../diagnostics/printable.ts";
import { findProject, loadConfig } from "../../runner/config/load.ts";
import { type RemoteChange, update } from "../../runner/update.ts";
import { type Command, UsageError } from "../command.ts";
import {
  CONFIG_FLAG,
  describeFlags,
  parseFlags,
  QUIET_FLAG,
} from "../flags.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import type { Channel } from "../terminal.ts";
import { counted, WAITING } from "../wording.ts";

const FLAGS = {
  ...CONFIG_FLAG,
  check: { meaning: "Write nothing; exit 1 if anything would change" },
  ...QUIET_FLAG,
  verbose: {
    short: "v",
    meaning:
      "Also list the documents that are the same, and say all about each change",
  },
} as const;

export const command: Command = {
  usage: "[options]",
  description:
    "Fetches the remote documents again, reports what has changed upstream and what that breaks, and pins what it found in jaxb.lock. It needs --allow-net for their hosts.",
  options: () => describeFlags(FLAGS),
  examples: [
    ["jaxb update && jaxb generate", "Take over the upstream changes"],
    ["jaxb update --check", "In a nightly job: has upstream changed?"],
  ],

  async run(args, terminal) {
    const { flags, operands } = parseFlags(args, FLAGS);
    if (operands.length > 0) {
      throw new UsageError(
        `update works on the whole config, and takes no "${operands[0]}"`,
      );
    }
    const config = await loadConfig(findProject(flags.config));
    const { changes, diffs, diagnostics } = await update(config, {
      readOnly: flags.check,
      onEvent: ({ type }) => type === "waiting" && terminal.message(WAITING),
    });
    const news = changes.filter(({ kind }) => kind !== "same");
    const isOutdated = Boolean(flags.check) && news.length > 0;
    const failed = hasErrors(diagnostics);
    if (flags.quiet && !isOutdated && !failed) return 0;
    for (const change of flags.verbose ? changes : news) {
      terminal.print(describe(terminal.out, change));
    }
    if (diffs.length > 0) {
      const { printUpstreamDiffs } = await import("../diff/upstream.ts");
      printUpstreamDiffs(terminal, diffs, flags.verbose);
    }
    printDiagnostics(terminal, diagnostics, config.project.root);
    terminal.print(
      failed
        ? "Nothing was updated"
        : summary(changes.length, news.length, isOutdated),
    );
    return failed || isOutdated ? 1 : 0;
  },
};

function describe(
  { paint }: Channel,
  { url, kind, detail }: RemoteChange,
): string {
  const lines = (detail?.split("\n") ?? []).map((line) =>
    `  ${
      paint(
        line[0] === "+" ? "green" : line[0] === "-" ? "red" : "dim",
        printable(line),
      )
    }`
  );
  const label = paint(kind === "same" ? "dim" : "yellow", kind.padEnd(8));
  return [`${label} ${printable(url)}`, ...lines].join("\n");
}

function summary(total: number, changed: number, isOutdated: boolean): string {
  const documents = counted(total, "remote document");
  if (total === 0) return "The config uses no remote documents";
  if (changed === 0) return `Nothing has changed in ${documents}`;
  return isOutdated
    ? `Out of date: ${changed} of ${documents}. "jaxb update" takes the changes over.`
    : `Updated ${changed} of ${documents}. "jaxb generate" applies the changes.`;
}
