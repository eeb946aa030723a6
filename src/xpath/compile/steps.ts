/**
 * Compiles axis steps and node tests (XPath 2.0 §3.2.1) to closures. A step
 * either walks its axis from the "origin", or reads an index of nodes by name.
 *
 * A node's `order` is its number in document order, and its `end` is that of
 * the last node within it. So its descendants are the range from `order + 1` to
 * `end`, which is cut from the index.
 */
import type { Axis, ExpressionOf, NodeTest } from "../syntax/expression.ts";
import { isReverse, WALKS } from "../tree/axes.ts";
import {
  childrenNamed,
  descendantElements,
  firstFrom,
  nodesNamed,
} from "../tree/indexes.ts";
import { nodeName } from "../tree/name.ts";
import { isContainer, NO_NODES, rootOf, type XPathNode } from "../tree/node.ts";
import type { Sequence } from "../values/items.ts";
import { isSubtype, UNTYPED, UNTYPED_ATOMIC } from "../values/types.ts";
import {
  type CompileOptions,
  type Compiler,
  contextNode,
  typeNamed,
} from "./compiler.ts";
import type { Environment, Evaluator } from "./environment.ts";
import { compilePredicate } from "./filters.ts";
import { descend, isWide } from "./named-paths.ts";

export type NodeMatcher = (node: XPathNode) => boolean;

/** Gives nodes in document order. */
type Selector = (
  origin: XPathNode,
  environment: Environment,
) => readonly XPathNode[];

export function matcherOf(
  test: NodeTest,
  options: CompileOptions,
): NodeMatcher {
  const hasName = nameMatcher(test);
  if (test.element) {
    const fits = matcherOf(test.element, options);
    return (node) => {
      const content = node.children.filter(({ kind }) =>
        kind === "element" || kind === "text"
      );
      return hasName(node) && content.length === 1 && fits(content[0]);
    };
  }
  if (test.type === undefined) return hasName;
  const wanted = typeNamed(test.type, options);
  const untyped = test.node === "element" ? UNTYPED : UNTYPED_ATOMIC;
  return (node) =>
    hasName(node) && isSubtype(node.annotation?.type ?? untyped, wanted) &&
    (test.nillable === true || !node.annotation?.isNilled);
}

function nameMatcher(test: NodeTest): NodeMatcher {
  const { node: kind, namespace, localName } = test;
  if (!kind) return () => true;
  if (localName === undefined) {
    if (namespace === undefined) return (node) => node.kind === kind;
    return (node) => node.kind === kind && node.name.namespace === namespace;
  }
  if (namespace === undefined) {
    return (node) => node.kind === kind && node.name.localName === localName;
  }
  const { key } = nodeName(localName, namespace);
  return (node) => node.name.key === key && node.kind === kind;
}

export function compileStep(
  step: ExpressionOf<"step">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const { axis, test, operands } = step;
  // For `[2]`, the walk can stop at the second node.
  const first = operands.at(0);
  const limit = first?.kind === "number" ? Number(first.value) : Infinity;
  const select = (limit === Infinity ? indexed(axis, test) : undefined) ??
    walking(axis, matcherOf(test, compiler.options), limit);
  if (!first) {
    return (item, environment) => select(contextNode(item), environment);
  }
  const predicates = operands.map((one) => compilePredicate(one, compiler));
  const countsBack = isReverse(axis);
  return (item, environment) => {
    let nodes: Sequence = select(contextNode(item), environment);
    if (countsBack) nodes = nodes.toReversed();
    for (const keep of predicates) nodes = keep(nodes, item, environment);
    return countsBack ? nodes.toReversed() : nodes;
  };
}

/**
 * Compiles a test for whether a step finds any node. Undefined when making the
 * step's whole result is as fast.
 */
export function compileStepExists(
  { axis, test, operands }: ExpressionOf<"step">,
  compiler: Compiler,
): Evaluator<boolean> | undefined {
  const isQuick = !axis.endsWith("-sibling") && test.localName !== undefined &&
    indexed(axis, test);
  if (operands.length > 0 || isQuick) return undefined;
  const select = walking(axis, matcherOf(test, compiler.options), 1);
  return (item, environment) =>
    select(contextNode(item), environment).length > 0;
}

function walking(axis: Axis, matches: NodeMatcher, limit: number): Selector {
  const walk = WALKS[axis];
  const goesBack = isReverse(axis);
  return (origin, environment) => {
    const found: XPathNode[] = [];
    let visited = 0;
    walk(origin, (node) => {
      visited++;
      return matches(node) && found.push(node) >= limit;
    });
    environment.spend(visited);
    return goesBack ? found.reverse() : found;
  };
}

/** A quicker way than walking, for `//*` and for a test with a whole name. */
function indexed(axis: Axis, test: NodeTest): Selector | undefined {
  const { node: kind, namespace, localName, type } = test;
  if (axis === "parent" && !kind) {
    return ({ parent }) => parent ? [parent] : NO_NODES;
  }
  const isAnyElement = kind === "element" && namespace === undefined &&
    localName === undefined && !type;
  if (axis === "descendant" && isAnyElement) {
    return (origin, environment) => {
      const found = descendantElements(origin);
      environment.spend(found.length);
      return found;
    };
  }
  if (namespace === undefined || localName === undefined || type) {
    return undefined;
  }
  const { key, bit } = nodeName(localName, namespace);
  if (kind === "attribute") {
    if (axis !== "descendant-attribute") return undefined;
    return ({ tree, order, end }) =>
      nodesNamed(tree, kind, key, order + 1, end);
  }
  if (kind !== "element") return undefined;
  const step = { kind, key, bit, next: undefined };
  const children = (parent: XPathNode): readonly XPathNode[] => {
    if (isContainer(parent) && isWide(parent.tree, parent.order)) {
      return childrenNamed(parent.tree, parent.order, key);
    }
    const found: XPathNode[] = [];
    descend(parent, step, found);
    return found;
  };
  switch (axis) {
    case "child":
      return children;
    case "descendant":
      return ({ tree, order, end }) =>
        nodesNamed(tree, kind, key, order + 1, end);
    case "following":
      return (origin) =>
        nodesNamed(origin.tree, kind, key, origin.end + 1, rootOf(origin).end);
    case "preceding":
      return (origin) => {
        const { tree, order } = origin;
        return nodesNamed(tree, kind, key, rootOf(origin).order, order - 1)
          .filter(({ end }) => end < order);
      };
    case "following-sibling":
    case "preceding-sibling":
      return ({ parent, kind, order }) => {
        const isChild = kind !== "attribute" && kind !== "namespace-node";
        const all = parent && isChild ? children(parent) : NO_NODES;
        return axis === "preceding-sibling"
          ? all.slice(0, firstFrom(all, order))
          : all.slice(firstFrom(all, order + 1));
      };
  }
  return undefined;
}
