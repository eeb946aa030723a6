/** Writes a value as chunks of XML. */
import type { Handle } from "../context.ts";
import type { Prepared } from "../walk/instances.ts";
import type { MarshalOptions } from "../walk/options.ts";
import { Walker } from "../walk/walker.ts";
import type { Encoder } from "./utf-8.ts";
import { XmlOutput } from "./xml-output.ts";

export class Writer {
  readonly #walker: Walker<XmlOutput>;

  constructor(
    target: Handle,
    options: MarshalOptions,
    encoder: Encoder,
    prepared?: Prepared,
  ) {
    this.#walker = new Walker(
      target,
      options,
      (walk) => new XmlOutput(walk, encoder),
      prepared,
    );
  }

  /** What comes before the chunks. It is whole when the last of them is made. */
  get head(): string {
    return this.#walker.output.head;
  }

  /**
   * Each is UTF-8, ends with a whole character, and is overwritten by the next.
   * Throws a `DiagnosticError` at the end when there were faults.
   */
  *chunks(value: unknown): Generator<Uint8Array<ArrayBuffer>, void> {
    const { bytes } = this.#walker.output;
    const pauses = this.#walker.steps(value);
    while (!pauses.next().done) yield bytes.take();
    yield bytes.take();
  }
}
