import { EPISODE_PATH } from "../binding/episode-path.ts";
import { TYPESCRIPT_EPISODE } from "../typescript/options.ts";
import type { XjcExecution } from "./config/types.ts";
import type { Filter } from "./filters/types.ts";

export type StepName = "xjc" | "schemagen" | "validate";

/** The options of the config that name input files. */
export type Role =
  | "sources"
  | "xjbSources"
  | "schemas"
  | "catalogs"
  | "episodes";

/** Paths from the root, or URLs, by the option that led to them. */
export type Inputs = Partial<Record<Role, readonly string[]>>;

/** Where to look for the files of one role. */
export interface InputSearch {
  readonly role: Role;
  /** Files, folders, globs and URLs, from the root. */
  readonly entries: readonly string[];
  /** The user named none of them, so that none need exist. */
  readonly isDefault: boolean;
  readonly filters: readonly Filter[];
  /** The kinds of generated file that a folder among the entries could supply. */
  readonly kinds: readonly FileKind[];
}

export type FileKind = "schema" | "java" | "typescript" | "episode";

/** An execution of the config, checked and with its defaults filled in. */
export interface Execution {
  readonly id: string;
  readonly step: StepName;
  readonly skip: boolean;
  /** Those that the config names, in `dependsOn` or `episodes`. */
  readonly dependsOn: readonly string[];
  readonly searches: readonly InputSearch[];
  /** From the root. A validation has none. */
  readonly outputDirectory?: string;
  /** The kinds of file that it writes, and where. */
  readonly products: readonly { kind: FileKind; folder: string }[];
  /** Those that shape the result and differ from their defaults. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly quiet: boolean;
  readonly verbose: boolean;
}

export function hasSources(
  { step, options }: Execution,
  inputs: Inputs,
): boolean {
  // The real schemagen can be given compiled classes by name.
  return Boolean(inputs.sources || (step === "schemagen" && options.arguments));
}

/** Where in its output folder an execution writes its episode. */
export function episodeNameOf(
  { language, episodeFileName }: Pick<
    XjcExecution,
    "language" | "episodeFileName"
  >,
): string {
  if (language === "typescript") return TYPESCRIPT_EPISODE;
  return episodeFileName
    ? `META-INF/JAXB/${episodeFileName}.xjb`
    : EPISODE_PATH;
}

export function kindOf(path: string): FileKind {
  if (/\.java$/.test(path)) return "java";
  if (/\.[cm]?[jt]sx?$/.test(path)) return "typescript";
  return /\.episode$|META-INF\/JAXB\/.*\.xjb$|(^|\/)episode\.json$/.test(path)
    ? "episode"
    : "schema";
}
