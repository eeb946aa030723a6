import type { OptionTable } from "../../api/options/option.ts";
import type { KeyPath } from "../../api/option-rules.ts";
import type { LoadResult } from "../../xsd/load.ts";
import type { CommonOptions, StepConfig } from "../config/types.ts";
import type { Inputs, InputSearch, StepInput } from "../inputs.ts";
import type { JobContext } from "../jobs/context.ts";
import type { Job, StepResult } from "../jobs/job.ts";
import type { GeneratedKind } from "../products.ts";

/**
 * All that the runner knows of one kind of work in a config, such as xjc or
 * validate. Every definition is loaded at start-up, so `run` and `loadSchemas`
 * import the code that does the work only when called.
 */
export interface Step<Config extends StepConfig> {
  /** Its options, apart from those that every step has. */
  readonly options: OptionTable<Omit<Config, keyof CommonOptions | "step">>;
  /** The options that must be given. */
  readonly required?: readonly string[];
  /**
   * The option whose files are handled one at a time, as a validation's
   * documents are. Each is skipped while it is unchanged, and they are shared
   * out among threads and shards.
   */
  readonly documentRole?: string;
  /** Turns `arguments` into the options that they stand for. Throws a DiagnosticError. */
  expand?(config: Config, root: string): Promise<Config> | undefined;
  /** Reports options that are each valid but do not fit together. */
  check?(config: Config, report: ReportFault): void;
  /** Where to look for files, for each option that names some. */
  inputs(config: Config): readonly StepInput[];
  /** Missing for a step that writes no files. */
  output?(config: Config): StepOutput;
  /** The input that the step needs and that was not found, if any. */
  missingInput(
    options: Partial<Config>,
    inputs: Inputs,
    searches: readonly InputSearch[],
  ): MissingInput | undefined;
  /** True when the job imports the user's modules, and so needs a new thread. */
  importsModules?(job: Job<Config>): boolean;
  /** Loads each of its schema sets and does no more, for `jaxb update`. */
  loadSchemas?(job: Job<Config>, context: JobContext): Promise<LoadResult[]>;
  run(job: Job<Config>, context: JobContext): Promise<Partial<StepResult>>;
}

export type ReportFault = (
  path: KeyPath,
  problem: string,
  hint?: string,
) => void;

export interface StepOutput {
  /**
   * The default output folder, as it follows `target/generated-` or
   * `target/generated-test-`.
   */
  readonly defaultFolder: string;
  readonly kind: GeneratedKind;
  /** The language of the episode that it reads and, unless told not to, writes. */
  readonly episode: "java" | "typescript";
  /** The folder, in the output folder, that it copies schemas to. */
  readonly schemaCopies?: string;
}

export interface MissingInput {
  /** The option that led to no files. */
  readonly role: string;
  /** What is missing, in the plural, such as "schemas". */
  readonly noun: string;
  readonly isError: boolean;
  /** How else the user can go on: "set failOnNoSchemas: false". */
  readonly otherWay?: string;
}
