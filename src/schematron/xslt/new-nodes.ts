/** Makes the nodes that a variable's content and `xsl:value-of` give (XSLT 2.0 §5.7.1). */
import { NamespaceScope } from "../../xml/scope.ts";
import { NodeBuilder } from "../../xpath/tree/builder.ts";
import {
  NO_NAME,
  type NodeName,
  nodeName,
  Tree,
  XPathNode,
} from "../../xpath/tree/node.ts";
import { type Sequence, stringOf } from "../../xpath/values/atomic.ts";

/** Makes a node without a parent, in a tree of its own. */
function alone(
  kind: XPathNode["kind"],
  name: NodeName,
  text: string,
): XPathNode {
  const tree = new Tree();
  const node = new XPathNode(kind, name, text, undefined, tree, 0);
  tree.nodes.push(node);
  return node;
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
  addCopies(content, builder);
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
  addCopies(content, builder);
  const declarations = new Map([[prefix, namespace]]);
  for (const { name } of element.attributes) {
    if (name.prefix) declarations.set(name.prefix, name.namespace);
  }
  element.scope = new NamespaceScope(NamespaceScope.ROOT, declarations);
  return builder.finish();
}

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
