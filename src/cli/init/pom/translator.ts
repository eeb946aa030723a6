import type { ExecutionDraft } from "../plan.ts";
import type { Goal, PluginDialect } from "./dialect.ts";
import type { PluginParameters } from "./parameters.ts";

/** A dialect, with the code that translates each of its goals. */
export interface PluginTranslator extends PluginDialect {
  /**
   * The goals by name. The first is assumed for a plugin that declares no
   * execution.
   */
  readonly goals: Readonly<Record<string, GoalTranslator>>;
}

export interface GoalTranslator extends Goal {
  translate(
    parameters: PluginParameters,
  ): ExecutionDraft[] | Promise<ExecutionDraft[]>;
}
