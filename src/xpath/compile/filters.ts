/**
 * Compiles predicates (XPath 2.0 §3.2.2) to closures that filter a sequence.
 * `environment.spend` counts work against the limit that stops a runaway
 * expression.
 */
import { XPathError } from "../error.ts";
import type { Expression, ExpressionOf } from "../syntax/expression.ts";
import { WORTH_INDEXING } from "../tree/indexes.ts";
import { addTo } from "../../collections/add-to.ts";
import { bareOf, isNumeric, textOf } from "../values/atomic.ts";
import {
  atomize,
  effectiveBooleanValue,
  EMPTY,
  type Item,
  type Sequence,
} from "../values/items.ts";
import { decimalOf } from "../values/cast.ts";
import { NO_CONTEXT } from "./analysis.ts";
import type { Compiler } from "./compiler.ts";
import type { Environment, Evaluator } from "./environment.ts";
import { whenRepeated } from "./memo.ts";

/** Filters `items`. `outer` is the context item outside the predicate. */
type Predicate<Result = Sequence> = (
  items: Sequence,
  outer: Item | undefined,
  environment: Environment,
) => Result;

export function compileFilter(
  { operands: [base, predicate] }: ExpressionOf<"filter">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const select = compiler.sequence(base);
  const keep = compilePredicate(predicate, compiler);
  return (item, environment) => {
    const items = select(item, environment);
    return items.length === 0 ? items : keep(items, item, environment);
  };
}

/** Stops at the first item that passes every predicate. */
export function compileFilterExists(
  filter: ExpressionOf<"filter">,
  compiler: Compiler,
): Evaluator<boolean> | undefined {
  const tests: Evaluator<boolean>[] = [];
  let base: Expression = filter;
  while (
    base.kind === "filter" &&
    compiler.analysis.ignoresPosition(base.operands[1]) &&
    !lookUpOperands(base.operands[1], compiler)
  ) {
    tests.unshift(compiler.repeated().boolean(base.operands[1]));
    base = base.operands[0];
  }
  if (tests.length === 0) return undefined;
  const select = compiler.sequence(base);
  return (item, environment) => {
    const items = select(item, environment);
    for (let i = 0; i < items.length; i++) {
      let passed = 0;
      while (passed < tests.length && tests[passed](items[i], environment)) {
        passed++;
      }
      if (passed === tests.length) return true;
    }
    environment.spend(items.length);
    return false;
  };
}

export function compilePredicate(
  predicate: Expression,
  compiler: Compiler,
): Predicate {
  if (predicate.kind === "last") return (items) => items.slice(-1);
  const inner = compiler.repeated();
  if (compiler.analysis.ignoresPosition(predicate)) {
    const search = filterByTest(inner.boolean(predicate));
    const lookUp = compileLookUp(predicate, inner);
    if (!lookUp) return search;
    return (items, outer, environment) =>
      lookUp(items, outer, environment) ?? search(items, outer, environment);
  }
  const run = inner.sequence(predicate);
  if (compiler.analysis.of(predicate).reach !== NO_CONTEXT) {
    return filterByPosition(run);
  }
  // The predicate ignores the focus, as `[$n]` does, so it runs only once.
  return (items, outer, environment) => {
    if (items.length === 0) return items;
    const verdict = run(outer, environment);
    const position = positionIn(verdict);
    if (position === undefined) {
      return effectiveBooleanValue(verdict) ? items : EMPTY;
    }
    return items[position - 1] === undefined ? EMPTY : [items[position - 1]];
  };
}

/**
 * The position that a predicate's value selects. Undefined when the value is not a
 * number; a fraction matches no position.
 */
function positionIn(verdict: Sequence): number | undefined {
  if (verdict.length !== 1) return undefined;
  const [item] = verdict;
  const value = typeof item === "object" && "kind" in item
    ? item
    : bareOf(item);
  if (!isNumeric(value)) return undefined;
  if (typeof value !== "object") return Number(value);
  const whole = value.rounded("floor");
  return whole.compare(decimalOf(value)) === 0 ? whole.toNumber() : NaN;
}

/** Filters by a predicate that ignores positions. */
function filterByTest(test: Evaluator<boolean>): Predicate {
  return (items, _, environment) => {
    environment.spend(items.length);
    if (items.length === 1) return test(items[0], environment) ? items : EMPTY;
    const kept: Item[] = [];
    for (let i = 0; i < items.length; i++) {
      if (test(items[i], environment)) kept.push(items[i]);
    }
    return kept;
  };
}

/** Filters by a predicate that may use `position()` or `last()`, or give a number. */
function filterByPosition(run: Evaluator<Sequence>): Predicate {
  return (items, _, environment) => {
    environment.spend(items.length);
    const { position, size } = environment;
    try {
      return items.filter((item, index) => {
        environment.position = index + 1;
        environment.size = items.length;
        const verdict = run(item, environment);
        const wanted = positionIn(verdict);
        return wanted === undefined
          ? effectiveBooleanValue(verdict)
          : wanted === index + 1;
      });
    } finally {
      environment.position = position;
      environment.size = size;
    }
  };
}

/**
 * Splits a predicate of the form `[key = $wanted]` into the side that depends only
 * on the item, and the side that does not depend on it.
 */
function lookUpOperands(
  predicate: Expression,
  { analysis }: Compiler,
): readonly [Expression, Expression] | undefined {
  const compares = predicate.kind === "generalComparison" ||
    predicate.kind === "valueComparison";
  if (!compares || predicate.operator !== "eq") return undefined;
  const [left, right] = predicate.operands;
  const fits = (key: Expression, wanted: Expression) =>
    analysis.of(key).variables.length === 0 &&
    analysis.of(wanted).variables.length > 0 &&
    analysis.of(wanted).reach === NO_CONTEXT;
  if (fits(left, right)) return [left, right];
  return fits(right, left) ? [right, left] : undefined;
}

/**
 * Answers `[@id = current()/@ref]` from an index of the sequence by `@id`, so
 * that a look-up from each of many nodes is not quadratic. It gives undefined
 * unless all values are texts, which are equal only when they are the same.
 */
function compileLookUp(
  predicate: Expression,
  compiler: Compiler,
): Predicate<Sequence | undefined> | undefined {
  const operands = lookUpOperands(predicate, compiler);
  if (!operands) return undefined;
  const takesMany = predicate.kind === "generalComparison";
  const [keysOf, wantedOf] = operands.map((operand) => {
    const run = compiler.sequence(operand);
    return (item: Item | undefined, environment: Environment) => {
      const texts = atomize(run(item, environment)).map(textOf);
      const isPlain = (takesMany || texts.length < 2) &&
        texts.every((text) => text !== undefined);
      return isPlain ? new Set(texts) : undefined;
    };
  });
  const indexOf = whenRepeated((items, _, environment) => {
    const index = new Map<string | undefined, Item[]>();
    try {
      for (const item of items) {
        const keys = keysOf(item, environment);
        if (!keys) return undefined;
        for (const key of keys) addTo(index, key, item);
      }
    } catch (thrown) {
      if (thrown instanceof XPathError) return undefined;
      throw thrown;
    }
    return index;
  });
  return (items, outer, environment) => {
    if (items.length < WORTH_INDEXING) return undefined;
    const index = indexOf(items, outer, environment);
    const wanted = index && wantedOf(outer, environment);
    if (!wanted || wanted.size > 1) return undefined;
    return wanted.size === 0 ? EMPTY : index.get([...wanted][0]) ?? EMPTY;
  };
}
