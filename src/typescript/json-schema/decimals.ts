/**
 * The facets of numbers that JSON holds as strings, where `minimum` has no
 * effect. A bound becomes a pattern: the magnitudes below 25.3 are those with
 * fewer whole digits, and those that start as it does and then have a lower
 * digit or end: `[0-9]`, `[0-1][0-9]`, `2[0-4]`, `25` and `25.[0-2]`.
 */
import type { FacetsInForce } from "../../datatypes/datatype.ts";
import type { JsonSchema } from "./json-schema.ts";

const ANY_FRACTION = "(?:\\.[0-9]*)?";
const ZERO = "[+-]?[0.]+";

/** The rules for the facets. They assume that the string is a valid decimal. */
export function decimalRules(facets: FacetsInForce): JsonSchema[] {
  const { totalDigits, fractionDigits } = facets;
  const rules: JsonSchema[] = [];
  if (fractionDigits !== undefined) {
    rules.push({ pattern: `^[^.]*(?:\\.[0-9]{0,${fractionDigits}}0*)?$` });
  }
  if (totalDigits !== undefined) {
    // Zeros before the whole part and after the fraction do not count.
    const whole = `[0-9]{0,${totalDigits}}(?:\\.0*)?`;
    const split = `(?=[0-9]*\\.)[0-9.]{1,${totalDigits + 1}}0*`;
    const withPoint = `(?![0-9]{${totalDigits + 1}})${split}`;
    rules.push({ pattern: `^[+-]?0*(?:${whole}|${withPoint})$` });
  }
  const { minInclusive, minExclusive, maxInclusive, maxExclusive } = facets;
  if (maxInclusive !== undefined) rules.push(below(maxInclusive, true));
  if (maxExclusive !== undefined) rules.push(below(maxExclusive, false));
  if (minInclusive !== undefined) rules.push(not(below(minInclusive, false)));
  if (minExclusive !== undefined) rules.push(not(below(minExclusive, true)));
  return rules;
}

function not(rule: JsonSchema): JsonSchema {
  return { not: rule };
}

/**
 * The rule that a decimal is less than `bound`, or equal with `orEqual`. Below
 * a positive bound lie all negative numbers and the smaller magnitudes. Below a
 * negative one lie the negative numbers of greater magnitude.
 */
function below(bound: string, orEqual: boolean): JsonSchema {
  const [, whole = "", fraction = ""] =
    /^[+-]?0*(\d*)(?:\.(\d*?)0*)?$/.exec(bound) ?? [];
  if (whole === "" && fraction === "") {
    return { pattern: orEqual ? `^-|^${ZERO}$` : "^-.*[1-9]" };
  }
  if (!bound.startsWith("-")) {
    return { pattern: `^-|^\\+?${magnitudes(whole, fraction, orEqual)}$` };
  }
  return { pattern: `^-(?!${magnitudes(whole, fraction, !orEqual)}$)` };
}

/**
 * A pattern for the unsigned decimals below `whole.fraction`, or equal to it
 * too with `orEqual`.
 */
function magnitudes(whole: string, fraction: string, orEqual: boolean): string {
  const wholes = whole.length > 0 ? [`[0-9]{0,${whole.length - 1}}`] : [];
  for (let at = 0; at < whole.length; at++) {
    if (whole[at] === "0") continue;
    const rest = whole.length - at - 1;
    wholes.push(lowerAt(whole, at) + (rest > 0 ? `[0-9]{${rest}}` : ""));
  }
  const fractions: string[] = [];
  for (let at = 0; at < fraction.length; at++) {
    fractions.push(fraction.slice(0, at));
    if (fraction[at] !== "0") fractions.push(`${lowerAt(fraction, at)}[0-9]*`);
  }
  if (orEqual) fractions.push(`${fraction}0*`);
  const options = [
    ...wholes.length > 0 ? [`(?:${wholes.join("|")})${ANY_FRACTION}`] : [],
    ...fractions.length > 0
      ? [`${whole}(?:\\.(?:${fractions.join("|")}))?`]
      : [],
  ];
  return `0*(?:${options.join("|")})`;
}

/** The digits before `at`, and then any lower one. */
function lowerAt(digits: string, at: number): string {
  return `${digits.slice(0, at)}[0-${Number(digits[at]) - 1}]`;
}
