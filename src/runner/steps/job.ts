import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import type { Execution, Inputs, StepName } from "../execution.ts";
import type { Hashes } from "../stamps/stamp.ts";

/** A step's work as data, so that a worker can do it. Paths are from the root. */
export interface Job {
  readonly step: StepName;
  readonly root: string;
  readonly options: Execution["options"];
  readonly inputs: Inputs;
  readonly outputDirectory?: string;
}

/** What a step makes of a job. Nothing has been written yet. */
export interface StepResult {
  readonly files?: readonly GeneratedFile[];
  /** Those that belong to no one document. */
  readonly diagnostics: readonly Diagnostic[];
  readonly documents?: readonly CheckedDocument[];
}

export interface CheckedDocument {
  readonly file: string;
  /** Of the bytes that were checked; null when there were none. */
  readonly hash: string | null;
  readonly diagnostics: readonly Diagnostic[];
}

export interface JobResult extends Required<StepResult> {
  readonly reads: Hashes;
  readonly pins: Hashes;
}

/** What a job tells of while it runs. */
export type JobNews =
  | { readonly type: "document" }
  /** How much of a large document has been read, from 0 to 1. */
  | { readonly type: "bytes"; readonly share: number }
  /** A line for those who asked for `verbose`. */
  | { readonly type: "detail"; readonly message: string };

/** Whether the job imports the user's TypeScript classes. */
export function importsModules({ step, inputs, options }: Job): boolean {
  return step === "schemagen" && !options.external &&
    inputs.sources!.some((source) => /\.[cm]?[jt]sx?$/.test(source));
}
