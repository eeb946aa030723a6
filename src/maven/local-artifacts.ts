/**
 * Finds the Maven artifacts that are on this machine: the build's own modules,
 * which Maven calls its reactor, and those in the local repository. The "root"
 * is the project of `pomFile`, for which artifacts are looked up.
 */
import { relativePath } from "../io/locations.ts";
import { howToGrant } from "../io/permissions.ts";
import { LoadError } from "../xml/loader.ts";
import {
  type Coordinates,
  endingOf,
  keyOf,
  printCoordinates,
} from "./coordinates.ts";
import {
  dependenciesOf,
  type Dependency,
  type FindProject,
  managedDependenciesOf,
} from "./dependencies.ts";
import type { MavenEnvironment } from "./environment.ts";
import { MavenProject } from "./project.ts";
import { reactorOf } from "./reactor.ts";

export class LocalArtifacts {
  #reactor?: readonly MavenProject[];
  #dependencies?: readonly Dependency[];
  readonly #projects = new Map<string, MavenProject>();

  /** `pomFile` need not exist. By default its reactor is looked for when needed. */
  constructor(
    readonly environment: MavenEnvironment,
    readonly pomFile: string,
    reactor?: readonly MavenProject[],
  ) {
    this.#reactor = reactor;
  }

  get project(): MavenProject | undefined {
    return this.#projectAt(this.pomFile);
  }

  dependencies(): readonly Dependency[] {
    const { project } = this;
    this.#dependencies ??= project
      ? dependenciesOf(project, this.#findProject)
      : [];
    return this.#dependencies;
  }

  /** Where Maven compiles the root's own classes to. */
  ownOutputFolder(scope: "main" | "test"): string | undefined {
    const name = scope === "test" ? "testOutputDirectory" : "outputDirectory";
    return this.project?.property(`project.build.${name}`);
  }

  /** The module of the same build that produces this artifact, if any. */
  siblingOf(artifact: Coordinates): MavenProject | undefined {
    this.#reactor ??= this.project ? reactorOf(this.project) : [];
    return this.#reactor.find(({ coordinates }) =>
      coordinates.groupId === artifact.groupId &&
      coordinates.artifactId === artifact.artifactId &&
      [undefined, coordinates.version].includes(artifact.version)
    );
  }

  /** The jar or the folder of classes that an artifact is. Throws a LoadError. */
  outputOf(artifact: Coordinates): string {
    const sibling = this.siblingOf(artifact);
    const built = sibling && builtOutputOf(sibling, artifact);
    if (built && this.environment.exists(built)) return built;
    const version = artifact.version ?? sibling?.coordinates.version ??
      this.declaredVersionOf(artifact);
    const path = this.environment.pathOf({ ...artifact, version });
    if (path && this.environment.exists(path)) return path;
    throw this.#missing({ ...artifact, version }, sibling);
  }

  /**
   * The jar or folder from which to read an artifact's file `name`. A sibling
   * module's resource folder is preferred, being more recent than any built
   * copy.
   */
  holderOf(artifact: Coordinates, name: string): string {
    const isPlain = endingOf(artifact) === ".jar";
    const sibling = isPlain ? this.siblingOf(artifact) : undefined;
    return sibling?.resourceFolders().find((folder) =>
      this.environment.exists(`${folder}/${name}`)
    ) ?? this.outputOf(artifact);
  }

  /**
   * The class path of a POM. An error for each dependency that cannot be found
   * is added to `missingDependencies`.
   */
  dependencyPaths(
    pomFile: string,
    scope: "main" | "test",
    missingDependencies: LoadError[],
  ): string[] {
    const project = new MavenProject(pomFile, this.environment);
    const paths: string[] = [];
    for (const dependency of dependenciesOf(project, this.#findProject)) {
      const isInScope = scope === "test" ||
        !/^(test|runtime)$/.test(dependency.scope);
      if (!isInScope || !endingOf(dependency).endsWith(".jar")) continue;
      try {
        paths.push(dependency.systemPath ?? this.outputOf(dependency));
      } catch (thrown) {
        if (!(thrown instanceof LoadError)) throw thrown;
        const sibling = this.siblingOf(dependency);
        const hint = 'Run "mvn dependency:resolve", which fetches them all.';
        const canFetch = !sibling && this.environment.localRepository;
        missingDependencies.push(
          canFetch ? new LoadError("missing", thrown.message, hint) : thrown,
        );
        paths.push(...sibling?.resourceFolders() ?? []);
      }
    }
    return paths;
  }

  readonly #findProject: FindProject = (artifact) => {
    const { groupId, artifactId, version } = artifact;
    const pom = { groupId, artifactId, version, type: "pom" };
    const path = this.environment.pathOf(pom);
    return this.siblingOf(artifact) ??
      (path === undefined ? undefined : this.#projectAt(path));
  };

  #projectAt(file: string): MavenProject | undefined {
    if (!this.#projects.has(file) && this.environment.readPom(file)) {
      this.#projects.set(file, new MavenProject(file, this.environment));
    }
    return this.#projects.get(file);
  }

  /** The version that the root's POM depends on, or manages. */
  declaredVersionOf(artifact: Coordinates): string | undefined {
    if (!this.project) return undefined;
    const all = this.dependencies();
    const isSame = ({ groupId, artifactId }: Coordinates) =>
      groupId === artifact.groupId && artifactId === artifact.artifactId;
    return all.find((each) => keyOf(each) === keyOf(artifact))?.version ??
      managedDependenciesOf(this.project, this.#findProject)
        .get(keyOf(artifact))?.textAt("version") ??
      all.find(isSame)?.version;
  }

  #missing(artifact: Coordinates, sibling?: MavenProject): LoadError {
    const name = printCoordinates(artifact);
    const { localRepository } = this.environment;
    const refusal = (message: string, hint: string) =>
      new LoadError("unreadable", message, hint);
    if (sibling && this.#reactor) {
      const [{ folder: top }] = this.#reactor;
      const module = relativePath(top, sibling.folder) || ".";
      return refusal(
        `The module ${name} has not been built`,
        `Run "mvn package -pl ${module} -am" in ${top}.`,
      );
    }
    if (!artifact.version) {
      return refusal(
        `The artifact ${name} is not on the class path, and has no version`,
        `Write its version, as in maven:${name}:1.0, or make it a dependency.`,
      );
    }
    if (!localRepository) {
      return refusal(
        `Cannot look for ${name}: the home folder is unknown`,
        howToGrant("--allow-env"),
      );
    }
    const { groupId, artifactId, version, type = "jar", classifier } = artifact;
    const rest = classifier ? [type, classifier] : type === "jar" ? [] : [type];
    const wanted = [groupId, artifactId, version, ...rest].join(":");
    return refusal(
      `The artifact ${name} is not in the local repository, ${localRepository}`,
      `Run "mvn dependency:get -Dartifact=${wanted}".`,
    );
  }
}

function builtOutputOf(module: MavenProject, artifact: Coordinates): string {
  const ending = endingOf(artifact);
  if (ending === ".jar") {
    return module.pathOf("${project.build.outputDirectory}");
  }
  if (ending === "-tests.jar") {
    return module.pathOf("${project.build.testOutputDirectory}");
  }
  const name = module.property("project.build.finalName") ??
    "${project.artifactId}-${project.version}";
  return module.pathOf(`\${project.build.directory}/${name}${ending}`);
}
