import { statusOf } from "../io/files.ts";
import type { Terminal } from "./terminal.ts";
import { counted } from "./wording.ts";

/** Shows how much of all the documents' bytes has been checked. */
export class ValidationProgress {
  /** Zero for a stream or a URL, whose size is unknown. */
  readonly #sizes: readonly number[];
  readonly #totalBytes: number;
  #index = -1;
  /** The size of the documents before the current one. */
  #bytesBefore = 0;

  constructor(readonly terminal: Terminal, readonly files: readonly string[]) {
    this.#sizes = files.map((file) => statusOf(file)?.size ?? 0);
    this.#totalBytes = this.#sizes.reduce((sum, size) => sum + size, 0);
  }

  startNext(): void {
    this.#bytesBefore += this.#sizes[this.#index] ?? 0;
    this.#index++;
    this.hearOfBytes(0);
  }

  /** `bytes` is how much of the current document has been read so far. */
  hearOfBytes = (bytes: number): void => {
    const { terminal, files } = this;
    const file = files[this.#index];
    const megabytes = (count: number) => Math.round(count / 1e6);
    if (this.#totalBytes === 0) {
      return terminal.progress(`${file}: ${megabytes(bytes)} MB`);
    }
    const amount = files.length > 1
      ? `${this.#index + 1} of ${counted(files.length, "document")}`
      : `${megabytes(bytes)} of ${megabytes(this.#totalBytes)} MB`;
    const share = (this.#bytesBefore + bytes) / this.#totalBytes;
    terminal.progressBar(share, `${amount}: ${file}`);
  };
}
