/** `hexBinary` and `base64Binary` (Datatypes §3.2.15 and §3.2.16). */

/** The bits that padding leaves unused must be zero. */
const BASE64_END = /^(?:[AQgw]==|[^=][AEIMQUYcgkosw048]=)$/;

export function isHexBinary(text: string): boolean {
  return text.length % 2 === 0 && !/[^0-9A-Fa-f]/.test(text);
}

export function isBase64Binary(text: string): boolean {
  const packed = packBase64(text);
  if (packed.length % 4 !== 0) return false;
  const end = packed.search(/[^A-Za-z0-9+/]/);
  if (end < 0) return true;
  return end >= packed.length - 2 && BASE64_END.test(packed.slice(-3));
}

export function packBase64(text: string): string {
  return text.replaceAll(" ", "");
}

export function countBase64Bytes(text: string): number {
  const packed = packBase64(text);
  const padding = packed.endsWith("==") ? 2 : packed.endsWith("=") ? 1 : 0;
  return packed.length / 4 * 3 - padding;
}
