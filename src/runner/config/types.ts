/**
 * The options that users write in the config's executions. An execution is one
 * piece of work, and its step is its kind, such as xjc or validate.
 */
import type { Filter } from "../../io/filters/types.ts";

/** The options of every step. */
export interface CommonOptions {
  /** The name of this execution in commands, reports and other executions. */
  readonly id: string;
  /**
   * Leaves this execution out of every run. The files that it wrote earlier
   * stay.
   */
  readonly skip?: boolean;
  /**
   * The ids of executions that must run first. You need not name an execution
   * whose episode or output this one reads.
   */
  readonly dependsOn?: readonly string[];
  /**
   * Chooses whether the default folders are under `src/main` (the default) or
   * `src/test`.
   */
  readonly scope?: "main" | "test";
  /**
   * A source is left out if any of these filters accepts it. This list replaces
   * the standard one. To extend that instead, start from `standardFilters`.
   */
  readonly sourceExcludeFilters?: readonly Filter[];
  /**
   * The jars, folders and `maven:` artifacts in which to look for `classpath:`
   * URLs, for `maven:` URLs with no version, and for the compiled classes that
   * schemagen needs. A `pom.xml` stands for its dependencies.
   */
  readonly classpath?: readonly string[];
  /**
   * The settings of a POM that `jaxb init` could not translate. The execution
   * fails until you have dealt with each of them and removed it from this list.
   */
  readonly untranslated?: readonly string[];
  /** Reports only errors, and no warnings. */
  readonly quiet?: boolean;
  /** Lists each file that this execution reads, writes or removes. */
  readonly verbose?: boolean;
}

/** What the config of any step has. */
export interface StepConfig extends CommonOptions {
  readonly step: string;
}

/** The options of the steps that write files. */
export interface OutputOptions {
  /**
   * The folder to write to. It may hold other files too, because Bindery
   * removes only those that it wrote. The default is
   * `target/generated-sources/jaxb` for xjc, and
   * `target/generated-resources/schemagen` for schemagen. In the test scope,
   * `generated-` becomes `generated-test-`.
   */
  readonly outputDirectory?: string;
  /**
   * Writes the episode as `META-INF/JAXB/<name>.xjb`, as the Maven plugin does.
   * Otherwise it is `META-INF/sun-jaxb.episode`, which is where xjc looks in a
   * jar. When an earlier execution already writes that file, the default is
   * `episode_<id>`.
   */
  readonly episodeFileName?: string;
  /** Writes the Java episode at this path in the output folder. */
  readonly episodeFile?: string;
  /**
   * Globs for generated files that should not be written, such as a file that
   * another execution writes too. They are relative to the output folder.
   */
  readonly outputExcludes?: readonly string[];
  /** Write-protects the generated files. */
  readonly readOnly?: boolean;
  /**
   * A program and its first arguments, such as `["xjc"]`, to run instead of
   * Bindery's own engine. It gets the Java tool's flags for your options, and
   * runs without a shell. Deno needs `--allow-run` for it.
   */
  readonly external?: readonly string[];
}
