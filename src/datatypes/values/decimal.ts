/** Decimals and integers of any length (Datatypes §3.2.3), handled as text so that all are exact. */
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** A double holds any decimal of this many digits, and tells all such apart. */
export const EXACT_DIGITS = 15;

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** The index after the digits that start at `at`. */
export function skipDigits(text: string, at: number): number {
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

export function isInteger(text: string): boolean {
  const start = skipSign(text);
  return start < text.length && skipDigits(text, start) === text.length;
}

export function isDecimal(text: string): boolean {
  const start = skipSign(text);
  const point = skipDigits(text, start);
  if (point === text.length) return point > start;
  return text.charCodeAt(point) === POINT && text.length > start + 1 &&
    skipDigits(text, point + 1) === text.length;
}

/** Drops a plus sign, zeros that add nothing, and the point of an integer. */
export function canonicalDecimal(text: string): string {
  const start = skipSignAndZeros(text);
  const point = skipDigits(text, start);
  const fraction = countFractionDigits(text);
  if (point === start && fraction === 0) return "0";
  const digits = text.slice(start, fraction ? point + 1 + fraction : point);
  const sign = text.charCodeAt(0) === MINUS ? "-" : "";
  return sign + (point === start ? "0" : "") + digits;
}

/** Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: string, b: string): number {
  a = canonicalDecimal(a);
  b = canonicalDecimal(b);
  if (a === b) return 0;
  const sign = a.startsWith("-") ? -1 : 1;
  if (a.startsWith("-") !== b.startsWith("-")) return sign;
  const longer = skipDigits(a, 1) - skipDigits(b, 1);
  return sign * (Math.sign(longer) || (a < b ? -1 : 1));
}

/**
 * Makes a function that compares a text with `bound`. It compares doubles
 * first, since rounding keeps the order, and exact digits only on a tie.
 */
export function decimalComparer(bound: string): (text: string) => number {
  const rounded = Number(bound);
  const isExact = bound.length <= EXACT_DIGITS;
  const start = skipSignAndZeros(bound);
  const wholeDigits = skipDigits(bound, start) - start;
  return (text) => {
    // A text this short is nearer to zero than the bound is.
    if (text.length < wholeDigits) return rounded < 0 ? 1 : -1;
    const value = decimalToDouble(text);
    if (value !== rounded) return value < rounded ? -1 : 1;
    const isSame = isExact && text.length <= EXACT_DIGITS;
    return isSame ? 0 : compareDecimals(text, bound);
  };
}

/** Counts the digits after the point, without trailing zeros. */
export function countFractionDigits(text: string): number {
  const point = skipDigits(text, skipSign(text));
  let end = text.length;
  while (end > point && text.charCodeAt(end - 1) === ZERO) end--;
  return Math.max(0, end - point - 1);
}

/** Counts digits as `totalDigits` does (§4.3.11), so 0.001 has three. */
export function countTotalDigits(text: string): number {
  const start = skipSignAndZeros(text);
  return skipDigits(text, start) - start + countFractionDigits(text);
}

/** The same as `Number(text)`, and several times faster on a short decimal. */
export function decimalToDouble(text: string): number {
  if (text.length > EXACT_DIGITS) return Number(text);
  let digits = 0;
  let scale = 0;
  for (let i = skipSign(text); i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === POINT) scale = 1;
    else {
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    }
  }
  const value = scale ? digits / scale : digits;
  return text.charCodeAt(0) === MINUS ? -value : value;
}

function skipSign(text: string): number {
  const code = text.length > 0 ? text.charCodeAt(0) : 0;
  return code === MINUS || code === PLUS ? 1 : 0;
}

function skipSignAndZeros(text: string): number {
  let at = skipSign(text);
  while (at < text.length && text.charCodeAt(at) === ZERO) at++;
  return at;
}
