import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { printable } from "../../diagnostics/render.ts";
import { type ExecutionResult, isFailure } from "../../runner/report.ts";
import type { SessionEvent } from "../../runner/session.ts";
import type { Terminal } from "../terminal.ts";
import { counted, WAITING } from "../wording.ts";
import { type LineStyle, statusLine } from "./lines.ts";
import type { ReporterName } from "./mod.ts";

export interface LiveOptions extends LineStyle {
  readonly reporter: ReporterName;
  readonly root: string;
  readonly quiet?: boolean;
}

/** Tells a person of a run as it goes, on whichever stream the report leaves free. */
export class LiveReporter {
  /** Printing may have to load code first; this keeps it in order. */
  #printed: Promise<void> = Promise.resolve();
  #pending = 0;

  constructor(readonly terminal: Terminal, readonly options: LiveOptions) {}

  hear = (event: SessionEvent): void => {
    const { terminal, options: { reporter, quiet } } = this;
    if (event.type === "start") {
      terminal.progress(`${event.id}: ${event.reasons[0]}`, true);
    } else if (event.type === "progress") {
      const share = Math.floor(100 * event.done / event.total);
      terminal.progress(
        `${event.id}: ${share}% of ${counted(event.total, "document")}`,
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
        terminal.message(terminal.err.paint("dim", inert(printable(text))))
      );
    }
  };

  /** Resolves when all that was heard has been printed. */
  flush(): Promise<void> {
    return this.#printed;
  }

  #finish(result: ExecutionResult): void {
    const { terminal, options } = this;
    // GitHub would read a document's own "::" lines as commands.
    if (options.reporter !== "github") this.#diagnose(result.diagnostics);
    if (options.quiet && !isFailure(result.status)) {
      return this.#inTurn(() => terminal.clearProgress());
    }
    const channel = options.reporter === "junit" ? terminal.err : terminal.out;
    this.#say(statusLine(channel, result, options));
  }

  #say(line: string): void {
    const { terminal, options } = this;
    this.#inTurn(() =>
      options.reporter === "junit"
        ? terminal.message(line)
        : terminal.print(inert(line))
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

/** GitHub takes `##[name]` for a command, wherever in a line it stands. */
function inert(line: string): string {
  return line.replaceAll("##[", "## [");
}
