import type { MavenPlugin } from "../../../api/options/option.ts";
import type { Coordinates } from "../../../maven/coordinates.ts";
import type { ExecutionDraft } from "../plan.ts";
import type { PluginParameters } from "./parameters.ts";

export type Flavour = "jakarta" | "javax";

/** How one Maven plugin, with its forks, is translated. */
export interface PluginDialect {
  /** Its key in the `maven` names of an option. */
  readonly name: MavenPlugin;
  /**
   * The artifact ids of the plugin and its forks. An id may match two dialects,
   * and the goal then decides.
   */
  readonly artifactIds: RegExp;
  /**
   * The goals by name. The first is assumed for a plugin that declares no
   * execution.
   */
  readonly goals: Readonly<Record<string, Goal>>;
  /** The newest release whose parameters we know. */
  readonly newest: string;
  /**
   * The version of xjc that a release of the plugin runs, or undefined if the
   * plugin's version is unknown.
   */
  xjcVersionOf(plugin: Coordinates): string | undefined;
  /**
   * Whether a release has this parameter. Maven ignores one that it does not
   * have.
   */
  has?(parameter: string, version: string): boolean;
  /** The property that gives a parameter its default. */
  propertyOf?(parameter: string, goal: string): string | undefined;
  /** The parameters that have nothing left to do, or cannot change the classes. */
  readonly obsolete: readonly string[];
  /**
   * What the user can do instead, for each parameter that is not translated.
   */
  readonly advice: Readonly<Record<string, string>>;
}

export interface Goal {
  readonly phase: string;
  readonly scope: "main" | "test";
  translate(
    parameters: PluginParameters,
  ): ExecutionDraft[] | Promise<ExecutionDraft[]>;
}
