import { DiagnosticError, error } from "../diagnostics/diagnostic.ts";
import { permissionDiagnostic } from "../io/permissions.ts";
import { ConfigError } from "../runner/project.ts";
import { type ExitCode, UsageError } from "./command.ts";
import { printDiagnostics } from "./print-diagnostics.ts";
import type { Terminal } from "./terminal.ts";

/**
 * Tells the user why a command threw, and returns the exit code. An unexpected
 * exception is rethrown.
 */
export function reportFailure(
  thrown: unknown,
  terminal: Terminal,
  command: string | undefined,
): ExitCode {
  if (thrown instanceof DiagnosticError) {
    printDiagnostics(terminal, thrown.diagnostics);
    return thrown instanceof ConfigError ? 2 : 1;
  }
  if (thrown instanceof UsageError) {
    const help = command ? `${command} --help` : "--help";
    const hint = thrown.hint ?? `See "jaxb ${help}".`;
    printDiagnostics(terminal, [error("usage", thrown.message, {}, { hint })]);
    return 2;
  }
  const denied = permissionDiagnostic(thrown);
  if (!denied) throw thrown;
  printDiagnostics(terminal, [denied]);
  return 2;
}
