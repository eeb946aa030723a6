import type { Constant, Integral } from "../syntax/constant.ts";
import { decodeEscapes } from "../syntax/outline.ts";

/** A value of one of Java's integral types. It wraps around on overflow. */
export function integral(type: Integral["type"], value: bigint): Integral {
  if (type === "char") return { type, value: BigInt.asUintN(16, value) };
  return { type, value: BigInt.asIntN(type === "int" ? 32 : 64, value) };
}

/** The value of a Java literal (JLS §3.10). Undefined for `null`. */
export function parseLiteral(written: string): Constant | undefined {
  const text = written.includes("\\") ? decodeEscapes(written) : written;
  if (text.startsWith('"""')) return unescape(stripIndent(text.slice(3, -3)));
  if (text[0] === '"') return unescape(text.slice(1, -1));
  if (text[0] === "'") {
    const code = unescape(text.slice(1, -1)).charCodeAt(0) || 0;
    return integral("char", BigInt(code));
  }
  if (text === "true" || text === "false") return text === "true";
  if (text === "null") return undefined;
  const number = text.replaceAll("_", "").toLowerCase();
  const [, digits, suffix] = /^(0x[\da-f]+|0b[01]+|\d+)(l?)$/.exec(number) ??
    [];
  if (digits === undefined) return floatingPointOf(number);
  const value = BigInt(digits.replace(/^0(?=[0-7]+$)/, "0o"));
  return integral(suffix ? "long" : "int", value);
}

/** In hexadecimal, `p` brings in a power of two: `0x1.8p1` is 1.5 × 2 (§3.10.2). */
function floatingPointOf(number: string): number {
  const hexadecimal = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)/.exec(number);
  if (!hexadecimal) return parseFloat(number);
  const [, whole, fraction, exponent] = hexadecimal;
  const scale = 2 ** (Number(exponent) - 4 * fraction.length);
  return parseInt(whole + fraction, 16) * scale;
}

const ESCAPES: Record<string, string | undefined> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  s: " ",
  "\n": "",
};

function unescape(text: string): string {
  return text.replace(
    /\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g,
    (_, octal, other) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : ESCAPES[other] ?? other,
  );
}

/** The content of a text block (JLS §3.10.6). */
function stripIndent(block: string): string {
  const lines = block.split(/\r\n?|\n/).slice(1);
  const margin = Math.min(
    ...lines.filter((line, i) => line.trim() || i === lines.length - 1)
      .map((line) => line.length - line.trimStart().length),
  );
  return lines.map((line) => line.slice(margin).trimEnd()).join("\n");
}
