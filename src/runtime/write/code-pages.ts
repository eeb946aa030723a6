/**
 * The platform decodes legacy encodings but cannot encode them, so a table is
 * made by decoding every code of one or two bytes.
 *
 * The web's decoders take many names for a vendor's superset: ISO-8859-9 is
 * read as windows-1254, which has "€" at 0x80. Another program would misread
 * that byte, so such codes are left out. That loses nothing, since a character
 * that the table lacks is written as a reference.
 */
import { codecFor } from "../../xml/encodings.ts";

/**
 * Maps each character beyond ASCII to its code. Two-byte codes are above 0xFF.
 */
export type CodePage = ReadonlyMap<string, number>;

type CodeRange = readonly [first: number, last: number];

/** The two-byte codes on which the standard and the vendors agree. */
const TWO_BYTE_CODES: Readonly<Record<string, readonly CodeRange[]>> = {
  shift_jis: [[0x8140, 0x84be], [0x889f, 0x9ffc], [0xe040, 0xeaa4]],
  "euc-jp": [[0x8ea1, 0x8edf], [0xa1a1, 0xa8c0], [0xb0a1, 0xf4a6]],
  "euc-kr": [[0xa1a1, 0xa2e5], [0xa3a1, 0xfdfe]],
  big5: [
    [0xa140, 0xa159],
    [0xa15d, 0xa1c2],
    [0xa2af, 0xa2cb],
    [0xa2cf, 0xa3bf],
    [0xa440, 0xc67e],
    [0xc940, 0xf9d5],
  ],
  gbk: [
    [0x8140, 0xa2aa],
    [0xa2b1, 0xa2e2],
    [0xa2e5, 0xa6d8],
    [0xa7a1, 0xa8ba],
    [0xa8c5, 0xa988],
    [0xa9a4, 0xfe4f],
  ],
};

/** Characters that the standards and the vendors give to different codes. */
const DISPUTED =
  /[\u2170-\u2179\u3164\u00A2\u00A3\u00A5\u00AC\u00AF\u00B7\u00AD\u2014\u2015\u2016\u2022\u2027\u203E\u2212\u2225\u223C\u2299\u301C\u30FB\uFE51\uFF3C\uFF0D\uFF5E\uFFE0\uFFE1\uFFE2\uFFE3\uFFE5]/;

const DISPUTED_BYTES: Readonly<Record<string, readonly number[]>> = {
  "koi8-u": [0xae, 0xbe],
  "windows-1255": [0xca],
};

/**
 * Builds an encoding's table. `family` is the name that `TextDecoder` gives the
 * encoding.
 */
export function codePageOf(name: string, family: string): CodePage {
  const ranges = TWO_BYTE_CODES[family === "gb18030" ? "gbk" : family];
  const page = new Map<string, number>();
  const codes = ranges
    ? twoByteCodes(name, family, ranges)
    : oneByteCodes(name, family);
  for (const code of codes) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    const text = codecFor(name)?.decode(Uint8Array.from(bytes), true) ?? "";
    const isUsable = /^[\xa0-\ud7ff\uf900-\ufffc]$/.test(text) &&
      !(ranges && DISPUTED.test(text));
    if (isUsable && !page.has(text)) page.set(text, code);
  }
  return page;
}

/**
 * When the name is of an ISO encoding that is decoded as a Windows one, the
 * codes below 0xA1 are left out.
 */
function oneByteCodes(name: string, family: string): number[] {
  const isSuperset = family.startsWith("windows") &&
    !/^(windows|x-cp|cp1|dos)/i.test(name);
  const codes = codesIn([isSuperset ? 0xa1 : 0x80, 0xff]);
  return codes.filter((code) => !DISPUTED_BYTES[family]?.includes(code));
}

/**
 * The codes in `ranges`. Shift_JIS also has one-byte katakana, from 0xA1 to
 * 0xDF. In EUC-KR and GB2312 both bytes are above 0xA0, and the other codes are
 * vendors' additions.
 */
function twoByteCodes(
  name: string,
  family: string,
  ranges: readonly CodeRange[],
): number[] {
  const codes = ranges.flatMap(codesIn);
  if (family === "shift_jis") return [...codesIn([0xa1, 0xdf]), ...codes];
  const isEuc = family === "euc-kr" || family === "gbk" && !/gbk/i.test(name);
  return isEuc
    ? codes.filter((code) => code > 0xa100 && (code & 0xff) > 0xa0)
    : codes;
}

function codesIn([first, last]: CodeRange): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}
