import type { RuleFailure } from "./rule-failure.ts";

/** A position in a user's file. Lines and columns count from 1. */
export interface Place {
  /** The file's path, or its URL when it is not on disk. */
  readonly file?: string;
  /** The line. */
  readonly line?: number;
  /** The column, in UTF-16 code units as editors count them. */
  readonly column?: number;
}

/** A second place that explains a diagnostic, such as the rule that was broken. */
export interface RelatedPlace extends Place {
  /** What stands at this place. */
  readonly message: string;
}

/** The one record for every error and warning. */
export interface Diagnostic extends Place {
  /** An error fails the work; a warning does not. */
  readonly severity: "error" | "warning";
  /** A stable, kebab-case name for the kind of fault, or the id of a Schematron assertion. */
  readonly code: string;
  /** What is wrong: what was found and what was expected. */
  readonly message: string;
  /** The element path in a document, or the property path in an object. */
  readonly path?: string;
  /** What to do about it. */
  readonly hint?: string;
  /** Other places that are part of the fault. */
  readonly related?: readonly RelatedPlace[];
  /** Set when a Schematron rule failed: its test, flag, pattern and more. */
  readonly schematron?: RuleFailure;
}

export type Details = Pick<Diagnostic, "path" | "hint" | "related">;

/** Thrown for bad input. Anything else that is thrown is a fault of ours. */
export class DiagnosticError extends Error {
  /** Everything that was found, warnings included. */
  readonly diagnostics: readonly Diagnostic[];

  /** The message lists the diagnostics, one a line. */
  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(summarize).join("\n"));
    this.name = "DiagnosticError";
    this.diagnostics = diagnostics;
  }
}

export function error(
  code: string,
  message: string,
  place?: Place,
  details?: Details,
): Diagnostic {
  return { severity: "error", code, message, ...placeOf(place), ...details };
}

export function warning(
  code: string,
  message: string,
  place?: Place,
  details?: Details,
): Diagnostic {
  return { severity: "warning", code, message, ...placeOf(place), ...details };
}

export function related(message: string, place?: Place): RelatedPlace {
  return { message, ...placeOf(place) };
}

export function fail(
  code: string,
  message: string,
  place?: Place,
  details?: Details,
): never {
  throw new DiagnosticError([error(code, message, place, details)]);
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** The diagnostics that a caught value carries; rethrows anything else. */
export function diagnosticsOf(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof DiagnosticError) return thrown.diagnostics;
  throw thrown;
}

/** Copies the position alone, so that a diagnostic never holds a whole tree. */
export function placeOf(place: Place | undefined): Place {
  const { file, line, column } = place ?? {};
  return {
    ...(file !== undefined && { file }),
    ...(line !== undefined && { line }),
    ...(column !== undefined && { column }),
  };
}

/** `file:line:column`, with the parts that are known. */
export function formatPlace({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

function summarize(diagnostic: Diagnostic): string {
  const { path, message, hint } = diagnostic;
  const text = [formatPlace(diagnostic), path, message].filter(Boolean);
  return text.join(": ") + (hint ? `\n  ${hint}` : "");
}
