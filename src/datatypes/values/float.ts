/** `float` and `double` (Datatypes §3.2.4 and §3.2.5). */
import { decimalToDouble, isDecimal } from "./decimal.ts";

const FORM = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)$/;

export function isDouble(text: string): boolean {
  return FORM.test(text);
}

export function parseDouble(text: string): number {
  if (isDecimal(text)) return decimalToDouble(text);
  if (text === "INF" || text === "+INF") return Infinity;
  return text === "-INF" ? -Infinity : Number(text);
}

export function parseSingle(text: string): number {
  return Math.fround(parseDouble(text));
}

/** NaN equals itself, and has no order with any other value. */
export function compareDoubles(a: number, b: number): number {
  return a === b || Object.is(a, b) ? 0 : Math.sign(a - b);
}
