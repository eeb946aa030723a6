/**
 * The interface of an output encoding, and UTF-8. The others are in
 * `encodings.ts`, which `marshal` does not need.
 */
import { utf8Decoder } from "../../xml/encodings.ts";

/** A part of a document: UTF-8, or a long text of ASCII. */
export type Chunk = Uint8Array<ArrayBuffer> | string;

export interface Encoder {
  /** The encoding's name, as the XML declaration gives it. */
  readonly name: string;
  /** The byte-order mark, or "" for none. */
  readonly mark: string;
  /** Matches the characters that the encoding cannot hold. */
  readonly lacks?: RegExp;
  /** Gives new bytes, from text or from UTF-8. */
  encode(content: string | Uint8Array): Uint8Array<ArrayBuffer>;
}

export function textOf(content: string | Uint8Array): string {
  return typeof content === "string" ? content : utf8Decoder.decode(content);
}

export function joinChunks(chunks: readonly Chunk[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((n, it) => n + it.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    if (typeof chunk !== "string") whole.set(chunk, at);
    else new TextEncoder().encodeInto(chunk, whole.subarray(at));
    at += chunk.length;
  }
  return whole;
}

export const UTF_8: Encoder = {
  name: "UTF-8",
  mark: "",
  encode: (it) =>
    typeof it === "string" ? new TextEncoder().encode(it) : it.slice(),
};
