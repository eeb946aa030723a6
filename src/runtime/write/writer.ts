/** Writes a value as chunks of XML. */
import type { Handle } from "../context.ts";
import type { Prepared } from "../walk/instances.ts";
import type { MarshalOptions } from "../walk/options.ts";
import { Walker } from "../walk/walker.ts";
import type { Chunk, Encoder } from "./utf-8.ts";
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
   * Each ends with a whole character, and may be overwritten by the next.
   * Throws a `DiagnosticError` at the end when there were faults.
   */
  *chunks(value: unknown): Generator<Chunk, void> {
    const { output } = this.#walker;
    const pauses = this.#walker.steps(value);
    while (!pauses.next().done) yield* output.take();
    yield* output.take();
  }
}
