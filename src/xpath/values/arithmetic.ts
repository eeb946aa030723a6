/**
 * The arithmetic operators on numbers, dates and durations (XPath 2.0 §3.4,
 * appendix B.2). `bareOf` gives a value without its type: a `number` for a
 * float or double, a `bigint` for an integer, and a `Decimal` for a decimal.
 */
import { raise } from "../error.ts";
import type { ArithmeticOperator } from "../syntax/expression.ts";
import {
  type Atomic,
  bareOf,
  isNumeric,
  isUntyped,
  type Numeric,
  typed,
  TypedValue,
  typeOf,
} from "./atomic.ts";
import { describeItem, stringOf } from "./items.ts";
import { decimalOf, doubleOf, fromText } from "./cast.ts";
import { meetAsFloats } from "./compare.ts";
import { Decimal, multiply } from "./decimal.ts";
import { CalendarValue, XPathDuration, ZERO } from "./temporal.ts";
import { type CastingType, DOUBLE, FLOAT } from "./types.ts";

/** Casts an untyped operand to a double, and leaves any other as it is. */
export function asOperand(atomic: Atomic): Atomic {
  return isUntyped(atomic) ? fromText(stringOf(atomic), DOUBLE) : atomic;
}

export function calculate(
  operator: ArithmeticOperator,
  a: Atomic,
  b: Atomic,
): Atomic {
  a = asOperand(a);
  b = asOperand(b);
  const x = bareOf(a);
  const y = bareOf(b);
  if (!isNumeric(x) || !isNumeric(y)) {
    return withTime(operator, a, b) ?? raise(
      "XPTY0004",
      `Cannot apply ${operator} to ${describeItem(a)} and ${describeItem(b)}`,
    );
  }
  if (typeof x !== "number" && typeof y !== "number") {
    return withExact(operator, x, y);
  }
  if (!meetAsFloats(a, b)) {
    return withDoubles(operator, doubleOf(x), doubleOf(y));
  }
  const single = (value: Numeric) => Math.fround(doubleOf(value));
  const result = withDoubles(operator, single(x), single(y));
  return operator === "idiv" ? result : new TypedValue(FLOAT, single(result));
}

/** Applies a function to a number, and gives the result the number's primitive type. */
export function mapNumber(
  atomic: Atomic,
  ofDouble: (value: number) => number,
  ofDecimal: (value: Decimal) => Decimal,
): Atomic {
  atomic = asOperand(atomic);
  const value = bareOf(atomic);
  if (value instanceof Decimal) return ofDecimal(value);
  if (typeof value === "bigint") return ofDecimal(new Decimal(value)).digits;
  if (typeof value !== "number") {
    raise("XPTY0004", `Expected a number, but found ${describeItem(atomic)}`);
  }
  return typeOf(atomic).castingType === "float"
    ? new TypedValue(FLOAT, Math.fround(ofDouble(value)))
    : ofDouble(value);
}

function failOnZero(): never {
  raise("FOAR0001", "Division by zero");
}

function withDoubles(
  operator: ArithmeticOperator,
  x: number,
  y: number,
): number | bigint {
  switch (operator) {
    case "+":
      return x + y;
    case "-":
      return x - y;
    case "*":
      return x * y;
    case "div":
      return x / y;
    case "mod":
      return x % y;
    case "idiv":
      if (y === 0) failOnZero();
      if (Number.isFinite(x / y)) return BigInt(Math.trunc(x / y));
      raise("FOAR0002", `${stringOf(x)} idiv ${stringOf(y)} is no integer`);
  }
}

function withExact(
  operator: ArithmeticOperator,
  x: bigint | Decimal,
  y: bigint | Decimal,
): bigint | Decimal {
  if (typeof x === "bigint" && typeof y === "bigint") {
    if (operator === "+") return x + y;
    if (operator === "-") return x - y;
    if (operator === "*") return multiply(x, y);
    if (operator === "mod") return y === 0n ? failOnZero() : x % y;
  }
  const a = decimalOf(x);
  const b = decimalOf(y);
  if (operator === "+") return a.plus(b);
  if (operator === "-") return a.minus(b);
  if (operator === "*") return a.times(b);
  if (b.digits === 0n) failOnZero();
  if (operator === "div") return a.dividedBy(b);
  return operator === "mod" ? a.remainder(b) : a.wholeQuotient(b);
}

/** Undefined when the operator does not take these types. */
function withTime(
  operator: ArithmeticOperator,
  a: Atomic,
  b: Atomic,
): Atomic | undefined {
  const x = bareOf(a);
  const y = bareOf(b);
  const first = typeOf(a).castingType;
  const second = typeOf(b).castingType;
  if (first === "duration" || second === "duration") return undefined;
  const commutes = operator === "+" || operator === "*";
  if (y instanceof XPathDuration && !(x instanceof XPathDuration) && commutes) {
    return withDuration(operator, y, second, a);
  }
  if (x instanceof XPathDuration) {
    const swapped = y instanceof CalendarValue && operator !== "+";
    return swapped ? undefined : withDuration(operator, x, first, b);
  }
  if (!(x instanceof CalendarValue) || operator !== "-") return undefined;
  if (y instanceof XPathDuration) {
    const back = new XPathDuration(-y.months, y.seconds.negated());
    return withDuration("+", back, second, a);
  }
  // The types that start with "g", such as gYear, have no arithmetic.
  const subtracts = first === second && !first.startsWith("g");
  if (!subtracts || !(y instanceof CalendarValue)) return undefined;
  return typed(
    "dayTimeDuration",
    new XPathDuration(0n, x.instant.minus(y.instant)),
  );
}

function withDuration(
  operator: ArithmeticOperator,
  duration: XPathDuration,
  type: CastingType,
  other: Atomic,
): Atomic | undefined {
  const value = bareOf(other);
  const otherType = typeOf(other).castingType;
  const inMonths = type === "yearMonthDuration";
  if (value instanceof CalendarValue) {
    const isAllowed = operator === "+" && !otherType.startsWith("g") &&
      !(inMonths && otherType === "time");
    if (!isAllowed) return undefined;
    return typed(otherType, value.plus(duration).as(otherType));
  }
  const amountOf = ({ months, seconds }: XPathDuration) =>
    inMonths ? new Decimal(months) : seconds;
  const resultOf = (amount: Decimal) =>
    typed(
      type,
      inMonths
        ? new XPathDuration(amount.rounded("half-up").digits, ZERO)
        : new XPathDuration(0n, amount),
    );
  const amount = amountOf(duration);
  if (value instanceof XPathDuration && otherType === type) {
    if (operator === "div") return withExact(operator, amount, amountOf(value));
    if (operator === "+") return resultOf(amount.plus(amountOf(value)));
    if (operator === "-") return resultOf(amount.minus(amountOf(value)));
  }
  if (!isNumeric(value) || (operator !== "*" && operator !== "div")) {
    return undefined;
  }
  return resultOf(scaled(amount, operator, doubleOf(value)));
}

function scaled(amount: Decimal, operator: "*" | "div", by: number): Decimal {
  if (Number.isNaN(by)) raise("FOCA0005", "A duration cannot be scaled by NaN");
  const factor = operator === "*" ? by : 1 / by;
  if (!Number.isFinite(factor)) raise("FODT0002", "The duration is infinite");
  if (factor === 0) return ZERO;
  const exact = Decimal.parse(`${by}`);
  return operator === "*" ? amount.times(exact) : amount.dividedBy(exact);
}
