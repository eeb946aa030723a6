/**
 * Compiles value, general and node comparisons (XPath 2.0 §3.5) to closures.
 * `isCompatible` is XPath 1.0 compatibility mode. `environment.spend` counts
 * work against the limit that stops a runaway expression.
 */
import type { ComparisonOperator, ExpressionOf } from "../syntax/expression.ts";
import { WORTH_INDEXING } from "../tree/indexes.ts";
import { compareOrder, stringValueOf, XPathNode } from "../tree/node.ts";
import {
  type Atomic,
  bareOf,
  isNumeric,
  textOf,
  typeOf,
} from "../values/atomic.ts";
import {
  atomize,
  effectiveBooleanValue,
  type Item,
  type Sequence,
  stringOf,
} from "../values/items.ts";
import { numberOf } from "../values/cast.ts";
import {
  type Comparer,
  generalComparer,
  valueComparer,
} from "../values/compare.ts";
import {
  type Compiled,
  type Compiler,
  failOnType,
  optionalAtomic,
  optionalItem,
} from "./compiler.ts";
import type { Environment, Evaluator } from "./environment.ts";
import { whenRepeated } from "./memo.ts";

export function compileValueComparison(
  { operator, operands }: ExpressionOf<"valueComparison">,
  compiler: Compiler,
): Evaluator<boolean | undefined> {
  const role = `An operand of ${operator}`;
  const [left, right] = operands.map((one) =>
    optionalAtomic(compiler, one, role)
  );
  const compare = valueComparer(operator);
  return (item, environment) => {
    const a = left(item, environment);
    const b = a === undefined ? a : right(item, environment);
    return a === undefined || b === undefined ? undefined : compare(a, b);
  };
}

export function compileNodeComparison(
  { operator, operands }: ExpressionOf<"nodeComparison">,
  compiler: Compiler,
): Evaluator<boolean | undefined> {
  const role = `An operand of ${operator}`;
  const parts = operands.map((one) => optionalItem(compiler, one, role));
  return (item, environment) => {
    const [a, b] = parts.map((part) => {
      const found = part(item, environment);
      if (found === undefined || found instanceof XPathNode) return found;
      failOnType(role, "a node", [found]);
    });
    if (!a || !b) return undefined;
    if (operator === "is") return a === b;
    return operator === "<<" ? compareOrder(a, b) < 0 : compareOrder(a, b) > 0;
  };
}

export function compileGeneralComparison(
  { operator, operands }: ExpressionOf<"generalComparison">,
  compiler: Compiler,
): Evaluator<boolean> {
  const { isCompatible } = compiler.options;
  const compare = isCompatible
    ? compatibleComparer(operator)
    : generalComparer(operator);
  const [first, second] = operands;
  if (second.kind === "string" && operator === "eq" && !isCompatible) {
    return equalsLiteral(compiler.compile(first), second.value, compare);
  }
  const left = compiler.sequence(first);
  const right = compiler.sequence(second);
  const intersects = operator === "eq" ? intersecting() : undefined;
  return (item, environment) => {
    let a = left(item, environment);
    if (a.length === 0 && !isCompatible) return false;
    let b = right(item, environment);
    if (isCompatible && (isBoolean(a) || isBoolean(b))) {
      a = [effectiveBooleanValue(a)];
      b = [effectiveBooleanValue(b)];
    }
    if (a.length >= WORTH_INDEXING || b.length >= WORTH_INDEXING) {
      const known = intersects?.(a, b, environment);
      if (known !== undefined) return known;
      environment.spend(a.length + b.length);
    }
    const these = atomize(a);
    const those = atomize(b);
    for (let i = 0; i < these.length; i++) {
      for (let j = 0; j < those.length; j++) {
        if (compare(these[i], those[j])) return true;
      }
      environment.spend(those.length);
    }
    return false;
  };
}

/**
 * A fast path for `x = 'literal'`, the commonest comparison. An untyped node is
 * compared by its text, without atomizing.
 */
function equalsLiteral(
  compiled: Compiled,
  literal: string,
  compare: Comparer,
): Evaluator<boolean> {
  const isEqual = (item: Item): boolean => {
    const text = plainTextOf(item);
    return text === undefined
      ? atomize([item]).some((atomic) => compare(atomic, literal))
      : text === literal;
  };
  if (compiled.form !== "sequence") {
    const { run } = compiled;
    return (item, environment) => {
      const found = run(item, environment);
      return typeof found === "string"
        ? found === literal
        : found !== undefined && isEqual(found);
    };
  }
  const { run } = compiled;
  return (item, environment) => {
    const items = run(item, environment);
    environment.spend(items.length);
    return items.some(isEqual);
  };
}

function plainTextOf(item: Item): string | undefined {
  if (!(item instanceof XPathNode)) return textOf(item);
  return item.annotation ? undefined : stringValueOf(item);
}

/**
 * Makes a function that answers `@code = $codes` from a set of the longer
 * side's texts. A set is worth building if both sides are long, or if the same
 * long sequence comes again. Otherwise, or when some item is not a text, the
 * function gives undefined.
 */
function intersecting(): (
  a: Sequence,
  b: Sequence,
  environment: Environment,
) => boolean | undefined {
  const setOf = (items: Sequence) => {
    const texts = new Set(items.map(plainTextOf));
    return texts.has(undefined) ? undefined : texts;
  };
  const repeatedSetOf = whenRepeated(setOf);
  return (a, b, environment) => {
    const [short, long] = a.length < b.length ? [a, b] : [b, a];
    const texts = repeatedSetOf(long, undefined, environment) ??
      (short.length < WORTH_INDEXING ? undefined : setOf(long));
    const wanted = texts && short.map(plainTextOf);
    if (!wanted || wanted.includes(undefined)) return undefined;
    environment.spend(wanted.length);
    return wanted.some((text) => texts.has(text));
  };
}

function isBoolean(items: Sequence): boolean {
  return items.length === 1 && typeof items[0] === "boolean";
}

/** The rules of §3.5.2 for XPath 1.0 compatibility mode. */
function compatibleComparer(operator: ComparisonOperator): Comparer {
  const compare = generalComparer(operator);
  const orders = operator !== "eq" && operator !== "ne";
  const isString = (atomic: Atomic) => typeOf(atomic).castingType === "string";
  return (a, b) => {
    if (orders || isNumeric(bareOf(a)) || isNumeric(bareOf(b))) {
      return compare(numberOf(a), numberOf(b));
    }
    return isString(a) || isString(b)
      ? compare(stringOf(a), stringOf(b))
      : compare(a, b);
  };
}
