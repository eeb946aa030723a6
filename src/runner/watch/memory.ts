import type { GeneratedFile } from "../../diagnostics/generated.ts";
import { sha256 } from "../../io/hash.ts";
import type { InputMemory, RunMemory } from "../run-memory.ts";
import { InputCache } from "./input-cache.ts";

interface HashedText {
  readonly content: GeneratedFile["content"];
  readonly hash: string;
}

/**
 * What watch mode remembers of the last run of each execution in the config, by
 * its id: the files that it read, and the hashes of those that it generated.
 */
export class WatchMemory implements RunMemory {
  readonly #inputs = new Map<string, InputCache>();
  /** By execution, then by path. */
  readonly #outputs = new Map<string, Map<string, HashedText>>();

  inputsFor(id: string): InputMemory {
    const inputs = new InputCache(this.#inputs.get(id));
    this.#inputs.set(id, inputs);
    return inputs;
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
