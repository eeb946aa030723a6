/**
 * Walks the axes of XPath 2.0 (§3.2.1.1).
 *
 * A tree is a table with a row for each node, whose index (`order`) is its
 * place in document order. An element's row is followed by its attributes, and
 * then by its content. A node's `end` is the last row within it, so most axes
 * are loops over a range of rows.
 */
import { cached } from "../../collections/cached.ts";
import { XML_NAMESPACE } from "../../xml/names.ts";
import type { Axis } from "../syntax/expression.ts";
import { nodeName } from "./name.ts";
import { NamespaceNode, rootOf, type Tree, type XPathNode } from "./node.ts";

/** Returns true to stop the walk. */
export type Visitor = (node: XPathNode) => boolean;

/** Visits in the axis's own order, and says whether the visitor stopped it. */
export type AxisWalk = (origin: XPathNode, visit: Visitor) => boolean;

export function isReverse(axis: Axis): boolean {
  return axis.startsWith("ancestor") || axis.startsWith("preceding");
}

function isChild({ kind }: XPathNode): boolean {
  return kind !== "attribute" && kind !== "namespace-node";
}

/** Visits the nodes from `first` to `last` that are not attributes. */
function forward(
  tree: Tree,
  first: number,
  last: number,
  visit: Visitor,
): boolean {
  for (let at = first; at <= last; at++) {
    if (tree.kindAt(at) !== "attribute" && visit(tree.nodeAt(at))) return true;
  }
  return false;
}

/** As `forward`, but steps over what is within each node. */
function across(
  tree: Tree,
  first: number,
  last: number,
  visit: Visitor,
): boolean {
  for (let at = first; at <= last; at = tree.endAt(at) + 1) {
    if (tree.kindAt(at) !== "attribute" && visit(tree.nodeAt(at))) return true;
  }
  return false;
}

const descendant: AxisWalk = ({ tree, order, end }, visit) =>
  forward(tree, order + 1, end, visit);

const ancestor: AxisWalk = (origin, visit) => {
  for (let node = origin.parent; node; node = node.parent) {
    if (visit(node)) return true;
  }
  return false;
};

export const WALKS: Readonly<Record<Axis, AxisWalk>> = {
  self: (origin, visit) => visit(origin),
  parent: ({ parent }, visit) => parent !== undefined && visit(parent),
  child: ({ tree, order, end }, visit) => across(tree, order + 1, end, visit),
  attribute: ({ attributes }, visit) => attributes.some(visit),
  namespace: (origin, visit) => namespaceNodesOf(origin).some(visit),
  descendant,
  "descendant-or-self": (origin, visit) =>
    visit(origin) || descendant(origin, visit),
  "descendant-attribute": ({ tree, order, end }, visit) => {
    for (let at = order + 1; at <= end; at++) {
      if (tree.kindAt(at) === "attribute" && visit(tree.nodeAt(at))) {
        return true;
      }
    }
    return false;
  },
  ancestor,
  "ancestor-or-self": (origin, visit) =>
    visit(origin) || ancestor(origin, visit),
  "following-sibling": (origin, visit) => {
    const { tree, end, parent } = origin;
    if (!parent || !isChild(origin)) return false;
    return across(tree, end + 1, parent.end, visit);
  },
  "preceding-sibling": (origin, visit) => {
    const { tree, order, parent } = origin;
    if (!parent || !isChild(origin)) return false;
    for (let at = order - 1; at > parent.order; at--) {
      // The row before a node is the last one within its previous sibling.
      while (tree.parentAt(at) !== parent.order) at = tree.parentAt(at);
      if (tree.kindAt(at) === "attribute") break;
      if (visit(tree.nodeAt(at))) return true;
    }
    return false;
  },
  following: (origin, visit) =>
    forward(origin.tree, origin.end + 1, rootOf(origin).end, visit),
  preceding: (origin, visit) => {
    const { tree, order } = origin;
    const first = rootOf(origin).order;
    for (let at = order - 1; at > first; at--) {
      if (tree.endAt(at) >= order || tree.kindAt(at) === "attribute") continue;
      if (visit(tree.nodeAt(at))) return true;
    }
    return false;
  },
};

/**
 * An element's namespaces by prefix. `xml` is included, and a default that
 * `xmlns=""` has removed is not.
 */
export function namespacesInScope(element: XPathNode): Map<string, string> {
  const found = [...element.scope.inScope()].filter(([, uri]) => uri !== "");
  return new Map([["xml", XML_NAMESPACE], ...found]);
}

function newNamespaceNodes(): Map<XPathNode, readonly XPathNode[]> {
  return new Map();
}

function namespaceNodesOf(element: XPathNode): readonly XPathNode[] {
  if (element.kind !== "element") return [];
  return cached(
    element.tree.derived(newNamespaceNodes),
    element,
    () =>
      [...namespacesInScope(element)].map(([prefix, uri], index) =>
        new NamespaceNode(element, index + 1, nodeName(prefix), uri)
      ),
  );
}
