/**
 * Evaluates the `node` attribute of a binding file, as any XPath 1.0 expression
 * that selects elements of a schema. The XPath engine has its own kind of tree,
 * so each schema is copied once, and results are mapped back.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { NamespaceScope } from "../../xml/scope.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import {
  CompiledXPath,
  type Item,
  NodeBuilder,
  parseXPath,
  XPathError,
  XPathNode,
} from "../../xpath/mod.ts";
import type { Path } from "./plain-path.ts";

export function compileXPath(
  attribute: XmlAttribute,
  scope: NamespaceScope,
): Path {
  const refuse = (reason: string, hint?: string): never => {
    const message = `The node "${attribute.value.trim()}" ${reason}`;
    fail("bad-xpath", message, attribute, hint ? { hint } : undefined);
  };
  const refuseExpression = (reason: string, hint?: string): never =>
    refuse(`is no XPath 1.0 expression for elements: ${reason}`, hint);
  const attempt = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (thrown) {
      if (!(thrown instanceof XPathError)) throw thrown;
      return refuseExpression(thrown.message, thrown.hint);
    }
  };
  const namespace = (prefix: string): string =>
    scope.lookup(prefix) ?? refuse(
      `uses the undeclared prefix ${prefix}`,
      `Declare xmlns:${prefix} in the binding file.`,
    );
  const parsed = attempt(() => parseXPath(attribute.value, { namespace }));
  const compiled = new CompiledXPath(parsed, { isCompatible: true });
  return (context, root) => {
    const { nodes, elements } = copyOf(root);
    return attempt(() => compiled.evaluate(nodes.get(context))).map((item) =>
      elements.get(item) ??
        (item instanceof XPathNode
          ? refuse("selects more than elements")
          : refuseExpression("it gives a value"))
    );
  };
}

/** Maps each element of a schema to its copy, and back. */
interface Copy {
  readonly nodes: Map<XmlElement, XPathNode>;
  readonly elements: Map<Item, XmlElement>;
}

const copies = new WeakMap<XmlElement, Copy>();

function copyOf(root: XmlElement): Copy {
  const known = copies.get(root);
  if (known) return known;
  const copy: Copy = { nodes: new Map(), elements: new Map() };
  const builder = new NodeBuilder();
  const add = (element: XmlElement): void => {
    const node = builder.startElement(element);
    node.scope = element.scope;
    copy.nodes.set(element, node);
    copy.elements.set(node, element);
    for (const one of element.attributes) builder.attribute(one, one.value);
    for (const part of element.content) {
      if (typeof part === "string") builder.text(part);
      else add(part);
    }
    builder.endElement();
  };
  add(root);
  builder.finish();
  copies.set(root, copy);
  return copy;
}
