import { DiagnosticError } from "../../diagnostics/diagnostic.ts";
import { realPath, statusOf } from "../../io/files.ts";
import { isUrl, slashed } from "../../io/locations.ts";
import { dirname } from "../../io/paths.ts";
import type { ResolvedConfig } from "../config/resolve.ts";
import type { Discovery } from "../discovery.ts";
import type { Execution } from "../execution.ts";
import type { ExecutionResult } from "../report.ts";
import { ancestorsOf, isWithin, type Project } from "../project.ts";
import { Session } from "../session.ts";
import { FileHashes } from "../stamps/file-hashes.ts";
import type { Hashes } from "../stamps/stamp.ts";

/** How the files on disk differ from what the last run saw. */
export interface Survey {
  /**
   * A text that lists the changes, empty if there are none. Two surveys give
   * the same text if nothing changed between them.
   */
  readonly changes: string;
  readonly configChanged: boolean;
}

/**
 * For watch mode, everything that the last run's result depends on. File events
 * only say when to look, and a comparison with this decides whether to run. So
 * our own writes start no run, and an edit made during a run is found
 * afterwards.
 */
export class RunDependencies {
  readonly #hashes: FileHashes;
  /** Used only to find and hash inputs, which needs no lock. */
  readonly #session?: Session;
  readonly #executions: ReadonlyMap<string, Execution>;

  /**
   * `modules` has the hashes of the config's file and its imports. Each of the
   * `results` has those of the files that it read (`seen`), and the inputs that
   * its search found (`discovery`). There is no `config` when it could not be
   * loaded.
   */
  constructor(
    readonly project: Project,
    readonly modules: Hashes,
    readonly config?: ResolvedConfig,
    readonly results: readonly ExecutionResult[] = [],
  ) {
    this.#hashes = new FileHashes(project);
    this.#session = config && Session.unlocked(config);
    this.#executions = new Map(config?.executions.map((one) => [one.id, one]));
  }

  async survey(): Promise<Survey> {
    const ofConfig = await this.#changedFiles(this.modules);
    const changes = [...ofConfig];
    for (const { id, seen = {}, discovery } of this.results) {
      changes.push(...await this.#changedFiles(seen));
      if (!discovery) continue;
      const inputs = JSON.stringify((await this.#discover(id))?.inputs);
      if (inputs !== JSON.stringify(discovery.inputs)) {
        changes.push(inputs ?? id);
      }
    }
    return { changes: changes.join("\n"), configChanged: ofConfig.length > 0 };
  }

  /** The folders to watch. Each is absolute and exists. */
  async folders(): Promise<string[]> {
    const folders = new Set(this.#foldersOf(this.modules));
    for (const { id, seen = {}, discovery } of this.results) {
      for (const folder of this.#foldersOf(seen)) folders.add(folder);
      if (!discovery) continue;
      const now = await this.#discover(id) ?? discovery;
      for (const folder of now.folders) folders.add(folder);
    }
    // The ancestors are watched too, since renaming a folder raises an event
    // only in its parent.
    const above = [...folders].filter((f) => isWithin("", f)).flatMap(
      ancestorsOf,
    );
    const existing = [...new Set([...folders, ...above])].map((folder) =>
      this.#nearestFolder(folder)
    );
    return [...new Set(existing)].sort();
  }

  /** The inputs of an execution as they are now. */
  async #discover(id: string): Promise<Discovery | undefined> {
    const execution = this.#executions.get(id);
    return execution && this.#session &&
      await unlessRefused(this.#session.discover(execution));
  }

  #foldersOf(seen: Hashes): string[] {
    const { project } = this;
    return pathsIn(seen).flatMap((path) => {
      const file = project.absolute(path);
      // An edit to a link's target shows only in the target's folder.
      const parents = [file, realPath(file) ?? file]
        .map((each) => project.relative(dirname(each)));
      return path.endsWith("/") ? [path.slice(0, -1), ...parents] : parents;
    });
  }

  async #changedFiles(seen: Hashes): Promise<string[]> {
    const paths = pathsIn(seen);
    const hashes = await unlessRefused(
      this.#session?.hashInputs(paths) ?? this.#hashes.of(paths),
    );
    if (!hashes) return ["unreadable"];
    return paths.flatMap((path, i) =>
      hashes[i] === seen[path] ? [] : `${path} ${hashes[i]}`
    );
  }

  /**
   * The folder or, if it does not exist yet, its nearest ancestor that does.
   */
  #nearestFolder(folder: string): string {
    let path = this.project.absolute(folder);
    while (statusOf(path)?.kind !== "folder" && dirname(path) !== path) {
      path = dirname(path);
    }
    return slashed(path);
  }
}

function pathsIn(seen: Hashes): string[] {
  return Object.keys(seen).filter((path) => !isUrl(path));
}

/**
 * Gives undefined for a file that cannot be read, which the next run will
 * report.
 */
function unlessRefused<T>(promise: Promise<T>): Promise<T | undefined> {
  return promise.catch((thrown) => {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    return undefined;
  });
}
