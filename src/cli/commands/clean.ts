/**
 * `jaxb clean`. Its ids name executions, the pieces of work in the config. A
 * stamp is the record of what an execution last read and wrote.
 */
import { printable } from "../../diagnostics/printable.ts";
import { clean } from "../../runner/clean.ts";
import { findProject, loadConfig } from "../../runner/config/load.ts";
import type { Command } from "../command.ts";
import {
  CONFIG_FLAG,
  describeFlags,
  parseFlags,
  QUIET_FLAG,
} from "../flags.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { counted, WAITING } from "../wording.ts";

const FLAGS = {
  ...CONFIG_FLAG,
  ...QUIET_FLAG,
  verbose: { short: "v", meaning: "List each file" },
} as const;

export const command: Command = {
  usage: "[id...] [options]",
  description:
    "Removes the files that jaxb wrote, and its stamps. Other files in the output folders stay, and so do edited ones and pinned remote documents.",
  options: () => describeFlags(FLAGS),
  examples: [
    ["jaxb clean", "Remove all that was generated"],
    ["jaxb clean orders", "Remove the files of one execution"],
  ],

  async run(args, terminal) {
    const { flags, operands } = parseFlags(args, FLAGS);
    const config = await loadConfig(findProject(flags.config));
    const onEvent = () => flags.quiet || terminal.message(WAITING);
    const cleaned = await clean(config, operands, { onEvent });
    if (flags.quiet) return 0;
    const diagnostics = cleaned.flatMap(({ diagnostics }) => diagnostics);
    printDiagnostics(terminal, diagnostics, config.project.root);
    const removed = cleaned.flatMap(({ removed }) => removed);
    for (const file of flags.verbose ? removed : []) {
      terminal.print(printable(file));
    }
    terminal.print(`Removed ${counted(removed.length, "file")}`);
    return 0;
  },
};
