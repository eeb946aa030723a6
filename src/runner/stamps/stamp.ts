import { listFolder, removeTree } from "../../io/files.ts";
import { quickHash, sha256 } from "../../io/hash.ts";
import type { Inputs } from "../inputs.ts";
import type { Product } from "../products.ts";
import { readState, unlessRefused, writeState } from "./state-files.ts";

const FORMAT = 1;
const SEAL_START = ',\n  "seal": "';
const SEAL_END = '"\n}\n';

/** SHA-256 by name; null for a file that was looked for and is not there. */
export type Hashes = Readonly<Record<string, string | null>>;

/**
 * The record of one run of an execution (a piece of work in the config): what
 * it depended on and what it wrote. While all of it still holds, the execution
 * need not run again. Paths are relative to the project's root.
 */
export interface Stamp {
  readonly id: string;
  /** The version of jaxb that ran it. */
  readonly tool: string;
  readonly options: Hashes;
  /** The modules that may hold the functions among the options. */
  readonly code: Hashes;
  /**
   * The input files that discovery found, except for a validation's documents.
   */
  readonly inputs: Inputs;
  /** Every file that the step read or found missing, and each `folder/` that it listed. */
  readonly reads: Hashes;
  /** The entries of `jaxb.lock` that it used, by URL. */
  readonly pins: Hashes;
  /** For a validation, the hash of each document, or null if it failed. */
  readonly documents: Hashes;
  readonly outputDirectory?: string;
  /** The hash of each output, by its path relative to the output folder. */
  readonly outputs: Hashes;
  /**
   * The kinds of file that it writes, and where. Stamps from version 0.1.0 lack
   * this.
   */
  readonly products?: readonly Product[];
  /** A hash of the build tool's class path and repository, if the step asked for them. */
  readonly buildTool?: string;
  /** Set while the outputs are written: after a kill, any may be half done. */
  readonly unfinished?: true;
  /**
   * While `unfinished` is set, the old hashes of the outputs that are being
   * replaced.
   */
  readonly previous?: Hashes;
}

/** The stamps of one config, each read from disk at most once. */
export class StampStore {
  readonly #folder: string;
  readonly #known = new Map<string, Stamp | "damaged" | undefined>();

  constructor({ stateFolder }: { readonly stateFolder: string }) {
    this.#folder = `${stateFolder}/stamps`;
  }

  async read(id: string): Promise<Stamp | "damaged" | undefined> {
    if (!this.#known.has(id)) {
      this.#known.set(id, await this.#readFile(fileNameOf(id)));
    }
    return this.#known.get(id);
  }

  /** As `read`, but a damaged stamp counts as none. */
  async readUndamaged(id: string): Promise<Stamp | undefined> {
    const stamp = await this.read(id);
    return stamp === "damaged" ? undefined : stamp;
  }

  /** The undamaged stamps of executions other than these. */
  async readOthers(ids: readonly string[]): Promise<Stamp[]> {
    const names = new Set(ids.map(fileNameOf));
    const stamps = await Promise.all(
      (unlessRefused(() => listFolder(this.#folder)) ?? [])
        .filter(({ name }) => name.endsWith(".json") && !names.has(name))
        .map(({ name }) => this.#readFile(name)),
    );
    return stamps.filter((stamp) => typeof stamp === "object");
  }

  /**
   * Writes a stamp that ends with a "seal", the hash of all the text before it,
   * so that an edited or truncated stamp is seen as damaged.
   */
  async write(stamp: Stamp): Promise<void> {
    const body = JSON.stringify({ format: FORMAT, ...stamp }, null, 2)
      .slice(0, -"\n}".length);
    const text = body + SEAL_START + await sha256(body) + SEAL_END;
    writeState(`${this.#folder}/${fileNameOf(stamp.id)}`, text);
    this.#known.set(stamp.id, stamp);
  }

  remove(id: string): void {
    removeTree(`${this.#folder}/${fileNameOf(id)}`);
    this.#known.set(id, undefined);
  }

  async #readFile(name: string): Promise<Stamp | "damaged" | undefined> {
    const text = readState(`${this.#folder}/${name}`);
    if (text === undefined) return undefined;
    const body = text.slice(0, text.lastIndexOf(SEAL_START));
    const seal = SEAL_START + await sha256(body) + SEAL_END;
    if (text.slice(body.length) !== seal) return "damaged";
    try {
      const stamp = JSON.parse(text);
      const isOurs = stamp.format === FORMAT && fileNameOf(stamp.id) === name;
      return isOurs && hasTables(stamp) ? stamp : "damaged";
    } catch {
      return "damaged";
    }
  }
}

function hasTables(stamp: Stamp): boolean {
  const { options, code, inputs, reads, pins, documents, outputs } = stamp;
  return [options, code, inputs, reads, pins, documents, outputs]
    .every((table) => typeof table === "object" && table !== null);
}

/** Safe on every file system, and distinct for ids that differ only in case. */
function fileNameOf(id: string): string {
  const readable = id.replace(/[^\w-]/g, "_").slice(0, 60);
  return `${readable}-${quickHash(id).toString(16).padStart(8, "0")}.json`;
}
