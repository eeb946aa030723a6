/**
 * Functions on strings (Functions and Operators §7.2 to §7.5).
 *
 * `define` takes the parameters' types, the form of the result, the body, and a
 * default for the last argument. Parameters after `|` are optional. A "text" is
 * a string, with "" for the empty sequence.
 */
import { countCodePoints } from "../../datatypes/values/text.ts";
import { collapse } from "../../datatypes/white-space.ts";
import { quoted, raise } from "../error.ts";
import { callOf, CONTEXT_ITEM } from "../syntax/expression.ts";
import type { Atomic } from "../values/atomic.ts";
import { type Item, stringOf } from "../values/items.ts";
import { compareStrings } from "../values/compare.ts";
import { CODEPOINT_COLLATION, define } from "./definition.ts";

const CONTEXT_STRING = callOf("string", CONTEXT_ITEM);
const TWO_TEXTS = "text text | collation";

/**
 * Turns the 1-based start and the length of `substring` or `subsequence` into
 * the arguments of `slice`.
 */
export function windowOf(start: number, length?: number): [number, number] {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  return first < end && end > 1 ? [Math.max(first, 1) - 1, end - 1] : [0, 0];
}

function substring(text: string, start: number, length?: number): string {
  const window = windowOf(start, length);
  return countCodePoints(text) === text.length
    ? text.slice(...window)
    : [...text].slice(...window).join("");
}

function translate(text: string, from: string, to: string): string {
  const sources = [...from];
  const targets = [...to];
  let result = "";
  for (const character of text) {
    const index = sources.indexOf(character);
    result += index < 0 ? character : targets[index] ?? "";
  }
  return result;
}

function characterOf(point: bigint): string {
  const code = Number(point);
  const isAllowed = code === 9 || code === 10 || code === 13 ||
    (code >= 0x20 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe) ||
    (code >= 0x10000 && code <= 0x10ffff);
  if (!isAllowed) raise("FOCH0001", `${point} is no character of XML`);
  return String.fromCodePoint(code);
}

function normalizeUnicode(text: string, written = "NFC"): string {
  const form = collapse(written).toUpperCase();
  if (form === "") return text;
  if (/^NFK?[CD]$/.test(form)) return text.normalize(form);
  raise(
    "FOCH0003",
    `The normalization form ${quoted(written)} is not supported`,
  );
}

export const STRING_FUNCTIONS = {
  string: define(
    "| item?",
    "string",
    (item?: Item) => item === undefined ? "" : stringOf(item),
    CONTEXT_ITEM,
  ),
  concat: define(
    "atomic? atomic? ...",
    "string",
    (...parts: (Atomic | undefined)[]) => {
      let text = "";
      for (let i = 0; i < parts.length; i++) text += stringOf(parts[i] ?? "");
      return text;
    },
  ),
  "string-join": define(
    "string* string",
    "string",
    (parts: string[], separator: string) => parts.join(separator),
  ),
  substring: define("text double | double", "string", substring),
  "string-length": define(
    "| text",
    "item",
    (text: string) => BigInt(countCodePoints(text)),
    CONTEXT_STRING,
  ),
  "normalize-space": define("| text", "string", collapse, CONTEXT_STRING),
  "normalize-unicode": define("text | string", "string", normalizeUnicode),
  "upper-case": define("text", "string", (text: string) => text.toUpperCase()),
  "lower-case": define("text", "string", (text: string) => text.toLowerCase()),
  translate: define("text string string", "string", translate),
  contains: define(
    TWO_TEXTS,
    "boolean",
    (a: string, b: string) => a.includes(b),
  ),
  "starts-with": define(
    TWO_TEXTS,
    "boolean",
    (a: string, b: string) => a.startsWith(b),
  ),
  "ends-with": define(
    TWO_TEXTS,
    "boolean",
    (a: string, b: string) => a.endsWith(b),
  ),
  "substring-before": define(
    TWO_TEXTS,
    "string",
    (a: string, b: string) => a.slice(0, Math.max(0, a.indexOf(b))),
  ),
  "substring-after": define(TWO_TEXTS, "string", (a: string, b: string) => {
    const index = a.indexOf(b);
    return index < 0 ? "" : a.slice(index + b.length);
  }),
  compare: define(
    "string? string? | collation",
    "item",
    (a?: string, b?: string) =>
      a === undefined || b === undefined
        ? undefined
        : BigInt(compareStrings(a, b)),
  ),
  "codepoint-equal": define(
    "string? string?",
    "item",
    (a?: string, b?: string) =>
      a === undefined || b === undefined ? undefined : a === b,
  ),
  "codepoints-to-string": define(
    "integer*",
    "string",
    (points: bigint[]) => points.map(characterOf).join(""),
  ),
  "string-to-codepoints": define(
    "text",
    "sequence",
    (text: string) =>
      Array.from(text, (one) => BigInt(one.codePointAt(0) ?? 0)),
  ),
  "default-collation": define("", "string", () => CODEPOINT_COLLATION),
};
