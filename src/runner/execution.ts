import type { OutputOptions } from "./config/types.ts";
import type { InputSearch } from "./inputs.ts";
import type { Product } from "./products.ts";
import type { ExecutionConfig, StepName } from "./steps/mod.ts";

/** One piece of work in the config, checked and with its defaults filled in. */
export interface Execution {
  readonly id: string;
  /** The kind of work, such as "xjc" or "validate". */
  readonly step: StepName;
  readonly skip: boolean;
  readonly scope: "main" | "test";
  /**
   * The ids of the executions that the config names in `dependsOn` or
   * `episodes`.
   */
  readonly dependsOn: readonly string[];
  /** Where it looks for input files, for each option that names some. */
  readonly searches: readonly InputSearch[];
  /** Relative to the project's root. Missing when it writes no files. */
  readonly outputDirectory?: string;
  /** The kinds of file that it writes, each with its folder. */
  readonly products: readonly Product[];
  /** The options that affect the result and differ from their defaults. */
  readonly options: Partial<ExecutionConfig> & Partial<OutputOptions>;
  readonly quiet: boolean;
  readonly verbose: boolean;
}
