/**
 * Compares two atomic values (XPath 2.0 §3.5). `bareOf` gives a value without
 * its type: a `number` for a float or double, a `bigint` for an integer, and a
 * `Decimal` for a decimal.
 */
import { clark } from "../../xml/names.ts";
import { raise } from "../error.ts";
import type { ComparisonOperator } from "../syntax/expression.ts";
import {
  type Atomic,
  bareOf,
  isNumeric,
  isUntyped,
  type Numeric,
  QNameValue,
  textOf,
  typeOf,
} from "./atomic.ts";
import { describeItem, stringOf } from "./items.ts";
import { decimalOf, doubleOf, fromText } from "./cast.ts";
import { CalendarValue, XPathDuration } from "./temporal.ts";
import { atomicType, DOUBLE } from "./types.ts";

/** Whether each operator holds for an order: negative, zero, positive or NaN. */
export const HOLDS: Readonly<
  Record<ComparisonOperator, (order: number) => boolean>
> = {
  eq: (order) => order === 0,
  ne: (order) => order !== 0,
  lt: (order) => order < 0,
  le: (order) => order <= 0,
  gt: (order) => order > 0,
  ge: (order) => order >= 0,
};

/**
 * Compares by code point. JavaScript's `<` compares code units, and would put
 * characters beyond U+FFFF before U+E000.
 */
export function compareStrings(a: string, b: string): number {
  if (a === b) return 0;
  let i = 0;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return (a.codePointAt(i) ?? -1) < (b.codePointAt(i) ?? -1) ? -1 : 1;
}

/**
 * Whether two numbers are promoted to float, not double. The caller knows that
 * at least one of them is a float or a double.
 */
export function meetAsFloats(a: Atomic, b: Atomic): boolean {
  return typeOf(a).castingType !== "double" &&
    typeOf(b).castingType !== "double";
}

function compareNumbers(x: Numeric, y: Numeric, a: Atomic, b: Atomic): number {
  if (typeof x === "number" || typeof y === "number") {
    const isSingle = meetAsFloats(a, b);
    x = isSingle ? Math.fround(doubleOf(x)) : doubleOf(x);
    y = isSingle ? Math.fround(doubleOf(y)) : doubleOf(y);
  } else if (typeof x !== "bigint" || typeof y !== "bigint") {
    return decimalOf(x).compare(decimalOf(y));
  }
  return x === y ? 0 : x < y ? -1 : x > y ? 1 : NaN;
}

/**
 * Negative, zero or positive; NaN for values that differ and have no order.
 * Undefined when the types cannot be compared, or lack the order that is needed.
 */
export function orderOf(
  a: Atomic,
  b: Atomic,
  needsOrder: boolean,
): number | undefined {
  const x = bareOf(a);
  const y = bareOf(b);
  if (isNumeric(x)) {
    return isNumeric(y) ? compareNumbers(x, y, a, b) : undefined;
  }
  const text = textOf(a);
  if (text !== undefined) {
    const other = textOf(b);
    if (other === undefined) return undefined;
    return needsOrder ? compareStrings(text, other) : text === other ? 0 : NaN;
  }
  const type = typeOf(a).castingType;
  const isSameType = type === typeOf(b).castingType;
  if (x instanceof XPathDuration && y instanceof XPathDuration) {
    if (needsOrder && (!isSameType || type === "duration")) return undefined;
    return Number(x.months - y.months) || x.seconds.compare(y.seconds);
  }
  if (!isSameType) return undefined;
  if (typeof x === "boolean") return Number(x) - Number(y);
  if (x instanceof CalendarValue && y instanceof CalendarValue) {
    // Types such as gYear and gMonth have equality, but no order.
    if (needsOrder && type.startsWith("g")) return undefined;
    return x.instant.compare(y.instant);
  }
  if (needsOrder) return undefined;
  const isEqual = x instanceof QNameValue && y instanceof QNameValue
    ? clark(x) === clark(y)
    : x === y;
  return isEqual ? 0 : NaN;
}

export type Comparer = (a: Atomic, b: Atomic) => boolean;

/** Compares as the value comparisons do: `eq`, `lt` and so on. */
export function valueComparer(operator: ComparisonOperator): Comparer {
  const holds = HOLDS[operator];
  const needsOrder = operator !== "eq" && operator !== "ne";
  return (a, b) =>
    holds(
      orderOf(a, b, needsOrder) ??
        raise(
          "XPTY0004",
          `Cannot compare ${describeItem(a)} with ${describeItem(b)}`,
        ),
    );
}

/**
 * Compares one pair as the general comparisons do: `=`, `<` and so on. An
 * untyped value takes the other value's type.
 */
export function generalComparer(operator: ComparisonOperator): Comparer {
  const compare = valueComparer(operator);
  return (a, b) => compare(adapted(a, b), adapted(b, a));
}

function adapted(atomic: Atomic, other: Atomic): Atomic {
  if (typeof other === "string" || !isUntyped(atomic)) return atomic;
  const { castingType } = typeOf(other);
  if (castingType === "untypedAtomic" || castingType === "string") {
    return atomic;
  }
  const type = isNumeric(bareOf(other)) ? DOUBLE : atomicType(castingType);
  return fromText(stringOf(atomic), type);
}

export function isNaNValue(atomic: Atomic): boolean {
  return Number.isNaN(bareOf(atomic));
}

/**
 * Equality as in `distinct-values` and `deep-equal`: NaN equals itself, and values
 * that cannot be compared are simply unequal.
 */
export function isSameValue(a: Atomic, b: Atomic): boolean {
  return orderOf(a, b, false) === 0 || (isNaNValue(a) && isNaNValue(b));
}

/**
 * A hash that is equal for equal values, and seldom for others. `hasFloats`
 * rounds numbers to floats, since a decimal can equal a float that is near it.
 */
export function hashOf(atomic: Atomic, hasFloats = false): string | number {
  const value = bareOf(atomic);
  if (typeof value === "string") return value;
  if (isNumeric(value)) {
    return hasFloats ? Math.fround(doubleOf(value)) : doubleOf(value);
  }
  if (value instanceof CalendarValue) return `${value.instant}`;
  if (value instanceof XPathDuration) return `${value.months} ${value.seconds}`;
  return value instanceof QNameValue ? value.localName : `${value}`;
}
