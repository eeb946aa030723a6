/** Builds a tree from a parser's events. */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { Attributes, XmlHandler } from "../../xml/handler.ts";
import type { Content } from "../../xml/loader.ts";
import type { QName } from "../../xml/names.ts";
import { XmlParser } from "../../xml/parser.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import { MAX_TREE_CHARACTERS, MAX_TREE_NODES } from "../limits.ts";
import type { NodeKind } from "../syntax/expression.ts";
import {
  bitOf,
  NO_NAME,
  type NodeName,
  nodeName,
  Tree,
  XPathNode,
} from "./node.ts";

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

export class NodeBuilder implements XmlHandler {
  source: EventPosition = NOWHERE;
  readonly #tree: Tree;
  #current: XPathNode | undefined;
  /**
   * The children of all open nodes, in one stack. `#starts` holds the index at
   * which each open node's children begin.
   */
  readonly #children: XPathNode[] = [];
  readonly #starts: number[] = [];
  #characters = 0;

  constructor(options: TreeOptions = {}) {
    this.#tree = new Tree(options.url, options.file);
    if (!options.isFragment) {
      this.#open(this.#add("document-node", NO_NAME, ""));
    }
  }

  /** Gives the element, so that the caller can annotate it and its attributes. */
  startElement(name: PrefixedName, found?: Attributes): XPathNode {
    const element = this.#addChild("element", nameOf(name), "");
    element.scope = this.source.scope;
    if (element.parent) element.parent.childBits |= bitOf(element.name.hash);
    this.#open(element);
    if (!found || found.count === 0) return element;
    const attributes = new Array<XPathNode>(found.count);
    for (let i = 0; i < found.count; i++) {
      const attribute = this.#attribute(found.names[i], found.values[i]);
      attribute.line = found.lines[i];
      attribute.column = found.columns[i];
      const type = this.source.declaredAttributeType?.(
        element.name.written,
        attribute.name.written,
      );
      if (type?.startsWith("ID")) {
        attribute.annotation = { idRole: type === "ID" ? "ID" : "IDREF" };
      }
      attributes[i] = attribute;
    }
    element.attributes = attributes;
    return element;
  }

  /** Adds an attribute, such as a defaulted one, before the element's content. */
  attribute(name: PrefixedName, value: string): XPathNode {
    const attribute = this.#attribute(name, value);
    const element = this.#current;
    if (element) element.attributes = [...element.attributes, attribute];
    return attribute;
  }

  /** Gives the element, which is now whole. */
  endElement(): XPathNode {
    const node = this.#current;
    const start = this.#starts.pop();
    if (!node || start === undefined) throw new Error("No element is open");
    if (start < this.#children.length) {
      node.children = this.#children.splice(start);
    }
    node.end = this.#tree.nodes.length - 1;
    this.#tree.ends[node.order] = node.end;
    this.#current = node.parent;
    return node;
  }

  text(value: string): void {
    if (value === "") return;
    const last = this.#tree.nodes.at(-1);
    if (last?.kind === "text" && last.parent === this.#current) {
      this.#count(value);
      last.text += value;
    } else this.#addChild("text", NO_NAME, value);
  }

  comment(text: string): void {
    this.#addChild("comment", NO_NAME, text);
  }

  processingInstruction(target: string, data: string): void {
    this.#addChild("processing-instruction", nodeName(target), data);
  }

  /** Closes what is open, and gives the root. */
  finish(): XPathNode {
    while (this.#current) this.endElement();
    return this.#tree.nodes[0];
  }

  #attribute(name: PrefixedName, value: string): XPathNode {
    return this.#add("attribute", nameOf(name), value);
  }

  #open(node: XPathNode): void {
    this.#starts.push(this.#children.length);
    this.#current = node;
  }

  #addChild(kind: NodeKind, name: NodeName, text: string): XPathNode {
    const node = this.#add(kind, name, text);
    node.index = this.#children.length - (this.#starts.at(-1) ?? 0);
    this.#children.push(node);
    return node;
  }

  #add(kind: NodeKind, name: NodeName, text: string): XPathNode {
    const tree = this.#tree;
    const order = tree.nodes.length;
    if (order >= MAX_TREE_NODES) this.#failTooLarge(`${MAX_TREE_NODES} nodes`);
    this.#count(text);
    const node = new XPathNode(kind, name, text, this.#current, tree, order);
    node.line = this.source.line;
    node.column = this.source.column;
    tree.nodes.push(node);
    tree.hashes.push(kind === "element" ? name.hash : 0);
    tree.ends.push(order);
    return node;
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
      { file: this.#tree.file, line, column },
      {
        hint:
          "Split the document, or check it without the rules that need XPath.",
      },
    );
  }
}

/** Throws a `DiagnosticError` when the document is malformed. */
export function parseDocument(
  content: Content,
  options: TreeOptions = {},
): XPathNode {
  const builder = new NodeBuilder(options);
  const parser = new XmlParser(builder, { file: options.file });
  builder.source = parser;
  parser.write(content);
  parser.end();
  return builder.finish();
}
