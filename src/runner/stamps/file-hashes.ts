import { DiagnosticError } from "../../diagnostics/diagnostic.ts";
import { type FileStatus, statusOf } from "../../io/files.ts";
import { hashFile, hashListing } from "../../io/hash.ts";
import type { Project } from "../project.ts";
import { readState, writeState } from "./state-files.ts";

/**
 * Stands for the hash of a file that cannot be read. It matches no recorded
 * hash, so the work that needs the file runs again and reports the cause.
 */
const UNREADABLE = "unreadable";
/** Enough files at once to keep the hashing threads busy. */
const BATCH = 64;
/**
 * How old a file's ctime must be before its hash is cached. This is longer than
 * a tick of the clock that dates files, so a later edit cannot get the same
 * ctime.
 */
const SETTLED_MS = 100;
/** The same for a file system that keeps whole seconds, or two as FAT does. */
const SETTLED_COARSE_MS = 3000;

/**
 * The hashes of files as they are now. A file is not read again while its size,
 * mtime, ctime and inode stay what they were when it was last hashed.
 */
export class FileHashes {
  readonly #project: Project;
  readonly #file: string;
  /** For each path relative to the root, its metadata, a space and its hash. */
  readonly #entries: Record<string, unknown>;
  readonly #used = new Set<string>();
  /** Whether there are entries that have not been saved. */
  #hasNews = false;

  constructor(project: Project) {
    this.#project = project;
    this.#file = `${project.stateFolder}/hashes.json`;
    this.#entries = parseEntries(readState(this.#file));
  }

  /**
   * The hash of each path, which is relative to the root, or null where there
   * is no such file. A path that ends in "/" gets the hash of that folder's
   * listing.
   */
  async of(paths: readonly string[]): Promise<(string | null)[]> {
    const hashes: (string | null)[] = [];
    let pending: Promise<unknown>[] = [];
    for (const path of paths) {
      const hash = this.#hashIfReadable(path);
      const index = hashes.push(hash instanceof Promise ? null : hash) - 1;
      if (!(hash instanceof Promise)) continue;
      pending.push(hash.then((value) => hashes[index] = value));
      if (pending.length < BATCH) continue;
      await Promise.all(pending);
      pending = [];
    }
    await Promise.all(pending);
    return hashes;
  }

  /** `prune` forgets the files that this run did not ask about. */
  save(prune: boolean): void {
    if (!this.#hasNews) return;
    const kept = Object.entries(this.#entries)
      .filter(([path]) => !prune || this.#used.has(path));
    writeState(this.#file, JSON.stringify(Object.fromEntries(kept)));
    this.#hasNews = false;
  }

  #hashIfReadable(path: string): string | null | Promise<string | null> {
    try {
      const hash = this.#hash(path);
      return hash instanceof Promise ? hash.catch(unreadable) : hash;
    } catch (thrown) {
      return unreadable(thrown);
    }
  }

  #hash(path: string): string | null | Promise<string | null> {
    const file = this.#project.absolute(path);
    if (path.endsWith("/")) return hashListing(file);
    const status = statusOf(file);
    if (status?.kind !== "file") return null;
    const metadata = `${metadataOf(status)} `;
    const entry = this.#entries[path];
    this.#used.add(path);
    if (typeof entry === "string" && entry.startsWith(metadata)) {
      return entry.slice(metadata.length);
    }
    const isTrusted = hasSettled(status);
    return hashFile(file, status.size).then((hash) => {
      if (hash && isTrusted) {
        this.#entries[path] = metadata + hash;
        this.#hasNews = true;
      }
      return hash ?? null;
    });
  }
}

function unreadable(thrown: unknown): string {
  // An earlier run may have had Deno's permission for a file, and this one not.
  const isRefusal = thrown instanceof DiagnosticError ||
    Object(thrown).name === "NotCapable";
  if (!isRefusal) throw thrown;
  return UNREADABLE;
}

/** A text that changes with any edit of a file that has settled. */
export function metadataOf(status: FileStatus): string {
  const { size, modified, changed, inode } = status;
  return `${size} ${modified} ${changed} ${inode}`;
}

/** True when any edit from now on must give the file another ctime. */
export function hasSettled({ changed }: FileStatus): boolean {
  if (!changed) return false;
  const margin = changed % 1000 === 0 ? SETTLED_COARSE_MS : SETTLED_MS;
  return Date.now() - changed > margin;
}

function parseEntries(text = "{}"): Record<string, unknown> {
  try {
    return Object.setPrototypeOf(Object(JSON.parse(text)), null);
  } catch {
    return Object.create(null);
  }
}
