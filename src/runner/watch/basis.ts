import { DiagnosticError } from "../../diagnostics/diagnostic.ts";
import { realPath, statusOf } from "../../io/files.ts";
import { isUrl, slashed } from "../../io/locations.ts";
import { dirname } from "../../io/paths.ts";
import type { ResolvedConfig } from "../config/resolve.ts";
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
  /** The folders to watch. Each is absolute and exists. */
  readonly folders: readonly string[];
}

/**
 * Everything that a run's result depends on. File events only say when to look,
 * and a comparison with this decides whether to run. So our own writes start no
 * run, and an edit made during a run is found afterwards.
 */
export class Basis {
  readonly #hashes: FileHashes;
  /** Used only to find and hash inputs, which needs no lock. */
  readonly #session?: Session;

  /** There is no `config` when it could not be loaded. */
  constructor(
    readonly project: Project,
    readonly modules: Hashes,
    readonly config?: ResolvedConfig,
    readonly results: readonly ExecutionResult[] = [],
  ) {
    this.#hashes = new FileHashes(project);
    this.#session = config && Session.unlocked(config);
  }

  async survey(): Promise<Survey> {
    const folders = new Set<string>();
    const ofConfig = await this.#changedFiles(this.modules, folders);
    const changes = [...ofConfig];
    const byId = new Map(this.config?.executions.map((one) => [one.id, one]));
    for (const { id, seen = {}, discovery } of this.results) {
      changes.push(...await this.#changedFiles(seen, folders));
      if (!discovery) continue;
      const now = await unlessRefused(this.#session!.discover(byId.get(id)!));
      for (const folder of (now ?? discovery).folders) folders.add(folder);
      const inputs = JSON.stringify(now?.inputs);
      if (inputs !== JSON.stringify(discovery.inputs)) {
        changes.push(inputs ?? id);
      }
    }
    // The ancestors are watched too, since renaming a folder raises an event
    // only in its parent.
    const above = [...folders].filter((f) => isWithin("", f)).flatMap(
      ancestorsOf,
    );
    const existing = [...new Set([...folders, ...above])].map((folder) =>
      this.#nearestFolder(folder)
    );
    return {
      changes: changes.join("\n"),
      configChanged: ofConfig.length > 0,
      folders: [...new Set(existing)].sort(),
    };
  }

  async #changedFiles(seen: Hashes, folders: Set<string>): Promise<string[]> {
    const { project } = this;
    const paths = Object.keys(seen).filter((path) => !isUrl(path));
    for (const path of paths) {
      const file = project.absolute(path);
      if (path.endsWith("/")) folders.add(path.slice(0, -1));
      // An edit to a link's target shows only in the target's folder.
      for (const each of [file, realPath(file) ?? file]) {
        folders.add(project.relative(dirname(each)));
      }
    }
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
