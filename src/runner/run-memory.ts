import type { GeneratedFile } from "../diagnostics/generated.ts";
import type { TreeStore } from "../xml/tree.ts";

/**
 * What one process may keep between its runs, so that they need not repeat
 * work. A run gives the same result with it as without it.
 */
export interface RunMemory {
  /** The parsed schema files for a run of this execution that is about to start. */
  treesFor(id: string): TreeStore;
  /** The SHA-256 of each file that this execution has just generated. */
  hashOutputs(id: string, files: readonly GeneratedFile[]): Promise<string[]>;
}
