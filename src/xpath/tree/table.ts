/**
 * The nodes of a tree as rows of numbers, in document order.
 *
 * A row's index is its node's `order`. An element's row is followed by those of its
 * attributes, and then by those of its content. So `<a x="1"><b>t</b><c/></a>` is:
 *
 * | order | kind      | name | text | parent | end |
 * | ----- | --------- | ---- | ---- | ------ | --- |
 * | 0     | element   | a    |      | none   | 4   |
 * | 1     | attribute | x    | 1    | 0      | 1   |
 * | 2     | element   | b    |      | 0      | 3   |
 * | 3     | text      |      | t    | 2      | 3   |
 * | 4     | element   | c    |      | 0      | 4   |
 *
 * The next sibling of a node stands just after its `end`. A rule set passes over a
 * document hundreds of times. With an object for each node, a large document does not
 * fit in the processor's caches, and the garbage collector has to copy all of it.
 */
import { NamespaceScope } from "../../xml/scope.ts";
import type { NodeKind } from "../syntax/expression.ts";
import type { NodeName } from "./name.ts";

export const NO_PARENT = -1;

// The fields of a row. A kind, name, text or scope is an index into a list of them.
const KIND = 0;
const NAME = 1;
const END = 2;
const PARENT = 3;
const TEXT = 4;
/** The one-bit hashes (`bit`) of all child elements' names, ORed together. */
const CHILD_BITS = 5;
const CHILD_COUNT = 6;
const SCOPE = 7;
const LINE = 8;
const COLUMN = 9;
const FIELD_COUNT = 10;

const KINDS: readonly NodeKind[] = [
  "element",
  "text",
  "attribute",
  "comment",
  "processing-instruction",
  "document-node",
];
const ELEMENT = KINDS.indexOf("element");
const TEXT_NODE = KINDS.indexOf("text");
const ATTRIBUTE = KINDS.indexOf("attribute");

/** The capacity of a new table. */
const FIRST_ROWS = 80;

export class NodeTable {
  /** The number of nodes. */
  size = 0;
  #capacity = FIRST_ROWS;
  /** Stored field by field, since a search reads few fields of many rows. */
  #cells = new Int32Array(FIELD_COUNT * FIRST_ROWS);
  readonly #names: NodeName[] = [];
  #nameIndexes: Map<NodeName, number> | undefined;
  readonly #texts: string[] = [""];
  readonly #scopes: NamespaceScope[] = [NamespaceScope.ROOT];

  /** Adds a node after all others, and gives its `order`. */
  add(kind: NodeKind, name: NodeName, text: string, parent: number): number {
    const order = this.size;
    if (order === this.#capacity) this.#grow();
    this.size++;
    this.#set(KIND, order, KINDS.indexOf(kind));
    this.#set(NAME, order, this.#indexOfName(name));
    this.#set(END, order, order);
    this.#set(PARENT, order, parent);
    if (text !== "") this.setText(order, text);
    if (parent === NO_PARENT || kind === "attribute") return order;
    this.#set(CHILD_COUNT, parent, this.childCountAt(parent) + 1);
    if (kind === "element") {
      this.#set(CHILD_BITS, parent, this.#get(CHILD_BITS, parent) | name.bit);
    }
    return order;
  }

  /** Ends an element or a document, which then holds all the nodes after it. */
  close(order: number): void {
    this.#set(END, order, this.size - 1);
  }

  kindAt(order: number): NodeKind {
    return KINDS[this.#get(KIND, order)];
  }

  nameAt(order: number): NodeName {
    return this.#names[this.#get(NAME, order)];
  }

  /** Whether the node is an element whose name has this `key`. */
  isElementAt(order: number, key: string): boolean {
    return this.nameAt(order).key === key && this.#get(KIND, order) === ELEMENT;
  }

  /** `order` may lie past the last node. */
  hasAttributeAt(order: number): boolean {
    return order < this.size &&
      this.#get(KIND, order) === ATTRIBUTE;
  }

  /** The `order` of the last node within this one. */
  endAt(order: number): number {
    return this.#get(END, order);
  }

  parentAt(order: number): number {
    return this.#get(PARENT, order);
  }

  setParent(order: number, parent: number): void {
    this.#set(PARENT, order, parent);
  }

  childCountAt(order: number): number {
    return this.#get(CHILD_COUNT, order);
  }

  /**
   * False when no child element has a name with this `bit`. Most steps of a rule set
   * find nothing, and this shows it without a search.
   */
  mayHaveChild(order: number, bit: number): boolean {
    return (this.#get(CHILD_BITS, order) & bit) !== 0;
  }

  textAt(order: number): string {
    return this.#texts[this.#get(TEXT, order)];
  }

  setText(order: number, text: string): void {
    this.#set(TEXT, order, this.#texts.length);
    this.#texts.push(text);
  }

  /** Joins the text nodes within an element or a document. */
  textWithin(order: number): string {
    const end = this.endAt(order);
    let text = "";
    for (let at = order + 1; at <= end; at++) {
      if (this.#get(KIND, at) === TEXT_NODE) {
        text += this.textAt(at);
      }
    }
    return text;
  }

  scopeAt(order: number): NamespaceScope {
    return this.#scopes[this.#get(SCOPE, order)];
  }

  setScope(order: number, scope: NamespaceScope): void {
    const scopes = this.#scopes;
    if (scope !== scopes[scopes.length - 1]) scopes.push(scope);
    this.#set(SCOPE, order, scopes.length - 1);
  }

  lineAt(order: number): number {
    return this.#get(LINE, order);
  }

  columnAt(order: number): number {
    return this.#get(COLUMN, order);
  }

  setPlace(order: number, line: number, column: number): void {
    this.#set(LINE, order, line);
    this.#set(COLUMN, order, column);
  }

  #get(field: number, order: number): number {
    return this.#cells[field * this.#capacity + order];
  }

  #set(field: number, order: number, value: number): void {
    this.#cells[field * this.#capacity + order] = value;
  }

  #grow(): void {
    const old = this.#capacity;
    // Not a power of two, at which the fields would compete for the same cache lines.
    const capacity = 2 * old + FIRST_ROWS;
    const cells = new Int32Array(FIELD_COUNT * capacity);
    for (let field = 0; field < FIELD_COUNT; field++) {
      const values = this.#cells.subarray(field * old, (field + 1) * old);
      cells.set(values, field * capacity);
    }
    this.#cells = cells;
    this.#capacity = capacity;
  }

  #indexOfName(name: NodeName): number {
    const index = this.#names.length;
    // A small tree, such as that of an assertion, is not worth a map.
    if (index >= FIRST_ROWS) {
      this.#nameIndexes ??= new Map();
      const known = this.#nameIndexes.get(name);
      if (known !== undefined) return known;
      this.#nameIndexes.set(name, index);
    }
    this.#names.push(name);
    return index;
  }
}
