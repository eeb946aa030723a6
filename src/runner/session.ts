import { statusOf } from "../io/files.ts";
import { acquireLock } from "../io/lock.ts";
import { fromFileUrl } from "../io/locations.ts";
import type { RemoteStore } from "../io/remote/store.ts";
import type { ResolvedConfig } from "./config/resolve.ts";
import { type Discovery, Finder } from "./discovery.ts";
import type { Execution } from "./execution.ts";
import { type Project, STATE_FOLDER } from "./project.ts";
import type { ExecutionResult, RunEvent } from "./report.ts";
import { FileHashes } from "./stamps/file-hashes.ts";
import { type Hashes, StampStore } from "./stamps/stamp.ts";

/** As {@link RunEvent}, with all that is known of a finished execution. */
export type SessionEvent =
  | Exclude<RunEvent, { type: "finish" }>
  | { readonly type: "finish"; readonly execution: ExecutionResult };

export interface SessionOptions {
  /** Nothing is to be written, not even stamps. */
  readonly readOnly?: boolean;
  /** Remote documents are to be fetched again, whatever is pinned. */
  readonly refresh?: boolean;
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: SessionEvent) => void;
}

/** What one command knows of a project, for as long as it holds the lock. */
export class Session {
  readonly project: Project;
  readonly stamps: StampStore;
  readonly hashes: FileHashes;
  readonly #lock: Disposable | undefined;
  readonly #finders = new Map<Execution, Finder>();
  #code?: Promise<Hashes>;
  #remote?: Promise<RemoteStore>;

  static async open(
    config: ResolvedConfig,
    options: SessionOptions,
  ): Promise<Session> {
    const { readOnly, signal, onEvent } = options;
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

  /** For looking alone, while another run may be writing. */
  static unlocked(config: ResolvedConfig): Session {
    return new Session(config, { readOnly: true }, undefined);
  }

  private constructor(
    readonly config: ResolvedConfig,
    readonly options: SessionOptions,
    lock: Disposable | undefined,
  ) {
    this.project = config.project;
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

  /** The execution's input files as they are now. */
  async discover(execution: Execution): Promise<Discovery> {
    const { id } = execution;
    const log = (message: string) => this.emit({ type: "log", id, message });
    const finder = this.#finders.get(execution) ??
      new Finder(this.project, execution, log);
    this.#finders.set(execution, finder);
    const { outputDirectory, outputs = {} } = await this.stamps.readSound(id) ??
      {};
    const prefix = outputDirectory ? `${outputDirectory}/` : "";
    return finder.discover((path) =>
      path.startsWith(prefix) &&
      Object.hasOwn(outputs, path.slice(prefix.length))
    );
  }

  /** The modules that the functions of the config may come from. */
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
}

/** All configs of a folder share it, since they may share outputs and pins. */
export function lockFileOf(project: Project): string {
  return project.absolute(`${STATE_FOLDER}/lock`);
}
