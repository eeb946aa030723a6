/** The nodes of the XPath data model. */
import { clark, type QName } from "../../xml/names.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { NodeKind } from "../syntax/expression.ts";
import type { Atomic } from "../values/atomic.ts";
import type { SchemaType } from "../values/types.ts";

export interface NodeName extends QName {
  readonly prefix: string;
  readonly written: string;
  /** The `clark` name. */
  readonly key: string;
  /**
   * A hash of the local name, which rules out most other names at once. It is a
   * small integer, and never 0.
   */
  readonly hash: number;
}

/** What validation says of an element or attribute. Without one it is untyped. */
export interface NodeAnnotation {
  readonly type?: SchemaType;
  /** The typed value. Without one it is the text, as `xs:untypedAtomic`. */
  readonly value?: readonly Atomic[];
  /** Element-only content has no typed value: asking for it is an error. */
  readonly isElementOnly?: boolean;
  readonly isNilled?: boolean;
  readonly idRole?: "ID" | "IDREF";
}

export const NO_NODES: readonly XPathNode[] = [];

/** The name last made for each local name. Rules use few names, each many times. */
const recentNames = new Map<string, NodeName>();
const MAX_RECENT_NAMES = 4096;

export function nodeName(
  localName: string,
  namespace = "",
  prefix = "",
): NodeName {
  const recent = recentNames.get(localName);
  if (recent?.namespace === namespace && recent.prefix === prefix) {
    return recent;
  }
  if (recentNames.size >= MAX_RECENT_NAMES) recentNames.clear();
  // Interning also copies the strings. A slice of a document would keep the
  // document's whole text alive.
  const name = newName(
    interned(localName),
    interned(namespace),
    interned(prefix),
  );
  recentNames.set(name.localName, name);
  return name;
}

function newName(
  localName: string,
  namespace: string,
  prefix: string,
): NodeName {
  const written = prefix ? interned(`${prefix}:${localName}`) : localName;
  let hash = 0;
  for (let i = 0; i < localName.length; i++) {
    hash = Math.imul(hash ^ localName.charCodeAt(i), 0x01000193);
  }
  const key = interned(clark({ namespace, localName }));
  return { namespace, localName, prefix, written, key, hash: (hash >>> 3) + 1 };
}

/**
 * Interns a string by using it as a property key. Engines compare interned strings
 * by address.
 */
function interned(text: string): string {
  const holder = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

/**
 * Maps a name's hash to one of 30 bits, so that a set of them stays a small integer.
 */
export function bitOf(hash: number): number {
  return 1 << hash % 30;
}

export const NO_NAME: NodeName = nodeName("");

let treeCount = 0;

export class Tree {
  /** Orders the nodes of different trees. */
  readonly id: number = treeCount++;
  /** In document order, with attributes. A node's `order` is its index here. */
  readonly nodes: XPathNode[] = [];
  /**
   * By `order`: the `hash` of each element's name (0 for other nodes), and each node's `end`.
   * A search among children reads these and not the nodes, since those of a large
   * document do not fit in the processor's caches.
   */
  readonly hashes: number[] = [];
  readonly ends: number[] = [];

  constructor(
    /** The document's URL. */
    readonly url?: string,
    /** The name that diagnostics show. */
    readonly file?: string,
  ) {}
}

/** One class serves every kind, so that the steps of a path see one shape. */
export class XPathNode {
  /** The `order` of the last node within this one. */
  end: number;
  /**
   * The {@link bitOf} of every child element's name. Most steps of a rule set find
   * nothing, and a clear bit shows that without a search.
   */
  childBits = 0;
  children: readonly XPathNode[] = NO_NODES;
  attributes: readonly XPathNode[] = NO_NODES;
  /**
   * Its index among the parent's children. Namespace nodes share their element's
   * `order`, and are numbered from 1e9 here.
   */
  index = 0;
  line = 0;
  column = 0;
  scope: NamespaceScope = NamespaceScope.ROOT;
  annotation: NodeAnnotation | undefined = undefined;

  constructor(
    readonly kind: NodeKind,
    readonly name: NodeName,
    /** Empty for elements and documents: see {@link stringValueOf}. */
    public text: string,
    public parent: XPathNode | undefined,
    readonly tree: Tree,
    readonly order: number,
  ) {
    this.end = order;
  }
}

export function stringValueOf(node: XPathNode): string {
  const { children } = node;
  if (children.length === 0) return node.text;
  if (children.length === 1 && children[0].kind === "text") {
    return children[0].text;
  }
  const { nodes } = node.tree;
  let text = "";
  for (let i = node.order + 1; i <= node.end; i++) {
    if (nodes[i].kind === "text") text += nodes[i].text;
  }
  return text;
}

export function rootOf(node: XPathNode): XPathNode {
  while (node.parent) node = node.parent;
  return node;
}

/** Negative when `a` comes first. */
export function compareOrder(a: XPathNode, b: XPathNode): number {
  if (a.tree !== b.tree) return a.tree.id - b.tree.id;
  return a.order - b.order || a.index - b.index;
}

/** Sorts, and drops repeats. Gives the array itself when it is in order. */
export function inDocumentOrder(
  nodes: readonly XPathNode[],
): readonly XPathNode[] {
  for (let i = 1; i < nodes.length; i++) {
    if (compareOrder(nodes[i - 1], nodes[i]) < 0) continue;
    return nodes.toSorted(compareOrder)
      .filter((node, at, sorted) => at === 0 || node !== sorted[at - 1]);
  }
  return nodes;
}

/** Runs `action` with the element as the root of its tree, as XSD's assertions see it. */
export function asRoot<Result>(
  element: XPathNode,
  action: () => Result,
): Result {
  const { parent } = element;
  element.parent = undefined;
  try {
    return action();
  } finally {
    element.parent = parent;
  }
}
