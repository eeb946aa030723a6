/**
 * For watch mode: keeps the files that one execution of the config reads, and
 * their parsed trees, from one run to the next.
 */
import { cached } from "../../collections/cached.ts";
import { bytesOf, readBytes, statusOf } from "../../io/files.ts";
import { sha256 } from "../../io/hash.ts";
import { sameBytes } from "../../io/write-generated.ts";
import type { LoadedDocument } from "../../xml/loader.ts";
import { isEdited, type XmlElement } from "../../xml/tree.ts";
import type { InputMemory } from "../run-memory.ts";
import { hasSettled, metadataOf } from "../stamps/file-hashes.ts";

interface KeptFile {
  readonly metadata: string;
  readonly bytes: Uint8Array;
}

interface KeptTree {
  readonly bytes: Uint8Array;
  readonly root: XmlElement;
}

const hashes = new WeakMap<Uint8Array, Promise<string>>();

/**
 * The files of one run, with their hashes and trees. An entry of the previous
 * run is carried over only when this run asks for it, so files that are no
 * longer read are forgotten.
 */
export class InputCache implements InputMemory {
  /** By path. */
  readonly #files = new Map<string, KeptFile>();
  /** By the file's name in diagnostics, which every node holds. */
  readonly #trees = new Map<string, KeptTree>();
  readonly #lastFiles?: ReadonlyMap<string, KeptFile>;
  readonly #lastTrees?: ReadonlyMap<string, KeptTree>;

  constructor(last?: InputCache) {
    if (!last) return;
    this.#lastFiles = last.#files;
    this.#lastTrees = last.#trees;
  }

  /**
   * Reuses the last run's bytes if the file's metadata is unchanged. A file
   * that has just been edited is always read, since a second edit might leave
   * its timestamps the same.
   */
  readBytes(path: string): Uint8Array | undefined {
    const status = statusOf(path);
    if (status?.kind !== "file" || !hasSettled(status)) return readBytes(path);
    const metadata = metadataOf(status);
    const kept = this.#lastFiles?.get(path);
    const bytes = kept?.metadata === metadata ? kept.bytes : readBytes(path);
    if (bytes) this.#files.set(path, { metadata, bytes });
    return bytes;
  }

  hashOf(bytes: Uint8Array): Promise<string> {
    return cached(hashes, bytes, () => sha256(bytes));
  }

  /**
   * A tree is used again only if parsing would give an equal one: the bytes are
   * the same, and no run has edited it, as dropping `vc:` alternatives does.
   */
  async treeOf(
    { file, content }: LoadedDocument,
    parse: () => Promise<XmlElement>,
  ): Promise<XmlElement> {
    // Two schema sets of one run must not share a tree, since each may edit it.
    if (this.#trees.has(file)) return await parse();
    const bytes = bytesOf(content);
    const kept = this.#lastTrees?.get(file);
    const isCurrent = kept && !isEdited(kept.root) &&
      sameBytes(kept.bytes, bytes);
    const root = isCurrent ? kept.root : await parse();
    this.#trees.set(file, { bytes, root });
    return root;
  }
}
