import type { Diagnostic, Place } from "../diagnostics/diagnostic.ts";
import { renderDiagnostic, type RenderOptions } from "../diagnostics/render.ts";
import { currentFolder } from "../io/files.ts";
import { isUrl, relativePath, resolvePath } from "../io/locations.ts";
import { sourceLines } from "./source-lines.ts";
import type { Terminal } from "./terminal.ts";

/** Writes diagnostics to standard error. Their relative files start from `root`. */
export function printDiagnostics(
  terminal: Terminal,
  diagnostics: readonly Diagnostic[],
  root?: string,
): void {
  for (const text of renderAll(diagnostics, root, terminal.err.paint)) {
    terminal.message(text);
  }
}

/** Each with its source lines, and with files as seen from the current folder. */
export function renderAll(
  diagnostics: readonly Diagnostic[],
  root?: string,
  paint?: RenderOptions["paint"],
): string[] {
  const moved = diagnostics.map((each) =>
    withFiles(each, (file) => seenFrom(currentFolder(), file, root))
  );
  const places = moved.flatMap((each) => [each, ...each.related ?? []]);
  const sourceLine = sourceLines(places, (file) => resolvePath(file));
  return moved.map((each) => renderDiagnostic(each, { sourceLine, paint }));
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
