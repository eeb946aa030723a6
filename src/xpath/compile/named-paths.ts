/**
 * A fast path for XPaths that end in plain names, such as `a/b/@c`. Schematron
 * rules are mostly made of these, and most of them find nothing, so the steps
 * run in one closure that builds no sequence between them.
 *
 * A tree is a table with a row for each node, whose index (`order`) is its
 * place in document order. An element's attributes follow it directly, and a
 * node's next sibling is the row after `endAt`, the last row within it.
 */
import type { Expression } from "../syntax/expression.ts";
import {
  childrenNamed,
  hasNodesNamed,
  WORTH_INDEXING,
} from "../tree/indexes.ts";
import { nodeName } from "../tree/name.ts";
import { isContainer, type Tree, type XPathNode } from "../tree/node.ts";

export interface NamedStep {
  /** The expanded name, as a string. */
  readonly key: string;
  /**
   * A one-bit hash of the name. Each element has the bits of its children's
   * names, which rules out most steps without a search.
   */
  readonly bit: number;
  readonly kind: "element" | "attribute";
  readonly next: NamedStep | undefined;
}

/** Splits off the named steps at a path's end. `start` is missing when they are all of it. */
export function splitNamedSteps(
  path: Expression,
): { start?: Expression; first: NamedStep } | undefined {
  let first: NamedStep | undefined;
  let start: Expression | undefined = path;
  while (start) {
    const step: NamedStep | undefined = namedStepOf(
      start.kind === "path" ? start.operands[1] : start,
      first,
    );
    if (!step) break;
    first = step;
    start = start.kind === "path" ? start.operands[0] : undefined;
  }
  return first && { start, first };
}

function namedStepOf(
  step: Expression,
  next: NamedStep | undefined,
): NamedStep | undefined {
  if (step.kind !== "step" || step.operands.length > 0) return undefined;
  const { axis, test: { node: kind, namespace, localName, type } } = step;
  if (namespace === undefined || localName === undefined || type) {
    return undefined;
  }
  const fits = kind === "element"
    ? axis === "child"
    : kind === "attribute" && axis === kind;
  if (!fits) return undefined;
  const name = nodeName(localName, namespace);
  return {
    kind: kind === "element" ? kind : "attribute",
    key: name.key,
    bit: name.bit,
    next,
  };
}

/**
 * Adds what the steps find to `found`, in document order. Without `found` it
 * stops at the first node, and says whether there was one.
 */
export function descend(
  origin: XPathNode,
  step: NamedStep,
  found?: XPathNode[],
): boolean {
  return isContainer(origin) && search(origin.tree, origin.order, step, found);
}

/** Works on the rows, so that only the nodes at the path's end get an object. */
function search(
  tree: Tree,
  parent: number,
  step: NamedStep,
  found?: XPathNode[],
): boolean {
  const { kind, key, next } = step;
  if (kind === "attribute") {
    for (let at = parent + 1; tree.hasAttributeAt(at); at++) {
      if (tree.nameAt(at).key !== key) continue;
      // Nothing lies below an attribute.
      if (!next && continueFrom(tree, at, next, found)) return true;
    }
    return false;
  }
  if (!tree.mayHaveChild(parent, step.bit)) return false;
  if (isWide(tree, parent)) {
    if (next && !mayFind(tree, next)) return false;
    const children = childrenNamed(tree, parent, key);
    for (let i = 0; i < children.length; i++) {
      if (continueFrom(tree, children[i].order, next, found)) return true;
    }
    return false;
  }
  const end = tree.endAt(parent);
  for (let at = parent + 1; at <= end; at = tree.endAt(at) + 1) {
    if (tree.isElementAt(at, key) && continueFrom(tree, at, next, found)) {
      return true;
    }
  }
  return false;
}

/** Continues from a node that matched a step. Returns true when the search can stop. */
function continueFrom(
  tree: Tree,
  order: number,
  next: NamedStep | undefined,
  found?: XPathNode[],
): boolean {
  if (next) return search(tree, order, next, found);
  found?.push(tree.nodeAt(order));
  return !found;
}

/**
 * Whether a node has enough children to index. The size of its subtree is tested
 * first, which spares most nodes the read of another field.
 */
export function isWide(tree: Tree, order: number): boolean {
  return tree.endAt(order) - order >= WORTH_INDEXING &&
    tree.childCountAt(order) >= WORTH_INDEXING;
}

/** False when the whole tree lacks one of the names. */
export function mayFind(tree: Tree, first: NamedStep): boolean {
  for (let step: NamedStep | undefined = first; step; step = step.next) {
    if (!hasNodesNamed(tree, step.kind, step.key)) return false;
  }
  return true;
}
