import { refuseFlag } from "../../api/options/option.ts";
import { parseXjcArguments } from "../../api/xjc-arguments.ts";
import { isArchive } from "../../io/locations.ts";
import type { AddedBindings, XjcExecution } from "./xjc.ts";

/**
 * An xjc execution of the config, with the xjc flags in its `arguments` turned
 * into the options that they stand for. As on a command line, they come last
 * and win. A jar among them is taken for its episode, as xjc does. Throws a
 * DiagnosticError.
 */
export function withArguments(
  execution: XjcExecution,
  root: string,
): XjcExecution & AddedBindings {
  const {
    sources = [],
    xjbSources,
    catalogs = [],
    episodes = [],
    classpath = [],
    plugins: added = [],
    allowedHosts,
    episodeFile,
    version,
    ...settings
  } = parseXjcArguments(execution.arguments ?? [], root);
  if (episodeFile !== undefined) {
    refuseFlag(
      "-episode could write outside the output folder",
      "The episode is written to META-INF/sun-jaxb.episode, or as episodeFileName says.",
    );
  }
  if (allowedHosts) {
    refuseFlag(
      "--allow-host is for the command line",
      "Name the host in remote.allowedHosts.",
    );
  }
  if (version) {
    refuseFlag("-version generates nothing", 'Run "jaxb --version".');
  }
  const schema = sources.find((source) => !isArchive(source));
  if (schema) refuseFlag(`"${schema}" is no flag`, "Name schemas in sources.");
  const plugins = [...execution.plugins ?? [], ...added];
  return {
    ...execution,
    ...settings,
    arguments: undefined,
    plugins: plugins.length > 0 ? plugins : undefined,
    catalogs: [...execution.catalogs ?? [], ...catalogs],
    episodes: [...execution.episodes ?? [], ...episodes, ...sources],
    classpath: [...execution.classpath ?? [], ...classpath],
    addedBindings: xjbSources,
  };
}
