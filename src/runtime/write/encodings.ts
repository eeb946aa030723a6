/** An encoder for each encoding that the parser reads. */
import { cached } from "../../collections/cached.ts";
import { codecFor, encodeUtf16 } from "../../xml/encodings.ts";
import { show } from "../objects.ts";
import { type CodePage, codePageOf } from "./code-pages.ts";
import { type Encoder, textOf, UTF_8 } from "./utf-8.ts";

/** XML 1.0 §4.3.3. */
const ENCODING_NAME = /^[A-Za-z][\w.-]*$/;

/** The sequences that switch ISO-2022-JP to two bytes a character, and back. */
const TO_JIS = [0x1b, 0x24, 0x42], TO_ASCII = [0x1b, 0x28, 0x42];

const encoders = /* @__PURE__ */ new Map<string, Encoder>();

export function encoderFor(encoding: string = "UTF-8"): Encoder {
  return cached(encoders, encoding, () => createEncoder(encoding));
}

function createEncoder(given: string): Encoder {
  const isKnown = ENCODING_NAME.test(given) && codecFor(given);
  if (!isKnown) {
    throw new TypeError(
      `Cannot write the encoding ${show(given)}, which this platform does ` +
        "not know. Use a name such as UTF-8, UTF-16 or windows-1251.",
    );
  }
  const name = /^(utf|iso|us)-/i.test(given) ? given.toUpperCase() : given;
  const family = familyOf(name);
  if (family === "utf-8") return UTF_8;
  if (family.startsWith("utf-16")) return utf16(name);
  const isShifted = family === "iso-2022-jp";
  const page = isShifted
    ? codePageOf("EUC-JP", "euc-jp")
    : codePageOf(name, family);
  // Half-width katakana have no place in ISO-2022-JP.
  const held = [...page].filter(([, code]) => !isShifted || code > 0xa000);
  const characters = held.map(([character]) => character).join("");
  const lacks = new RegExp(`[^\\0-\\x7f${characters}]`, "gu");
  const encode: Encoder["encode"] = (content) => {
    const text = textOf(content)
      .replace(lacks, (it) => `&#${it.codePointAt(0)};`);
    return isShifted ? encodeShifted(text, page) : encodeBy(text, page);
  };
  return { name, mark: "", lacks, encode };
}

/**
 * The name that `TextDecoder` gives the encoding, or "" if only the parser
 * knows it.
 */
function familyOf(name: string): string {
  if (/^utf-?8$/i.test(name)) return "utf-8";
  if (/^utf-?16/i.test(name)) return "utf-16";
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return "";
  }
}

/**
 * `UTF-16LE` and `UTF-16BE` name their byte order, and so get no byte-order
 * mark (RFC 2781 §3.3).
 */
function utf16(given: string): Encoder {
  const order = /[LB]E$/i.exec(given)?.[0].toUpperCase() ?? "";
  return {
    name: `UTF-16${order}`,
    mark: order ? "" : "\uFEFF",
    encode: (it) => encodeUtf16(textOf(it), order === "LE"),
  };
}

function encodeBy(text: string, page: CodePage): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(2 * text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    const code = unit < 0x80 ? unit : page.get(text[i]) ?? 0;
    if (code > 0xff) bytes[length++] = code >> 8;
    bytes[length++] = code;
  }
  return bytes.slice(0, length);
}

/** ISO-2022-JP has the codes of EUC-JP without their top bits (RFC 1468). */
function encodeShifted(text: string, page: CodePage): Uint8Array<ArrayBuffer> {
  const bytes: number[] = [];
  let wasWide = false;
  for (const character of text) {
    const wide = page.get(character);
    if (wasWide !== (wide !== undefined)) {
      bytes.push(...wasWide ? TO_ASCII : TO_JIS);
      wasWide = !wasWide;
    }
    if (wide === undefined) bytes.push(character.charCodeAt(0));
    else bytes.push(wide >> 8 & 0x7f, wide & 0x7f);
  }
  if (wasWide) bytes.push(...TO_ASCII);
  return Uint8Array.from(bytes);
}
