/**
 * Makes stand-in XSD elements for a DTD's declarations. A DTD is translated
 * into XML Schema components, and a component takes its place in the file and
 * its documentation from the XSD element that declares it.
 */
import type { Place } from "../diagnostics/diagnostic.ts";
import { XSD_NAMESPACE } from "../xml/names.ts";
import { NamespaceScope } from "../xml/scope.ts";
import { XmlElement } from "../xml/tree.ts";

/**
 * `localName` names the XSD element that would declare the same thing, so that
 * JAXB customisations attach as they would in a schema.
 */
export function nodeAt(
  localName: string,
  { file = "", line = 1, column = 1 }: Place,
  scope: NamespaceScope,
  parent?: XmlElement,
): XmlElement {
  const name = {
    namespace: XSD_NAMESPACE,
    localName,
    prefix: "",
    written: localName,
    slot: -1,
  };
  return new XmlElement(name, [], parent, scope, file, line, column);
}

/**
 * Makes a comment the node's documentation, unless it is only a divider such as
 * `======`.
 */
export function addDocumentation(node: XmlElement, comment = ""): void {
  const text = comment.replace(/[=*#~_+.]{4,}/g, "");
  if (!/\p{L}/u.test(text)) return;
  const annotation = nodeAt("annotation", node, NamespaceScope.ROOT, node);
  const documentation = nodeAt("documentation", node, node.scope, annotation);
  documentation.replaceChildren([], [text]);
  annotation.replaceChildren([documentation], [documentation]);
  node.replaceChildren([annotation], [annotation]);
}
