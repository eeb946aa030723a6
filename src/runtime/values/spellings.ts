/**
 * Other ways to write a value, for when a pattern refuses the usual one: an
 * `xs:int` with the pattern `\d{5}` holds 501 as `00501`.
 */
import type { Representation } from "./representation.ts";

const MAX_PADDING = 20;

/** Yields texts that have the same value as `text`. */
export function* spellingsOf(
  text: string,
  representation: Representation,
): Generator<string> {
  switch (representation) {
    case "boolean":
      return yield text === "true" ? "1" : "0";
    case "hex":
      return yield text.toLowerCase();
    case "integer":
    case "bigint":
      return yield* withLeadingZeros(text);
    case "double":
      return yield* doubleSpellings(text);
  }
}

function* withLeadingZeros(text: string): Generator<string> {
  const digits = text.replace("-", "");
  for (let zeros = 0; zeros <= MAX_PADDING; zeros++) {
    for (const sign of digits === text ? ["", "+"] : ["-"]) {
      yield sign + "0".repeat(zeros) + digits;
    }
  }
}

function* doubleSpellings(text: string): Generator<string> {
  const value = Number(text);
  if (!Number.isFinite(value)) return;
  for (let places = 0; places <= MAX_PADDING; places++) {
    const fixed = value.toFixed(places);
    if (Number(fixed) === value) yield* withLeadingZeros(fixed);
    const scientific = value.toExponential(places);
    if (Number(scientific) !== value) continue;
    for (const form of [scientific.replace("+", ""), scientific]) {
      yield form.toUpperCase();
      yield form;
    }
  }
}
