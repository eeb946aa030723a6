/** The axes (§3.2.1.1). */
import { XML_NAMESPACE } from "../../xml/names.ts";
import type { Axis } from "../syntax/expression.ts";
import { nodeName, rootOf, XPathNode } from "./node.ts";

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

function forward(
  nodes: readonly XPathNode[],
  first: number,
  last: number,
  visit: Visitor,
): boolean {
  for (let i = first; i <= last; i++) {
    if (nodes[i].kind !== "attribute" && visit(nodes[i])) return true;
  }
  return false;
}

const descendant: AxisWalk = (origin, visit) =>
  forward(origin.tree.nodes, origin.order + 1, origin.end, visit);

const ancestor: AxisWalk = (origin, visit) => {
  for (let node = origin.parent; node; node = node.parent) {
    if (visit(node)) return true;
  }
  return false;
};

export const WALKS: Readonly<Record<Axis, AxisWalk>> = {
  self: (origin, visit) => visit(origin),
  parent: ({ parent }, visit) => parent !== undefined && visit(parent),
  child: ({ children }, visit) => children.some(visit),
  attribute: ({ attributes }, visit) => attributes.some(visit),
  namespace: (origin, visit) => namespaceNodesOf(origin).some(visit),
  descendant,
  "descendant-or-self": (origin, visit) =>
    visit(origin) || descendant(origin, visit),
  "descendant-attribute": ({ tree: { nodes }, order, end }, visit) => {
    for (let i = order + 1; i <= end; i++) {
      if (nodes[i].kind === "attribute" && visit(nodes[i])) return true;
    }
    return false;
  },
  ancestor,
  "ancestor-or-self": (origin, visit) =>
    visit(origin) || ancestor(origin, visit),
  "following-sibling": (origin, visit) => {
    if (!origin.parent || !isChild(origin)) return false;
    const { children } = origin.parent;
    return forward(children, origin.index + 1, children.length - 1, visit);
  },
  "preceding-sibling": (origin, visit) => {
    if (!origin.parent || !isChild(origin)) return false;
    for (let i = origin.index - 1; i >= 0; i--) {
      if (visit(origin.parent.children[i])) return true;
    }
    return false;
  },
  following: (origin, visit) =>
    forward(origin.tree.nodes, origin.end + 1, rootOf(origin).end, visit),
  preceding: (origin, visit) => {
    const { tree: { nodes }, order } = origin;
    const first = rootOf(origin).order;
    for (let i = order - 1; i > first; i--) {
      const node = nodes[i];
      if (node.end < order && isChild(node) && visit(node)) return true;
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

const namespaceNodes = new WeakMap<XPathNode, XPathNode[]>();

function namespaceNodesOf(element: XPathNode): readonly XPathNode[] {
  if (element.kind !== "element") return [];
  const { tree, order } = element;
  const nodes = namespaceNodes.get(element) ??
    [...namespacesInScope(element)].map(([prefix, uri], index) => {
      const name = nodeName(prefix);
      const node = new XPathNode(
        "namespace-node",
        name,
        uri,
        element,
        tree,
        order,
      );
      node.index = 1e9 + index;
      return node;
    });
  namespaceNodes.set(element, nodes);
  return nodes;
}
