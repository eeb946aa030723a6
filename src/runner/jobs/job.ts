import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import type { BuildTool } from "../../maven/artifacts.ts";
import type { StepConfig } from "../config/types.ts";
import type { Inputs } from "../inputs.ts";
import type { Hashes } from "../stamps/stamp.ts";

/** A step's work as data, so that a worker can do it. Paths are from the root. */
export interface Job<Config extends StepConfig = StepConfig> {
  readonly step: Config["step"];
  readonly root: string;
  readonly scope: "main" | "test";
  readonly options: Partial<Config>;
  readonly inputs: Inputs;
  readonly outputDirectory?: string;
  /** The identities of files that are on disk, and are to count as missing. */
  readonly hidden: readonly string[];
  readonly buildTool?: BuildTool;
}

/** What a step makes of a job. Nothing has been written yet. */
export interface StepResult {
  readonly files: readonly GeneratedFile[];
  /** The diagnostics that are not about any one document. */
  readonly diagnostics: readonly Diagnostic[];
  readonly documents: readonly CheckedDocument[];
  /**
   * This and the next two fields are recorded by the job's context, as the step
   * uses its loader.
   */
  readonly reads: Hashes;
  readonly pins: Hashes;
  readonly usesClasspath: boolean;
}

export const EMPTY_RESULT: StepResult = {
  files: [],
  diagnostics: [],
  documents: [],
  reads: {},
  pins: {},
  usesClasspath: false,
};

export interface CheckedDocument {
  readonly file: string;
  /** The hash of the bytes that were checked, or null if none could be read. */
  readonly hash: string | null;
  readonly diagnostics: readonly Diagnostic[];
}

/** The progress that a job reports while it runs. */
export type JobEvent =
  | { readonly type: "document" }
  /** How much of a large document has been read, from 0 to 1. */
  | { readonly type: "bytes"; readonly share: number }
  /** A log line, shown only when the execution sets `verbose`. */
  | { readonly type: "detail"; readonly message: string };
