import {
  folderOf,
  isWithinFolder,
  relativePath,
} from "../../../io/locations.ts";
import { type Coordinates, keyOf } from "../../../maven/coordinates.ts";
import type { Dependency } from "../../../maven/dependencies.ts";
import { LocalArtifacts } from "../../../maven/local-artifacts.ts";
import type { MavenProject } from "../../../maven/project.ts";

/**
 * A Maven project whose JAXB plugin `jaxb init` is translating into our config.
 * It answers questions about the build around the project.
 */
export class Module {
  readonly #local: LocalArtifacts;

  /**
   * `root` is the folder of its config. `reactor` lists all the projects of the
   * multi-module build, the top one first.
   */
  constructor(
    readonly project: MavenProject,
    readonly root: string,
    readonly reactor: readonly MavenProject[],
  ) {
    this.#local = new LocalArtifacts(
      project.environment,
      project.file,
      reactor,
    );
  }

  get topFolder(): string {
    return this.project.environment.topFolder ?? this.reactor[0].folder;
  }

  /** The project of the same build that makes this artifact. */
  siblingOf(artifact: Coordinates): MavenProject | undefined {
    return this.#local.siblingOf(artifact);
  }

  /**
   * The project's dependency on this artifact, if it has one at compile time.
   */
  dependencyOn(artifact: Coordinates): Dependency | undefined {
    return this.#local.dependencies().find((each) =>
      keyOf(each) === keyOf(artifact) && !/^(test|runtime)$/.test(each.scope)
    );
  }

  managedVersionOf(artifact: Coordinates): string | undefined {
    return this.#local.declaredVersionOf(artifact);
  }

  /** Whether an absolute path was built from a folder of the project, and so moves with it. */
  isPortable(path: string): boolean {
    const parents = this.project.lineage.map(({ pom }) => pom.file)
      .filter((file) => !file.endsWith(".pom"))
      .map(folderOf);
    return [this.topFolder, ...parents]
      .some((folder) => isWithinFolder(folder, `${path}/`));
  }

  /**
   * The coordinates of the jar at this path, if it is in the local repository.
   */
  artifactAt(path: string): Coordinates | undefined {
    const { localRepository } = this.project.environment;
    if (!localRepository || !isWithinFolder(localRepository, path)) {
      return undefined;
    }
    const [name, version, artifactId, ...group] = relativePath(
      localRepository,
      path,
    ).split("/").reverse();
    if (name !== `${artifactId}-${version}.jar`) return undefined;
    return { groupId: group.reverse().join("."), artifactId, version };
  }
}
