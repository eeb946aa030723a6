/**
 * Converts bytes to and from `xs:base64Binary` and `xs:hexBinary`. A text to
 * parse has already been validated.
 */

/**
 * The bytes encoded at a time. They are few enough to be the arguments of one
 * call, and a multiple of three, so that no padding falls between chunks.
 */
const CHUNK = 3 * 0x800;

/**
 * Throws for a text that is not base64. The native `fromBase64` saves two
 * copies, but Node 20 lacks it.
 */
export function parseBase64(text: string): Uint8Array {
  const { fromBase64 } = Uint8Array as {
    fromBase64?(text: string): Uint8Array;
  };
  if (fromBase64) return fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function printBase64(
  bytes: Uint8Array & { toBase64?(): string },
): string {
  if (bytes.toBase64) return bytes.toBase64();
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    const codes = bytes.subarray(at, at + CHUNK);
    text += btoa(Reflect.apply(String.fromCharCode, undefined, codes));
  }
  return text;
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

/**
 * The value of a hex digit. The low four bits of "A" and "a" are 1, so a letter
 * needs 9 more.
 */
function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return (code & 15) + (code > 0x39 ? 9 : 0);
}
