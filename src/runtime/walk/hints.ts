/**
 * Hints for the usual mistakes in a JavaScript value that is given to `marshal`
 * or `validate`.
 */
import { didYouMean } from "../../diagnostics/nearest.ts";
import { isData, isOpaque } from "../objects.ts";
import type { Codec } from "../values/codec.ts";

export function suggest(
  wrong: unknown,
  known: Iterable<string>,
): string | undefined {
  return typeof wrong === "string" ? didYouMean(wrong, known) : undefined;
}

/** A hint for a value whose JavaScript type no schema type maps to. */
export function hintForObject(found: unknown): string | undefined {
  if (!isData(found) || !isOpaque(found)) return undefined;
  if (found instanceof Promise) return "Await it first.";
  if (found instanceof Set) return "Spread it into an array.";
  if (found instanceof Map) return "Convert it with Object.fromEntries.";
}

/** A hint for a value that its simple type's codec cannot turn into text. */
export function hintForText(
  { kind }: Codec,
  found: unknown,
): string | undefined {
  if (kind === "string" && found instanceof Date) {
    return 'Dates are text, such as toISOString() gives, unless you generate with adapters: ["temporal"].';
  }
  if (kind === "string" && typeof found === "number") {
    return "Text and decimals are strings, so that no digit is lost.";
  }
  if (kind === "bigint" && typeof found === "string") {
    return 'Convert it with BigInt() or fromJson, or generate with integers: "string".';
  }
  if ((kind === "hex" || kind === "base64") && isData(found)) {
    return found instanceof ArrayBuffer
      ? "Wrap it in a Uint8Array."
      : "JSON.stringify turns bytes into an object; toJson and structuredClone keep them.";
  }
  return hintForObject(found);
}
