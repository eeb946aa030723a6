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

  /**
   * The start of the root's tag, which goes before the chunks. It is complete
   * only after the last chunk, since it declares the namespaces that the rest
   * of the document turns out to need.
   */
  get head(): string {
    return this.#walker.output.head;
  }

  /**
   * Yields the document after `head`. Each chunk ends with a whole character,
   * and may be overwritten by the next. Throws a `DiagnosticError` at the end
   * when there were faults.
   */
  *chunks(value: unknown): Generator<Chunk, void> {
    const { output } = this.#walker;
    const pauses = this.#walker.steps(value);
    while (!pauses.next().done) yield* output.take();
    yield* output.take();
  }
}
