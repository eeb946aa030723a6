import type { MavenPlugin } from "../../../api/options/option.ts";
import type { Coordinates } from "../../../maven/coordinates.ts";
import type { ExecutionDraft } from "../plan.ts";
import type { PluginParameters } from "./parameters.ts";

export type Flavour = "jakarta" | "javax";

/** How one Maven plugin, with its forks, is translated. */
export interface PluginDialect {
  /** Its key in the `maven` names of an option. */
  readonly name: MavenPlugin;
  /** Forks swap artifact ids, so the goal decides between two dialects. */
  readonly artifactIds: RegExp;
  /** The first is the goal of a plugin that declares no execution. */
  readonly goals: Readonly<Record<string, Goal>>;
  /** The newest release whose parameters we know. */
  readonly newest: string;
  /** The version of xjc that a release runs; undefined if its own is unknown. */
  xjcVersionOf(plugin: Coordinates): string | undefined;
  /** Maven ignores a parameter that a release does not have. */
  has?(parameter: string, version: string): boolean;
  /** The property that gives a parameter its default. */
  propertyOf?(parameter: string, goal: string): string | undefined;
  /** The parameters that have nothing left to do, or cannot change the classes. */
  readonly obsolete: readonly string[];
  /** The way round, for parameters that are not translated. */
  readonly advice: Readonly<Record<string, string>>;
}

export interface Goal {
  readonly phase: string;
  readonly scope: "main" | "test";
  translate(
    parameters: PluginParameters,
  ): ExecutionDraft[] | Promise<ExecutionDraft[]>;
}
