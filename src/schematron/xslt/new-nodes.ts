/** Makes the nodes that a variable's content and `xsl:value-of` give (XSLT 2.0 §5.7.1). */
import { NamespaceScope } from "../../xml/scope.ts";
import { NodeBuilder } from "../../xpath/tree/builder.ts";
import { NO_NAME, type NodeName, nodeName } from "../../xpath/tree/name.ts";
import { Tree, XPathNode } from "../../xpath/tree/node.ts";
import { NO_PARENT } from "../../xpath/tree/table.ts";
import {
  type Item,
  type Sequence,
  stringOf,
} from "../../xpath/values/items.ts";

/** Makes a node without a parent, in a tree of its own. */
function alone(
  kind: XPathNode["kind"],
  name: NodeName,
  text: string,
): XPathNode {
  const tree = new Tree();
  return tree.nodeAt(tree.add(kind, name, text, NO_PARENT));
}

export function newText(text: string): XPathNode {
  return alone("text", NO_NAME, text);
}

export function newAttribute(
  namespace: string,
  prefix: string,
  localName: string,
  value: string,
): XPathNode {
  return alone("attribute", nodeName(localName, namespace, prefix), value);
}

export function newDocument(content: Sequence): XPathNode {
  const builder = new NodeBuilder();
  addContent(content, builder);
  return builder.finish();
}

export function newElement(
  namespace: string,
  prefix: string,
  localName: string,
  content: Sequence,
): XPathNode {
  const builder = new NodeBuilder({ isFragment: true });
  const element = builder.startElement({ namespace, prefix, localName });
  addContent(content, builder);
  const declarations = new Map([[prefix, namespace]]);
  for (const { name } of element.attributes) {
    if (name.prefix) declarations.set(name.prefix, name.namespace);
  }
  element.scope = new NamespaceScope(NamespaceScope.ROOT, declarations);
  return builder.finish();
}

/** In a tree, a node's attributes come before its children. */
function addContent(content: Sequence, builder: NodeBuilder): void {
  addCopies(content.filter(isAttribute), builder);
  addCopies(content.filter((item) => !isAttribute(item)), builder);
}

function isAttribute(item: Item): boolean {
  return item instanceof XPathNode && item.kind === "attribute";
}

/** Atomic values become text, with a space between adjacent ones. */
function addCopies(items: Sequence, builder: NodeBuilder): void {
  items.forEach((item, index) => {
    if (item instanceof XPathNode) return addCopy(item, builder);
    const follows = index > 0 && !(items[index - 1] instanceof XPathNode);
    builder.text((follows ? " " : "") + stringOf(item));
  });
}

function addCopy(node: XPathNode, builder: NodeBuilder): void {
  const { kind, name, text } = node;
  if (kind === "element") {
    builder.startElement(name).scope = node.scope;
    addCopies(node.attributes, builder);
    addCopies(node.children, builder);
    builder.endElement();
  } else if (kind === "document-node") addCopies(node.children, builder);
  else if (kind === "attribute") builder.attribute(name, text);
  else if (kind === "comment") builder.comment(text);
  else if (kind === "processing-instruction") {
    builder.processingInstruction(name.localName, text);
  } else builder.text(text);
}
