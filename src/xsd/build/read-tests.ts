/** Reads the XPath of assertions and type alternatives (Structures 1.1 §3.13.2). */
import type { XPathTest } from "../../datatypes/datatype.ts";
import { collapse } from "../../datatypes/white-space.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Assertion } from "../components.ts";
import { documentationOf } from "../documentation.ts";
import { tokenOf } from "../syntax/values.ts";
import type { DocumentContext } from "./context.ts";

/** The namespaces in which Xerces and Saxon look for a `message` attribute. */
const MESSAGE_NAMESPACES = ["http://xerces.apache.org", "http://saxon.sf.net/"];

export function readAssertions(
  body: XmlElement,
  context: DocumentContext,
): Assertion[] {
  const { document } = context;
  return body.elements.filter(({ localName }) => localName === "assert")
    .map((node) => ({ node, document, test: readTest(node, context) }));
}

export function readTest(
  node: XmlElement,
  context: DocumentContext,
): XPathTest {
  const text = node.get("test") ?? "";
  const prefixes = [...node.scope.inScope()]
    .filter(([prefix]) => prefix && text.includes(`${prefix}:`));
  const defaultNamespace = xpathDefaultNamespaceOf(node, context);
  const message = node.localName !== "alternative" && messageOf(node);
  const test = {
    test: text,
    ...(prefixes.length > 0 && { prefixes }),
    ...(defaultNamespace && { defaultNamespace }),
    ...(message && { message }),
  };
  context.drafts.tests.set(test, node);
  return test;
}

export function xpathDefaultNamespaceOf(
  node: XmlElement,
  { document, isXsd11 }: DocumentContext,
): string {
  if (!isXsd11) return "";
  const value = tokenOf(node, "xpathDefaultNamespace") ??
    tokenOf(document.node, "xpathDefaultNamespace") ?? "##local";
  if (value === "##defaultNamespace") return node.scope.lookup("") ?? "";
  if (value === "##targetNamespace") return document.targetNamespace;
  return value === "##local" ? "" : value;
}

/**
 * The author's words for a failed assertion: its `message` attribute, or else
 * its documentation. Empty when it has neither.
 */
function messageOf(node: XmlElement): string {
  const attribute = node.attributes.find(({ namespace, localName }) =>
    localName === "message" && MESSAGE_NAMESPACES.includes(namespace)
  );
  return collapse(attribute?.value ?? documentationOf({ node }) ?? "");
}
