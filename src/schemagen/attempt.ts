import { type Diagnostic, diagnosticsOf } from "../diagnostics/diagnostic.ts";

/** Runs a step and keeps what it throws, so that one run reports every fault. */
export function attempt(diagnostics: Diagnostic[], step: () => void): void {
  try {
    step();
  } catch (thrown) {
    diagnostics.push(...diagnosticsOf(thrown));
  }
}
