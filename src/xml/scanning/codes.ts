/**
 * Fills in the array that the XML scanner reads in place of the text. It has a
 * one-byte code for each UTF-16 code unit. An ASCII character is its own code.
 * Any other is `NON_ASCII`, or `STOP` if XML does not allow it.
 */
import { isXmlCharacter } from "../escape.ts";
import { NON_ASCII, STOP } from "./characters.ts";

const encoder = new TextEncoder();

export function codesFromText(codes: Uint8Array, text: string): void {
  // There is one byte for each code unit, so the whole text fits only if it is
  // ASCII.
  if (encoder.encodeInto(text, codes).read === text.length) return;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < NON_ASCII) codes[i] = unit;
    else if (unit < 0xd800) codes[i] = NON_ASCII;
    else {
      const code = text.codePointAt(i)!;
      codes[i] = isXmlCharacter(code) ? NON_ASCII : STOP;
      if (code > 0xffff) codes[++i] = NON_ASCII;
    }
  }
}

/**
 * The same as `codesFromText`, from the text's bytes. They are valid UTF-8, so
 * only U+FFFE and U+FFFF (EF BF BE and EF BF BF) can need a `STOP`.
 */
export function codesFromUtf8(codes: Uint8Array, utf8: Uint8Array): void {
  if (utf8.length === codes.length) return codes.set(utf8);
  const source = new DataView(utf8.buffer, utf8.byteOffset, utf8.length);
  const target = new DataView(codes.buffer, codes.byteOffset, codes.length);
  const end = codes.length;
  for (let from = 0, to = 0; to < end;) {
    // Copy eight bytes at a time while all of them are ASCII.
    while (to + 8 < end) {
      const low = source.getInt32(from, true);
      const high = source.getInt32(from + 4, true);
      if (((low | high) & 0x80808080) !== 0) break;
      target.setInt32(to, low, true);
      target.setInt32(to + 4, high, true);
      from += 8;
      to += 8;
    }
    const byte = utf8[from];
    const illegal = byte === 0xef && utf8[from + 1] === 0xbf &&
      utf8[from + 2] >= 0xbe;
    codes[to++] = illegal ? STOP : Math.min(byte, NON_ASCII);
    // A character of four bytes is two code units.
    if (byte >= 0xf0) codes[to++] = NON_ASCII;
    from += byte < 0x80 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
  }
}
