/**
 * The forms of an exclude filter, which a config uses to leave input files out.
 * The word "accept" is jaxb2-maven-plugin's: an accepted file is dropped.
 */

/** Votes to leave a file out. A file is left out when any filter accepts it. */
export type Filter = PatternFilter | FunctionFilter | ObjectFilter | NameFilter;

/** Accepts by regular expressions, as the Maven plugin's `PatternFileFilter`. */
export interface PatternFilter {
  /**
   * In Java's syntax. Each is put after `patternPrefix`, and must then match the
   * whole absolute path, written with `/`. Case is ignored.
   */
  readonly patterns: readonly string[];
  /** Default: one or more of any character; for a URL, nothing. */
  readonly patternPrefix?: string;
  /**
   * Default true: what matches is left out, a folder with all that it holds.
   * With false, only the files that match are kept.
   */
  readonly acceptCandidateOnPatternMatch?: boolean;
  /** Gives the text to match in place of the path. */
  readonly converter?: (path: string) => string;
}

/** Gets a file's absolute path, written with `/`. True leaves the file out. */
export type FunctionFilter = (path: string) => boolean;

/** A filter with state of its own. */
export interface ObjectFilter {
  /** Gets a file's absolute path, written with `/`. True leaves the file out. */
  accept(candidate: string): boolean;
  /** Called once a run, before `accept`. A promise that it returns is awaited. */
  initialize?(log: FilterLog): void;
}

/** Writes a line under the execution's name. So does `log.info`. */
export interface FilterLog {
  /** Writes a line. */
  (message: string): void;
  /** Writes a line. */
  info(message: string): void;
  /** Adds a warning to the execution's diagnostics. */
  warn(message: string): void;
}

/**
 * Accepts by the name alone, with `*` and `?` and without regard to case. It
 * never drops a file that the config names.
 */
export interface NameFilter {
  /** The names of files to leave out. */
  readonly fileNames: readonly string[];
  /** The names of folders to leave out, with all that they hold. */
  readonly folderNames?: readonly string[];
}
