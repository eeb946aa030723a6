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
import { addTo } from "../../collections/add-to.ts";
import { NO_NODES, type Tree, type XPathNode } from "./node.ts";

type NodesByName = Map<string, XPathNode[]>;

interface TreeIndex {
  readonly element: NodesByName;
  readonly attribute: NodesByName;
  readonly elements: XPathNode[];
  /** How many nodes are indexed: a tree may still be growing. */
  size: number;
}

const treeIndexes = new WeakMap<Tree, TreeIndex>();
const childIndexes = new WeakMap<XPathNode, NodesByName>();

/** Fewer nodes than this are searched faster than they are indexed. */
export const WORTH_INDEXING = 48;

export function childrenNamed(
  parent: XPathNode,
  key: string,
): readonly XPathNode[] {
  let index = childIndexes.get(parent);
  if (!index) {
    index = new Map();
    for (const child of parent.children) {
      if (child.kind === "element") addTo(index, child.name.key, child);
    }
    childIndexes.set(parent, index);
  }
  return index.get(key) ?? NO_NODES;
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
  return all ? within(all, first, last) : NO_NODES;
}

export function descendantElements(
  { tree, order, end }: XPathNode,
): readonly XPathNode[] {
  return within(indexOf(tree).elements, order + 1, end);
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
  let index = treeIndexes.get(tree);
  if (!index) {
    index = { element: new Map(), attribute: new Map(), elements: [], size: 0 };
    treeIndexes.set(tree, index);
  }
  const { nodes } = tree;
  for (let i = index.size; i < nodes.length; i++) {
    const node = nodes[i];
    const { kind } = node;
    if (kind !== "element" && kind !== "attribute") continue;
    addTo(index[kind], node.name.key, node);
    if (kind === "element") index.elements.push(node);
  }
  index.size = nodes.length;
  return index;
}
