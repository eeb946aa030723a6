/** Writes the path from the root to a node, for diagnostics and for SVRL. */
import { childrenNamed, firstFrom } from "../xpath/tree/indexes.ts";
import type { XPathNode } from "../xpath/tree/node.ts";

function pathOf(node: XPathNode, stepOf: (node: XPathNode) => string): string {
  let path = "";
  for (let at = node; at.parent; at = at.parent) path = `/${stepOf(at)}${path}`;
  return path || "/";
}

/**
 * The node's position, from 1, among the siblings of its name, and how many
 * those are. A node that is no element is counted among those of its kind.
 */
function rankOf(node: XPathNode): [position: number, count: number] {
  const { parent, kind, name, order } = node;
  if (!parent) return [1, 1];
  const same = kind === "element"
    ? childrenNamed(parent.tree, parent.order, name.key)
    : parent.children.filter((other) => other.kind === kind);
  return [firstFrom(same, order) + 1, same.length];
}

/** A node's path as the validator writes it: `/order/line[2]/@id`. */
export function writtenPath(node: XPathNode): string {
  return pathOf(node, (at) => {
    if (at.kind === "attribute") return `@${at.name.written}`;
    const [position, count] = rankOf(at);
    const step = at.kind === "element" ? at.name.written : `${at.kind}()`;
    return count > 1 ? `${step}[${position}]` : step;
  });
}

/** An XPath that needs no prefixes, in the form that readers of SVRL know. */
export function locationOf(node: XPathNode): string {
  return pathOf(node, (at) => {
    const { namespace, localName } = at.name;
    const name = namespace
      ? `*:${localName}[namespace-uri()='${namespace.replaceAll("'", "''")}']`
      : localName;
    if (at.kind === "attribute") return `@${name}`;
    return `${at.kind === "element" ? name : `${at.kind}()`}[${rankOf(at)[0]}]`;
  });
}
