import type { Filter } from "../../io/filters/types.ts";
import type { RemoteOptions } from "../../io/remote/options.ts";
import type { ExecutionConfig } from "../steps/mod.ts";

/** The default export of `jaxb.config.ts`. Its paths are relative to that file. */
export interface Config {
  /** They run in this order, but each after those that it needs. */
  readonly executions: readonly ExecutionConfig[];
  /** Lets sources and imports be URLs. Without it, nothing is ever fetched. */
  readonly remote?: RemoteOptions;
}

/** The options of every step. */
export interface CommonOptions {
  /** Names it in commands, reports and other executions. */
  readonly id: string;
  /** Leaves it out of every run. Its files stay. */
  readonly skip?: boolean;
  /**
   * The ids of executions that must run first. Those whose episode or output it
   * reads need not be named.
   */
  readonly dependsOn?: readonly string[];
  /** Selects the default folders: under `src/main` or `src/test`. Default `main`. */
  readonly scope?: "main" | "test";
  /**
   * Leaves out each of the `sources` that any of these filters accepts. It
   * replaces the standard list, which `standardFilters` holds.
   */
  readonly sourceExcludeFilters?: readonly Filter[];
  /**
   * Jars, folders and `maven:` artifacts; a `pom.xml` stands for its
   * dependencies. `classpath:` URLs, `maven:` URLs with no version and the
   * compiled classes that schemagen needs are looked for here.
   */
  readonly classpath?: readonly string[];
  /**
   * What a POM asked for and `init` could not carry over. The execution fails
   * until you have settled each point and removed it.
   */
  readonly untranslated?: readonly string[];
  /** Reports its errors alone, and no warnings. */
  readonly quiet?: boolean;
  /** Lists each file that it reads, writes or removes. */
  readonly verbose?: boolean;
}

/** The options of the steps that write files. */
export interface OutputOptions {
  /**
   * Where to write. Only files that jaxb wrote are ever removed from it. Default
   * `target/generated-sources/jaxb` for xjc and `target/generated-resources/schemagen`
   * for schemagen; in the test scope, `generated-test-…`.
   */
  readonly outputDirectory?: string;
  /**
   * Writes the episode as `META-INF/JAXB/<name>.xjb`, as the Maven plugin does,
   * in place of `META-INF/sun-jaxb.episode`, where xjc looks in a jar. When an
   * earlier execution writes that file, the default is `episode_<id>`.
   */
  readonly episodeFileName?: string;
  /** Writes the Java episode at this path in the output folder. */
  readonly episodeFile?: string;
  /**
   * Globs, from the output folder, for generated files that are not to be
   * written, such as one that another execution writes too.
   */
  readonly outputExcludes?: readonly string[];
  /** Write-protects the generated files. */
  readonly readOnly?: boolean;
  /**
   * A command, such as `["xjc"]`, to run in place of our engine. It gets the
   * Java tool's own flags, and no shell. Needs `--allow-run`.
   */
  readonly external?: readonly string[];
}
