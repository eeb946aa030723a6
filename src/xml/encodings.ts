/** Streaming decoders for the character encodings that documents can have. */
import { concatBytes } from "./chunks.ts";

/** Turns bytes into text, chunk by chunk, and stops at the first bad byte. */
export interface ChunkDecoder {
  readonly name: string;
  /** Set once `decode` has met bytes that the encoding does not have. */
  malformed: boolean;
  /** The bytes of the text that `decode` last returned, if they are UTF-8. */
  readonly utf8?: Uint8Array;
  decode(bytes: Uint8Array, last: boolean): string;
}

const LATIN_1 =
  /^(iso[-_]?8859[-_]?1(:1987)?|latin-?1|l1|iso-ir-100|(ibm|cp)819|csisolatin1)$/i;
const ASCII = /^((us-?)?ascii|iso646-us|ansi_x3\.4-1968)$/i;
const REPLACEMENT = "\uFFFD";
const NO_BYTES: Uint8Array = new Uint8Array();

/** Undefined for an encoding that the platform does not have. */
export function codecFor(name: string): ChunkDecoder | undefined {
  if (/^utf-?8$/i.test(name)) return new Utf8Codec();
  // The web's decoders take both of these names to mean windows-1252.
  if (LATIN_1.test(name)) return new IdentityCodec(name, 0xff);
  if (ASCII.test(name)) return new IdentityCodec(name, 0x7f);
  if (/^utf-?16-?[lb]e$/i.test(name)) return new Utf16Codec(name);
  try {
    // Java writes ISO-8859-15 as ISO8859_15.
    return new CodePageCodec(name.replace(/^iso[-_]?8859_/i, "ISO-8859-"));
  } catch (thrown) {
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

export const utf8Decoder: TextDecoder = new TextDecoder("utf-8", {
  ignoreBOM: true,
});

/**
 * Cuts each chunk at a character boundary itself, since `TextDecoder` is much faster
 * when it is not streaming.
 */
class Utf8Codec implements ChunkDecoder {
  readonly name = "UTF-8";
  malformed = false;
  utf8: Uint8Array | undefined;
  #held = NO_BYTES;

  decode(chunk: Uint8Array, last: boolean): string {
    const all = this.#held.length ? concatBytes([this.#held, chunk]) : chunk;
    const end = last ? all.length : lastCharacterBoundary(all);
    this.#held = end < all.length ? Uint8Array.from(all.slice(end)) : NO_BYTES;
    const bytes = all.subarray(0, end);
    const text = utf8Decoder.decode(bytes);
    const bad = firstReplaced(text, bytes);
    this.utf8 = bad < 0 ? bytes : undefined;
    if (bad < 0) return text;
    this.malformed = true;
    return text.slice(0, bad);
  }
}

/**
 * The length of UTF-8 bytes without a character that is cut off at their end.
 */
function lastCharacterBoundary(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const width = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return width > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The first U+FFFD that stands for bad bytes rather than for itself, or -1. */
function firstReplaced(text: string, bytes: Uint8Array): number {
  let offset = 0;
  let from = 0;
  let at = text.indexOf(REPLACEMENT);
  while (at >= 0) {
    offset += new TextEncoder().encode(text.slice(from, at)).length;
    const [a, b, c] = bytes.subarray(offset, offset + 3);
    if (a !== 0xef || b !== 0xbf || c !== 0xbd) return at;
    offset += 3;
    from = at + 1;
    at = text.indexOf(REPLACEMENT, from);
  }
  return -1;
}

/** Each byte is the character of that number. */
class IdentityCodec implements ChunkDecoder {
  malformed = false;
  utf8: Uint8Array | undefined;

  constructor(readonly name: string, readonly highest: number) {}

  decode(bytes: Uint8Array): string {
    const guess = utf8Decoder.decode(bytes);
    const isAscii = guess.length === bytes.length &&
      !guess.includes(REPLACEMENT);
    this.utf8 = isAscii ? bytes : undefined;
    if (isAscii) return guess;
    const bad = this.highest < 0xff
      ? bytes.findIndex((byte) => byte > this.highest)
      : -1;
    this.malformed = bad >= 0;
    return fromCodeUnits(bad < 0 ? bytes : bytes.subarray(0, bad));
  }
}

/** Keeps unpaired surrogates, for the parser to refuse with their place. */
class Utf16Codec implements ChunkDecoder {
  malformed = false;
  #held = NO_BYTES;
  readonly #littleEndian: boolean;

  constructor(readonly name: string) {
    this.#littleEndian = /le$/i.test(name);
  }

  decode(chunk: Uint8Array, last: boolean): string {
    const bytes = concatBytes([this.#held, chunk]);
    const view = new DataView(bytes.buffer);
    const units = new Uint16Array(bytes.length >> 1);
    for (let i = 0; i < units.length; i++) {
      units[i] = view.getUint16(2 * i, this.#littleEndian);
    }
    this.#held = bytes.subarray(2 * units.length);
    this.malformed = last && this.#held.length > 0;
    return fromCodeUnits(units);
  }
}

class CodePageCodec implements ChunkDecoder {
  malformed = false;
  readonly #decoder: TextDecoder;

  constructor(readonly name: string) {
    this.#decoder = new TextDecoder(name);
  }

  decode(bytes: Uint8Array, last: boolean): string {
    const text = this.#decoder.decode(bytes, { stream: !last });
    const bad = text.indexOf(REPLACEMENT);
    this.malformed = bad >= 0;
    return bad < 0 ? text : text.slice(0, bad);
  }
}

export function encodeUtf16(
  text: string,
  littleEndian = false,
): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) {
    view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  // Each unit is passed as an argument, and engines limit their number.
  const block = 8192;
  let text = "";
  for (let at = 0; at < units.length; at += block) {
    const part = units.subarray(at, at + block);
    text += Reflect.apply(String.fromCharCode, undefined, part);
  }
  return text;
}
