/**
 * Functions on numbers, and the aggregates (Functions and Operators §6.4,
 * §15.4).
 *
 * `define` takes the parameters' types, the form of the result, the body, and a
 * default for the last argument. Parameters after `|` are optional.
 */
import { raise } from "../error.ts";
import { CONTEXT_ITEM } from "../syntax/expression.ts";
import { asOperand, calculate, mapNumber } from "../values/arithmetic.ts";
import { type Atomic, bareOf, isNumeric, typeOf } from "../values/atomic.ts";
import { describeItem, type Sequence } from "../values/items.ts";
import { cast, numberOf } from "../values/cast.ts";
import { isNaNValue, orderOf } from "../values/compare.ts";
import { Decimal, type Rounding } from "../values/decimal.ts";
import { DOUBLE, FLOAT, STRING } from "../values/types.ts";
import { define, type FunctionDefinition } from "./definition.ts";

/** Defines a function of one number, from what it does to a double and to a decimal. */
function ofNumber(
  ofDouble: (value: number) => number,
  ofDecimal: (value: Decimal) => Decimal,
): FunctionDefinition {
  return define(
    "numeric?",
    "item",
    (atomic?: Atomic) =>
      atomic === undefined ? atomic : mapNumber(atomic, ofDouble, ofDecimal),
  );
}

function rounding(
  ofDouble: (value: number) => number,
  way: Rounding,
): FunctionDefinition {
  return ofNumber(ofDouble, (value) => value.rounded(way));
}

function roundHalfToEven(atomic?: Atomic, precision = 0n): Atomic | undefined {
  if (atomic === undefined) return undefined;
  const ofDecimal = (value: Decimal) =>
    value.rounded("half-even", Number(precision));
  return mapNumber(atomic, (value) => {
    if (!Number.isFinite(value) || value === 0) return value;
    // A negative number that rounds to zero must give negative zero.
    return ofDecimal(Decimal.exactly(value)).toNumber() || Math.sign(value) * 0;
  }, ofDecimal);
}

function refuse(name: string, atomic: Atomic): never {
  raise("FORG0006", `${name}() cannot take ${describeItem(atomic)} here`);
}

/**
 * Adds up numbers, or durations of one kind. `name` is the calling function's, for
 * errors.
 */
function total(name: string, atomics: readonly Atomic[]): Atomic {
  const kindOf = (atomic: Atomic) =>
    isNumeric(bareOf(atomic)) ? "number" : typeOf(atomic).castingType;
  let sum = asOperand(atomics[0]);
  const kind = kindOf(sum);
  if (kind !== "number" && !kind.endsWith("Duration")) refuse(name, sum);
  for (let i = 1; i < atomics.length; i++) {
    const next = asOperand(atomics[i]);
    if (kindOf(next) !== kind) refuse(name, next);
    sum = calculate("+", sum, next);
  }
  return sum;
}

/** Defines `max` when `sign` is 1, and `min` when it is -1. */
function extreme(name: string, sign: number): FunctionDefinition {
  return define("atomic* | collation", "item", (written: Atomic[]) => {
    if (written.length === 0) return undefined;
    const atomics = written.map(asOperand);
    let best = atomics[0];
    for (const atomic of atomics) {
      const order = orderOf(atomic, best, true) ?? refuse(name, atomic);
      if (order * sign > 0 || isNaNValue(atomic)) best = atomic;
    }
    // The result has the type that all the items promote to: `max((3, 2e0))` is a
    // double.
    const primitives = new Set(atomics.map((one) => typeOf(one).castingType));
    const widest = [DOUBLE, FLOAT, STRING]
      .find(({ castingType }) => primitives.has(castingType));
    const widens = widest && widest.castingType !== typeOf(best).castingType;
    return widens ? cast(best, widest) : best;
  });
}

export const NUMBER_FUNCTIONS = {
  number: define("| atomic?", "item", numberOf, CONTEXT_ITEM),
  abs: ofNumber(
    Math.abs,
    (value) => value.digits < 0n ? value.negated() : value,
  ),
  ceiling: rounding(Math.ceil, "ceiling"),
  floor: rounding(Math.floor, "floor"),
  round: rounding(Math.round, "half-up"),
  "round-half-to-even": define("numeric? | integer", "item", roundHalfToEven),
  count: define("item*", "item", (items: Sequence) => BigInt(items.length)),
  sum: define(
    "atomic* | atomic?",
    "item",
    (atomics: Atomic[], zero?: Atomic) =>
      atomics.length > 0 ? total("sum", atomics) : zero,
    { kind: "number", type: "integer", value: "0" },
  ),
  avg: define(
    "atomic*",
    "item",
    (atomics: Atomic[]) =>
      atomics.length === 0
        ? undefined
        : calculate("div", total("avg", atomics), BigInt(atomics.length)),
  ),
  max: extreme("max", 1),
  min: extreme("min", -1),
};
