/**
 * Caches the results of XPath expressions that do not depend on the context
 * node itself.
 *
 * A rule on each line of an invoice may hold `sum(../line/price)`. That depends
 * only on the line's parent: its `reach` is one level up. So the closure keeps
 * its last result with that parent, and gives it again while the parent is the
 * same. The values of the variables that the expression reads are kept and
 * compared in the same way.
 */
import { XPathError } from "../error.ts";
import { rootOf, XPathNode } from "../tree/node.ts";
import { EMPTY, type Sequence } from "../values/items.ts";
import { type Dependencies, NO_CONTEXT, ROOT } from "./analysis.ts";
import type { Compiler } from "./compiler.ts";
import type { Evaluator } from "./environment.ts";

/**
 * A key that is equal for two expressions whose cached results expire at the same
 * times.
 */
export function signatureOf(needs: Dependencies): string {
  return `${needs.reach} ${
    needs.ancestor ? "ancestor" : ""
  } ${needs.variables}`;
}

export function isConstant(needs: Dependencies): boolean {
  return needs.reach === NO_CONTEXT && needs.variables.length === 0 &&
    !needs.usesEnvironment;
}

export function memoized<Value>(
  run: Evaluator<Value>,
  needs: Dependencies,
  compiler: Compiler,
): Evaluator<Value> {
  if (isConstant(needs)) return once(run);
  const keys = needs.variables
    .map((name) => compiler.sequence({ kind: "variable", name }));
  if (needs.ancestor) keys.push(compiler.sequence(needs.ancestor));
  else if (needs.reach !== NO_CONTEXT) keys.push(ancestorKey(needs.reach));
  const create = (): { last?: { keys: Sequence[]; value: Value } } => ({});
  return (item, environment) => {
    const state = environment.stateOf(create);
    const { last } = state;
    const current = new Array<Sequence>(keys.length);
    let isSame = true;
    try {
      for (let i = 0; i < keys.length; i++) {
        current[i] = keys[i](item, environment);
        isSame &&= last !== undefined && areSame(current[i], last.keys[i]);
      }
    } catch (thrown) {
      // The expression itself may never read the variable that has failed.
      if (thrown instanceof XPathError) return run(item, environment);
      throw thrown;
    }
    if (last && isSame) return last.value;
    const value = run(item, environment);
    state.last = { keys: current, value };
    return value;
  };
}

function once<Value>(run: Evaluator<Value>): Evaluator<Value> {
  let known: { value: Value } | undefined;
  return (item, environment) => {
    known ??= { value: run(item, environment) };
    return known.value;
  };
}

/**
 * Gives the ancestor `reach` levels up, as a cache key. A node without such an
 * ancestor gives itself twice, which cannot equal any ancestor's key.
 */
function ancestorKey(reach: number): Evaluator<Sequence> {
  return (item) => {
    if (item === undefined) return EMPTY;
    if (!(item instanceof XPathNode)) return [item];
    if (reach === ROOT) return [rootOf(item)];
    let node: XPathNode | undefined = item;
    for (let level = 0; level < reach; level++) node = node?.parent;
    return node ? [node] : [item, item];
  };
}

/** A quick test that may miss equal sequences. */
function areSame(a: Sequence, b: Sequence): boolean {
  if (a === b) return true;
  if (a.length !== b.length || a.length > 8) return false;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}

/**
 * Builds an index of a sequence only when the same array arrives twice in a row, and
 * gives undefined until then. For a single use, searching is cheaper.
 */
export function whenRepeated<Index>(
  build: (items: Sequence, ...rest: Parameters<Evaluator<unknown>>) => Index,
): (
  items: Sequence,
  ...rest: Parameters<Evaluator<unknown>>
) => Index | undefined {
  const create = (): { last?: { items: Sequence; index?: [Index] } } => ({});
  return (items, item, environment) => {
    const state = environment.stateOf(create);
    const { last } = state;
    if (last?.items !== items) {
      state.last = { items };
      return undefined;
    }
    last.index ??= [build(items, item, environment)];
    return last.index[0];
  };
}
