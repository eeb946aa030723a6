/**
 * Reads the parameters of an old JAXB Maven plugin, while `jaxb init`
 * translates it into our config. A "run" is one goal of one execution of the
 * plugin. Its `knownPlugin` says which release has which parameter, and which
 * parameters are obsolete.
 */
import type { AnyOptionTable } from "../../../api/options/option.ts";
import { trueOrFalse } from "../../../api/option-rules.ts";
import {
  type Diagnostic,
  type Place,
  warning,
} from "../../../diagnostics/diagnostic.ts";
import { statusOf } from "../../../io/files.ts";
import {
  fromFileUrl,
  isRooted,
  isUrl,
  isWithinFolder,
  relativePath,
  resolvePath,
} from "../../../io/locations.ts";
import {
  type Coordinates,
  coordinatesOf,
  printCoordinates,
} from "../../../maven/coordinates.ts";
import { PomElement } from "../../../maven/element.ts";
import { compareVersions } from "../../../maven/versions.ts";
import type { ConfigValue } from "../plan.ts";
import type { Flavour, GoalRun } from "./known-plugin.ts";
import type { Module } from "./module.ts";

/** What the Maven build must do with a run's output, as the old plugin did. */
export interface Wiring {
  /** The scopes in which each output folder is a source root. */
  sourceScopes: readonly ("main" | "test")[];
  /** Patterns for the generated files that go into the jar. */
  readonly resources: string[];
  /** Artifacts that the old plugin fetched by itself. */
  readonly artifacts: Coordinates[];
  /** An expression such as `${xjc.skip}`, which is left to Maven. */
  skip?: string;
  /** What the old plugin deleted in the output folder before it wrote. */
  clears?: "folder" | "packages";
  /** Where the old plugin wrote the episode, if we write it elsewhere. */
  formerEpisode?: string;
}

/** Properties that Maven sets to the folder in which it was started. */
const TOP_FOLDER =
  /\$\{(session\.(executionRootDirectory|topDirectory|rootDirectory)|maven\.multiModuleProjectDirectory|project\.rootDirectory|user\.dir)\}/g;

/**
 * Hands out one run's parameters, and notes which were taken. `finish` reports
 * the rest, so that no setting with an effect is dropped in silence.
 */
export class PluginParameters {
  /** What the user should know, although the result is the same. */
  readonly notes: Diagnostic[] = [];
  /** What would make our result differ from the old plugin's. */
  readonly obstacles: Diagnostic[] = [];
  readonly wiring: Wiring;
  readonly #taken: Set<string>;

  constructor(readonly run: GoalRun, readonly module: Module) {
    this.#taken = new Set(run.knownPlugin.obsolete);
    const sourceScopes = [run.goal.scope];
    this.wiring = { sourceScopes, resources: [], artifacts: [] };
  }

  get isTest(): boolean {
    return this.run.goal.scope === "test";
  }

  /**
   * The version of xjc that the run uses. A jaxb-xjc among the plugin's
   * dependencies overrides the one that the plugin comes with.
   */
  get xjcVersion(): string | undefined {
    const { plugin, knownPlugin } = this.run;
    return plugin.dependencies.map(coordinatesOf)
      .find(({ artifactId }) => artifactId === "jaxb-xjc")?.version ??
      knownPlugin.xjcVersionOf(plugin);
  }

  /** Whether that xjc writes `javax` or `jakarta` imports. */
  get flavour(): Flavour {
    return compareVersions(this.xjcVersion ?? "4", "3-alpha") < 0
      ? "javax"
      : "jakarta";
  }

  /** Whether the plugin is older than this release. One with no version is the newest. */
  isBefore(release: string): boolean {
    const { version = "" } = this.run.plugin;
    return /^\d/.test(version) && compareVersions(version, release) < 0;
  }

  /** The first of these names that is set: a parameter and its older names. */
  element(...names: string[]): PomElement | undefined {
    for (const name of names) this.#taken.add(name);
    const found = names.map((name) => this.#given(name)).find(Boolean)
      ?.mapText((text) =>
        text.replace(TOP_FOLDER, () => this.module.topFolder)
      );
    const unknown = found && unknownPropertyIn(found);
    if (!unknown) return found;
    const hint = `It has no value in the POM. Give it one with -D${
      unknown.slice(2, -1)
    }=value.`;
    this.addObstacle(
      `<${found.name}> uses the property ${unknown}`,
      hint,
      found,
    );
    return undefined;
  }

  text(...names: string[]): string | undefined {
    return this.element(...names)?.text || undefined;
  }

  flag(...names: string[]): boolean | undefined {
    const text = this.text(...names);
    return text === undefined ? undefined : text.toLowerCase() === "true";
  }

  list(...names: string[]): string[] | undefined {
    return this.element(...names)?.items();
  }

  listOfElements(name: string): readonly PomElement[] {
    return this.element(name)?.children ?? [];
  }

  /**
   * Reads those of our options that match a parameter one to one. Each option's
   * `maven` field names that parameter, with a leading "!" for a switch of
   * opposite meaning.
   */
  declaredOptions(
    table: AnyOptionTable,
  ): Record<string, ConfigValue | undefined> {
    const options: Record<string, ConfigValue | undefined> = {};
    for (const [key, option] of Object.entries(table)) {
      for (const written of option.maven?.[this.run.knownPlugin.name] ?? []) {
        const name = written.replace(/^!/, "");
        const isOn = option.rule === trueOrFalse ? this.flag(name) : undefined;
        const value = isOn === undefined
          ? this.text(name)
          : isOn === (name === written);
        if (value !== option.default) options[key] ??= value;
      }
    }
    return options;
  }

  /**
   * The `skip` option for the config. A skip that depends on a property goes
   * into the POM's call instead, where `-D` can still set it.
   */
  skip(name: string): true | undefined {
    const { written, knownPlugin, goalName } = this.run;
    const property = knownPlugin.propertyOf?.(name, goalName);
    const isDefined = property &&
      this.module.project.property(property) !== undefined;
    const text = written.textAt(name) ?? (isDefined ? `\${${property}}` : "");
    if (!text.includes("${")) return this.flag(name) || undefined;
    this.#taken.add(name);
    this.wiring.skip = text;
    if (this.module.project.interpolate(text) === "true") {
      this.note(
        `Maven skips it while ${text} is true, but the config does not`,
      );
    }
    return undefined;
  }

  /** A path or URL of the POM as the config writes it: never absolute. */
  path(location: string): string {
    const { project, root } = this.module;
    const written = project.interpolate(location).replaceAll("\\", "/");
    const [, jar, entry] = /^jar:(file:.*)(!\/.*)/.exec(written) ?? [];
    if (jar) {
      const path = this.path(jar);
      return (path.startsWith("maven:") ? path : `jar:file:${path}`) + entry;
    }
    if (isUrl(written) && !written.startsWith("file:")) return written;
    const path = /^file:\//.test(written)
      ? fromFileUrl(written.replace(/^file:\/+/, "file:///")) ?? written
      : written.replace(/^file:/, "");
    const stored = this.module.artifactAt(path);
    if (stored) return this.artifactUrl(stored);
    if (isRooted(path) && !this.module.isPortable(path)) {
      const hint = "Name it from ${project.basedir}, or as a Maven artifact.";
      this.addObstacle(`the path ${path} holds on this machine alone`, hint);
    }
    return relativePath(root, resolvePath(path, project.folder)) || ".";
  }

  paths(...names: string[]): string[] | undefined {
    return this.list(...names)?.map((location) => this.path(location));
  }

  /**
   * The `maven:` URL of an artifact. It omits the version of a dependency or a
   * sibling module, so that the config follows the POM when that changes.
   */
  artifactUrl(artifact: Coordinates): string {
    const dependency = this.module.dependencyOn(artifact);
    const isDependency = dependency !== undefined &&
      [undefined, dependency.version].includes(artifact.version);
    const sibling = this.module.siblingOf(artifact);
    const version = artifact.version ?? this.module.managedVersionOf(artifact);
    if (!isDependency) {
      const wanted = version ?? sibling?.coordinates.version;
      this.wiring.artifacts.push({ ...artifact, version: wanted });
    }
    const named = isDependency || sibling ? undefined : version;
    return `maven:${printCoordinates({ ...artifact, version: named })}`;
  }

  absolute(configPath: string): string {
    return resolvePath(configPath, this.module.root);
  }

  kindOf(configPath: string): "file" | "folder" | "other" | undefined {
    return statusOf(this.absolute(configPath))?.kind;
  }

  /** Whether a path lies in the build's own folder, where earlier steps put files. */
  isBuilt(configPath: string): boolean {
    const build = this.module.project.pathOf("${project.build.directory}");
    return isWithinFolder(build, `${this.absolute(configPath)}/`);
  }

  /** Marks parameters that need no translation as taken. */
  drop(...names: string[]): void {
    for (const name of names) this.#taken.add(name);
  }

  note(message: string, hint?: string): void {
    this.notes.push(this.#describe(message, hint));
  }

  /** Records an obstacle, so that the run stays with the old plugin. */
  addObstacle(message: string, hint?: string, element?: PomElement): void {
    this.obstacles.push(this.#describe(message, hint, element?.origin));
  }

  /**
   * Reports each parameter that was not taken as an obstacle. In a release that
   * we know, an unknown parameter is skipped, since Maven ignores it too.
   */
  finish(): void {
    const { configuration, knownPlugin } = this.run;
    // The ".1" makes the newest known release count too.
    const isKnownRelease = this.isBefore(`${knownPlugin.newest}.1`);
    for (const { name } of configuration.children) {
      const element = this.#taken.has(name) ? undefined : this.#given(name);
      const isKnown = Object.hasOwn(knownPlugin.advice, name);
      if (!element || (isKnownRelease && !isKnown)) continue;
      const hint = isKnown ? knownPlugin.advice[name] : undefined;
      this.addObstacle(`<${name}> is not translated`, hint, element);
    }
  }

  /** A parameter's value, from the POM or else from its property. */
  #given(name: string): PomElement | undefined {
    const { configuration, knownPlugin, plugin: { version }, goalName } =
      this.run;
    if (version && knownPlugin.has?.(name, version) === false) return undefined;
    const element = configuration.find(name);
    if (element?.text || element?.children.length) return element;
    const property = knownPlugin.propertyOf?.(name, goalName);
    const value = property && this.module.project.property(property);
    return value ? new PomElement(name, value) : undefined;
  }

  #describe(message: string, hint?: string, at?: Place): Diagnostic {
    const { execution, plugin } = this.run;
    const place = at ?? (execution ?? plugin).declarations[0].origin;
    const text = `Execution ${execution?.id ?? "default"}: ${message}`;
    return warning("not-translated", text, place, hint ? { hint } : {});
  }
}

function unknownPropertyIn({ text, children }: PomElement): string | undefined {
  return /\$\{[^}]+\}/.exec(text)?.[0] ??
    children.map(unknownPropertyIn).find(Boolean);
}
