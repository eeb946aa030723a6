/**
 * Compiles the path operator (XPath 2.0 §3.2), and `union`, `intersect` and
 * `except` (§3.3.3), to closures.
 *
 * The "origins" are the nodes to the left of a `/`. "Named steps" are plain
 * names, as in `a/b/@c`, and have a fast path. A function that ends in `Exists`
 * compiles only the test for whether the path finds anything.
 * `environment.spend` counts work against the limit that stops a runaway
 * expression.
 */
import { raise } from "../error.ts";
import type { Expression, ExpressionOf } from "../syntax/expression.ts";
import { childrenNamed, WORTH_INDEXING } from "../tree/indexes.ts";
import {
  inDocumentOrder,
  isContainer,
  NO_NODES,
  rootOf,
  XPathNode,
} from "../tree/node.ts";
import { describeItem, type Item, type Sequence } from "../values/items.ts";
import { type Compiler, contextNode, failOnType } from "./compiler.ts";
import { append, type Evaluator } from "./environment.ts";
import {
  descend,
  isWide,
  mayFind,
  type NamedStep,
  splitNamedSteps,
} from "./named-paths.ts";

type Nodes = readonly XPathNode[];

function isNode(item: Item): item is XPathNode {
  return item instanceof XPathNode;
}

export function documentOf(item: Item | undefined): XPathNode {
  const root = rootOf(contextNode(item));
  if (root.kind === "document-node") return root;
  raise("XPDY0050", "A path that starts with / needs a whole document");
}

function compileNodes(
  expression: Expression,
  compiler: Compiler,
  refuse: (item: Item) => never,
): Evaluator<Nodes> {
  const run = compiler.sequence(expression);
  if (compiler.analysis.givesOrderedNodes(expression)) {
    return run as Evaluator<Nodes>;
  }
  return (item, environment) => {
    const items = run(item, environment);
    for (let i = 0; i < items.length; i++) {
      if (!isNode(items[i])) refuse(items[i]);
    }
    return items as Nodes;
  };
}

function refuseOrigin(item: Item): never {
  raise("XPTY0019", `Only nodes may stand before /, not ${describeItem(item)}`);
}

/** Undefined unless the path ends in named steps. */
export function compileNamedPath(
  path: Expression,
  compiler: Compiler,
): Evaluator<Nodes> | undefined {
  const split = splitNamedSteps(path);
  if (!split) return undefined;
  const { start, first } = split;
  if (!start) {
    const isChildStep = !first.next && first.kind === "element";
    return (item, environment) => {
      const origin = contextNode(item);
      const { tree, order } = origin;
      if (isChildStep && isContainer(origin) && isWide(tree, order)) {
        return childrenNamed(tree, order, first.key);
      }
      const found: XPathNode[] = [];
      descend(origin, first, found);
      environment.spend(found.length);
      return found;
    };
  }
  const select = compileOrigins(start, first, compiler);
  return (item, environment) => {
    const origins = select(item, environment);
    if (origins.length === 0) return NO_NODES;
    const found: XPathNode[] = [];
    for (let i = 0; i < origins.length; i++) descend(origins[i], first, found);
    environment.spend(origins.length + found.length);
    return origins.length === 1 ? found : inDocumentOrder(found);
  };
}

export function compileNamedPathExists(
  path: Expression,
  compiler: Compiler,
): Evaluator<boolean> | undefined {
  const split = splitNamedSteps(path);
  if (!split) return undefined;
  const { start, first } = split;
  if (!start) return (item) => descend(contextNode(item), first);
  const select = compileOrigins(start, first, compiler);
  return (item, environment) => {
    const origins = select(item, environment);
    for (let i = 0; i < origins.length; i++) {
      if (descend(origins[i], first)) return true;
    }
    environment.spend(origins.length);
    return false;
  };
}

/**
 * Compiles the nodes that the named steps start from. When there are many, and their
 * tree lacks one of the steps' names, it gives none.
 */
function compileOrigins(
  start: Expression,
  first: NamedStep,
  compiler: Compiler,
): Evaluator<Nodes> {
  const select = compileNodes(start, compiler, refuseOrigin);
  if (!compiler.analysis.givesOrderedNodes(start)) return select;
  return (item, environment) => {
    const origins = select(item, environment);
    if (origins.length < WORTH_INDEXING) return origins;
    const isOneTree = origins[0].tree === origins[origins.length - 1].tree;
    return isOneTree && !mayFind(origins[0].tree, first) ? NO_NODES : origins;
  };
}

export function compilePath(
  { operands: [left, right] }: ExpressionOf<"path">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const select = compileNodes(left, compiler, refuseOrigin);
  if (
    !compiler.analysis.givesOrderedNodes(right) || usesPosition(right, compiler)
  ) {
    const map = mapping(right, compiler);
    return (item, environment) => {
      const origins = select(item, environment);
      return origins.length === 0
        ? origins
        : inPathOrder(map(origins, environment));
    };
  }
  const step = compiler.repeated().sequence(right) as Evaluator<Nodes>;
  return (item, environment) => {
    const origins = select(item, environment);
    if (origins.length === 0) return NO_NODES;
    if (origins.length === 1) return step(origins[0], environment);
    let found: XPathNode[] = [];
    // Steps such as following:: find each node many times, so duplicates are dropped
    // whenever the list grows past this length.
    let crowded = 2 * origins[0].tree.size;
    for (let i = 0; i < origins.length; i++) {
      const more = step(origins[i], environment);
      environment.spend(1 + more.length);
      append(found, more);
      if (found.length <= crowded) continue;
      found = [...new Set(found)];
      crowded = Math.max(crowded, 2 * found.length);
    }
    return inDocumentOrder(found);
  };
}

/** Stops at the first origin from which the step finds something. */
export function compilePathExists(
  { operands: [left, right] }: ExpressionOf<"path">,
  compiler: Compiler,
): Evaluator<boolean> | undefined {
  if (
    !compiler.analysis.givesOrderedNodes(right) || usesPosition(right, compiler)
  ) {
    return undefined;
  }
  const select = compileNodes(left, compiler, refuseOrigin);
  const finds = compiler.repeated().exists(right);
  return (item, environment) => {
    const origins = select(item, environment);
    for (let i = 0; i < origins.length; i++) {
      if (finds(origins[i], environment)) return true;
    }
    environment.spend(origins.length);
    return false;
  };
}

function usesPosition(expression: Expression, compiler: Compiler): boolean {
  return compiler.analysis.of(expression).usesPosition;
}

/** Sorts a path's result if it is nodes. Atomic values keep their order. */
function inPathOrder(items: Sequence): Sequence {
  if (items.length < 2 || !items.some(isNode)) return items;
  if (items.every(isNode)) return inDocumentOrder(items);
  raise("XPTY0018", "The last step of a path gives both nodes and values");
}

/** Runs an expression with each item in turn as the focus. */
export function mapping(
  expression: Expression,
  compiler: Compiler,
): (items: Sequence, environment: Parameters<Evaluator<void>>[1]) => Sequence {
  const run = compiler.repeated().sequence(expression);
  const counts = usesPosition(expression, compiler);
  return (items, environment) => {
    if (items.length === 1 && !counts) return run(items[0], environment);
    const { position, size } = environment;
    const all: Item[] = [];
    try {
      for (let i = 0; i < items.length; i++) {
        environment.position = i + 1;
        environment.size = items.length;
        append(all, run(items[i], environment));
      }
    } finally {
      environment.position = position;
      environment.size = size;
    }
    environment.spend(items.length + all.length);
    return all;
  };
}

export function compileCombination(
  { kind, operands }: ExpressionOf<"union" | "intersect" | "except">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const refuse = (item: Item) =>
    failOnType(`An operand of ${kind}`, "nodes", [item]);
  const parts = operands.map((part) => compileNodes(part, compiler, refuse));
  if (kind !== "union") {
    return (item, environment) => {
      const first = parts[0](item, environment);
      const second = new Set(parts[1](item, environment));
      environment.spend(first.length + second.size);
      const keeps = kind === "intersect";
      return inDocumentOrder(
        first.filter((node) => second.has(node) === keeps),
      );
    };
  }
  const areOrdered = operands.every((part) =>
    compiler.analysis.givesOrderedNodes(part)
  );
  return (item, environment) => {
    let all = NO_NODES;
    let isOrdered = areOrdered;
    for (let i = 0; i < parts.length; i++) {
      const more = parts[i](item, environment);
      if (more.length === 0) continue;
      if (all.length > 0) isOrdered = false;
      all = all.length === 0 ? more : all.concat(more);
    }
    environment.spend(all.length);
    return isOrdered ? all : inDocumentOrder(all);
  };
}
