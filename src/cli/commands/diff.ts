/**
 * `jaxb diff`, which compares two versions of a schema. A witness is a document
 * that proves a change breaking: one version accepts it, and the other does
 * not.
 */
import { compareSources } from "../../api/diff/call.ts";
import {
  diagnosticsOfChange,
  type SchemaDiff,
  witnessOf,
} from "../../api/diff/changes.ts";
import { DIFF_SETTINGS } from "../../api/options/diff.ts";
import { inputs } from "../../api/options/option.ts";
import { hasErrors } from "../../diagnostics/diagnostic.ts";
import { currentFolder } from "../../io/files.ts";
import type { ExecutionResult } from "../../runner/report.ts";
import { type Command, UsageError } from "../command.ts";
import { summaryOf, withChangeFiles } from "../diff/groups.ts";
import { prettyChanges, type PrettyOptions } from "../diff/pretty.ts";
import { describeFlags, parseFlags, QUIET_FLAG } from "../flags.ts";
import { printDiagnostics, seenFrom, withFiles } from "../print-diagnostics.ts";
import { SCHEMA_OPTIONS } from "../schema-options.ts";
import type { Terminal } from "../terminal.ts";

const OPTIONS = {
  baseline: inputs({
    flag: "--baseline",
    meaning: "In place of <old>, for a version of several sources; repeat it",
  }),
  schemas: inputs({
    flag: "--schema",
    short: "s",
    meaning: "In place of <new>, likewise",
  }),
  ...DIFF_SETTINGS,
  ...SCHEMA_OPTIONS,
};

const FLAGS = {
  witnesses: {
    value: "folder",
    meaning: "Write a document that proves each breaking change",
  },
  reporter: {
    value: "name",
    choices: ["pretty", "json", "junit", "github", "markdown"],
    meaning: "How to report",
  },
  quiet: { ...QUIET_FLAG.quiet, meaning: "Print only the changes that fail" },
  verbose: { short: "v", meaning: "Say all about each change" },
} as const;

export const command: Command = {
  usage: "[flags] <old> <new>",
  description: "Lists what changed in the documents that two versions of a " +
    "schema accept, and exits with 1 when a change is breaking: when some " +
    "document is valid before and invalid after. A version is a schema, a " +
    "folder, a jar, a maven: artifact or a URL.",
  options: () => describeFlags(FLAGS, OPTIONS),
  examples: [
    ["jaxb diff v1/order.xsd v2/order.xsd", "Two files"],
    [
      "jaxb diff --witnesses proofs v1 v2",
      "Two folders, with documents as proof",
    ],
    ["jaxb diff maven:org.example:contracts:1.4 xsd", "Against a release"],
    ["jaxb diff --reporter markdown v1 v2", "For a pull request"],
  ],

  async run(args, terminal) {
    const { flags, options, operands } = parseFlags(args, FLAGS, OPTIONS);
    const left = [...operands];
    const before = options.baseline ?? left.splice(0, 1);
    const after = options.schemas ?? left.splice(0, 1);
    if (before.length === 0 || after.length === 0 || left.length > 0) {
      throw new UsageError(
        "Name two versions: jaxb diff <old> <new>",
        "For several files a version, name their folder, or repeat --baseline and --schema.",
      );
    }
    const found = await compareSources(before, after, options);
    const shown = (file: string) => seenFrom(currentFolder(), file);
    const diff: SchemaDiff = {
      ok: found.ok,
      changes: found.changes.map((change) => withChangeFiles(change, shown)),
      diagnostics: found.diagnostics.map((it) => withFiles(it, shown)),
    };
    const { witnesses, reporter = "pretty", quiet, verbose } = flags;
    const witnessFiles = witnesses === undefined || hasErrors(diff.diagnostics)
      ? undefined
      : (await import("../diff/witnesses.ts")).writeWitnesses(
        witnesses,
        diff.changes,
        options.failOn?.includes("readers") ?? false,
      );
    const told: SchemaDiff = !quiet ? diff : {
      ok: diff.ok,
      changes: diff.changes.filter(({ fails }) => fails),
      diagnostics: diff.diagnostics.filter((it) => it.severity === "error"),
    };
    if (reporter === "pretty") {
      printPretty(terminal, told, { witnessFiles, verbose }, quiet);
    } else await printForPrograms(terminal, reporter, told);
    return diff.ok ? 0 : 1;
  },
};

function printPretty(
  terminal: Terminal,
  { ok, changes, diagnostics }: SchemaDiff,
  options: PrettyOptions,
  quiet = false,
): void {
  printDiagnostics(terminal, diagnostics);
  if (hasErrors(diagnostics)) return;
  const { out } = terminal;
  if (changes.length > 0) terminal.print(prettyChanges(out, changes, options));
  if (quiet) return;
  const summary = out.paint(ok ? "green" : "red", summaryOf(changes));
  terminal.print(changes.length > 0 ? `\n${summary}` : summary);
  // The terminal shows only an excerpt of a long witness.
  const hasUnseen = !options.witnessFiles &&
    changes.some((change) =>
      change.fails && witnessOf(change)?.isWhole === false
    );
  if (hasUnseen) {
    terminal.print("--witnesses <folder> writes the whole documents.");
  }
  if (!ok) terminal.print("--accept <id> lets a known change pass.");
}

async function printForPrograms(
  terminal: Terminal,
  reporter: "json" | "junit" | "github" | "markdown",
  diff: SchemaDiff,
): Promise<void> {
  const { jsonText, printReport } = await import("../reporters/mod.ts");
  if (reporter === "json") {
    return terminal.print(jsonText(diff, terminal));
  }
  if (reporter === "markdown") {
    const { markdownChanges } = await import("../diff/markdown.ts");
    return terminal.print(markdownChanges(diff));
  }
  // These reporters expect the result of a validation. So each change poses as
  // a document, and becomes one test case.
  const documents = diff.changes.map((change) => ({
    file: change.after?.file ?? change.before?.file ?? "",
    name: `${change.path}: ${change.message}`,
    diagnostics: diagnosticsOfChange(change),
  }));
  const result: ExecutionResult = {
    id: "diff",
    status: diff.ok ? "ran" : "failed",
    reasons: [],
    written: [],
    removed: [],
    diagnostics: [
      ...diff.diagnostics,
      ...documents.flatMap((it) => it.diagnostics),
    ],
    documents,
    milliseconds: performance.now(),
  };
  await printReport(terminal, reporter, currentFolder(), [result]);
}
