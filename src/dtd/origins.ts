/** Components point at schema elements for their place and documentation. These stand in. */
import type { Place } from "../diagnostics/diagnostic.ts";
import { XSD_NAMESPACE } from "../xml/names.ts";
import { NamespaceScope } from "../xml/scope.ts";
import { XmlElement } from "../xml/tree.ts";

/** `keyword` says what stands at the place, such as `ELEMENT`. */
export function nodeAt(
  keyword: string,
  { file = "", line = 1, column = 1 }: Place,
  scope: NamespaceScope,
  parent?: XmlElement,
): XmlElement {
  const namespace = /^[A-Z]/.test(keyword) ? "" : XSD_NAMESPACE;
  const name = {
    namespace,
    localName: keyword,
    prefix: "",
    written: keyword,
    slot: -1,
  };
  return new XmlElement(name, [], parent, scope, file, line, column);
}

/** Makes a comment the node's documentation, unless it only rules off a part of the file. */
export function addDocumentation(node: XmlElement, comment = ""): void {
  const text = comment.replace(/[=*#~_+.]{4,}/g, "");
  if (!/\p{L}/u.test(text)) return;
  const annotation = nodeAt("annotation", node, NamespaceScope.ROOT, node);
  const documentation = nodeAt("documentation", node, node.scope, annotation);
  documentation.content = [text];
  annotation.content = annotation.elements = [documentation];
  node.content = node.elements = [annotation];
}
