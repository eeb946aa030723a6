/** Values to XML. */
import { Handle, type Target } from "./context.ts";
import type { AnyElement } from "./data.ts";
import { parseNode } from "./read/nodes.ts";
import type { Prepared } from "./walk/instances.ts";
import type { EncodingOptions, MarshalOptions } from "./walk/options.ts";
import { doctypeOf } from "./write/doctype.ts";
import { encoderFor } from "./write/encodings.ts";
import { type Encoder, joinChunks, textOf, UTF_8 } from "./write/utf-8.ts";
import { Writer } from "./write/writer.ts";

/**
 * Writes a value as XML text.
 *
 * @throws {DiagnosticError} With the object path of each fault.
 */
export function marshal<Value, Instance = never>(
  target: Target<Value, Instance>,
  value: NoInfer<Value | Instance>,
  options: MarshalOptions = {},
): string {
  const encoder = UTF_8;
  const writer = new Writer(Handle.of(target), options, encoder);
  let body = "";
  for (const chunk of writer.chunks(value)) body += textOf(chunk);
  return headOf(writer, encoder, options) + body;
}

/** As {@link marshal}, in an encoding. */
export function marshalBytes<Value, Instance = never>(
  target: Target<Value, Instance>,
  value: NoInfer<Value | Instance>,
  options: EncodingOptions = {},
): Uint8Array<ArrayBuffer> {
  const encoder = encoderFor(options.encoding);
  const writer = new Writer(Handle.of(target), options, encoder);
  // ASCII is UTF-8 already, so a long text goes straight into the result.
  const body = Array.from(
    writer.chunks(value),
    (chunk) =>
      encoder === UTF_8 && typeof chunk === "string"
        ? chunk
        : encoder.encode(chunk),
  );
  const head = encoder.encode(headOf(writer, encoder, options));
  return joinChunks([head, ...body]);
}

/**
 * As {@link marshalBytes}, written as it is read. The value is checked first, so
 * a fault throws here and never cuts a document short. Do not change the value
 * until the stream has ended.
 */
export function marshalStream<Value, Instance = never>(
  target: Target<Value, Instance>,
  value: NoInfer<Value | Instance>,
  options: EncodingOptions = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const handle = Handle.of(target);
  const encoder = encoderFor(options.encoding);
  const prepared: Prepared = new Map();
  // The first walk also finds the namespaces that the root must declare.
  const first = new Writer(handle, options, encoder, prepared);
  drain(first.chunks(value));
  const unchecked = { ...options, validate: false };
  const chunks = new Writer(handle, unchecked, encoder, prepared).chunks(value);
  return new ReadableStream({
    start(stream) {
      stream.enqueue(encoder.encode(headOf(first, encoder, options)));
    },
    pull(stream) {
      const next = chunks.next();
      if (next.done) stream.close();
      else stream.enqueue(encoder.encode(next.value));
    },
  });
}

/** As {@link marshal}, giving a generic node to put where a wildcard allows it. */
export function marshalNode<Value, Instance = never>(
  target: Target<Value, Instance>,
  value: NoInfer<Value | Instance>,
  options: MarshalOptions = {},
): AnyElement {
  return parseNode(marshal(target, value, { ...options, fragment: true }));
}

function drain(chunks: Iterator<unknown>): void {
  while (!chunks.next().done);
}

/** The prolog, and the start of the root's tag. */
function headOf(
  { head }: Writer,
  encoder: Encoder,
  options: MarshalOptions,
): string {
  const declaration = options.fragment
    ? ""
    : `<?xml version="1.0" encoding="${encoder.name}"?>\n`;
  return encoder.mark + declaration + doctypeOf(head, options, encoder) + head;
}
