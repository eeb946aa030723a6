import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import type { BuildTool } from "../../maven/artifacts.ts";
import type { StepConfig } from "../config/types.ts";
import type { Inputs } from "../inputs.ts";
import type { Hashes } from "../stamps/stamp.ts";

/**
 * One piece of the config's work as plain data, so that a worker can do it.
 * Paths are relative to `root`, the config's folder.
 */
export interface Job<Config extends StepConfig = StepConfig> {
  /** The kind of work, such as "xjc" or "validate". */
  readonly step: Config["step"];
  readonly root: string;
  readonly scope: "main" | "test";
  readonly options: Partial<Config>;
  readonly inputs: Inputs;
  readonly outputDirectory?: string;
  /**
   * Files that are on disk but must count as missing, since a clean build would
   * not have them. Links in their folders' paths are resolved.
   */
  readonly hidden: readonly string[];
  /** The class path and repository that Maven or Gradle passed in. */
  readonly buildTool?: BuildTool;
}

/** What a step makes of a job. Nothing has been written yet. */
export interface StepResult {
  readonly files: readonly GeneratedFile[];
  /** The diagnostics that are not about any one document. */
  readonly diagnostics: readonly Diagnostic[];
  /** For a validation, the outcome for each document. */
  readonly documents: readonly CheckedDocument[];
  /**
   * The hash of each file that was read. This and the next two fields let a
   * later run tell whether the job must be done again.
   */
  readonly reads: Hashes;
  /** The entries of jaxb.lock for the remote documents that were used. */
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
  /** One more document has been checked. */
  | { readonly type: "document" }
  /** How much of a large document has been read, from 0 to 1. */
  | { readonly type: "bytes"; readonly share: number }
  /** A log line, shown only when the execution sets `verbose`. */
  | { readonly type: "detail"; readonly message: string };
