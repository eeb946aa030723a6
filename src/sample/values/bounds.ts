/** Values at, beside and between the limits that facets set. */
import { primitiveOf } from "../../datatypes/builtins.ts";
import type { BuiltinName, FacetsInForce } from "../../datatypes/datatype.ts";
import { BOUND_FACETS } from "../../datatypes/rules.ts";
import { canonicalDecimal } from "../../datatypes/values/decimal.ts";
import { parseDouble } from "../../datatypes/values/float.ts";

/** The length of the longest value that a sample may hold. */
export const MAX_VALUE_LENGTH = 2_000_000;

/** The values of the minimum and maximum facets, as the schema writes them. */
export function boundsOf(facets: FacetsInForce): string[] {
  return BOUND_FACETS.flatMap((name) => facets[name] ?? []);
}

/**
 * Each value, and its neighbours `distance` steps away on either side. Steps of
 * several sizes are taken, since the range between two bounds may be wide or
 * very narrow. The results need not be valid, so the caller checks them.
 */
export function valuesAround(
  builtin: BuiltinName,
  values: readonly string[],
  distance = 1,
): string[] {
  const primitive = primitiveOf(builtin);
  if (primitive === "decimal") {
    return values.flatMap((value) => decimalsAround(value, distance));
  }
  if (primitive !== "float" && primitive !== "double") {
    return values.flatMap((value) => fieldsAround(value, distance));
  }
  const numbers = values.map(parseDouble);
  const middles = numbers.slice(1).map((n, i) => n / 2 + numbers[i] / 2);
  // The last four steps are about the finest possible: the precision of a float
  // and of a double at `n`, and then the same at zero.
  const near = numbers.flatMap((n) =>
    [1, 0.5, 0.001, n / 2, n * 2 ** -23, n * 2 ** -52, 2 ** -149, 5e-324]
      .flatMap((step) => [n + step * distance, n - step * distance])
  );
  const finite = [...near.slice(0, 2), ...middles, ...near]
    .filter(Number.isFinite);
  return [...values, ...finite.map(String)];
}

/**
 * Steps by 1 and 0.1, and then in the value's last decimal place and the two
 * after it. So 2.25 is moved by 1, 0.1, 0.01, 0.001 and 0.0001. The sums are
 * made on scaled integers, which keeps them exact.
 */
function decimalsAround(value: string, distance: number): string[] {
  const [whole, fraction = ""] = canonicalDecimal(value).split(".");
  const places = fraction.length + 2;
  const scaled = BigInt(whole + fraction.padEnd(places, "0"));
  const steps = [places, places - 1, 2, 1, 0]
    .map((power) => BigInt(distance) * 10n ** BigInt(power));
  const near = steps.flatMap((step) => [scaled + step, scaled - step]);
  return [scaled, ...near].map((number) => {
    const digits = String(number < 0n ? -number : number)
      .padStart(places + 1, "0");
    const text = `${digits.slice(0, -places)}.${digits.slice(-places)}`;
    return canonicalDecimal(number < 0n ? `-${text}` : text);
  });
}

/**
 * The neighbours of a date, time or duration, made by moving each field up and
 * down. Some are invalid, such as month 13, and the caller's check drops those.
 */
function fieldsAround(value: string, distance: number): string[] {
  const moved = [...value.matchAll(/\d+/g)].flatMap(({ 0: digits, index }) =>
    [distance, -distance].map((step) =>
      value.slice(0, index) +
      String(BigInt(digits) + BigInt(step)).padStart(digits.length, "0") +
      value.slice(index + digits.length)
    )
  );
  // These add half a second to a time or duration, and a second to a duration.
  const finer = value.replace(/(:\d\d:\d\d|\d(?=S))(?![.\d])/, "$1.5");
  const longer = value.includes("P") ? [`${value}T1S`, `${value}1S`] : [];
  return [value, ...moved, finer, ...longer];
}

/** A text whose length, as the type's facets count it, is the given one. */
export function valueOfLength(
  builtin: BuiltinName,
  length: number,
  filler = "a",
): string | undefined {
  if (length < 0 || length > MAX_VALUE_LENGTH) return undefined;
  if (builtin === "hexBinary") return "A1".repeat(length);
  const text = "".padEnd(length, filler);
  if (builtin === "base64Binary") return btoa("a".repeat(length));
  // A final space may be trimmed, which would shorten the value.
  return text.replace(/ $/, "x");
}
