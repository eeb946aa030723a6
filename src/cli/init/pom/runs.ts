// Finds the "runs" that `jaxb init` translates: each goal of each execution in
// a POM that runs xjc or schemagen.
import type { MavenPlugin } from "../../../api/options/option.ts";
import { configurationOf } from "../../../maven/plugins.ts";
import type { MavenProject } from "../../../maven/project.ts";
import { CXF } from "./cxf.ts";
import type { GoalRun } from "./known-plugin.ts";
import { HIGHSOURCE } from "./highsource.ts";
import { MOJOHAUS } from "./mojohaus.ts";
import type { GoalTranslator, PluginTranslator } from "./translator.ts";

const TRANSLATORS: Readonly<Record<MavenPlugin, PluginTranslator>> = {
  mojohaus: MOJOHAUS,
  highsource: HIGHSOURCE,
  cxf: CXF,
};
const KNOWN_PLUGINS = Object.values(TRANSLATORS);

export function translatorOf(
  { knownPlugin, goalName }: GoalRun,
): GoalTranslator {
  return TRANSLATORS[knownPlugin.name].goals[goalName];
}

export function isJaxbPlugin(artifactId: string): boolean {
  return KNOWN_PLUGINS.some(({ artifactIds }) => artifactIds.test(artifactId));
}

/** In the order of the POM. */
export function runsOf(project: MavenProject): GoalRun[] {
  const written = project.writtenPlugins();
  return project.plugins().flatMap((plugin, i) => {
    const knownPlugins = KNOWN_PLUGINS
      .filter(({ artifactIds }) => artifactIds.test(plugin.artifactId));
    const runOf = (goalName: string, index?: number): GoalRun[] => {
      const knownPlugin = knownPlugins.find(({ goals }) =>
        Object.hasOwn(goals, goalName)
      );
      if (!knownPlugin) return [];
      const goal = knownPlugin.goals[goalName];
      const [execution, writtenExecution] = [plugin, written[i]]
        .map(({ executions }) => executions[index ?? -1]);
      // Maven uses the execution "default-cli" for a goal that is run by hand.
      const isBound = execution && execution.id !== "default-cli";
      return [{
        key: `${knownPlugin.name} ${execution?.id ?? "default"} ${goalName}`,
        knownPlugin,
        plugin,
        execution,
        goalName,
        goal,
        phase: execution?.phase ?? (isBound ? goal.phase : undefined),
        configuration: configurationOf(plugin, execution),
        written: configurationOf(written[i], writtenExecution),
      }];
    };
    if (knownPlugins.length === 0) return [];
    if (plugin.executions.length === 0) {
      // With no execution, no goal tells apart two plugins that share an
      // artifact id. The group then decides between MojoHaus's plugin, which is
      // listed first, and highsource's or its fork by helger.
      const isOriginal = /mojo/.test(plugin.groupId) ||
        (plugin.artifactId === "jaxb2-maven-plugin" &&
          !plugin.groupId.includes("helger"));
      const { goals } = knownPlugins[isOriginal ? 0 : knownPlugins.length - 1];
      return runOf(Object.keys(goals)[0]);
    }
    return plugin.executions.flatMap(({ phase, goals }, index) =>
      phase === "none" || phase === ""
        ? []
        : goals.flatMap((goal) => runOf(goal, index))
    );
  });
}
