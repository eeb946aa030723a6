/** Bytes to and from their text. The text given is valid. */

/** Few enough for the arguments of one call. */
const CHUNK = 0x2000;

export function parseBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function printBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    const codes = bytes.subarray(at, at + CHUNK);
    binary += Reflect.apply(String.fromCharCode, undefined, codes);
  }
  return btoa(binary);
}

export function parseHex(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = digitAt(text, 2 * i) << 4 | digitAt(text, 2 * i + 1);
  }
  return bytes;
}

export function printHex(bytes: Uint8Array): string {
  const digits = "0123456789ABCDEF";
  const codes = new Uint8Array(2 * bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    codes[2 * i] = digits.charCodeAt(bytes[i] >> 4);
    codes[2 * i + 1] = digits.charCodeAt(bytes[i] & 15);
  }
  return new TextDecoder().decode(codes);
}

function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return (code & 15) + (code > 0x39 ? 9 : 0);
}
