/** Finds the named definitions of a set of WSDL 1.1 documents. */
import { fail } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { cached } from "../collections/cached.ts";
import type { XmlElement } from "../xml/tree.ts";
import { WSDL_NAMESPACE } from "../xsd/documents/roots.ts";
import { tokenOf } from "../xsd/syntax/values.ts";

type DefinitionKind = "message" | "portType" | "binding";

export class Definitions {
  /** By kind and local name. */
  readonly #byName = new Map<string, XmlElement[]>();

  constructor(readonly roots: readonly XmlElement[]) {
    for (const node of roots.flatMap(({ elements }) => elements)) {
      if (node.namespace !== WSDL_NAMESPACE) continue;
      const key = `${node.localName} ${nameOf(node)}`;
      cached(this.#byName, key, () => []).push(node);
    }
  }

  all(kind: DefinitionKind | "service"): XmlElement[] {
    return this.roots.flatMap((root) => childrenOf(root, kind));
  }

  /**
   * Finds the definition that an attribute names. Several services may share a
   * namespace, so a definition in the referring file is preferred. Hand-written
   * WSDLs often forget the prefix, so a local name that is unique is enough.
   */
  resolve(
    kind: DefinitionKind,
    node: XmlElement,
    attribute: string,
  ): XmlElement {
    const text = tokenOf(node, attribute) ?? "";
    const localName = text.slice(text.indexOf(":") + 1);
    const namesakes = this.#byName.get(`${kind} ${localName}`) ?? [];
    const namespace = node.scope.resolve(text)?.namespace;
    const exact = namesakes.filter((it) => targetNamespaceOf(it) === namespace);
    const found = exact.find(({ file }) => file === node.file) ?? exact.at(0) ??
      (namesakes.length === 1 ? namesakes[0] : undefined);
    if (found) return found;
    fail(
      "wsdl-unresolved-name",
      `there is no ${kind} "${text}"`,
      node.attribute(attribute) ?? node,
      {
        hint: didYouMean(localName, this.all(kind).map(nameOf)) ??
          "Add the WSDL that defines it to the sources.",
      },
    );
  }
}

export function childrenOf(node: XmlElement, localName: string): XmlElement[] {
  return node.elements.filter((child) =>
    child.localName === localName && child.namespace === WSDL_NAMESPACE
  );
}

export function nameOf(node: XmlElement): string {
  return tokenOf(node, "name") ?? "";
}

export function rootOf(node: XmlElement): XmlElement {
  return node.parent ? rootOf(node.parent) : node;
}

export function targetNamespaceOf(node: XmlElement): string {
  return tokenOf(rootOf(node), "targetNamespace") ?? "";
}

/** The documentation of the first node that has any, without markup or indentation. */
export function documentationIn(...nodes: XmlElement[]): string | undefined {
  return nodes.flatMap((node) => childrenOf(node, "documentation"))
    .map((it) => it.text().trim().replace(/[ \t]*\n[ \t]*/g, "\n"))
    .find(Boolean)?.replace(/\n{3,}/g, "\n\n");
}
