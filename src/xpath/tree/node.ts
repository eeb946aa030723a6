/**
 * The nodes of the XPath data model. A tree stores them as the rows of a table,
 * in document order, and an `XPathNode` is a view of one row. An element's row
 * is followed by those of its attributes, and then by those of its content.
 */
import { cached } from "../../collections/cached.ts";
import type { NamespaceScope } from "../../xml/scope.ts";
import type { NodeKind } from "../syntax/expression.ts";
import type { Atomic } from "../values/atomic.ts";
import type { SchemaType } from "../values/types.ts";
import type { NodeName } from "./name.ts";
import { NO_PARENT, NodeTable } from "./table.ts";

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

let treeCount = 0;

/** A table of nodes, with an object for each node that has been asked for. */
export class Tree extends NodeTable {
  /** Orders the nodes of different trees. */
  readonly id: number = treeCount++;
  readonly #nodes: (XPathNode | undefined)[] = [];
  #derived: Map<object, unknown> | undefined;

  constructor(
    /** The document's URL. */
    readonly url?: string,
    /** The name that diagnostics show. */
    readonly file?: string,
  ) {
    super();
  }

  /** Always gives the same object for a node, so that `===` compares nodes. */
  nodeAt(order: number): XPathNode {
    const nodes = this.#nodes;
    while (nodes.length <= order) nodes.push(undefined);
    let node = nodes[order];
    if (node === undefined) {
      node = new XPathNode(this, order, this.kindAt(order), this.nameAt(order));
      nodes[order] = node;
    }
    return node;
  }

  /**
   * Something that is made once for this tree, such as an index. The function
   * `create` is also the key. It is not kept in a `WeakMap`, whose values
   * survive minor garbage collections and would keep the tree alive too.
   */
  derived<Value>(create: () => Value): Value {
    this.#derived ??= new Map();
    return cached(this.#derived, create, create) as Value;
  }
}

/** A row of a tree. One class serves all rows, so that the steps of a path see one shape. */
export class XPathNode {
  annotation: NodeAnnotation | undefined = undefined;

  constructor(
    readonly tree: Tree,
    /** Its number in document order. */
    readonly order: number,
    readonly kind: NodeKind,
    readonly name: NodeName,
  ) {}

  /** The `order` of the last node within this one. */
  get end(): number {
    return this.tree.endAt(this.order);
  }

  get parent(): XPathNode | undefined {
    const parent = this.tree.parentAt(this.order);
    return parent === NO_PARENT ? undefined : this.tree.nodeAt(parent);
  }

  /** A new array at each call. */
  get children(): readonly XPathNode[] {
    const { tree, order, end } = this;
    const children: XPathNode[] = [];
    for (let at = order + 1; at <= end; at = tree.endAt(at) + 1) {
      if (tree.kindAt(at) !== "attribute") children.push(tree.nodeAt(at));
    }
    return children;
  }

  /** A new array at each call. */
  get attributes(): readonly XPathNode[] {
    const { tree, order } = this;
    const attributes: XPathNode[] = [];
    if (!isContainer(this)) return attributes;
    for (let at = order + 1; tree.hasAttributeAt(at); at++) {
      attributes.push(tree.nodeAt(at));
    }
    return attributes;
  }

  /** Empty for elements and documents: see {@link stringValueOf}. */
  get text(): string {
    return this.tree.textAt(this.order);
  }

  set text(text: string) {
    this.tree.setText(this.order, text);
  }

  get scope(): NamespaceScope {
    return this.tree.scopeAt(this.order);
  }

  set scope(scope: NamespaceScope) {
    this.tree.setScope(this.order, scope);
  }

  get line(): number {
    return this.tree.lineAt(this.order);
  }

  get column(): number {
    return this.tree.columnAt(this.order);
  }
}

/** A namespace node has no row. It shares the `order` of its element. */
export class NamespaceNode extends XPathNode {
  constructor(
    readonly element: XPathNode,
    /** Its place among the element's namespace nodes, from 1. */
    readonly position: number,
    prefix: NodeName,
    readonly uri: string,
  ) {
    super(element.tree, element.order, "namespace-node", prefix);
  }

  override get end(): number {
    return this.order;
  }

  override get parent(): XPathNode {
    return this.element;
  }

  override get text(): string {
    return this.uri;
  }
}

/** Whether the node is of a kind that may have children. */
export function isContainer({ kind }: XPathNode): boolean {
  return kind === "element" || kind === "document-node";
}

export function stringValueOf(node: XPathNode): string {
  return isContainer(node) ? node.tree.textWithin(node.order) : node.text;
}

export function rootOf({ tree, order }: XPathNode): XPathNode {
  let root = order;
  while (tree.parentAt(root) !== NO_PARENT) root = tree.parentAt(root);
  return tree.nodeAt(root);
}

/** Negative when `a` comes first. */
export function compareOrder(a: XPathNode, b: XPathNode): number {
  if (a.tree !== b.tree) return a.tree.id - b.tree.id;
  return a.order - b.order || namespacePosition(a) - namespacePosition(b);
}

function namespacePosition(node: XPathNode): number {
  return node instanceof NamespaceNode ? node.position : 0;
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
  { tree, order }: XPathNode,
  action: () => Result,
): Result {
  const parent = tree.parentAt(order);
  tree.setParent(order, NO_PARENT);
  try {
    return action();
  } finally {
    tree.setParent(order, parent);
  }
}
