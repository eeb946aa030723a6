import { statusOf } from "../io/files.ts";
import { acquireLock } from "../io/lock.ts";
import { sha256 } from "../io/hash.ts";
import { fromFileUrl, STATE_FOLDER } from "../io/locations.ts";
import type { RemoteStore } from "../io/remote/store.ts";
import type { BuildTool } from "../maven/artifacts.ts";
import type { ResolvedConfig } from "./config/resolve.ts";
import { type Discovery, InputFinder } from "./discovery.ts";
import type { Execution } from "./execution.ts";
import { AbandonedOutputs } from "./outputs/abandoned.ts";
import { listsOutput } from "./outputs/recorded.ts";
import type { Project } from "./project.ts";
import type { ExecutionResult, RunEvent } from "./report.ts";
import type { RunMemory } from "./run-memory.ts";
import { FileHashes } from "./stamps/file-hashes.ts";
import { type Hashes, StampStore } from "./stamps/stamp.ts";
import { clearWayTo } from "./stamps/state-files.ts";

/** As {@link RunEvent}, with all that is known of a finished execution. */
export type SessionEvent =
  | Exclude<RunEvent, { type: "finish" }>
  | { readonly type: "finish"; readonly execution: ExecutionResult };

export interface SessionOptions {
  /** Nothing is to be written, not even stamps. */
  readonly readOnly?: boolean;
  /** Remote documents are to be fetched again, whatever is pinned. */
  readonly refresh?: boolean;
  /** The class path and repository that Maven or Gradle passed in. */
  readonly buildTool?: BuildTool;
  /** What watch mode keeps from one run to the next. */
  readonly memory?: RunMemory;
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: SessionEvent) => void;
}

/**
 * What one command knows of a project, for as long as it holds the project's
 * lock. That includes the input files of each execution (a piece of work in the
 * config), its stamp (the record of what it last read and wrote), and the
 * remote schemas that jaxb.lock pins.
 */
export class Session {
  readonly project: Project;
  readonly stamps: StampStore;
  readonly hashes: FileHashes;
  readonly #lock: Disposable | undefined;
  readonly #finders = new Map<Execution, InputFinder>();
  #abandoned?: Promise<AbandonedOutputs>;
  #code?: Promise<Hashes>;
  #remote?: Promise<RemoteStore>;

  static async open(
    config: ResolvedConfig,
    options: SessionOptions,
  ): Promise<Session> {
    const { readOnly, signal, onEvent } = options;
    if (!readOnly) clearWayTo(lockFileOf(config.project));
    const lock = await acquireLock(lockFileOf(config.project), {
      readOnly,
      signal,
      onWait: () => onEvent?.({ type: "waiting" }),
    });
    try {
      return new Session(config, options, lock);
    } catch (thrown) {
      lock?.[Symbol.dispose]();
      throw thrown;
    }
  }

  /**
   * A read-only session that takes no lock, for use while another run may be
   * writing.
   */
  static unlocked(config: ResolvedConfig): Session {
    return new Session(config, { readOnly: true }, undefined);
  }

  private constructor(
    readonly config: ResolvedConfig,
    readonly options: SessionOptions,
    lock: Disposable | undefined,
  ) {
    this.project = config.project;
    this.project.forgetIdentities();
    this.stamps = new StampStore(config.project);
    this.hashes = new FileHashes(config.project);
    this.#lock = lock;
  }

  [Symbol.dispose](): void {
    this.#lock?.[Symbol.dispose]();
  }

  emit(event: SessionEvent): void {
    this.options.onEvent?.(event);
  }

  /**
   * The generated files that no execution owns any more, as after one was
   * removed from the config.
   */
  abandoned(): Promise<AbandonedOutputs> {
    return this.#abandoned ??= AbandonedOutputs.find(
      this.config,
      this.stamps,
      this.hashes,
    );
  }

  /** The execution's input files as they are now. */
  async discover(execution: Execution): Promise<Discovery> {
    const { id } = execution;
    const log = (message: string) => this.emit({ type: "log", id, message });
    const finder = this.#finders.get(execution) ??
      new InputFinder(this.project, execution, log);
    this.#finders.set(execution, finder);
    const abandoned = await this.abandoned();
    const isOwn = await this.#ownOutputsOf(execution);
    return finder.discover((path) => abandoned.has(path) || isOwn(path));
  }

  /**
   * Hashes files as a step would see them, so an abandoned output counts as
   * missing.
   */
  async hashInputs(paths: readonly string[]): Promise<(string | null)[]> {
    const abandoned = await this.abandoned();
    const hashes = await this.hashes.of(paths);
    return hashes.map((hash, i) => abandoned.has(paths[i]) ? null : hash);
  }

  hashBuildTool(): Promise<string> {
    return sha256(JSON.stringify(this.options.buildTool ?? {}));
  }

  /**
   * The hashes of the config's module and its imports. An option may be a
   * function, whose behaviour can change with any of them.
   */
  code(): Promise<Hashes> {
    return this.#code ??= (async () => {
      if (this.config.modules) return this.config.modules;
      const { hashModules } = await import("./stamps/module-graph.ts");
      const entry = this.project.configFile ??
        fromFileUrl(Deno.mainModule ?? "");
      return entry && statusOf(entry) ? hashModules(this.project, [entry]) : {};
    })();
  }

  remote(): Promise<RemoteStore> {
    return this.#remote ??= import("../io/remote/store.ts").then((module) =>
      new module.RemoteStore(
        this.project.root,
        this.config.remote ?? {
          allowedHosts: [],
        },
        this.options,
      )
    );
  }

  /**
   * Makes a test for the files that only this execution writes, which must
   * never be its input.
   */
  async #ownOutputsOf(
    execution: Execution,
  ): Promise<(path: string) => boolean> {
    const { project, config, stamps } = this;
    const own = await stamps.readUndamaged(execution.id);
    if (!own) return () => false;
    const all = await Promise.all(
      config.executions.map(({ id }) => stamps.readUndamaged(id)),
    );
    return (path) =>
      listsOutput(project, own, path) &&
      !all.some((other) =>
        other && other !== own && listsOutput(project, other, path)
      );
  }
}

/**
 * All the configs of a folder share one lock, since they may share outputs and
 * pins.
 */
export function lockFileOf(project: Project): string {
  return project.absolute(`${STATE_FOLDER}/lock`);
}
