/**
 * How `jaxb init` turns a Maven plugin's goals into executions of our config.
 */
import type { ExecutionDraft } from "../plan.ts";
import type { Goal, KnownPlugin } from "./known-plugin.ts";
import type { PluginParameters } from "./parameters.ts";

/**
 * What we know of one Maven plugin, with a translator for each of its goals.
 */
export interface PluginTranslator extends KnownPlugin {
  /**
   * The goals by name. The first is assumed for a plugin that declares no
   * execution.
   */
  readonly goals: Readonly<Record<string, GoalTranslator>>;
}

export interface GoalTranslator extends Goal {
  /** The executions that do what this goal does with these parameters. */
  translate(
    parameters: PluginParameters,
  ): ExecutionDraft[] | Promise<ExecutionDraft[]>;
}
