/**
 * Builds the tree that XPath runs on, from an XML parser's events. The tree is
 * a table of nodes, each known by its `order`, its number in document order.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { Attributes, XmlHandler } from "../../xml/handler.ts";
import type { Content } from "../../xml/loader.ts";
import type { QName } from "../../xml/names.ts";
import { XmlParser } from "../../xml/parser.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import { MAX_TREE_CHARACTERS, MAX_TREE_NODES } from "../limits.ts";
import type { NodeKind } from "../syntax/expression.ts";
import { NO_NAME, type NodeName, nodeName } from "./name.ts";
import { Tree, type XPathNode } from "./node.ts";
import { NO_PARENT } from "./table.ts";

/** Where the current event stands. An `XmlParser` is one. */
export interface EventPosition {
  readonly line: number;
  readonly column: number;
  readonly scope: NamespaceScope;
  declaredAttributeType?(element: string, name: string): string | undefined;
}

export interface TreeOptions {
  readonly url?: string;
  readonly file?: string;
  /** Makes the first node the root, with no document node above it. */
  readonly isFragment?: boolean;
}

type PrefixedName = QName & { readonly prefix?: string };

const NOWHERE: EventPosition = {
  line: 0,
  column: 0,
  scope: NamespaceScope.ROOT,
};

/** A cache by identity, since the parser reuses one object for each name. */
const names = new WeakMap<PrefixedName, NodeName>();

function nameOf(name: PrefixedName): NodeName {
  let known = names.get(name);
  if (!known) {
    known = nodeName(name.localName, name.namespace, name.prefix);
    names.set(name, known);
  }
  return known;
}

export class XPathTreeBuilder implements XmlHandler {
  source: EventPosition = NOWHERE;
  protected readonly tree: Tree;
  /** The `order` of the innermost open node. */
  protected current: number = NO_PARENT;
  #characters = 0;

  constructor(options: TreeOptions = {}) {
    this.tree = new Tree(options.url, options.file);
    if (!options.isFragment) {
      this.current = this.#add("document-node", NO_NAME, "");
    }
  }

  startElement(name: PrefixedName, found?: Attributes): void {
    const { tree, source } = this;
    const elementName = nameOf(name);
    this.current = this.#add("element", elementName, "");
    tree.setScope(this.current, source.scope);
    if (!found) return;
    for (let i = 0; i < found.count; i++) {
      const attributeName = nameOf(found.names[i]);
      const order = this.#add("attribute", attributeName, found.values[i]);
      tree.setPlace(order, found.lines[i], found.columns[i]);
      const type = source.declaredAttributeType?.(
        elementName.written,
        attributeName.written,
      );
      if (type?.startsWith("ID")) {
        const idRole = type === "ID" ? "ID" : "IDREF";
        tree.nodeAt(order).annotation = { idRole };
      }
    }
  }

  /** Adds an attribute, such as a defaulted one. Call it before the element's content. */
  attribute(name: PrefixedName, value: string): XPathNode {
    return this.tree.nodeAt(this.#add("attribute", nameOf(name), value));
  }

  endElement(): void {
    if (this.current === NO_PARENT) throw new Error("No element is open");
    this.tree.close(this.current);
    this.current = this.tree.parentAt(this.current);
  }

  text(value: string): void {
    if (value === "") return;
    const { tree } = this;
    const last = tree.size - 1;
    const followsText = last >= 0 && tree.kindAt(last) === "text" &&
      tree.parentAt(last) === this.current;
    if (followsText) {
      this.#count(value);
      tree.setText(last, tree.textAt(last) + value);
    } else this.#add("text", NO_NAME, value);
  }

  comment(text: string): void {
    this.#add("comment", NO_NAME, text);
  }

  processingInstruction(target: string, data: string): void {
    this.#add("processing-instruction", nodeName(target), data);
  }

  /** Closes what is open, and gives the root. */
  finish(): XPathNode {
    while (this.current !== NO_PARENT) this.endElement();
    return this.tree.nodeAt(0);
  }

  #add(kind: NodeKind, name: NodeName, text: string): number {
    const { tree, source } = this;
    if (tree.size >= MAX_TREE_NODES) {
      this.#failTooLarge(`${MAX_TREE_NODES} nodes`);
    }
    this.#count(text);
    const order = tree.add(kind, name, text, this.current);
    tree.setPlace(order, source.line, source.column);
    return order;
  }

  #count(text: string): void {
    this.#characters += text.length;
    if (this.#characters > MAX_TREE_CHARACTERS) {
      this.#failTooLarge(`${MAX_TREE_CHARACTERS} characters of text`);
    }
  }

  #failTooLarge(limit: string): never {
    const { line, column } = this.source;
    fail(
      "limit-exceeded",
      `XPath needs the document in memory, and it passes the limit of ${limit} here`,
      { file: this.tree.file, line, column },
      {
        hint:
          "Split the document, or check it without the rules that need XPath.",
      },
    );
  }
}

/** Also gives each element, for a caller that annotates it or runs a test on it. */
export class NodeBuilder extends XPathTreeBuilder {
  override startElement(name: PrefixedName, found?: Attributes): XPathNode {
    super.startElement(name, found);
    return this.tree.nodeAt(this.current);
  }

  override endElement(): XPathNode {
    const order = this.current;
    super.endElement();
    return this.tree.nodeAt(order);
  }
}

/** Throws a `DiagnosticError` when the document is malformed. */
export function parseDocument(
  content: Content,
  options: TreeOptions = {},
): XPathNode {
  const builder = new XPathTreeBuilder(options);
  const parser = new XmlParser(builder, { file: options.file });
  builder.source = parser;
  parser.write(content);
  parser.end();
  return builder.finish();
}
