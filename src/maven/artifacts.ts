/**
 * Finds the files that `maven:` and `classpath:` URLs name, on the class path,
 * in the other modules of the build or in Maven's local repository. Nothing is
 * downloaded. For example, `maven:org.example:contracts:1.4!/order.xsd` leads
 * to `order.xsd` in that artifact's jar.
 */
import { listFolder, statusOf } from "../io/files.ts";
import type { ArtifactFinder, ClasspathUse, FileLoader } from "../io/loader.ts";
import {
  fromFileUrl,
  isWithinFolder,
  nameOf,
  percentDecoded,
  resolvePath,
  toFileUrl,
} from "../io/locations.ts";
import { LoadError } from "../xml/loader.ts";
import {
  type Coordinates,
  endingOf,
  parseCoordinates,
  printCoordinates,
} from "./coordinates.ts";
import { MavenEnvironment } from "./environment.ts";
import { LocalArtifacts } from "./local-artifacts.ts";

/** What Maven or Gradle tells us when it calls. Paths are absolute. */
export interface BuildTool {
  readonly classpath?: readonly string[];
  readonly localRepository?: string;
}

export interface ArtifactOptions {
  /** Jars, folders, `maven:` artifacts, and POMs that stand for their dependencies. */
  readonly classpath?: readonly string[];
  readonly scope?: "main" | "test";
  readonly buildTool?: BuildTool;
}

interface Classpath {
  /** Absolute paths. */
  readonly entries: readonly string[];
  /** An error for each dependency that is missing from `entries`. */
  readonly missingDependencies: readonly LoadError[];
}

const POM = /\.xml$/;

export class Artifacts implements ArtifactFinder {
  readonly #root: string;
  readonly #local: LocalArtifacts;
  #classpath?: Classpath;

  constructor(readonly loader: FileLoader, readonly options: ArtifactOptions) {
    const { root = ".", onRead, onList } = loader.options;
    const { localRepository } = options.buildTool ?? {};
    this.#root = resolvePath(root);
    const environment = new MavenEnvironment(this.#root, {
      localRepository,
      onRead,
      onList,
    });
    const pom = options.classpath?.find((entry) => POM.test(entry));
    const pomFile = resolvePath(pom ?? "pom.xml", this.#root);
    this.#local = new LocalArtifacts(environment, pomFile);
  }

  /**
   * The URLs of the class path's entries. For `lookUp`, a missing dependency is
   * left out. Otherwise it is an error, and the project's own classes are left
   * out.
   */
  classpath(use: ClasspathUse): readonly string[] {
    const { entries, missingDependencies } = this.#resolved();
    if (use === "lookUp") return entries.map(toFileUrl);
    if (missingDependencies.length > 0) throw missingDependencies[0];
    const own = this.#local.ownOutputFolder("main");
    return entries.filter((entry) => entry !== own).map(toFileUrl);
  }

  /** The `file:` or `jar:` URL that a `maven:` or `classpath:` URL leads to. */
  async locate(url: string): Promise<string> {
    if (url.startsWith("classpath:")) {
      return await this.#locateResource(url);
    }
    const [written, ...entry] = url.slice("maven:".length).split("!/");
    const artifact = coordinatesIn(url, written);
    const onClasspath = await this.#onClasspath(artifact);
    if (entry.length === 0) {
      return toFileUrl(onClasspath ?? this.#local.outputOf(artifact));
    }
    const name = percentDecoded(entry.join("!/"));
    const container = onClasspath ?? this.#local.holderOf(artifact, name);
    return this.loader.urlWithin(toFileUrl(container), name);
  }

  #resolved(): Classpath {
    if (this.#classpath) return this.#classpath;
    const { classpath = [], scope = "main", buildTool } = this.options;
    const missingDependencies: LoadError[] = [];
    const named = classpath.flatMap((entry) => {
      if (entry.startsWith("maven:")) {
        const artifact = coordinatesIn(entry, entry.slice("maven:".length));
        return this.#local.outputOf(artifact);
      }
      const path = resolvePath(fromFileUrl(entry) ?? entry, this.#root);
      if (nameOf(path) === "*") return this.#jarsIn(resolvePath("..", path));
      if (!POM.test(path)) return path;
      // The build tool knows the dependencies better than we can work them out.
      if (buildTool?.classpath) return [];
      return this.#local.dependencyPaths(path, scope, missingDependencies);
    });
    // Maven's class path starts with the project's own classes. They are
    // compiled from our output, so they must not be an input.
    const own = buildTool?.classpath && this.#local.ownOutputFolder(scope);
    const given = buildTool?.classpath?.filter((entry) => entry !== own) ?? [];
    const entries = [...new Set([...named, ...given])];
    this.#classpath = { entries, missingDependencies };
    return this.#classpath;
  }

  /** On a class path, `lib/*` stands for the jars in `lib`. */
  #jarsIn(folder: string): string[] {
    this.loader.options.onList?.(folder);
    return listFolder(folder).filter(({ name }) => /\.jar$/i.test(name))
      .map(({ name }) => `${folder}/${name}`);
  }

  async #locateResource(url: string): Promise<string> {
    const name = percentDecoded(url.replace(/^classpath:\/*/, ""));
    const { entries, missingDependencies } = this.#resolved();
    for (const entry of entries) {
      const candidate = this.loader.urlWithin(toFileUrl(entry), name);
      if (await this.#exists(candidate)) return candidate;
    }
    const hint = entries.length + missingDependencies.length === 0
      ? "The class path is empty. Name the jar or folder in classpath."
      : missingDependencies[0] &&
        `${missingDependencies[0].message}. ${missingDependencies[0].hint}`;
    throw new LoadError("missing", `The class path holds no ${name}`, hint);
  }

  /**
   * The class path entry that is this artifact. A jar is recognised by its path
   * in a repository or, elsewhere, by its file name or its pom.properties.
   */
  async #onClasspath(artifact: Coordinates): Promise<string | undefined> {
    const { groupId, artifactId, version } = artifact;
    const { classpath = [], buildTool } = this.options;
    // A class path that comes from POMs alone need not be searched, since
    // `LocalArtifacts` finds the same files from the coordinates.
    const isDerived = classpath.every((entry) => POM.test(entry));
    if (isDerived && !buildTool?.classpath) return undefined;
    const build = this.#local.siblingOf(artifact)
      ?.pathOf("${project.build.directory}");
    const ending = `${version ? `-${version}` : ""}${endingOf(artifact)}`;
    const record = `META-INF/maven/${groupId}/${artifactId}/pom.properties`;
    const isPlain = endingOf(artifact) === ".jar";
    for (const entry of this.#resolved().entries) {
      const name = nameOf(entry);
      if (build && isPlain && isWithinFolder(build, entry)) return entry;
      const isNamed = name === artifactId + endingOf(artifact)
        ? !version
        : name.startsWith(`${artifactId}-`) && name.endsWith(ending);
      if (!isNamed) continue;
      // Maven's repository has a folder for each part of the group id, whereas
      // Gradle's cache has one folder for the whole id.
      const [, stored] = [groupId.replaceAll(".", "/"), groupId]
        .map((group) => entry.split(`/${group}/${artifactId}/`))
        .find((parts) => parts.length > 1) ?? [];
      const isIt = stored
        ? name === `${artifactId}-${stored.split("/")[0]}${endingOf(artifact)}`
        : /^(-\d|\.)/.test(name.slice(artifactId.length)) ||
          await this.#exists(this.loader.urlWithin(toFileUrl(entry), record));
      if (isIt && statusOf(entry)) return entry;
    }
  }

  async #exists(url: string): Promise<boolean> {
    try {
      await this.loader.load(url);
      return true;
    } catch (thrown) {
      if (thrown instanceof LoadError && thrown.reason === "missing") {
        return false;
      }
      throw thrown;
    }
  }
}

function coordinatesIn(url: string, written: string): Coordinates {
  const artifact = parseCoordinates(percentDecoded(written));
  if (artifact) return artifact;
  const example = printCoordinates({
    groupId: "org.example",
    artifactId: "contracts",
    version: "1.4",
  });
  throw new LoadError(
    "unreadable",
    `${url} names no artifact`,
    `Write it as maven:${example}!/path/in/the/jar.xsd.`,
  );
}
