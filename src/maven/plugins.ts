/**
 * How Maven merges the declarations of a plugin: over profiles, parents and
 * pluginManagement. The "prevailing" side of a merge is the one whose values
 * win, such as a child POM over its parent.
 */
import { PomElement } from "./element.ts";

export interface Plugin {
  readonly groupId: string;
  readonly artifactId: string;
  readonly version?: string;
  /** The `<inherited>` of the part that prevails. */
  readonly inherited?: string;
  readonly configuration?: PomElement;
  readonly dependencies: readonly PomElement[];
  readonly executions: readonly PluginExecution[];
  /** The `<plugin>` elements that it was merged from, as written; the prevailing one first. */
  readonly declarations: readonly PomElement[];
}

export interface PluginExecution {
  /** Missing for the one that Maven calls `default`. */
  readonly id?: string;
  readonly phase?: string;
  readonly goals: readonly string[];
  readonly inherited?: string;
  readonly configuration?: PomElement;
  /** The `<execution>` elements that it was merged from. */
  readonly declarations: readonly PomElement[];
}

export function pluginsIn(section: PomElement, path: string): Plugin[] {
  const plugins = section.listAt(path).map((element): Plugin => ({
    groupId: element.textAt("groupId") ?? "org.apache.maven.plugins",
    artifactId: element.textAt("artifactId") ?? "",
    version: element.textAt("version"),
    inherited: element.textAt("inherited"),
    configuration: element.find("configuration"),
    dependencies: element.listAt("dependencies"),
    executions: element.listAt("executions").map(executionOf),
    declarations: [element],
  }));
  // Of a plugin that is declared twice, the later declaration prevails.
  return plugins.reduce<Plugin[]>(
    (earlier, plugin) => mergePlugins([plugin], earlier),
    [],
  );
}

export function pluginKeyOf({ groupId, artifactId }: Plugin): string {
  return `${groupId}:${artifactId}`;
}

/**
 * Merges two lists of plugins, keeping the order of `base`. A new plugin goes
 * before the shared one that follows it in `prevailing`, or else to the end:
 * `[x, b, y]` over `[a, b, c]` gives `[a, x, b, c, y]`.
 */
export function mergePlugins(
  prevailing: readonly Plugin[],
  base: readonly Plugin[],
): Plugin[] {
  const groups = new Map(base.map((each) => [pluginKeyOf(each), [each]]));
  let pending: Plugin[] = [];
  for (const plugin of prevailing) {
    const shared = groups.get(pluginKeyOf(plugin))?.at(-1);
    if (!shared) {
      pending.push(plugin);
      continue;
    }
    groups.set(pluginKeyOf(plugin), [...pending, mergePlugin(plugin, shared)]);
    pending = [];
  }
  return [...[...groups.values()].flat(), ...pending];
}

export function mergePlugin(prevailing: Plugin, base: Plugin): Plugin {
  const executions = new Map(
    base.executions.map((each) => [each.id ?? "default", each]),
  );
  for (const own of prevailing.executions) {
    const other = executions.get(own.id ?? "default");
    executions.set(
      own.id ?? "default",
      other ? mergeExecution(own, other) : own,
    );
  }
  return {
    ...prevailing,
    version: prevailing.version ?? base.version,
    inherited: prevailing.inherited ?? base.inherited,
    configuration: over(prevailing.configuration, base.configuration),
    dependencies: [...prevailing.dependencies, ...base.dependencies],
    executions: [...executions.values()],
    declarations: [...prevailing.declarations, ...base.declarations],
  };
}

/** What a child gets of its parent's plugins. */
export function inheritable(plugins: readonly Plugin[]): Plugin[] {
  return plugins.flatMap((plugin) => {
    const isInherited = plugin.inherited !== "false";
    if (!isInherited && plugin.executions.length === 0) return [];
    return {
      ...plugin,
      inherited: undefined,
      configuration: isInherited ? plugin.configuration : undefined,
      executions: plugin.executions.filter(({ inherited }) =>
        inherited === undefined ? isInherited : inherited !== "false"
      ),
    };
  });
}

/** With `change` applied to each text. The declarations stay as they were written. */
export function mapPluginText(
  plugin: Plugin,
  change: (text: string) => string,
): Plugin {
  const optional = (text: string | undefined) => text && change(text);
  return {
    ...plugin,
    groupId: change(plugin.groupId),
    artifactId: change(plugin.artifactId),
    version: optional(plugin.version),
    configuration: plugin.configuration?.mapText(change),
    dependencies: plugin.dependencies.map((each) => each.mapText(change)),
    executions: plugin.executions.map((execution) => ({
      ...execution,
      id: optional(execution.id),
      phase: optional(execution.phase),
      goals: execution.goals.map(change),
      configuration: execution.configuration?.mapText(change),
    })),
  };
}

/** An execution's own configuration over that of its plugin. */
export function configurationOf(
  plugin: Plugin,
  execution?: PluginExecution,
): PomElement {
  return over(execution?.configuration, plugin.configuration) ??
    new PomElement("configuration");
}

function executionOf(element: PomElement): PluginExecution {
  return {
    id: element.textAt("id"),
    // An empty phase turns an inherited execution off, as `none` does.
    phase: element.find("phase")?.text,
    goals: element.find("goals")?.items() ?? [],
    inherited: element.textAt("inherited"),
    configuration: element.find("configuration"),
    declarations: [element],
  };
}

function mergeExecution(
  prevailing: PluginExecution,
  base: PluginExecution,
): PluginExecution {
  return {
    id: prevailing.id,
    phase: prevailing.phase ?? base.phase,
    goals: [...new Set([...prevailing.goals, ...base.goals])],
    inherited: prevailing.inherited ?? base.inherited,
    configuration: over(prevailing.configuration, base.configuration),
    declarations: [...prevailing.declarations, ...base.declarations],
  };
}

function over(
  prevailing: PomElement | undefined,
  base: PomElement | undefined,
): PomElement | undefined {
  return prevailing?.over(base) ?? base;
}
