import type { OutputOptions } from "./config/types.ts";
import type { InputSearch } from "./inputs.ts";
import type { Product } from "./products.ts";
import type { ExecutionConfig, StepName } from "./steps/mod.ts";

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
