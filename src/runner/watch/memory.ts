import { cached } from "../../collections/cached.ts";
import type { GeneratedFile } from "../../diagnostics/generated.ts";
import { sha256 } from "../../io/hash.ts";
import type { TreeStore } from "../../xml/tree.ts";
import type { RunMemory } from "../run-memory.ts";
import { TreeCache } from "./tree-cache.ts";

interface HashedText {
  readonly content: GeneratedFile["content"];
  readonly hash: string;
}

/** What watch mode remembers of each execution's last run. */
export class WatchMemory implements RunMemory {
  readonly #trees = new Map<string, TreeCache>();
  /** By execution, then by path. */
  readonly #outputs = new Map<string, Map<string, HashedText>>();

  treesFor(id: string): TreeStore {
    const trees = cached(this.#trees, id, () => new TreeCache());
    trees.startRun();
    return trees;
  }

  /** Comparing a text with the last one is far quicker than hashing it. */
  async hashOutputs(
    id: string,
    files: readonly GeneratedFile[],
  ): Promise<string[]> {
    const last = this.#outputs.get(id);
    const hashed = await Promise.all(files.map(({ path, content }) => {
      const known = last?.get(path);
      return known?.content === content
        ? known
        : sha256(content).then((hash) => ({ content, hash }));
    }));
    this.#outputs.set(
      id,
      new Map(files.map(({ path }, i) => [path, hashed[i]])),
    );
    return hashed.map(({ hash }) => hash);
  }
}
