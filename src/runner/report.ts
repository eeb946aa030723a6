import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Discovery } from "./discovery.ts";
import type { Hashes } from "./stamps/stamp.ts";

/** What a run did. The `json` reporter prints exactly this. */
export interface Report {
  /** False when any execution failed or was blocked. */
  readonly ok: boolean;
  /** The selected executions and those that they need, each after its needs. */
  readonly executions: readonly ExecutionReport[];
}

/**
 * What became of one execution, a piece of work in the config. Paths are
 * relative to the config.
 */
export interface ExecutionReport {
  /** Its `id` in the config. */
  readonly id: string;
  /** `fresh`: there was nothing to do. `blocked`: one that it needs failed. */
  readonly status: "ran" | "fresh" | "skipped" | "failed" | "blocked";
  /** Why it ran, was skipped or was blocked. */
  readonly reasons: readonly string[];
  /** The files whose bytes are new. */
  readonly written: readonly string[];
  /** The files of an earlier run that are no longer generated. */
  readonly removed: readonly string[];
  /** Its errors and warnings. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What `run` tells its `onEvent` as it goes. */
export type RunEvent =
  /** Another run of this project holds the lock. */
  | { readonly type: "waiting" }
  /** An execution is stale, and its work begins. */
  | {
    readonly type: "start";
    readonly id: string;
    readonly reasons: readonly string[];
  }
  /** Of `total` documents, `done` are checked; a large one counts in fractions. */
  | {
    readonly type: "progress";
    readonly id: string;
    readonly done: number;
    readonly total: number;
  }
  /** A line from a filter, an `external` command or the `verbose` option. */
  | { readonly type: "log"; readonly id: string; readonly message: string }
  /** An execution has its status, whether or not it ran. */
  | { readonly type: "finish"; readonly execution: ExecutionReport }
  /** The files of an execution that has left the config were removed. */
  | {
    readonly type: "retired";
    readonly id: string;
    readonly removed: readonly string[];
    readonly diagnostics: readonly Diagnostic[];
  };

/** An execution's report, with what the other reporters, `list` and `--watch` need. */
export interface ExecutionResult extends ExecutionReport {
  readonly milliseconds: number;
  /** How many files it generates, unchanged ones included. */
  readonly outputCount?: number;
  /** For a validation, each document with its share of `diagnostics`. */
  readonly documents?: readonly DocumentResult[];
  /** The input files that were found for it, and those that were dropped. */
  readonly discovery?: Discovery;
  /**
   * The hash of each file that its status depends on, as the file was when
   * read.
   */
  readonly seen?: Hashes;
}

export interface DocumentResult {
  readonly file: string;
  readonly diagnostics: readonly Diagnostic[];
  /** It passed in an earlier run and was not read again. */
  readonly unchanged?: boolean;
}

export function toReport(results: readonly ExecutionResult[]): Report {
  return {
    ok: results.every(({ status }) => !isFailure(status)),
    executions: results.map(toExecutionReport),
  };
}

export function toExecutionReport(result: ExecutionResult): ExecutionReport {
  const { id, status, reasons, written, removed, diagnostics } = result;
  return { id, status, reasons, written, removed, diagnostics };
}

export function isFailure(status: ExecutionReport["status"]): boolean {
  return status === "failed" || status === "blocked";
}
