import { codecFor, encodeUtf16 } from "../../xml/encodings.ts";
import { unicodeEscape } from "../../xml/escape.ts";

export type SourceEncoder = (source: string) => string | Uint8Array;

const BYTE_ORDER_MARK = "\uFEFF";

/**
 * The encoder for source files, or undefined if the encoding is not supported.
 * For a code page, everything outside ASCII is written as a Unicode escape, so
 * no character is ever unmappable.
 */
export function encoderFor(encoding = "UTF-8"): SourceEncoder | undefined {
  if (/^utf-?8$/i.test(encoding)) return (source) => source;
  const utf16 = /^utf-?16-?([lb]e)?$/i.exec(encoding);
  if (utf16) {
    const order = utf16[1]?.toLowerCase();
    return (source) =>
      encodeUtf16(order ? source : BYTE_ORDER_MARK + source, order === "le");
  }
  const label = encoding.replace(/^(ms|cp)(?=125\d$)/i, "windows-").replace(
    /^iso8859[-_]/i,
    "iso-8859-",
  );
  const isKnown = /^(ibm|cp)(437|85\d)$/i.test(label) || codecFor(label);
  return isKnown
    ? (source) => source.replace(/[\x80-\uFFFF]+/g, unicodeEscape)
    : undefined;
}
