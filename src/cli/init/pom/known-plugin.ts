/**
 * The types with which `jaxb init` describes the Maven plugins that run xjc or
 * schemagen, so that it can translate their settings into our config.
 */
import type { MavenPlugin } from "../../../api/options/option.ts";
import type { Coordinates } from "../../../maven/coordinates.ts";
import type { PomElement } from "../../../maven/element.ts";
import type { Plugin, PluginExecution } from "../../../maven/plugins.ts";

/** Whether generated code imports `jakarta.xml.bind` or `javax.xml.bind`. */
export type Flavour = "jakarta" | "javax";

/** What we know of one Maven plugin, with its forks. */
export interface KnownPlugin {
  /**
   * Our short name for it, under which each of our options lists the plugin's
   * matching parameters.
   */
  readonly name: MavenPlugin;
  /**
   * The artifact ids of the plugin and its forks. An id may match two known
   * plugins, and the goal then decides.
   */
  readonly artifactIds: RegExp;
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
  /** The Maven phase in which it runs by default. */
  readonly phase: string;
  readonly scope: "main" | "test";
}

/** One goal of one execution, with everything that it inherits. */
export interface GoalRun {
  /** Identifies the run, whichever profiles are active. */
  readonly key: string;
  readonly knownPlugin: KnownPlugin;
  readonly plugin: Plugin;
  /** Missing when the plugin declares none. */
  readonly execution?: PluginExecution;
  readonly goalName: string;
  readonly goal: Goal;
  /** Missing when it is run by hand, and not by `mvn package`. */
  readonly phase?: string;
  readonly configuration: PomElement;
  /** The configuration as written, before `${...}` properties are replaced. */
  readonly written: PomElement;
}
