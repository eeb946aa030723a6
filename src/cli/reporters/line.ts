import { formatPlace } from "../../diagnostics/diagnostic.ts";
import { printable } from "../../diagnostics/printable.ts";
import { currentFolder } from "../../io/files.ts";
import type { ExecutionResult } from "../../runner/report.ts";
import { seenFrom } from "../print-diagnostics.ts";

/** One line for each diagnostic, in the form that editors and `grep` take. */
export function lineReport(
  results: readonly ExecutionResult[],
  root: string,
): string {
  return results.flatMap(({ diagnostics }) => diagnostics).map((each) => {
    const { severity, message, code } = each;
    const file = each.file && seenFrom(currentFolder(), each.file, root);
    const parts = [formatPlace({ ...each, file }), severity, message];
    const line = `${parts.filter(Boolean).join(": ")} [${code}]`;
    return printable(line.replace(/\s*\n\s*/g, " "));
  }).join("\n");
}
