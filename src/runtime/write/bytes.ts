/** UTF-8 output. Copying bytes is quicker than joining and then encoding many small strings. */
import type { Piece } from "../name.ts";

const encoder = /* @__PURE__ */ new TextEncoder();

export class ByteBuffer {
  length = 0;
  #bytes = new Uint8Array(1024);
  #view = new DataView(this.#bytes.buffer);

  /**
   * Empties the buffer, and returns a view of its bytes that is valid until the next
   * write.
   */
  take(): Uint8Array<ArrayBuffer> {
    const taken = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  /**
   * Writes text that is already encoded, as `words` of four bytes. The last
   * word may spill up to three bytes, which the next write covers.
   */
  piece({ words, length }: Piece): void {
    this.#reserve(length + 3);
    const view = this.#view;
    const start = this.length;
    for (let i = 0; i < words.length; i++) {
      view.setInt32(start + 4 * i, words[i], true);
    }
    this.length = start + length;
  }

  /** Writes any text as it is. */
  text(text: string): void {
    this.#reserve(3 * text.length);
    const free = this.#bytes.subarray(this.length);
    this.length += encoder.encodeInto(text, free).written;
  }

  /**
   * Writes a text that needs no escaping. Returns false, with nothing written, if a
   * character may need escaping or be illegal.
   */
  ordinaryText(text: string): boolean {
    this.#reserve(2 * text.length);
    const bytes = this.#bytes;
    let at = this.length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x80) {
        if (code < 0x3f && isSpecial(code)) return false;
        bytes[at++] = code;
      } else if (code < 0x800) {
        bytes[at++] = 0xc0 | code >> 6;
        bytes[at++] = 0x80 | code & 0x3f;
      } else return false;
    }
    this.length = at;
    return true;
  }

  #reserve(more: number): void {
    if (this.length + more > this.#bytes.length) this.#grow(more);
  }

  #grow(more: number): void {
    const old = this.#bytes;
    this.#bytes = new Uint8Array(Math.max(4 * old.length, this.length + more));
    this.#bytes.set(old.subarray(0, this.length));
    this.#view = new DataView(this.#bytes.buffer);
  }
}

/** Control characters, `"`, `&`, `<` and `>`. */
function isSpecial(code: number): boolean {
  return code < 0x20 || code === 0x22 || code === 0x26 || (code | 2) === 0x3e;
}
