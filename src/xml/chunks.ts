/**
 * Feeds any kind of content (text, bytes, a stream or an iterable) to the parser in
 * pieces.
 */
import { MAX_TOKEN_LENGTH } from "./limits.ts";
import type { Content, StreamedContent } from "./loader.ts";
import { GREATER } from "./scanning/characters.ts";

/**
 * The length of a piece of a stream. It is small enough to stay in the
 * processor's cache and in the young generation of the heap.
 */
const STREAMED_PIECE = 1 << 16;

/**
 * The length of a piece of a document that is already in memory. Most values of
 * such a document are kept. Each is a slice of its piece's text, and so keeps
 * that text alive. V8's collector copies a small surviving string twice, but
 * leaves one of this length in place.
 */
const KEPT_PIECE = 1 << 18;

const STREAM_METHODS = ["getReader", Symbol.asyncIterator, Symbol.iterator];

/** Cuts content into pieces. A piece is small, unless it holds a long token. */
export function* piecesOf(
  content: Content,
  length = KEPT_PIECE,
): Generator<Content> {
  for (let at = 0, end; at < content.length; at = end) {
    end = endOfPiece(content, at, at + length);
    yield typeof content === "string"
      ? content.slice(at, end)
      : content.subarray(at, end);
  }
}

/**
 * Extends a piece to the next `>`, so that the parser has no partial token to carry
 * over. A long value, such as an attachment, is then decoded and scanned only once.
 */
function endOfPiece(content: Content, start: number, usual: number): number {
  if (usual >= content.length) return content.length;
  const tagEnd = typeof content === "string"
    ? content.slice(usual, start + MAX_TOKEN_LENGTH).indexOf(">")
    : content.subarray(usual, start + MAX_TOKEN_LENGTH).indexOf(GREATER);
  // With no `>` in reach, the parser either refuses the token as too long or waits
  // for the rest.
  return tagEnd < 0
    ? Math.min(content.length, start + MAX_TOKEN_LENGTH)
    : usual + tagEnd + 1;
}

export function isWhole(content: StreamedContent): content is Content {
  return typeof content === "string" || content instanceof Uint8Array;
}

/** Yields any content in pieces. Leaving early cancels a stream. */
export async function* chunksOf(
  content: StreamedContent,
): AsyncGenerator<Content> {
  if (isWhole(content)) return yield* piecesOf(content, STREAMED_PIECE);
  if (!STREAM_METHODS.some((method) => method in Object(content))) {
    throw notContent("XML as a stream, an iterable,", content);
  }
  const chunks = "getReader" in content ? readStream(content) : content;
  for await (const chunk of chunks) {
    if (!isWhole(chunk)) throw notContent("each piece of XML as", chunk);
    yield* piecesOf(chunk, STREAMED_PIECE);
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
    for (
      let next = await reader.read();
      !next.done;
      next = await reader.read()
    ) {
      yield next.value;
    }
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
