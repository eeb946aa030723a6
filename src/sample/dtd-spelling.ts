/**
 * Chooses the prefixes and `xmlns` attributes of a sample document whose schema
 * is a DTD. A DTD knows no namespaces: if it declares `x:item`, the element
 * must have that very prefix. It also allows an `xmlns` attribute only on the
 * elements for which it declares one, so they cannot all go on the root.
 */
import { writtenElementOf } from "../dtd/written-names.ts";
import { escapeAttribute } from "../xml/escape.ts";
import { type QName, splitQName } from "../xml/names.ts";
import { NamespaceScope } from "../xml/scope.ts";
import type { SamplePrefixes } from "./prefixes.ts";
import type { SampleElement } from "./tree.ts";

export interface DtdSpelling {
  /** Spells the element's name, and those of its attributes. */
  readonly spell: (name: QName) => string;
  /** Its `xmlns` attributes, each with a space before it. */
  readonly declarations: string;
}

/**
 * The spelling of each element, or undefined if the root is not from a DTD.
 * `rename` gives the namespace to write in place of one of the schema's.
 */
export function dtdSpellingsOf(
  root: SampleElement,
  prefixes: SamplePrefixes,
  rename: (namespace: string) => string,
): Map<SampleElement, DtdSpelling> | undefined {
  if (!writtenElementOf(root.declaration)) return undefined;
  const spellings = new Map<SampleElement, DtdSpelling>();
  const pending = [{ element: root, outer: NamespaceScope.ROOT }];
  for (const { element, outer } of pending) {
    const { declaration, attributes, children } = element;
    // The name and the namespace declarations that the DTD gives the element.
    const written = writtenElementOf(declaration);
    const declared = new Map(
      written?.namespaces.filter(([prefix, uri]) =>
        outer.lookup(prefix) !== uri
      ),
    );
    const scope = new NamespaceScope(outer, declared);
    const prefixOf = (name: QName): string => {
      if (name === declaration.name && written) {
        return splitQName(written.name)?.prefix ?? "";
      }
      return name.namespace && prefixes.of(name.namespace);
    };
    const qualified = attributes.map(({ name }) => name).filter((
      { namespace },
    ) => namespace);
    for (const name of [declaration.name, ...qualified]) {
      const prefix = prefixOf(name);
      if (scope.lookup(prefix) !== name.namespace) {
        declared.set(prefix, name.namespace);
      }
    }
    spellings.set(element, {
      spell: (name) =>
        [prefixOf(name), name.localName].filter(Boolean).join(":"),
      declarations: [...declared].map(([prefix, uri]) =>
        ` xmlns${prefix && ":"}${prefix}="${escapeAttribute(rename(uri))}"`
      ).join(""),
    });
    for (const child of children) {
      pending.push({
        element: child,
        outer: declared.size > 0 ? scope : outer,
      });
    }
  }
  return spellings;
}
