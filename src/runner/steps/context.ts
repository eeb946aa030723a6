import { readBytes } from "../../io/files.ts";
import { sha256 } from "../../io/hash.ts";
import { FileLoader } from "../../io/loader.ts";
import { isUrl, toFileUrl } from "../../io/locations.ts";
import type { RemoteStore } from "../../io/remote/store.ts";
import { LoadError, resolveUrl } from "../../xml/loader.ts";
import type { Role } from "../execution.ts";
import { Project } from "../project.ts";
import type { Hashes } from "../stamps/stamp.ts";
import type { Job, JobNews, JobResult } from "./job.ts";

export interface PerformOptions {
  readonly tell: (news: JobNews) => void;
  readonly remote?: RemoteStore;
  readonly signal?: AbortSignal;
}

/** A step's way to the user's files, which notes all that the step reads. */
export class JobContext {
  readonly project: Project;
  readonly loader: FileLoader;
  readonly #reads = new Map<string, Promise<string> | string | null>();
  readonly #pins = new Map<string, string | null>();

  constructor(readonly job: Job, readonly options: PerformOptions) {
    this.project = new Project(job.root);
    this.loader = new FileLoader({
      root: job.root,
      onRead: (path, bytes) => this.noteRead(path, bytes),
      remote: (url) => this.#loadRemote(url),
    });
  }

  /** The URLs of the job's inputs in one role. */
  urlsOf(role: Role): string[] {
    return (this.job.inputs[role] ?? []).map((input) => this.urlOf(input));
  }

  urlOf(input: string): string {
    if (!isUrl(input)) return toFileUrl(this.project.absolute(input));
    const root = toFileUrl(this.project.root).replace(/\/?$/, "/");
    // In a config, jar:file:lib/a.jar!/a.xsd starts from the root like any path.
    const written = input.replace(/^jar:file:(?!\/)/, "jar:");
    return resolveUrl(written, root) ?? input;
  }

  /** The first reading counts: a later edit must leave the step stale. */
  noteRead(path: string, bytes: Uint8Array | undefined): void {
    const file = this.project.relative(path);
    if (!this.#reads.has(file)) {
      this.#reads.set(file, bytes ? sha256(bytes) : null);
    }
  }

  /** Absolute paths, sorted. */
  filesRead(): string[] {
    return [...this.#reads].filter(([, hash]) => hash !== null).map(([file]) =>
      this.project.absolute(file)
    ).sort();
  }

  noteHashes(hashes: Hashes): void {
    for (const [file, hash] of Object.entries(hashes)) {
      this.#reads.set(file, hash);
    }
  }

  async record(): Promise<Pick<JobResult, "reads" | "pins">> {
    const files = [...this.#reads.keys()].sort();
    const hashes = await Promise.all(
      files.map((file) => this.#reads.get(file)!),
    );
    return {
      reads: Object.fromEntries(files.map((file, i) => [file, hashes[i]])),
      pins: Object.fromEntries([...this.#pins].sort()),
    };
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
      // A step may do without an import, until the pin or the copy is mended.
      this.noteRead(copy, readBytes(copy));
      throw thrown;
    } finally {
      this.#pins.set(url, remote.pinOf(url) ?? null);
    }
  }
}
