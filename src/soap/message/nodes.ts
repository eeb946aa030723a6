/**
 * Builds and reads `AnyElement`, the untyped tree in which SOAP headers and
 * faults are held. An attribute's key is `{namespace}localName`, or a bare
 * local name. `$xmlns` maps the prefixes in scope to their namespaces.
 */
import { isTrue } from "../../datatypes/values/boolean.ts";
import type { AnyElement } from "../../runtime/data.ts";
import { type QName, splitQName } from "../../xml/names.ts";

/** `name` is `prefix:localName`, or a local name in no namespace. */
export function nodeOf(
  namespace: string,
  name: string,
  content: (string | AnyElement)[] = [],
  attributes: Record<string, string> = {},
): AnyElement {
  const [localName, prefix] = name.split(":").reverse();
  return { namespace, localName, prefix, attributes, content };
}

/** An element whose text is a QName. */
export function qnameNode(
  namespace: string,
  name: string,
  value: QName,
): AnyElement {
  if (value.namespace === "") return nodeOf(namespace, name, [value.localName]);
  const isEnvelope = /soap[/-]envelope\/?$/.test(value.namespace);
  const prefix = isEnvelope ? "soap" : "q";
  const node = nodeOf(namespace, name, [`${prefix}:${value.localName}`]);
  return { ...node, $xmlns: { [prefix]: value.namespace } };
}

export function childrenOf(node: AnyElement | undefined): AnyElement[] {
  return (node?.content ?? []).filter((it) => typeof it !== "string");
}

/**
 * Finds a child by its local name alone, since services disagree on whether
 * such children are qualified.
 */
export function childNamed(
  node: AnyElement | undefined,
  localName: string,
): AnyElement | undefined {
  return childrenOf(node).find((child) => child.localName === localName);
}

export function textOf(node: AnyElement | undefined): string {
  return (node?.content ?? []).filter((it) => typeof it === "string").join("");
}

export function isNamed(one: QName, other: QName): boolean {
  return one.localName === other.localName && one.namespace === other.namespace;
}

/**
 * Resolves a QName in a node's scope. An undeclared prefix gives no namespace.
 */
export function resolveIn({ $xmlns = {} }: AnyElement, text: string): QName {
  const { prefix = "", localName = text.trim() } = splitQName(text.trim()) ??
    {};
  const namespace = Object.hasOwn($xmlns, prefix) ? $xmlns[prefix] : "";
  return { namespace, localName };
}

/**
 * The `xsi` attribute of that name. The namespace of the 1999 draft of XML
 * Schema is accepted too.
 */
export function xsiAttribute(
  { attributes = {} }: AnyElement,
  localName: string,
): string | undefined {
  return attributes[
    `{http://www.w3.org/2001/XMLSchema-instance}${localName}`
  ] ??
    attributes[`{http://www.w3.org/1999/XMLSchema-instance}${localName}`];
}

export function isNil(node: AnyElement): boolean {
  return isTrue(xsiAttribute(node, "nil") ?? xsiAttribute(node, "null"));
}
