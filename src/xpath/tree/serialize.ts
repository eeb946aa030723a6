/** Writes the items that an XPath gives as XML content. */
import { escapeAttribute, escapeText } from "../../xml/escape.ts";
import { type Sequence, stringOf } from "../values/items.ts";
import { namespacesInScope } from "./axes.ts";
import { XPathNode } from "./node.ts";

/** Neighbouring values get a space between them. An attribute is written as its value. */
export function serialize(items: Sequence): string {
  return items.map((item, index) => {
    if (item instanceof XPathNode) return markupOf(item, true);
    const follows = index > 0 && !(items[index - 1] instanceof XPathNode);
    return (follows ? " " : "") + escapeText(stringOf(item));
  }).join("");
}

/**
 * An outermost element declares every namespace in scope, and `xmlns=""` if it
 * has no default, so that it means the same wherever it is pasted.
 */
function markupOf(node: XPathNode, isOutermost: boolean): string {
  const { kind, name: { written }, text, scope, parent } = node;
  if (kind === "comment") return `<!--${text}-->`;
  if (kind === "processing-instruction") return `<?${written} ${text}?>`;
  const content = node.children
    .map((child) => markupOf(child, kind !== "element")).join("");
  if (kind !== "element") return content + escapeText(text);
  const declared = isOutermost
    ? new Map([["", ""], ...namespacesInScope(node)])
    : scope === parent?.scope
    ? []
    : scope.declarations;
  let tag = written;
  for (const [prefix, uri] of declared) {
    if (prefix === "xml") continue;
    tag += ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(uri)}"`;
  }
  for (const { name, text } of node.attributes) {
    tag += ` ${name.written}="${escapeAttribute(text)}"`;
  }
  return content ? `<${tag}>${content}</${written}>` : `<${tag}/>`;
}
