/**
 * Compiles literals, sequences, ranges, logic and arithmetic to closures (XPath
 * 2.0 §3.1.1, §3.3.1, §3.4, §3.6). `environment.spend` counts work against the
 * limit that stops a runaway expression.
 */
import type { Expression, ExpressionOf } from "../syntax/expression.ts";
import { calculate, mapNumber } from "../values/arithmetic.ts";
import { type Atomic, bareOf } from "../values/atomic.ts";
import { EMPTY, type Item, type Sequence } from "../values/items.ts";
import { numberOf } from "../values/cast.ts";
import { Decimal } from "../values/decimal.ts";
import { CalendarValue, XPathDuration } from "../values/temporal.ts";
import { INTEGER } from "../values/types.ts";
import { type Compiler, failOnType, optionalAtomic } from "./compiler.ts";
import { append, checkLength, type Evaluator } from "./environment.ts";
import { promoted } from "./sequence-types.ts";

export function valueOfLiteral(
  literal: ExpressionOf<"string" | "number">,
): Atomic {
  const { value } = literal;
  if (literal.kind === "string") return value;
  if (literal.type === "double") return Number(value);
  return literal.type === "integer" ? BigInt(value) : Decimal.parse(value);
}

export function compileSequence(
  { operands }: ExpressionOf<"sequence">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const parts = operands.map((operand) => compiler.sequence(operand));
  return (item, environment) => {
    const all: Item[] = [];
    for (let i = 0; i < parts.length; i++) {
      append(all, parts[i](item, environment));
    }
    environment.spend(all.length);
    return all;
  };
}

export function compileRange(
  { operands }: ExpressionOf<"range">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const role = "An operand of to";
  const parts = operands.map((operand) =>
    optionalAtomic(compiler, operand, role)
  );
  return (item, environment) => {
    const [first, last] = parts.map((part) => {
      const atomic = part(item, environment);
      if (atomic === undefined) return undefined;
      const value = bareOf(promoted(atomic, INTEGER));
      if (typeof value === "bigint") return value;
      failOnType(role, "an xs:integer", [atomic]);
    });
    if (first === undefined || last === undefined) return EMPTY;
    checkLength(last - first + 1n);
    const all: bigint[] = [];
    for (let value = first; value <= last; value++) all.push(value);
    environment.spend(all.length);
    return all;
  };
}

export function compileLogic(
  { kind, operands }: ExpressionOf<"and" | "or">,
  compiler: Compiler,
): Evaluator<boolean> {
  const parts = operands.map((operand) => compiler.boolean(operand));
  // The first operand with this value decides the result.
  const settling = kind === "or";
  return (item, environment) => {
    for (let i = 0; i < parts.length; i++) {
      if (parts[i](item, environment) === settling) return settling;
    }
    return !settling;
  };
}

/**
 * Compiles an operand of arithmetic. In XPath 1.0 compatibility mode it becomes
 * a double, unless it is a date, a time or a duration.
 */
function compileOperand(
  operand: Expression,
  operator: string,
  compiler: Compiler,
): Evaluator<Atomic | undefined> {
  const run = optionalAtomic(compiler, operand, `An operand of ${operator}`);
  if (!compiler.options.isCompatible) return run;
  return (item, environment) => {
    const atomic = run(item, environment);
    const value = atomic === undefined ? atomic : bareOf(atomic);
    const isTime = value instanceof CalendarValue ||
      value instanceof XPathDuration;
    return isTime ? atomic : numberOf(atomic);
  };
}

export function compileArithmetic(
  { operator, operands }: ExpressionOf<"arithmetic">,
  compiler: Compiler,
): Evaluator<Atomic | undefined> {
  const left = compileOperand(operands[0], operator, compiler);
  const right = compileOperand(operands[1], operator, compiler);
  return (item, environment) => {
    const a = left(item, environment);
    if (a === undefined) return undefined;
    const b = right(item, environment);
    return b === undefined ? undefined : calculate(operator, a, b);
  };
}

export function compileUnary(
  { negates, operands }: ExpressionOf<"unary">,
  compiler: Compiler,
): Evaluator<Atomic | undefined> {
  const run = compileOperand(operands[0], negates ? "-" : "+", compiler);
  const ofDouble = (value: number) => negates ? -value : value;
  const ofDecimal = (value: Decimal) => negates ? value.negated() : value;
  return (item, environment) => {
    const atomic = run(item, environment);
    return atomic === undefined
      ? atomic
      : mapNumber(atomic, ofDouble, ofDecimal);
  };
}
