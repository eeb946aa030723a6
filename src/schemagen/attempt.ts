import { type Diagnostic, diagnosticsOf } from "../diagnostics/diagnostic.ts";

/**
 * Runs a step, and adds the errors that it throws to `diagnostics`. The caller
 * can then go on, and report all errors together.
 */
export function attempt(diagnostics: Diagnostic[], step: () => void): void {
  try {
    step();
  } catch (thrown) {
    diagnostics.push(...diagnosticsOf(thrown));
  }
}
