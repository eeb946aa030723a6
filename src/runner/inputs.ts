// The files that an execution (a piece of work in the config) reads: where it
// looks for them, and what it found. Its step is its kind, such as xjc. A role
// is an option that names files, such as `sources`. The root is the config's
// folder.
import type { Filter } from "../io/filters/types.ts";
import type { FileType } from "../io/search/file-types.ts";
import type { GeneratedKind } from "./products.ts";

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
  readonly consumedKinds?: readonly GeneratedKind[];
  /** True when an earlier file may win over a later; otherwise they are sorted. */
  readonly isOrdered?: boolean;
  /** True when the step must fail on a named file that is missing. */
  readonly isRequired?: boolean;
  /** True when a folder stands for itself, and is not searched. */
  readonly keepsFolders?: boolean;
}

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
