import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../diagnostics/render.ts";
import type { Terminal } from "./terminal.ts";

/** Writes each diagnostic to standard error, with its source line. */
export function printDiagnostics(
  terminal: Terminal,
  diagnostics: readonly Diagnostic[],
): void {
  for (const diagnostic of diagnostics) {
    terminal.message(
      renderDiagnostic(diagnostic, { paint: terminal.err.paint }),
    );
  }
}
