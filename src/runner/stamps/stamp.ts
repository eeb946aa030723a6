import {
  listFolder,
  makeFolder,
  readText,
  removeFile,
  replaceFile,
} from "../../io/files.ts";
import { quickHash, sha256 } from "../../io/hash.ts";
import type { Inputs } from "../execution.ts";
import type { Project } from "../project.ts";

const FORMAT = 1;
const SEAL_START = ',\n  "seal": "';
const SEAL_END = '"\n}\n';

/** SHA-256 by name; null for a file that was looked for and is not there. */
export type Hashes = Readonly<Record<string, string | null>>;

/** What one run of an execution stood on and left behind. Paths are from the root. */
export interface Stamp {
  readonly id: string;
  readonly tool: string;
  readonly options: Hashes;
  /** The modules that may hold the functions among the options. */
  readonly code: Hashes;
  /** What discovery found, but for a validation's documents. */
  readonly inputs: Inputs;
  /** Every file that the step read, or found missing. */
  readonly reads: Hashes;
  /** The entries of `jaxb.lock` that it used, by URL. */
  readonly pins: Hashes;
  /** Of a validation: each document, with null for one that failed. */
  readonly documents: Hashes;
  readonly outputDirectory?: string;
  /** From the output folder. */
  readonly outputs: Hashes;
  /** Set while the outputs are written: after a kill, any may be half done. */
  readonly unfinished?: true;
}

/** The stamps of one config, each read from disk at most once. */
export class StampStore {
  readonly #folder: string;
  readonly #known = new Map<string, Stamp | "damaged" | undefined>();

  constructor(project: Project) {
    this.#folder = `${project.stateFolder}/stamps`;
  }

  async read(id: string): Promise<Stamp | "damaged" | undefined> {
    if (!this.#known.has(id)) {
      this.#known.set(id, await this.#readFile(fileNameOf(id)));
    }
    return this.#known.get(id);
  }

  async readSound(id: string): Promise<Stamp | undefined> {
    const stamp = await this.read(id);
    return stamp === "damaged" ? undefined : stamp;
  }

  /** The sound stamps of executions other than these. */
  async readOthers(ids: readonly string[]): Promise<Stamp[]> {
    const names = new Set(ids.map(fileNameOf));
    const stamps = await Promise.all(
      listFolder(this.#folder)
        .filter(({ name }) => name.endsWith(".json") && !names.has(name))
        .map(({ name }) => this.#readFile(name)),
    );
    return stamps.filter((stamp) => typeof stamp === "object");
  }

  /** The seal is the hash of all before it, so that an edit shows as damage. */
  async write(stamp: Stamp): Promise<void> {
    const body = JSON.stringify({ format: FORMAT, ...stamp }, null, 2)
      .slice(0, -"\n}".length);
    const text = body + SEAL_START + await sha256(body) + SEAL_END;
    makeFolder(this.#folder);
    replaceFile(`${this.#folder}/${fileNameOf(stamp.id)}`, text);
    this.#known.set(stamp.id, stamp);
  }

  remove(id: string): void {
    removeFile(`${this.#folder}/${fileNameOf(id)}`);
    this.#known.set(id, undefined);
  }

  async #readFile(name: string): Promise<Stamp | "damaged" | undefined> {
    const text = readText(`${this.#folder}/${name}`);
    if (text === undefined) return undefined;
    const body = text.slice(0, text.lastIndexOf(SEAL_START));
    const seal = SEAL_START + await sha256(body) + SEAL_END;
    if (text.slice(body.length) !== seal) return "damaged";
    try {
      const stamp = JSON.parse(text);
      const isOurs = stamp.format === FORMAT && fileNameOf(stamp.id) === name;
      return isOurs ? stamp : "damaged";
    } catch {
      return "damaged";
    }
  }
}

/** Safe on every file system, and distinct for ids that differ only in case. */
function fileNameOf(id: string): string {
  const readable = id.replace(/[^\w-]/g, "_").slice(0, 60);
  return `${readable}-${quickHash(id).toString(16).padStart(8, "0")}.json`;
}
