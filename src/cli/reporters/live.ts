import { type Diagnostic, hasErrors } from "../../diagnostics/diagnostic.ts";
import { printable } from "../../diagnostics/printable.ts";
import type { Colour } from "../../diagnostics/render.ts";
import { type ExecutionResult, isFailure } from "../../runner/report.ts";
import type { SessionEvent } from "../../runner/session.ts";
import type { ReporterName } from "../flags.ts";
import type { Channel, Terminal } from "../terminal.ts";
import { counted, duration, isUnread, WAITING } from "../wording.ts";

/** How many of the reasons why an execution ran fit on its status line. */
const REASONS_SHOWN = 2;

const COLOURS: Record<ExecutionResult["status"], Colour> = {
  ran: "green",
  fresh: "dim",
  skipped: "dim",
  failed: "red",
  blocked: "yellow",
};

interface LiveOptions {
  readonly reporter: ReporterName;
  readonly root: string;
  readonly idWidth: number;
  /** In a dry run, the status `ran` means that the execution would run. */
  readonly dryRun?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
}

/**
 * Prints the progress of `jaxb generate` for a person to read, with a status
 * line for each execution (a piece of work in the config). "fresh" means that
 * it was up to date, and "blocked" that one it needs has failed. Status lines
 * go to standard error when standard output holds a report.
 */
export class LiveReporter {
  /**
   * The queue of output. Printing a diagnostic waits for an import, and later
   * lines must not overtake it.
   */
  #printed: Promise<void> = Promise.resolve();
  /** How many prints are waiting in that queue. */
  #pending = 0;

  constructor(readonly terminal: Terminal, readonly options: LiveOptions) {}

  hear = (event: SessionEvent): void => {
    const { terminal, options: { reporter, quiet } } = this;
    if (event.type === "start") {
      terminal.progress(`${event.id}: ${event.reasons[0]}`, true);
    } else if (event.type === "progress") {
      const documents = counted(event.total, "document");
      terminal.progressBar(
        event.done / event.total,
        `${event.id}: ${Math.floor(event.done)} of ${documents}`,
      );
    } else if (reporter === "json") terminal.clearProgress();
    else if (event.type === "finish") this.#finish(event.execution);
    else if (event.type === "retired") {
      const files = counted(event.removed.length, "file");
      this.#diagnose(event.diagnostics);
      if (!quiet) {
        this.#say(
          `Removed ${files} of "${
            printable(event.id)
          }", which has left the config`,
        );
      }
    } else if (!quiet) {
      const text = event.type === "log"
        ? `[${event.id}] ${event.message}`
        : WAITING;
      this.#inTurn(() =>
        terminal.message(
          terminal.err.paint("dim", breakUpGitHubCommands(printable(text))),
        )
      );
    }
  };

  /** Resolves when all that was heard has been printed. */
  flush(): Promise<void> {
    return this.#printed;
  }

  #finish(result: ExecutionResult): void {
    const { terminal, options } = this;
    // These two reporters print the diagnostics themselves. Besides, GitHub
    // would take a "::" line in a source excerpt for a workflow command.
    if (!/^(github|line)$/.test(options.reporter)) {
      this.#diagnose(result.diagnostics);
    }
    if (options.quiet && !isFailure(result.status)) {
      return this.#inTurn(() => terminal.clearProgress());
    }
    const channel = isReportOnOut(options) ? terminal.err : terminal.out;
    this.#say(statusLine(channel, result, options));
  }

  #say(line: string): void {
    const { terminal, options } = this;
    this.#inTurn(() =>
      isReportOnOut(options)
        ? terminal.message(line)
        : terminal.print(breakUpGitHubCommands(line))
    );
  }

  #diagnose(diagnostics: readonly Diagnostic[]): void {
    const { root, quiet } = this.options;
    const shown = diagnostics.filter(({ severity }) =>
      !quiet || severity === "error"
    );
    if (shown.length === 0) return;
    this.#later(async () => {
      const { printDiagnostics } = await import("../print-diagnostics.ts");
      printDiagnostics(this.terminal, shown, root);
    });
  }

  #inTurn(print: () => void): void {
    if (this.#pending === 0) print();
    else this.#later(print);
  }

  #later(print: () => void | Promise<void>): void {
    this.#pending++;
    this.#printed = this.#printed.then(print).then(() => void this.#pending--);
  }
}

/** Whether standard output holds a document, which status lines would spoil. */
function isReportOnOut({ reporter }: LiveOptions): boolean {
  return reporter !== "pretty" && reporter !== "github";
}

/**
 * Breaks up `##[name]`, which GitHub takes for a command anywhere in a line.
 */
function breakUpGitHubCommands(line: string): string {
  return line.replaceAll("##[", "## [");
}

/** What happened, how many files, why, and how long it took. */
function statusLine(
  { paint }: Channel,
  result: ExecutionResult,
  { idWidth, dryRun, verbose }: LiveOptions,
): string {
  const { id, status, reasons, milliseconds } = result;
  const isForecast = dryRun && status === "ran";
  const label = isForecast
    ? paint("yellow", "stale  ")
    : paint(COLOURS[status], status.padEnd(7));
  const shown = verbose || reasons.length <= REASONS_SHOWN + 1
    ? reasons
    : [...reasons.slice(0, REASONS_SHOWN), "and more"];
  const facts = isForecast ? "" : factsOf(result);
  const why = printable(shown.join(", "));
  const isTimed = !isForecast && status !== "skipped" && status !== "blocked";
  return [
    label,
    paint("bold", printable(id)) +
    " ".repeat(Math.max(1, idWidth - id.length + 1)),
    facts && why ? `${facts} (${why})` : facts || why,
    isTimed ? paint("dim", `in ${duration(milliseconds)}`) : "",
  ].filter(Boolean).join(" ");
}

function factsOf(result: ExecutionResult): string {
  const { status, outputCount, documents, written, removed, diagnostics } =
    result;
  if (status === "skipped" || status === "blocked") return "";
  if (documents) {
    const checked = documents.filter(({ unchanged }) => !unchanged).length;
    const unread = documents.filter(isUnread).length;
    const invalid = documents.filter((each) => hasErrors(each.diagnostics))
      .length - unread;
    return counted(documents.length, "document") +
      (checked > 0 && checked < documents.length
        ? `, ${checked} checked`
        : "") +
      (invalid > 0 ? `, ${invalid} invalid` : "") +
      (unread > 0 ? `, ${unread} unreadable` : "");
  }
  if (outputCount === undefined) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    return counted(errors.length, "error");
  }
  const isPartial = status === "ran" && written.length < outputCount;
  return counted(outputCount, "file") +
    (isPartial ? `, ${written.length || "none"} changed` : "") +
    (removed.length > 0 ? `, ${removed.length} removed` : "");
}
