/** All of XPath 1.0, by a library that reads a light copy of our tree. */
// The library's own types would bring the browser's globals into the project.
// @ts-types="./xpath-library.d.ts"
import xpath from "xpath";
import { fail } from "../../diagnostics/diagnostic.ts";
import type { NamespaceScope } from "../../xml/scope.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import type { Path } from "./plain-path.ts";

const [ELEMENT, ATTRIBUTE, TEXT, DOCUMENT] = [1, 2, 3, 9];
const [PRECEDING, FOLLOWING] = [2, 4];

export function compileXPath(
  attribute: XmlAttribute,
  scope: NamespaceScope,
): Path {
  const refuse = (reason: string, hint?: string): never => {
    const message = `The node "${attribute.value.trim()}" ${reason}`;
    fail("bad-xpath", message, attribute, hint ? { hint } : undefined);
  };
  const attempt = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (thrown) {
      const reason = (thrown as Error).message;
      return refuse(`is no XPath 1.0 expression for elements: ${reason}`);
    }
  };
  const unquoted = attribute.value.replace(/'[^']*'|"[^"]*"/g, "");
  for (const [, prefix] of unquoted.matchAll(/([A-Za-z_][\w.-]*):(?!:)/g)) {
    if (scope.lookup(prefix) !== undefined) continue;
    refuse(
      `uses the undeclared prefix ${prefix}`,
      `Declare xmlns:${prefix} in the binding file.`,
    );
  }
  const parsed = attempt(() => xpath.parse(attribute.value));
  const namespaces = (prefix: string) => scope.lookup(prefix);
  return (context, root) => {
    const node = documentOf(root).nodes.get(context);
    return attempt(() => parsed.select<DomNode>({ node, namespaces }))
      .map(({ element }) => element ?? refuse("selects more than elements"));
  };
}

/** As much of a DOM node as the library reads. */
class DomNode {
  readonly childNodes: DomNode[] = [];
  readonly attributes = new NodeList();
  readonly order: number;
  firstChild: DomNode | null = null;
  lastChild: DomNode | null = null;
  previousSibling: DomNode | null = null;
  nextSibling: DomNode | null = null;
  parentNode: DomNode | null = null;
  ownerElement?: DomNode;
  element?: XmlElement;
  nodeName = "";
  prefix = "";
  localName = "";
  namespaceURI: string | null = null;

  constructor(
    readonly nodeType: number,
    readonly ownerDocument: DomDocument | null,
    readonly nodeValue: string | null = null,
  ) {
    this.order = ownerDocument ? ++ownerDocument.size : 0;
  }

  get value(): string | null {
    return this.nodeValue;
  }

  named({ prefix, localName, namespace }: XmlElement | XmlAttribute): this {
    this.prefix = prefix;
    this.localName = localName;
    this.namespaceURI = namespace || null;
    this.nodeName = prefix ? `${prefix}:${localName}` : localName;
    return this;
  }

  append(child: DomNode): void {
    child.parentNode = this;
    child.previousSibling = this.lastChild;
    if (this.lastChild) this.lastChild.nextSibling = child;
    this.firstChild ??= child;
    this.lastChild = child;
    this.childNodes.push(child);
  }

  /** Without this the library compares positions by walking the tree. */
  compareDocumentPosition({ order }: DomNode): number {
    return order < this.order ? PRECEDING : FOLLOWING;
  }
}

class NodeList extends Array<DomNode> {
  item(index: number): DomNode {
    return this[index];
  }
}

class DomDocument extends DomNode {
  readonly nodes = new Map<XmlElement, DomNode>();
  size = 0;

  constructor(root: XmlElement) {
    super(DOCUMENT, null);
    this.append(this.#copy(root));
  }

  #copy(element: XmlElement): DomNode {
    const node = new DomNode(ELEMENT, this).named(element);
    node.element = element;
    this.nodes.set(element, node);
    for (const attribute of element.attributes) {
      const copy = new DomNode(ATTRIBUTE, this, attribute.value);
      copy.ownerElement = node;
      node.attributes.push(copy.named(attribute));
    }
    for (const part of element.content) {
      const isText = typeof part === "string";
      node.append(isText ? new DomNode(TEXT, this, part) : this.#copy(part));
    }
    return node;
  }
}

const documents = new WeakMap<XmlElement, DomDocument>();

function documentOf(root: XmlElement): DomDocument {
  const document = documents.get(root) ?? new DomDocument(root);
  documents.set(root, document);
  return document;
}
