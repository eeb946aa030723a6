/** Guesses what a writer meant by a text of the wrong form. */
import { primitiveOf } from "../builtins.ts";
import type { BuiltinName } from "../datatype.ts";

/** A longer text is unlikely to be a typo, so no repair is guessed. */
const MAX_LENGTH = 60;

/** The guesses need not be valid: the caller keeps those that are. */
export function repairsOf(builtin: BuiltinName, text: string): string[] {
  if (text.length > MAX_LENGTH) return [];
  if (builtin === "language") return [text.replaceAll("_", "-")];
  switch (primitiveOf(builtin)) {
    case "boolean":
      if (/^(t(rue)?|y(es)?|on)$/i.test(text)) return ["true"];
      return /^(f(alse)?|no?|off)$/i.test(text) ? ["false"] : [];
    case "decimal":
      return [...numbersOf(text), text.replace(/\.0*$/, ""), plainNumber(text)];
    case "float":
    case "double":
      return [
        ...numbersOf(text),
        text.replace(/^\+?(-?)inf(inity)?$/i, "$1INF").replace(/^nan$/i, "NaN"),
      ];
    case "date":
      return datesOf(text.replace(/[T ]\d.*/, ""));
    case "dateTime": {
      const [date, time = "00:00"] = text.split(/[Tt ](.*)/);
      return datesOf(date).map((day) => `${day}T${timeOf(time)}`);
    }
    case "time":
      return [timeOf(text)];
    case "duration":
      return [durationOf(text.toUpperCase())];
    case "gMonth":
      return [`--${pad(text.replace(/^--|--$/g, ""))}`];
    case "gDay":
      return [`---${pad(text)}`];
    case "gMonthDay":
      return [`--${text}`];
    case "hexBinary":
      return [text.replace(/^0x|[ :-]/gi, "")].filter(Boolean);
    default:
      return [];
  }
}

/** `1,234` has two readings, and both are offered. */
function numbersOf(text: string): string[] {
  const signed = text.replace("\u2212", "-");
  const grouped = /^[+-]?[1-9]\d{0,2}([,.'\s])\d{3}(\1\d{3})*(?!\1)([.,]\d+)?$/;
  const separator = grouped.exec(signed)?.[1];
  const ungrouped = separator ? [signed.replaceAll(separator, "")] : [];
  return [...ungrouped, signed].map((number) => number.replace(",", "."));
}

function plainNumber(text: string): string {
  return /^[-+.\d]+e[-+]?\d+$/i.test(text) ? String(Number(text)) : text;
}

/** `03/04/2024` has two readings, and both are offered. */
function datesOf(text: string): string[] {
  const parts = /^(\d+)[-./](\d+)[-./](\d+)$/.exec(text) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (!parts) return [];
  const [a, b, c] = parts.slice(1).map(pad);
  if (a.length !== 4) return [`${c}-${b}-${a}`, `${c}-${a}-${b}`];
  return [Number(b) > 12 ? `${a}-${c}-${b}` : `${a}-${b}-${c}`];
}

function timeOf(text: string): string {
  return text.replace(/^\d:/, "0$&")
    .replace(/^\d\d:\d\d(?!:)/, "$&:00")
    .replace(",", ".")
    .replace(/ ?(z|UTC|GMT)$/i, "Z")
    .replace(
      / ?([+-]\d\d):?(\d\d)?$/,
      (_, hours, minutes = "00") => `${hours}:${minutes}`,
    );
}

function durationOf(text: string): string {
  const marked = text.replace(/^(-?)(?=\d)/, "$1P")
    .replace(/(\d+)W$/, (_, weeks) => `${weeks * 7}D`);
  return marked.includes("T") ? marked : marked.replace(/\d+H|[\d.]+S/, "T$&");
}

function pad(digits: string): string {
  return digits.padStart(2, "0");
}
