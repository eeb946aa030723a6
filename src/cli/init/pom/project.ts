/** As much of Maven's effective POM as a plugin's configuration needs. */
import { fail } from "../../../diagnostics/diagnostic.ts";
import { readBytes, statusOf } from "../../../io/files.ts";
import { resolvePath } from "../../../io/locations.ts";
import { dirname, join } from "../../../io/paths.ts";
import { PomElement, readPom } from "./element.ts";

/** One goal of one execution, with everything that it inherits. */
export interface GoalRun {
  readonly id: string | undefined;
  readonly goal: string;
  readonly configuration: PomElement;
}

export interface PluginUse {
  readonly artifactId: string;
  readonly version: string | undefined;
  readonly runs: readonly GoalRun[];
}

/** What Maven's super POM supplies. */
const DEFAULTS = new Map([
  ["project.build.directory", "${basedir}/target"],
  ["project.build.outputDirectory", "${project.build.directory}/classes"],
  [
    "project.build.testOutputDirectory",
    "${project.build.directory}/test-classes",
  ],
  ["project.build.sourceDirectory", "${basedir}/src/main/java"],
  ["project.build.testSourceDirectory", "${basedir}/src/test/java"],
]);
const MAX_NESTING = 20;

export class MavenProject {
  readonly folder: string;
  /** The POM, then those of its parents that are on disk. */
  readonly #lineage: PomElement[] = [];
  /** The parent at which the lineage breaks off. */
  readonly missingParent: string | undefined;

  constructor(readonly file: string) {
    this.folder = dirname(file);
    const bytes = readBytes(file) ??
      fail("init", "There is no such file", { file });
    let found: { pom: PomElement; path: string } | undefined = {
      pom: readPom(bytes, file),
      path: file,
    };
    while (found && this.#lineage.length < MAX_NESTING) {
      this.#lineage.push(found.pom);
      found = parentOf(found.pom, found.path);
    }
    this.missingParent = this.#lineage.at(-1)!.textAt("parent/artifactId");
  }

  get pom(): PomElement {
    return this.#lineage[0];
  }

  /** Replaces each `${property}` that has a value. */
  interpolate(text: string, depth = 0): string {
    return text.replace(/\$\{([^}]+)\}/g, (reference, name: string) => {
      const value = depth < MAX_NESTING ? this.#property(name) : undefined;
      return value === undefined
        ? reference
        : this.interpolate(value, depth + 1);
    });
  }

  property(name: string): string | undefined {
    const value = this.#property(name);
    return value && this.interpolate(value);
  }

  /** The build's use of each plugin whose artifact id matches. */
  plugins(artifactIds: RegExp): PluginUse[] {
    const declared = this.#declarations("build/plugins", artifactIds);
    const managed = this.#declarations(
      "build/pluginManagement/plugins",
      artifactIds,
    );
    const idOf = (plugin: PomElement): string => plugin.textAt("artifactId")!;
    return [...new Set(declared.map(idOf))].map((artifactId) =>
      useOf([...declared, ...managed].filter((p) => idOf(p) === artifactId))
    );
  }

  /** The profiles that use such a plugin, and are off unless asked for. */
  inactiveProfilesWith(artifactIds: RegExp): string[] {
    return this.pom.listAt("profiles").filter((profile) =>
      !isActive(profile) &&
      profile.listAt("build/plugins").some((plugin) =>
        artifactIds.test(plugin.textAt("artifactId") ?? "")
      )
    ).map((profile) => profile.textAt("id") ?? "default");
  }

  /** Those that prevail come first. */
  #declarations(path: string, artifactIds: RegExp): PomElement[] {
    return this.#lineage.flatMap((pom, generation) =>
      sectionsOf(pom).flatMap((section) => section.listAt(path))
        .filter((plugin) =>
          artifactIds.test(plugin.textAt("artifactId") ?? "") &&
          (generation === 0 || plugin.textAt("inherited") !== "false")
        )
    ).map((plugin) => plugin.mapText((text) => this.interpolate(text)));
  }

  #property(name: string): string | undefined {
    if (/^(project\.|pom\.)?basedir$/.test(name)) return this.folder;
    const path = /^(?:project|pom)\.(.+)/.exec(name)?.[1].replaceAll(".", "/");
    for (const section of this.#lineage.flatMap(sectionsOf)) {
      const value = section.find("properties")?.find(name)?.text ??
        (path && section.textAt(path));
      if (value !== undefined) return value;
    }
    return DEFAULTS.get(name) ?? (path && this.pom.textAt(`parent/${path}`));
  }
}

function isActive(profile: PomElement): boolean {
  return profile.textAt("activation/activeByDefault") === "true";
}

function sectionsOf(pom: PomElement): PomElement[] {
  return [...pom.listAt("profiles").filter(isActive), pom];
}

function parentOf(
  child: PomElement,
  childPath: string,
): { pom: PomElement; path: string } | undefined {
  const relative = child.find("parent/relativePath")?.text ?? "../pom.xml";
  if (!child.find("parent") || relative === "") return undefined;
  let path = resolvePath(relative, dirname(childPath));
  if (statusOf(path)?.kind === "folder") path = join(path, "pom.xml");
  const bytes = readBytes(path);
  const pom = bytes && readPom(bytes, path);
  return pom && pom.textAt("artifactId") === child.textAt("parent/artifactId")
    ? { pom, path }
    : undefined;
}

function useOf(declarations: readonly PomElement[]): PluginUse {
  const shared = configurationOf(declarations);
  const executions = declarations.toReversed()
    .flatMap((plugin) => plugin.listAt("executions"));
  const runs = [...Map.groupBy(executions, (each) => each.textAt("id"))]
    .flatMap(([id, inherited]): GoalRun[] => {
      const parts = inherited.toReversed();
      if (first(parts, "phase") === "none") return [];
      const goals = parts.flatMap((part) => part.find("goals")?.items() ?? []);
      const configuration = configurationOf(parts).over(shared);
      return [...new Set(goals)].map((goal) => ({ id, goal, configuration }));
    });
  return {
    artifactId: first(declarations, "artifactId")!,
    version: first(declarations, "version"),
    // With no execution, the plugin is run by hand, for its main goal.
    runs: executions.length > 0
      ? runs
      : [{ id: undefined, goal: "", configuration: shared }],
  };
}

function first(parts: readonly PomElement[], path: string): string | undefined {
  return parts.map((part) => part.textAt(path)).find(Boolean);
}

function configurationOf(parts: readonly PomElement[]): PomElement {
  return parts.reduceRight(
    (inherited, part) =>
      part.find("configuration")?.over(inherited) ?? inherited,
    new PomElement("configuration"),
  );
}
