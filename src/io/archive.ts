import { unzipSync } from "fflate";
import { LoadError } from "../xml/loader.ts";

/** No schema, binding file or Java source comes near this; a zip bomb does. */
const MAX_ENTRY_BYTES = 256 * 1024 * 1024;
const READ_ALONE = 8;

/** A jar or zip file held in memory. */
export class Archive {
  /** The names of its files, in order. */
  readonly names: ReadonlySet<string>;
  readonly #sizes = new Map<string, number>();
  readonly #inflated = new Map<string, Uint8Array>();

  constructor(readonly file: string, readonly bytes: Uint8Array) {
    this.#unzip((name, size) => {
      if (!name.endsWith("/")) this.#sizes.set(name, size);
      return false;
    });
    this.names = new Set([...this.#sizes.keys()].sort());
  }

  /** Undefined when there is no such entry. */
  read(name: string): Uint8Array | undefined {
    const size = this.#sizes.get(name);
    if (size === undefined) return undefined;
    if (size > MAX_ENTRY_BYTES) {
      const message = `${name} in ${this.file} is larger than the limit of ` +
        `${MAX_ENTRY_BYTES >> 20} MB`;
      throw new LoadError("unreadable", message);
    }
    if (!this.#inflated.has(name)) this.#inflate(name, size);
    return this.#inflated.get(name);
  }

  /** Each pass reads the whole directory, so a busy reader gets entries in bulk. */
  #inflate(wanted: string, wantedSize: number): void {
    const ending = wanted.slice(wanted.lastIndexOf("."));
    const inBulk = this.#inflated.size >= READ_ALONE;
    let room = MAX_ENTRY_BYTES - wantedSize;
    const entries = this.#unzip((name, size) =>
      name === wanted ||
      (inBulk && name.endsWith(ending) && !this.#inflated.has(name) &&
        (room -= size) > 0)
    );
    for (const entry of Object.entries(entries)) this.#inflated.set(...entry);
  }

  #unzip(
    wants: (name: string, size: number) => boolean,
  ): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, {
        filter: ({ name, originalSize }) => wants(name, originalSize),
      });
    } catch {
      throw new LoadError(
        "unreadable",
        `${this.file} is not a jar or zip file, or is damaged`,
        "Build or download it again.",
      );
    }
  }
}
