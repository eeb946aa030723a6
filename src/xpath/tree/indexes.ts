/**
 * Nodes by name, gathered when a path first asks for them.
 *
 * Each node has its number in document order, `order`, and that of its last
 * descendant, `end`. A subtree is therefore a range of numbers, and the index keeps
 * one sorted list for each name. In `<r><a><x/></a><b><x/><x/></b></r>`, with `r`
 * as 1, the list for `x` is 3, 5, 6, and `b` spans 4 to 6. So `b//x` is the part of
 * the list from 5 to 6, which two binary searches find without a walk over the
 * subtree. The `following` and `preceding` axes cut other ranges from the same
 * list. A second index, kept for each parent, answers `child::x`.
 */
import { cached } from "../../collections/cached.ts";
import { NO_NODES, type Tree, type XPathNode } from "./node.ts";

/** Nodes in document order, whose objects are made only if the list is read. */
class NodeList {
  readonly orders: number[] = [];
  readonly #nodes: XPathNode[] = [];

  nodesIn(tree: Tree): readonly XPathNode[] {
    const nodes = this.#nodes;
    for (let i = nodes.length; i < this.orders.length; i++) {
      nodes.push(tree.nodeAt(this.orders[i]));
    }
    return nodes;
  }
}

type ListsByName = Map<string, NodeList>;

interface TreeIndex {
  readonly element: ListsByName;
  readonly attribute: ListsByName;
  readonly elements: NodeList;
  /** How many nodes are indexed: a tree may still be growing. */
  size: number;
}

function newList(): NodeList {
  return new NodeList();
}

function newTreeIndex(): TreeIndex {
  return {
    element: new Map(),
    attribute: new Map(),
    elements: newList(),
    size: 0,
  };
}

/** By the `order` of the parent. */
function newChildIndexes(): Map<number, ListsByName> {
  return new Map();
}

/** Fewer nodes than this are searched faster than they are indexed. */
export const WORTH_INDEXING = 48;

/** The child elements of the node whose `order` is `parent`. */
export function childrenNamed(
  tree: Tree,
  parent: number,
  key: string,
): readonly XPathNode[] {
  const indexes = tree.derived(newChildIndexes);
  let index = indexes.get(parent);
  if (!index) {
    index = new Map();
    const end = tree.endAt(parent);
    for (let at = parent + 1; at <= end; at = tree.endAt(at) + 1) {
      if (tree.kindAt(at) !== "element") continue;
      cached(index, tree.nameAt(at).key, newList).orders.push(at);
    }
    indexes.set(parent, index);
  }
  return index.get(key)?.nodesIn(tree) ?? NO_NODES;
}

export function hasNodesNamed(
  tree: Tree,
  kind: "element" | "attribute",
  key: string,
): boolean {
  return indexOf(tree)[kind].has(key);
}

/** The elements or attributes of this name whose `order` is from `first` to `last`. */
export function nodesNamed(
  tree: Tree,
  kind: "element" | "attribute",
  key: string,
  first: number,
  last: number,
): readonly XPathNode[] {
  const all = indexOf(tree)[kind].get(key);
  return all ? within(all.nodesIn(tree), first, last) : NO_NODES;
}

export function descendantElements(
  { tree, order, end }: XPathNode,
): readonly XPathNode[] {
  return within(indexOf(tree).elements.nodesIn(tree), order + 1, end);
}

function within(
  all: readonly XPathNode[],
  first: number,
  last: number,
): readonly XPathNode[] {
  const start = firstFrom(all, first);
  const end = firstFrom(all, last + 1);
  return end - start === all.length ? all : all.slice(start, end);
}

/** The index of the first node whose `order` is at least this one. */
export function firstFrom(nodes: readonly XPathNode[], order: number): number {
  let low = 0;
  for (let high = nodes.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (nodes[middle].order < order) low = middle + 1;
    else high = middle;
  }
  return low;
}

function indexOf(tree: Tree): TreeIndex {
  const index = tree.derived(newTreeIndex);
  for (let at = index.size; at < tree.size; at++) {
    const kind = tree.kindAt(at);
    if (kind !== "element" && kind !== "attribute") continue;
    cached(index[kind], tree.nameAt(at).key, newList).orders.push(at);
    if (kind === "element") index.elements.orders.push(at);
  }
  index.size = tree.size;
  return index;
}
