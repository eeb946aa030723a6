import type { Content, StreamedContent } from "./loader.ts";
import { GREATER } from "./scanning/characters.ts";

/** Small enough to stay in the processor's cache and in the young heap. */
const PIECE_LENGTH = 1 << 16;

const STREAM_METHODS = ["getReader", Symbol.asyncIterator, Symbol.iterator];

/** Cuts content into pieces of bounded size. */
export function* piecesOf(content: Content): Generator<Content> {
  for (let at = 0, piece; at < content.length; at += piece.length) {
    piece = typeof content === "string"
      ? content.slice(at, at + PIECE_LENGTH)
      : upToLastTag(content.subarray(at, at + PIECE_LENGTH));
    yield piece;
  }
}

/** A piece that ends with a tag leaves the parser nothing to join to the next. */
function upToLastTag(bytes: Uint8Array): Uint8Array {
  const end = bytes.lastIndexOf(GREATER) + 1;
  const isWorthIt = bytes.length === PIECE_LENGTH && end > PIECE_LENGTH / 2;
  return isWorthIt ? bytes.subarray(0, end) : bytes;
}

export function isWhole(content: StreamedContent): content is Content {
  return typeof content === "string" || content instanceof Uint8Array;
}

/** Yields any content in pieces of bounded size. Leaving early cancels a stream. */
export async function* chunksOf(
  content: StreamedContent,
): AsyncGenerator<Content> {
  if (isWhole(content)) return yield* piecesOf(content);
  if (!STREAM_METHODS.some((method) => method in Object(content))) {
    throw notContent("XML as a stream, an iterable,", content);
  }
  const chunks = "getReader" in content ? readStream(content) : content;
  for await (const chunk of chunks) {
    if (!isWhole(chunk)) throw notContent("each piece of XML as", chunk);
    yield* piecesOf(chunk);
  }
}

function notContent(what: string, given: unknown): TypeError {
  const kind = given?.constructor?.name ?? String(given);
  return new TypeError(
    `Expected ${what} a string or a Uint8Array, but got ${kind}.`,
  );
}

/** Safari's streams are not async iterables. */
async function* readStream(
  stream: ReadableStream<Content>,
): AsyncGenerator<Content> {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    // Cancelling a failed stream rejects with the error already on its way.
    await reader.cancel().catch(() => {});
  }
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((n, part) => n + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Gathers streamed content, for documents that are read more than once. */
export async function wholeOf(content: StreamedContent): Promise<Content> {
  if (isWhole(content)) return content;
  const bytes: Uint8Array[] = [];
  let text = "";
  for await (const chunk of chunksOf(content)) {
    // A producer may reuse its buffer.
    if (typeof chunk === "string") text += chunk;
    else bytes.push(new Uint8Array(chunk));
  }
  return bytes.length > 0 ? concatBytes(bytes) : text;
}
