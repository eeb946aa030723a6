import { type Diagnostic, formatPlace } from "../../diagnostics/diagnostic.ts";
import type { ExecutionResult } from "../../runner/report.ts";
import { markdownBlock, markdownCode, markdownText } from "./markdown-text.ts";

/** A section for each execution, for a pull request or a job's summary. */
export function markdownReport(results: readonly ExecutionResult[]): string {
  return results.flatMap(({ id, status, diagnostics }) => [
    `### ${markdownText(id)}: ${status}`,
    ...diagnostics.map(markdownDiagnostic),
  ]).join("\n\n");
}

export function markdownDiagnostic(diagnostic: Diagnostic): string {
  const { severity, message, path, hint, related = [] } = diagnostic;
  const places = [formatPlace(diagnostic), path ?? ""].filter(Boolean);
  const hints = hint?.split("\n") ?? [];
  return [
    `- **${severity}**: ${markdownText(message)}`,
    ...places.length > 0 ? [`- at ${places.map(markdownCode).join(", ")}`] : [],
    ...related.map((note) =>
      `- ${markdownText(note.message)}` +
      (note.file ? `: ${markdownCode(formatPlace(note))}` : "")
    ),
    ...hints.length > 1
      ? markdownBlock(hints)
      : hints.map((line) => `- ${markdownText(line)}`),
  ].join("\n  ");
}
