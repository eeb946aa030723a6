import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import { renderDiagnostic, type RenderOptions } from "../diagnostics/render.ts";
import { currentFolder } from "../io/files.ts";
import { isUrl, relativePath, resolvePath } from "../io/locations.ts";
import { DiagnosticLog } from "./diagnostic-log.ts";
import { sourceLines } from "./source-lines.ts";
import { columns, type Terminal } from "./terminal.ts";

/** What each terminal has been shown since its last summary. */
const LOGS = new WeakMap<Terminal, DiagnosticLog>();

/**
 * Writes diagnostics to standard error, leaving out the hints and related
 * places that were already shown. Relative file names start from `root`.
 */
export function printDiagnostics(
  terminal: Terminal,
  diagnostics: readonly Diagnostic[],
  root?: string,
): void {
  const { paint, isTerminal } = terminal.err;
  const log = LOGS.get(terminal) ?? new DiagnosticLog();
  LOGS.set(terminal, log);
  const abridged = fromHere(diagnostics, root).map((each) => log.enter(each));
  const width = isTerminal ? columns() : undefined;
  for (const text of render(abridged, { paint, width })) {
    terminal.message(`${text}\n`);
  }
}

/** Ends a run's diagnostics with their count by kind, if they were many. */
export function printDiagnosticSummary(terminal: Terminal): void {
  const summary = LOGS.get(terminal)?.summary();
  LOGS.delete(terminal);
  if (summary) terminal.message(summary);
}

/**
 * Renders each diagnostic with its source lines, naming files as seen from the
 * current folder.
 */
export function renderAll(
  diagnostics: readonly Diagnostic[],
  root?: string,
): string[] {
  return render(fromHere(diagnostics, root), {});
}

function fromHere(
  diagnostics: readonly Diagnostic[],
  root: string | undefined,
): Diagnostic[] {
  return diagnostics.map((each) =>
    withFiles(each, (file) => seenFrom(currentFolder(), file, root))
  );
}

function render(
  diagnostics: readonly Diagnostic[],
  options: RenderOptions,
): string[] {
  const places = diagnostics.flatMap((each) => [each, ...each.related ?? []]);
  const sourceLine = sourceLines(places, (file) => resolvePath(file));
  return diagnostics.map((each) =>
    renderDiagnostic(each, { ...options, sourceLine })
  );
}

/** The way to a file from `folder`, unless its absolute path is shorter. */
export function seenFrom(folder: string, file: string, root?: string): string {
  if (isUrl(file)) return file;
  const path = resolvePath(file, root);
  const way = relativePath(folder, path) || ".";
  return way.length <= path.length ? way : path;
}

export function withFiles(
  diagnostic: Diagnostic,
  rename: (file: string) => string,
): Diagnostic {
  const move = <T extends Place>(place: T): T =>
    place.file === undefined ? place : { ...place, file: rename(place.file) };
  const { related } = diagnostic;
  return {
    ...move(diagnostic),
    ...(related && { related: related.map(move) }),
  };
}
