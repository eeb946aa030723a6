/**
 * Caches that watch mode keeps between runs of the config. An execution is one
 * piece of work in the config, known by its id.
 */
import type { GeneratedFile } from "../diagnostics/generated.ts";
import type { KeptInputs } from "../io/loader.ts";

/**
 * Reads an execution's files, and reuses what its last run read, parsed and
 * hashed.
 */
export interface InputMemory extends KeptInputs {
  /** The SHA-256 of bytes that were read. */
  hashOf(bytes: Uint8Array): Promise<string>;
}

/**
 * What one process may keep between its runs, so that they need not repeat
 * work. A run gives the same result with it as without it.
 */
export interface RunMemory {
  /** The kept files for a run of this execution that is about to start. */
  inputsFor(id: string): InputMemory;
  /** The SHA-256 of each file that this execution has just generated. */
  hashOutputs(id: string, files: readonly GeneratedFile[]): Promise<string[]>;
}
