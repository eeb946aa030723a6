import type { Encoding } from "./options.ts";

export interface Encoder {
  readonly name: Encoding;
  /** What precedes the first character. */
  readonly mark: string;
  /** Finds the characters that it lacks. */
  readonly lacks?: RegExp;
  encode(text: string): Uint8Array<ArrayBuffer>;
}

const ENCODERS: readonly Encoder[] = [
  {
    name: "UTF-8",
    mark: "",
    encode: (text) => new TextEncoder().encode(text),
  },
  { name: "UTF-16", mark: "\uFEFF", encode: encodeUtf16 },
  singleByte("ISO-8859-1", /[\u0100-\u{10FFFF}]/gu),
  singleByte("US-ASCII", /[\u0080-\u{10FFFF}]/gu),
];

export function encoderFor(encoding: string = "UTF-8"): Encoder {
  const found = ENCODERS.find(({ name }) => name === encoding.toUpperCase());
  if (found) return found;
  const known = ENCODERS.map(({ name }) => name).join(", ");
  throw new TypeError(`Cannot write the encoding ${encoding}: use ${known}.`);
}

function singleByte(name: Encoding, lacks: RegExp): Encoder {
  const encode = (text: string): Uint8Array<ArrayBuffer> => {
    const narrow = text.replace(lacks, (it) => `&#${it.codePointAt(0)};`);
    const bytes = new Uint8Array(narrow.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = narrow.charCodeAt(i);
    return bytes;
  };
  return { name, mark: "", lacks, encode };
}

function encodeUtf16(text: string): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) {
    view.setUint16(2 * i, text.charCodeAt(i));
  }
  return new Uint8Array(view.buffer);
}
