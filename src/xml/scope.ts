import { type QName, splitQName, XML_NAMESPACE } from "./names.ts";

/**
 * The prefixes in scope at an element. A scope never changes, and an element
 * that declares nothing shares its parent's, so keeping one costs nothing.
 */
export class NamespaceScope {
  static readonly ROOT: NamespaceScope = new NamespaceScope(
    undefined,
    new Map(),
  );

  constructor(
    readonly parent: NamespaceScope | undefined,
    /** Prefix to URI, in document order; the default namespace has the prefix "". */
    readonly declarations: ReadonlyMap<string, string>,
  ) {}

  /** Undefined for an undeclared prefix; "" when there is no default namespace. */
  lookup(prefix: string): string | undefined {
    let found = this.declarations.get(prefix);
    for (let at = this.parent; at && found === undefined; at = at.parent) {
      found = at.declarations.get(prefix);
    }
    if (found !== undefined) return found;
    return prefix === "" ? "" : prefix === "xml" ? XML_NAMESPACE : undefined;
  }

  /** Undefined when the text is no QName or its prefix is undeclared. */
  resolve(text: string): QName | undefined {
    const parts = splitQName(text);
    if (!parts) return undefined;
    const namespace = this.lookup(parts.prefix);
    if (namespace === undefined) return undefined;
    return { namespace, localName: parts.localName };
  }

  /** Every declaration in force, the outermost first. */
  inScope(): Map<string, string> {
    const layers = [this.declarations];
    for (let at = this.parent; at; at = at.parent) layers.push(at.declarations);
    const all = new Map<string, string>();
    for (const layer of layers.reverse()) {
      layer.forEach((uri, prefix) => all.set(prefix, uri));
    }
    return all;
  }
}
