import { refuse } from "../../api/java-flags.ts";
import { parseXjcArguments } from "../../api/xjc-arguments.ts";
import type { Expanded } from "./searches.ts";
import type { XjcExecution } from "./types.ts";

/**
 * The execution with its `arguments` turned into the options that they stand
 * for. As on a command line, they come last and win. Throws a DiagnosticError.
 */
export function withArguments(
  execution: XjcExecution,
  root: string,
): Expanded {
  const {
    settings,
    sources,
    xjbSources,
    catalogs,
    episodes,
    episodeFile,
    version,
    ...switches
  } = parseXjcArguments(execution.arguments ?? [], root);
  if (episodeFile !== undefined) {
    refuse(
      "-episode could write outside the output folder",
      "The episode is written to META-INF/sun-jaxb.episode, or as episodeFileName says.",
    );
  }
  if (version) refuse("-version generates nothing", 'Run "jaxb --version".');
  const isJar = (source: string) => source.endsWith(".jar");
  const schema = sources.find((source) => !isJar(source));
  if (schema) refuse(`"${schema}" is no flag`, "Name schemas in sources.");
  const plugins = [...execution.plugins ?? [], ...settings.plugins ?? []];
  return {
    ...execution,
    ...settings,
    ...switches,
    arguments: undefined,
    plugins: plugins.length > 0 ? plugins : undefined,
    catalogs: [...execution.catalogs ?? [], ...catalogs],
    episodes: [...execution.episodes ?? [], ...episodes, ...sources],
    addedBindings: xjbSources,
  };
}
