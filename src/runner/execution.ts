import { EPISODE_FILES } from "../io/search/file-types.ts";
import type { OutputOptions } from "./config/types.ts";
import type { ExecutionConfig, StepName } from "./steps/mod.ts";
import type { StepInput } from "./steps/step.ts";

/** Paths from the root, or URLs, by the option that led to them. */
export type Inputs = Readonly<Partial<Record<string, readonly string[]>>>;

/** A step's input, with its defaults filled in. */
export interface InputSearch extends StepInput {
  /** Files, folders, globs and URLs, from the root. */
  readonly entries: readonly string[];
  /**
   * True when the entries are defaults. The user did not name them, so they
   * need not exist.
   */
  readonly isDefault: boolean;
}

export type GeneratedKind = "schema" | "java" | "typescript" | "episode";

/** A kind of file that an execution writes, and where. */
export interface Product {
  readonly kind: GeneratedKind;
  readonly folder: string;
}

/** An execution of the config, checked and with its defaults filled in. */
export interface Execution {
  readonly id: string;
  readonly step: StepName;
  readonly skip: boolean;
  readonly scope: "main" | "test";
  /**
   * The ids of the executions that the config names in `dependsOn` or
   * `episodes`.
   */
  readonly dependsOn: readonly string[];
  readonly searches: readonly InputSearch[];
  /** From the root. Missing when its step writes no files. */
  readonly outputDirectory?: string;
  readonly products: readonly Product[];
  /** The options that affect the result and differ from their defaults. */
  readonly options: Partial<ExecutionConfig> & Partial<OutputOptions>;
  readonly quiet: boolean;
  readonly verbose: boolean;
}

export function kindOf(path: string): GeneratedKind {
  if (/\.java$/.test(path)) return "java";
  if (/\.[cm]?[jt]sx?$/.test(path)) return "typescript";
  const isEpisode = /\.episode$|(^|\/)episode\.json$/.test(path) ||
    EPISODE_FILES.paths.test(path);
  return isEpisode ? "episode" : "schema";
}
