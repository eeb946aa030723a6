/** Keeps down the memory that one long text, such as an attachment, takes to read. */
import { utf8Decoder } from "../encodings.ts";
import { CR, LF } from "./characters.ts";

/** The length from which a text is worth this extra work. */
export const LONG_TEXT = 1 << 20;

/**
 * Normalizes line ends (XML 1.0 §2.11) in a text of legal characters. It works on
 * bytes, because a regex replacement would allocate several objects for each line,
 * and those take more memory than the text.
 */
export function normalizeLongText(text: string): string {
  if (!text.includes("\r")) return text;
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== CR) bytes[length++] = bytes[at];
    else if (bytes[at + 1] !== LF) bytes[length++] = LF;
  }
  const normalized = utf8Decoder.decode(bytes.subarray(0, length));
  release(bytes);
  return normalized;
}

/**
 * Frees a buffer at once, where the engine can, rather than wait for the garbage
 * collector.
 */
export function release({ buffer }: Uint8Array): void {
  (buffer as { transfer?(length: number): unknown }).transfer?.(0);
}
