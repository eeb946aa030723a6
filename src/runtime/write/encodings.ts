import { encodeUtf16 } from "../../xml/encodings.ts";
import type { Encoding } from "./options.ts";

export interface Encoder {
  readonly name: Encoding;
  /** What precedes the first character. */
  readonly mark: string;
  /** Finds the characters that it lacks. */
  readonly lacks?: RegExp;
  /** Gives new bytes, from text or from UTF-8. */
  encode(content: string | Uint8Array): Uint8Array<ArrayBuffer>;
}

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function textOf(content: string | Uint8Array): string {
  return typeof content === "string" ? content : decoder.decode(content);
}

const ENCODERS: readonly Encoder[] = [
  {
    name: "UTF-8",
    mark: "",
    encode: (it) =>
      typeof it === "string" ? new TextEncoder().encode(it) : it.slice(),
  },
  { name: "UTF-16", mark: "\uFEFF", encode: (it) => encodeUtf16(textOf(it)) },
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
  const encode: Encoder["encode"] = (content) => {
    const narrow = textOf(content).replace(
      lacks,
      (it) => `&#${it.codePointAt(0)};`,
    );
    const bytes = new Uint8Array(narrow.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = narrow.charCodeAt(i);
    return bytes;
  };
  return { name, mark: "", lacks, encode };
}
