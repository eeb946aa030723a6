/**
 * Translates XSD's patterns and built-in types into regular expressions for
 * JSON Schema, which takes those of ECMAScript with the `u` flag.
 */
import type { BuiltinName } from "../../datatypes/datatype.ts";
import { parsePattern } from "../../datatypes/regex/parse.ts";
import type { RegexExpression } from "../../datatypes/regex/syntax.ts";

const YEAR = "-?(?:[1-9][0-9]{4,}|[0-9]{4})";
const MONTH = "(?:0[1-9]|1[0-2])";
const DAY = "(?:0[1-9]|[12][0-9]|3[01])";
const TIME =
  "(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\\.[0-9]+)?|24:00:00(?:\\.0+)?)";
const ZONE = "(?:Z|[+-](?:0[0-9]|1[0-4]):[0-5][0-9])?";

/**
 * Patterns for the built-in types that JSON holds as strings. JSON Schema's
 * `format` would not do: it requires a time zone on a time, and forbids one on
 * a date. The patterns for names accept any character beyond ASCII.
 */
export const FORMS: Readonly<Partial<Record<BuiltinName, string>>> = {
  decimal: "[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)",
  integer: "[+-]?[0-9]+",
  dateTime: `${YEAR}-${MONTH}-${DAY}T${TIME}${ZONE}`,
  date: `${YEAR}-${MONTH}-${DAY}${ZONE}`,
  time: TIME + ZONE,
  gYearMonth: `${YEAR}-${MONTH}${ZONE}`,
  gYear: YEAR + ZONE,
  gMonthDay: `--${MONTH}-${DAY}${ZONE}`,
  gDay: `---${DAY}${ZONE}`,
  gMonth: `--${MONTH}(?:--)?${ZONE}`,
  duration:
    "-?P(?:[0-9]+[YMD])*(?:[0-9]+[YMD]|T(?:[0-9]+[HM])*(?:[0-9]+[HM]|[0-9.]+S))",
  hexBinary: "(?:[0-9A-Fa-f]{2})*",
  base64Binary: "[A-Za-z0-9+/]*={0,2}",
  language: "[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*",
  NMTOKEN: "[^\\x00-,/;-@\\[-^`{-~]+",
  Name: "[^\\x00-9;-@\\[-^`{-~][^\\x00-,/;-@\\[-^`{-~]*",
  NCName: "[^\\x00-@\\[-^`{-~][^\\x00-,/:-@\\[-^`{-~]*",
};

/**
 * Joins the patterns of one derivation step into an anchored expression. A text
 * must match one of them in full.
 */
export function translatePatterns(patterns: readonly string[]): string {
  const parts = patterns.map((pattern) =>
    parsePattern(pattern, undefined, "1.1")
  );
  const whole: RegexExpression = parts.length > 1
    ? { kind: "choice", parts }
    : parts[0];
  return `^${sourceOf(whole)}$`.replace(/\\u\{(\w+)\}/g, readable);
}

function sourceOf(expression: RegexExpression): string {
  switch (expression.kind) {
    case "set":
      return expression.source;
    case "sequence":
      return expression.parts.map(sourceOf).join("");
    case "choice": {
      const { parts } = expression;
      const source = parts.map(sourceOf).join("|");
      return parts.length > 1 ? `(?:${source})` : source;
    }
    case "repeat": {
      const { body, min, max } = expression;
      const atom = body.kind === "set" ? body.source : `(?:${sourceOf(body)})`;
      return atom + quantifierOf(min, max);
    }
  }
}

function quantifierOf(min: number, max: number): string {
  if (max === Infinity) return ["*", "+"][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? "?" : `{${min},${max}}`;
}

/**
 * Rewrites a `\u{...}` escape in a readable form that means the same inside and
 * outside a character class, and in other regex dialects.
 */
function readable(escape: string, digits: string): string {
  const code = parseInt(digits, 16);
  if (code > 0xffff || code >= 0xd800 && code <= 0xdfff) return escape;
  const character = String.fromCharCode(code);
  if (/[$()*+.?[\\\]^{|}]/.test(character)) return `\\${character}`;
  if (character === "-") return "\\x2D";
  return /[ -~]/.test(character) ? character : `\\u${digits.padStart(4, "0")}`;
}
