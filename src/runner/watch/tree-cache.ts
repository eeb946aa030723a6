/** Keeps parsed schema files from one run to the next. */
import { bytesOf } from "../../io/files.ts";
import { sameBytes } from "../../io/write-generated.ts";
import type { LoadedDocument } from "../../xml/loader.ts";
import { isEdited, type TreeStore, type XmlElement } from "../../xml/tree.ts";

interface KeptTree {
  readonly bytes: Uint8Array;
  readonly root: XmlElement;
}

/**
 * The trees of one execution's schema files. A tree is used again only if
 * parsing would give an equal one: the bytes are the same, and no run has
 * edited it, as choosing among `vc:` alternatives does.
 */
export class TreeCache implements TreeStore {
  /** By the file's name in diagnostics, which every node holds. */
  readonly #kept = new Map<string, KeptTree>();
  /** The files that the current run has asked for. */
  readonly #asked = new Set<string>();

  /** Begins a run, and forgets the files that the last run did not read. */
  startRun(): void {
    for (const file of this.#kept.keys()) {
      if (!this.#asked.has(file)) this.#kept.delete(file);
    }
    this.#asked.clear();
  }

  async treeOf(
    { file, content }: LoadedDocument,
    parse: () => Promise<XmlElement>,
  ): Promise<XmlElement> {
    // Two schema sets of one run must not share a tree, since each may edit it.
    if (this.#asked.has(file)) return await parse();
    this.#asked.add(file);
    const bytes = bytesOf(content);
    const kept = this.#kept.get(file);
    if (kept && !isEdited(kept.root) && sameBytes(kept.bytes, bytes)) {
      return kept.root;
    }
    const root = await parse();
    this.#kept.set(file, { bytes, root });
    return root;
  }
}
