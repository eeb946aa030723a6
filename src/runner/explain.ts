import {
  type Diagnostic,
  DiagnosticError,
  error,
} from "../diagnostics/diagnostic.ts";
import { permissionDiagnostic } from "../io/permissions.ts";

/**
 * Turns whatever one execution of the config throws into diagnostics, so that
 * the other executions can go on.
 */
export function explain(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof DiagnosticError) return thrown.diagnostics;
  const stack = thrown instanceof Error ? thrown.stack ?? "" : "";
  const frames = stack.split("\n").filter((line) => /^\s+at /.test(line));
  const hint = [
    "This is a fault in jaxb, or in a function that the config gave it.",
    ...frames.slice(0, 4).map((frame) => frame.trim()),
  ].join("\n");
  return [
    permissionDiagnostic(thrown) ??
      error("unexpected-failure", String(thrown), undefined, { hint }),
  ];
}
