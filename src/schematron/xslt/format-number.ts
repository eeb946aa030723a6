/** `format-number()` with the default decimal format (XSLT 2.0 §16.4). */
import { quoted, raise } from "../../xpath/error.ts";
import { type Atomic, bareOf } from "../../xpath/values/atomic.ts";
import { stringOf } from "../../xpath/values/items.ts";
import { Decimal } from "../../xpath/values/decimal.ts";

/**
 * A picture such as `$#,##0.00;($#,##0.00)` has a subpicture for positive
 * numbers, and may have one for negative numbers. The groups are the prefix,
 * the digit signs before and after the point, and the suffix.
 */
const SUBPICTURE = /^([^#0.,]*)([#,]*[0,]*)(?:\.([0,]*[#,]*))?([^#0.,]*)$/;

/** The four groups of `SUBPICTURE`. Raises an error for an invalid one. */
function partsOf(subpicture: string, picture: string): string[] {
  const [, prefix, whole, fraction = "", suffix] =
    SUBPICTURE.exec(subpicture) ?? [];
  const isValid = whole !== undefined && /[#0]/.test(subpicture) &&
    !/,\.|\.,|,,|[%‰].*[%‰]/.test(subpicture) && !whole.endsWith(",");
  if (!isValid) {
    raise("XTDE1310", `${quoted(picture)} is no picture of a number`);
  }
  return [prefix, whole, fraction, suffix];
}

function countOf(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/**
 * Inserts commas among the digits where the picture's `signs` have them. Both
 * arrays start at the decimal point and run outwards. With `repeats`, evenly
 * spaced commas continue beyond the picture.
 */
function grouped(
  digits: string[],
  signs: string[],
  repeats: boolean,
): string[] {
  // How many digits lie between the point and each comma: [3] for `#,##0`.
  const places = signs.flatMap((sign, index) => sign === "," ? [index] : [])
    .map((index, commas) => index - commas);
  const isRegular = repeats &&
    places.every((place, n) => place === places[0] * (n + 1));
  return digits.flatMap((digit, index) => {
    const isPlace = isRegular
      ? index % places[0] === 0
      : places.includes(index);
    return index > 0 && isPlace ? [",", digit] : [digit];
  });
}

export function formatNumber(
  number: Atomic | undefined,
  picture: string,
): string {
  const subpictures = picture.split(";");
  // An empty subpicture is invalid, so this raises the error.
  if (subpictures.length > 2) partsOf("", picture);
  const [positive, negative] = subpictures.map((one) => partsOf(one, picture));
  if (number === undefined || Number.isNaN(bareOf(number))) return "NaN";
  const written = stringOf(number);
  const isNegative = written.startsWith("-");
  const [prefix, whole, fraction, suffix] = (isNegative && negative) ||
    positive;
  const start = (isNegative && !negative ? "-" : "") + prefix;
  if (written.endsWith("INF")) return `${start}Infinity${suffix}`;

  const around = prefix + suffix;
  const factor = around.includes("%")
    ? 100n
    : around.includes("‰")
    ? 1000n
    : 1n;
  const size = Decimal.parse(written.slice(isNegative ? 1 : 0).toLowerCase())
    .times(new Decimal(factor)).rounded(
      "half-even",
      countOf(fraction, /[#0]/g),
    );
  const [before, after = ""] = `${size}`.split(".");
  const right = after.padEnd(countOf(fraction, /0/g), "0");
  const least = Math.max(countOf(whole, /0/g), right === "" ? 1 : 0);
  const left = before.replace(/^0$/, "").padStart(least, "0");
  return start +
    grouped([...left].reverse(), [...whole].reverse(), true).reverse().join(
      "",
    ) +
    (right && `.${grouped([...right], [...fraction], false).join("")}`) +
    suffix;
}
