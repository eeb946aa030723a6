/**
 * `hexBinary` and `base64Binary` (Datatypes §3.2.15 and §3.2.16). Base64 may
 * hold white space anywhere, so an attachment is checked without being copied.
 */
import { CR, LF, SPACE, TAB } from "../../xml/scanning/characters.ts";

/** By character code: 1 for a digit of base64. */
const BASE64_DIGITS = Uint8Array.from(
  { length: 128 },
  (_, code) => +/[A-Za-z0-9+/]/.test(String.fromCharCode(code)),
);

/**
 * The valid last digit and padding, indexed by the number of digits in the last
 * group. Only digits whose unused bits are zero may come last.
 */
const ENDINGS = [undefined, undefined, /^[AQgw]==$/, /^[AEIMQUYcgkosw048]=$/];

export function isHexBinary(text: string): boolean {
  return text.length % 2 === 0 && !/[^0-9A-Fa-f]/.test(text);
}

export function isBase64Binary(text: string): boolean {
  const { count, end } = scanDigits(text);
  if (count % 4 === 0) return packBase64(text.slice(end)) === "";
  return ENDINGS[count % 4]?.test(packBase64(text.slice(end - 1))) ?? false;
}

export function packBase64(text: string): string {
  return text.replace(/[ \t\n\r]+/g, "");
}

export function countBase64Bytes(text: string): number {
  return Math.floor(scanDigits(text).count * 3 / 4);
}

/** How many digits a text starts with, white space aside, and the index after the last. */
function scanDigits(text: string): { count: number; end: number } {
  let count = 0;
  let end = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 128 && BASE64_DIGITS[code] === 1) {
      count++;
      end = i + 1;
    } else if (code !== SPACE && code !== LF && code !== CR && code !== TAB) {
      break;
    }
  }
  return { count, end };
}
