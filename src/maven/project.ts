/** Maven's effective POM, as far as plugins, modules and dependencies need it. */
import { fail } from "../diagnostics/diagnostic.ts";
import { statusOf } from "../io/files.ts";
import { folderOf, resolvePath, toFileUrl } from "../io/locations.ts";
import { type Coordinates, coordinatesOf } from "./coordinates.ts";
import type { MavenFile, PomElement } from "./element.ts";
import type { MavenEnvironment } from "./environment.ts";
import {
  inheritable,
  mapPluginText,
  mergePlugin,
  mergePlugins,
  type Plugin,
  pluginKeyOf,
  pluginsIn,
} from "./plugins.ts";
import { activeProfilesOf } from "./profiles.ts";
import { isRange } from "./versions.ts";

/** What Maven's super POM supplies. */
const DEFAULTS: Readonly<Record<string, string>> = {
  "build/directory": "target",
  "build/outputDirectory": "${project.build.directory}/classes",
  "build/testOutputDirectory": "${project.build.directory}/test-classes",
  "build/sourceDirectory": "src/main/java",
  "build/testSourceDirectory": "src/test/java",
};
/** The parts of a POM that a child does not inherit. */
const OWN_PATHS = /^(artifactId|name|packaging|parent\/.*)$/;
/** Ends a cycle of parents, or of properties that refer to each other. */
const MAX_NESTING = 30;

/** A POM, and those of its profiles that are active. */
interface PomWithProfiles {
  readonly pom: MavenFile;
  readonly profiles: readonly PomElement[];
}

export class MavenProject {
  readonly file: string;
  readonly folder: string;
  /** The POM, then each of its parents that is on disk or in the local repository. */
  readonly lineage: readonly PomWithProfiles[];
  /** The first parent whose POM was not found, if any. */
  readonly missingParent: Coordinates | undefined;
  /** The POMs and their active profiles; those that prevail come first. */
  readonly sections: readonly PomElement[];

  /** `profileChoices` turn profiles on and off, whatever the environment says. */
  constructor(
    file: string,
    readonly environment: MavenEnvironment,
    readonly profileChoices?: ReadonlyMap<string, boolean>,
  ) {
    this.file = resolvePath(file);
    this.folder = folderOf(this.file);
    const lineage: PomWithProfiles[] = [];
    let pom: MavenFile | undefined = environment.readPom(this.file) ??
      fail("bad-pom", "There is no such file", { file: this.file });
    while (pom && lineage.length < MAX_NESTING) {
      const profiles = activeProfilesOf(
        pom.root,
        this.folder,
        environment,
        profileChoices,
      );
      lineage.push({ pom, profiles });
      pom = parentOf(pom, environment);
    }
    this.lineage = lineage;
    const parent = lineage.at(-1)?.pom.root.find("parent");
    this.missingParent = parent && coordinatesOf(parent);
    this.sections = lineage.flatMap(({ pom, profiles }) => [
      ...profiles.toReversed(),
      pom.root,
    ]);
  }

  get pom(): MavenFile {
    return this.lineage[0].pom;
  }

  get coordinates(): Coordinates {
    return {
      groupId: this.interpolate("${project.groupId}"),
      artifactId: this.interpolate("${project.artifactId}"),
      version: this.property("project.version"),
    };
  }

  /** Replaces each `${property}` that has a value. */
  interpolate(text: string, depth = 0): string {
    return text.replace(/\$\{([^}]+)\}/g, (reference, name: string) => {
      const value = depth < MAX_NESTING ? this.#lookUp(name, depth) : undefined;
      return value === undefined
        ? reference
        : this.interpolate(value, depth + 1);
    });
  }

  property(name: string): string | undefined {
    const value = this.#lookUp(name, 0);
    return value && this.interpolate(value);
  }

  /** The absolute form of a path as the POM writes it. */
  pathOf(written: string): string {
    const path = this.interpolate(written).replaceAll("\\", "/");
    return resolvePath(path, this.folder);
  }

  /** The plugins of the build, in order, with their properties still as written. */
  writtenPlugins(): Plugin[] {
    const keyOf = (plugin: Plugin) => this.interpolate(pluginKeyOf(plugin));
    const managed = this.managedPlugins();
    return this.#plugins("build/plugins").map((plugin) => {
      const base = managed.find((each) => keyOf(each) === keyOf(plugin));
      return base ? mergePlugin(plugin, base) : plugin;
    });
  }

  /** The plugins of the build, as `mvn help:effective-pom` shows them. */
  plugins(): Plugin[] {
    return this.writtenPlugins().map((plugin) =>
      mapPluginText(plugin, (text) => this.interpolate(text))
    );
  }

  managedPlugins(): Plugin[] {
    return this.#plugins("build/pluginManagement/plugins");
  }

  /** The children of each element at this path, in all sections; the prevailing first. */
  listAt(path: string): PomElement[] {
    return this.sections.flatMap((section) => section.listAt(path))
      .map((element) => element.mapText((text) => this.interpolate(text)));
  }

  /** The POMs of its modules, under any of its profiles. */
  moduleFiles(): string[] {
    const { root } = this.pom;
    const names = [root, ...root.listAt("profiles")]
      .flatMap((section) => section.find("modules")?.items() ?? []);
    return [...new Set(names.map((name) => pomAt(this.pathOf(name))))];
  }

  /** The folders whose files go into the jar under the same paths. */
  resourceFolders(): string[] {
    const declared = this.sections.find((each) => each.find("build/resources"))
      ?.listAt("build/resources")
      .filter((resource) => !resource.textAt("targetPath"))
      .flatMap((resource) => resource.textAt("directory") ?? []);
    return (declared ?? ["src/main/resources"]).map((f) => this.pathOf(f));
  }

  #plugins(path: string): Plugin[] {
    return this.lineage.reduceRight<Plugin[]>((parents, { pom, profiles }) => {
      const own = profiles.reduce(
        (base, profile) => mergePlugins(pluginsIn(profile, path), base),
        pluginsIn(pom.root, path),
      );
      return mergePlugins(own, inheritable(parents));
    }, []);
  }

  /**
   * Looks a property up in Maven's order: the project model, `-D` properties,
   * the profiles of settings.xml, the POMs, and then built-in properties.
   */
  #lookUp(name: string, depth: number): string | undefined {
    const path = /^(?:project|pom)\.(.+)/.exec(name)?.[1];
    const inSections = (sections: readonly PomElement[]) =>
      sections.map((section) => section.find("properties")?.find(name)?.text)
        .find((value) => value !== undefined);
    const { environment, folder } = this;
    if (name === "basedir") return folder;
    return (path && this.#modelValue(path.replaceAll(".", "/"), depth)) ??
      environment.properties.get(name) ??
      inSections(
        environment.settings.flatMap((settings) =>
          activeProfilesOf(settings, folder, environment, this.profileChoices)
        ),
      ) ??
      inSections(this.sections) ??
      this.#builtInProperty(name, depth);
  }

  #builtInProperty(name: string, depth: number): string | undefined {
    const { environment } = this;
    if (name === "settings.localRepository") return environment.localRepository;
    const value = environment.systemProperty(name);
    if (value !== undefined) return value;
    // Maven still takes `${artifactId}` for `${project.artifactId}`.
    return /^(groupId|artifactId|version|(build|parent)\..+)$/.test(name)
      ? this.#modelValue(name.replaceAll(".", "/"), depth)
      : undefined;
  }

  /**
   * The value of a `${project...}` property, by its path in the POM, such as
   * `build/directory`. `depth` counts the properties being expanded.
   */
  #modelValue(path: string, depth: number): string | undefined {
    if (path === "basedir") return this.folder;
    if (path === "baseUri") return toFileUrl(`${this.folder}/`);
    if (path === "packaging") return this.pom.root.textAt(path) ?? "jar";
    const parent = this.lineage[1]?.pom.file;
    const isInParentTag = /^parent\/(groupId|artifactId|version|relativePath)$/;
    if (path.startsWith("parent/") && !isInParentTag.test(path)) {
      const name = `project.${
        path.slice("parent/".length).replaceAll("/", ".")
      }`;
      return parent &&
        new MavenProject(parent, this.environment).property(name);
    }
    const sections = OWN_PATHS.test(path) ? [this.pom.root] : this.sections;
    const value = /^(groupId|version)$/.test(path)
      ? this.pom.root.textAt(path) ?? this.pom.root.textAt(`parent/${path}`)
      : sections.map((section) => section.textAt(path)).find(Boolean);
    if (!Object.hasOwn(DEFAULTS, path)) return value;
    const folder = this.interpolate(value ?? DEFAULTS[path], depth + 1);
    return resolvePath(folder.replaceAll("\\", "/"), this.folder);
  }
}

/** A module or parent is named by its POM, or by the folder that holds it. */
export function pomAt(path: string): string {
  return statusOf(path)?.kind === "file" ? path : `${path}/pom.xml`;
}

/**
 * The parent POM. It is the file at `relativePath` if that has the parent's
 * coordinates, and otherwise comes from the local repository.
 */
function parentOf(
  { root, file }: MavenFile,
  environment: MavenEnvironment,
): MavenFile | undefined {
  const element = root.find("parent");
  if (!element) return undefined;
  const wanted = coordinatesOf(element);
  const relative = element.find("relativePath")?.text ?? "../pom.xml";
  const path = resolvePath(relative.replaceAll("\\", "/"), folderOf(file));
  const isInProject = relative !== "" && !file.endsWith(".pom");
  const near = isInProject ? environment.readPom(pomAt(path)) : undefined;
  if (near && hasCoordinates(near.root, wanted)) return near;
  const stored = environment.pathOf({ ...wanted, type: "pom" });
  return stored === undefined ? undefined : environment.readPom(stored);
}

function hasCoordinates(root: PomElement, wanted: Coordinates): boolean {
  const own = (name: string) =>
    root.textAt(name) ?? root.textAt(`parent/${name}`) ?? "";
  const { version = "" } = wanted;
  return root.textAt("artifactId") === wanted.artifactId &&
    own("groupId") === wanted.groupId &&
    (own("version") === version || isRange(version) ||
      `${own("version")}${version}`.includes("${"));
}
