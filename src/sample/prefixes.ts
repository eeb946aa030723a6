/** Gives each namespace one prefix, the schema author's where there is one. */
import { cached } from "../collections/cached.ts";
import {
  type QName,
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "../xml/names.ts";
import { NamespaceScope } from "../xml/scope.ts";
import type { SchemaDocument } from "../xsd/components.ts";
import { FOREIGN_NAMESPACE } from "./choices.ts";
import { Random } from "./random.ts";

/**
 * The prefixes that samples use. No prefix depends on which samples were made
 * before, so that a seed always gives the same bytes.
 */
export class SamplePrefixes {
  readonly #namespaces = new Map<string, string>();
  readonly #prefixes = new Map<string, string>();
  /** Has every prefix given so far, and no default namespace. */
  readonly scope: NamespaceScope = new NamespaceScope(
    NamespaceScope.ROOT,
    this.#namespaces,
  );

  constructor(documents: readonly SchemaDocument[]) {
    this.#assign(XML_NAMESPACE, "xml");
    this.#assign(XSI_NAMESPACE, "xsi");
    this.#assign(XSD_NAMESPACE, "xs");
    for (const { node } of documents) {
      for (const [prefix, namespace] of node.scope.inScope()) {
        if (prefix && namespace) this.#assign(namespace, prefix);
      }
    }
    this.#assign(FOREIGN_NAMESPACE, "other");
    for (const { targetNamespace } of documents) {
      if (targetNamespace) this.#assign(targetNamespace, "ns");
    }
  }

  of(namespace: string): string {
    // A namespace with no prefix yet is named only by a wildcard or a value.
    // Its prefix is derived from its name, so the order of calls does not
    // matter.
    return this.#prefixes.get(namespace) ??
      this.#assign(namespace, `ns${new Random(namespace).between(1000, 9999)}`);
  }

  spell({ namespace, localName }: QName): string {
    return namespace ? `${this.of(namespace)}:${localName}` : localName;
  }

  #assign(namespace: string, stem: string): string {
    return cached(this.#prefixes, namespace, () => {
      let prefix = stem;
      for (let n = 2; this.#namespaces.has(prefix); n++) prefix = stem + n;
      this.#namespaces.set(prefix, namespace);
      return prefix;
    });
  }
}
