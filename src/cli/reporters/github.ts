import { type Diagnostic, formatPlace } from "../../diagnostics/diagnostic.ts";
import { printable } from "../../diagnostics/printable.ts";
import { environmentVariable } from "../../io/environment.ts";
import { currentFolder } from "../../io/files.ts";
import { isUrl } from "../../io/locations.ts";
import type { ExecutionResult } from "../../runner/report.ts";
import { seenFrom, withFiles } from "../print-diagnostics.ts";

/** A workflow command for each diagnostic, which GitHub shows beside the line. */
export function githubReport(
  results: readonly ExecutionResult[],
  root: string,
): string {
  const workspace = workspaceFolder();
  return results.flatMap(({ id, diagnostics }) =>
    diagnostics.map((each) =>
      annotation(id, withFiles(each, (file) => seenFrom(workspace, file, root)))
    )
  ).join("\n");
}

/** The top of the repository, to which an annotation's file is relative. */
function workspaceFolder(): string {
  return environmentVariable("GITHUB_WORKSPACE") ?? currentFolder();
}

function annotation(id: string, diagnostic: Diagnostic): string {
  const { severity, code, message, file, line, column, path, hint } =
    diagnostic;
  const place = file === undefined || isUrl(file)
    ? {}
    : { file, line, col: column };
  const properties = Object.entries({ ...place, title: `${id} (${code})` })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
  // The text repeats the place, because GitHub's log shows only the text, and
  // only the first few commands become annotations.
  const where = [formatPlace(diagnostic), path].filter(Boolean).join(" ");
  const text = [
    message,
    where && `at ${where}`,
    hint && `hint: ${hint}`,
    ...(diagnostic.related ?? []).map((note) =>
      `note: ${note.message} ${formatPlace(note)}`.trimEnd()
    ),
  ].filter(Boolean).join("\n").split(/\r?\n/).map(printable).join("\n");
  return `::${severity} ${properties.join(",")}::${escaped(text, /[%\r\n]/g)}`;
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
