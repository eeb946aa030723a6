/** Gives each namespace one prefix, the schema author's where there is one. */
import { cached } from "../validator/cached.ts";
import {
  type QName,
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "../xml/names.ts";
import { NamespaceScope } from "../xml/scope.ts";
import type { SchemaDocument } from "../xsd/components.ts";

export class Prefixes {
  readonly #namespaces = new Map<string, string>();
  readonly #prefixes = new Map<string, string>();
  readonly #preferred = new Map([[XSD_NAMESPACE, "xs"]]);
  /** Has every prefix given so far, and no default namespace. */
  readonly scope: NamespaceScope = new NamespaceScope(
    NamespaceScope.ROOT,
    this.#namespaces,
  );

  constructor(documents: readonly SchemaDocument[]) {
    this.#preferred.set(XML_NAMESPACE, "xml").set(XSI_NAMESPACE, "xsi");
    this.of(XML_NAMESPACE);
    this.of(XSI_NAMESPACE);
    for (const { node } of documents) {
      for (const [prefix, namespace] of node.scope.inScope()) {
        if (prefix) cached(this.#preferred, namespace, () => prefix);
      }
    }
  }

  of(namespace: string): string {
    return cached(this.#prefixes, namespace, () => {
      const stem = this.#preferred.get(namespace) ?? "ns";
      let prefix = stem;
      for (let n = 2; this.#namespaces.has(prefix); n++) prefix = stem + n;
      this.#namespaces.set(prefix, namespace);
      return prefix;
    });
  }

  spell({ namespace, localName }: QName): string {
    return namespace ? `${this.of(namespace)}:${localName}` : localName;
  }
}
