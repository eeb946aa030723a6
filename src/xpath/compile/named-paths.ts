/**
 * A fast path for paths that end in plain names, such as `a/b/@c`. Rule sets are
 * mostly made of these, and most of them find nothing, so the steps run in one
 * closure that builds no sequence between them.
 */
import type { Expression } from "../syntax/expression.ts";
import {
  childrenNamed,
  hasNodesNamed,
  WORTH_INDEXING,
} from "../tree/indexes.ts";
import {
  bitOf,
  type NodeName,
  nodeName,
  type XPathNode,
} from "../tree/node.ts";

export interface NamedStep extends Pick<NodeName, "key" | "hash"> {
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
  const { key, hash } = nodeName(localName, namespace);
  return { kind: kind === "element" ? kind : "attribute", key, hash, next };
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
  const { hash, key, next } = step;
  let nodes = origin.attributes;
  if (step.kind === "element") {
    if ((origin.childBits & bitOf(hash)) === 0) return false;
    if (!isWide(origin)) {
      const { end, tree: { hashes, ends, nodes } } = origin;
      for (let at = origin.order + 1; at <= end; at = ends[at] + 1) {
        if (hashes[at] !== hash || nodes[at].name.key !== key) continue;
        if (goOn(nodes[at], next, found)) return true;
      }
      return false;
    }
    if (next && !mayFind(origin, next)) return false;
    nodes = childrenNamed(origin, key);
  }
  for (let i = 0; i < nodes.length; i++) {
    if (nodes[i].name.key === key && goOn(nodes[i], next, found)) return true;
  }
  return false;
}

/** Continues from a node that matched a step. Returns true when the search can stop. */
function goOn(
  node: XPathNode,
  next: NamedStep | undefined,
  found?: XPathNode[],
): boolean {
  if (next) return descend(node, next, found);
  found?.push(node);
  return !found;
}

/**
 * Whether a node has enough children to index. The size of its subtree is tested
 * first, which spares most nodes a read of `children`.
 */
export function isWide(node: XPathNode): boolean {
  return node.end - node.order >= WORTH_INDEXING &&
    node.children.length >= WORTH_INDEXING;
}

/** False when the node's whole tree lacks one of the names. */
export function mayFind({ tree }: XPathNode, first: NamedStep): boolean {
  for (let step: NamedStep | undefined = first; step; step = step.next) {
    if (!hasNodesNamed(tree, step.kind, step.key)) return false;
  }
  return true;
}
