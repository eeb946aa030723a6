import type { OptionTable } from "../../api/options/option.ts";
import type { KeyPath } from "../../api/rules.ts";
import type { Filter } from "../../io/filters/types.ts";
import type { FileType } from "../../io/search/file-types.ts";
import type { LoadResult } from "../../xsd/load.ts";
import type { CommonOptions } from "../config/types.ts";
import type { GeneratedKind, Inputs, InputSearch } from "../execution.ts";
import type { JobContext } from "../jobs/context.ts";
import type { Job, StepResult } from "../jobs/job.ts";

/**
 * All that the runner knows of one kind of work. Every start loads each
 * definition, so `run` and `loadSchemas` import their engine when called.
 */
export interface Step<Config extends CommonOptions> {
  /** Its options, apart from those that every step has. */
  readonly options: OptionTable<Omit<Config, keyof CommonOptions | "step">>;
  readonly required?: readonly string[];
  /**
   * The input whose files are handled one at a time. Each has its own entry in
   * the stamp, and they are shared out among threads and shards.
   */
  readonly documentRole?: string;
  /** Turns `arguments` into the options that they stand for. Throws a DiagnosticError. */
  expand?(config: Config, root: string): Promise<Config> | undefined;
  /** Reports options that are each valid but do not fit together. */
  check?(config: Config, report: ReportFault): void;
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

/** Where a step looks for the files of one role. */
export interface StepInput {
  /** The option that names them. */
  readonly role: string;
  /** Files, folders, globs and URLs as written, or another execution's episode. */
  readonly entries?: readonly (string | { readonly execution: string })[];
  /** The folder under `src/main` or `src/test` that stands in for no entries. */
  readonly defaultFolder?: string;
  readonly type: FileType;
  /** The user's exclude filters, and the option that holds them. */
  readonly filters?: {
    readonly name: string;
    readonly list?: readonly Filter[];
  };
  /** The kinds of generated file that it could read, and so has to wait for. */
  readonly reads?: readonly GeneratedKind[];
  /** True when an earlier file may win over a later; otherwise they are sorted. */
  readonly isOrdered?: boolean;
  /** True when the step must fail on a named file that is missing. */
  readonly isRequired?: boolean;
  /** True when a folder stands for itself, and is not searched. */
  readonly keepsFolders?: boolean;
}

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
  readonly role: string;
  /** What is missing, in the plural, such as "schemas". */
  readonly noun: string;
  readonly isError: boolean;
  /** How else the user can go on: "set failOnNoSchemas: false". */
  readonly otherWay?: string;
}
