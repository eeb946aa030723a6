import type { Diagnostic } from "./diagnostic.ts";

/** A file that a generator made, held in memory. */
export interface GeneratedFile {
  /** Relative to the output folder, written with `/`. */
  readonly path: string;
  /** Text is written as UTF-8; bytes are written as they are. */
  readonly content: string | Uint8Array;
}

/** What a generator of code or schemas returns. */
export interface Generated {
  /** Empty when any diagnostic is an error. */
  readonly files: readonly GeneratedFile[];
  /** Errors and warnings, in the order found. */
  readonly diagnostics: readonly Diagnostic[];
}
