/** Keeps down the memory that one long text, such as an attachment, takes to read. */
import { utf8Decoder } from "../encodings.ts";
import { CR, LF } from "./characters.ts";

export const LONG_TEXT = 1 << 20;

/**
 * XML 1.0 §2.11, for legal characters. Replacing by a pattern would make several
 * objects for each line, which take more room than the text itself.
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

/** Gives the memory back at once, where the engine can. The collector may come much later. */
export function release({ buffer }: Uint8Array): void {
  (buffer as { transfer?(length: number): unknown }).transfer?.(0);
}
