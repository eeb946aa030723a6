import { createLoader } from "../../api/file-loader.ts";
import type { SchemaSettings } from "../../api/options/schemas.ts";
import { readBytes } from "../../io/files.ts";
import { hashListing, sha256 } from "../../io/hash.ts";
import type { FileLoader } from "../../io/loader.ts";
import type { RemoteStore } from "../../io/remote/store.ts";
import { LoadError } from "../../xml/loader.ts";
import type { LoadResult } from "../../xsd/load.ts";
import type { StepConfig } from "../config/types.ts";
import { Project } from "../project.ts";
import type { InputMemory } from "../run-memory.ts";
import type { Job, JobEvent, StepResult } from "./job.ts";

export interface PerformOptions {
  /** Hears of the job's progress. */
  readonly tell: (event: JobEvent) => void;
  readonly remote?: RemoteStore;
  readonly signal?: AbortSignal;
  /** In watch mode, the files that the last run read and parsed. */
  readonly kept?: InputMemory;
}

/**
 * Gives a step (a kind of work, such as xjc) access to the user's files while
 * it does one job. It records all that the step reads. That goes into the
 * stamp, by which a later run tells whether anything has changed.
 */
export class JobContext<Config extends StepConfig = StepConfig> {
  readonly project: Project;
  readonly loader: FileLoader;
  /**
   * The hash of each file that was read, or null if it was missing. A key that
   * ends in "/" is a folder that was listed.
   */
  readonly #reads = new Map<string, Promise<string> | string | null>();
  /** For each remote URL that was asked for, its entry in jaxb.lock. */
  readonly #pins = new Map<string, string | null>();
  #usesClasspath = false;

  constructor(readonly job: Job<Config>, readonly options: PerformOptions) {
    const project = new Project(job.root);
    const hidden = new Set(job.hidden);
    this.project = project;
    this.loader = createLoader({
      root: job.root,
      classpath: job.options.classpath,
      scope: job.scope,
      buildTool: job.buildTool,
      kept: options.kept,
      isHidden: (path) =>
        hidden.size > 0 &&
        hidden.has(project.identityOf(project.relative(path))),
      onRead: (path, bytes) => this.noteRead(path, bytes),
      onList: (folder) => this.#noteListing(folder),
      onArtifacts: () => this.#usesClasspath = true,
      remote: (url) => this.#loadRemote(url),
    });
  }

  /** The URLs of the files that one option, such as `sources`, led to. */
  urlsOf(role: string): string[] {
    return (this.job.inputs[role] ?? []).map((each) => this.loader.urlOf(each));
  }

  /** Loads schemas with the job's catalogs and settings. */
  async loadSchemas(urls: readonly string[]): Promise<LoadResult> {
    const { loadSchemaSources } = await import("../../api/schema-set.ts");
    const settings = this.job.options as SchemaSettings;
    const options = { ...settings, catalogs: this.urlsOf("catalogs") };
    return await loadSchemaSources(urls, options, this.loader);
  }

  /**
   * Records a file's hash. Only the first reading is kept, so that an edit made
   * while the step runs leaves the execution stale.
   */
  noteRead(path: string, bytes: Uint8Array | undefined): void {
    const file = this.project.relative(path);
    if (this.#reads.has(file)) return;
    const hash = bytes && (this.options.kept?.hashOf(bytes) ?? sha256(bytes));
    this.#reads.set(file, hash ?? null);
  }

  /** The files that were read and found, as sorted absolute paths. */
  filesRead(): string[] {
    return [...this.#reads]
      .filter(([file, hash]) => hash !== null && !file.endsWith("/"))
      .map(([file]) => this.project.absolute(file)).sort();
  }

  /** Notes modules that the step imports, with all that they import. */
  async noteModules(modules: readonly string[]): Promise<void> {
    const { hashModules } = await import("../stamps/module-graph.ts");
    const paths = modules.map((path) => this.project.absolute(path));
    const hashes = await hashModules(this.project, paths);
    for (const [file, hash] of Object.entries(hashes)) {
      this.#reads.set(file, hash);
    }
  }

  async record(): Promise<
    Pick<StepResult, "reads" | "pins" | "usesClasspath">
  > {
    const files = [...this.#reads.keys()].sort();
    const hashes = await Promise.all(
      files.map((file) => this.#reads.get(file)!),
    );
    return {
      reads: Object.fromEntries(files.map((file, i) => [file, hashes[i]])),
      pins: Object.fromEntries([...this.#pins].sort()),
      usesClasspath: this.#usesClasspath,
    };
  }

  #noteListing(folder: string): void {
    const key = `${this.project.relative(folder) || "."}/`;
    if (!this.#reads.has(key)) this.#reads.set(key, hashListing(folder));
  }

  async #loadRemote(
    url: string,
  ): Promise<{ url: string; content: Uint8Array }> {
    const { remote } = this.options;
    if (!remote) {
      throw new LoadError(
        "remote",
        `${url} is not on disk, and no catalog maps it to a file that is`,
        `Or have it fetched and pinned: add remote: { allowedHosts: ["${
          URL.parse(url)?.host
        }"] } to the config.`,
      );
    }
    const copy = remote.copyOf(url);
    try {
      const document = await remote.load(url);
      this.noteRead(copy, document.content);
      return document;
    } catch (thrown) {
      // The step may succeed without this document. Recording the local copy
      // makes the step run again once the copy is mended.
      this.noteRead(copy, readBytes(copy));
      throw thrown;
    } finally {
      this.#pins.set(url, remote.pinOf(url) ?? null);
    }
  }
}
