/** What a DTD gives its documents besides rules: entities and namespace declarations. */
import { DtdDeclarations } from "../xml/dtd/declarations.ts";
import type { QName } from "../xml/names.ts";
import { cached } from "../collections/cached.ts";

type NamespaceDeclarations =
  readonly (readonly [prefix: string, namespace: string])[];

/** The part of a descriptor that comes from DTDs. */
export interface DtdRule {
  /** The elements that have `xmlns` attributes with a value. */
  readonly elements: readonly (readonly [
    written: string,
    namespace: string,
    NamespaceDeclarations,
  ])[];
  /** The general entities, each with its text. An unparsed one has none. */
  readonly entities: readonly (readonly [name: string, text?: string])[];
}

const SUBSETS = new WeakMap<DtdRule, DtdDeclarations>();
const BY_LOCAL_NAME = new WeakMap<DtdRule, Map<string, DtdRule["elements"]>>();

/** Stands for a document's external subset, which the runtime never reads. */
export function subsetOf(rule: DtdRule): DtdDeclarations {
  return cached(SUBSETS, rule, () => {
    const subset = new DtdDeclarations();
    const origin = { place: {}, isExternalMarkup: true };
    for (const [name, text] of rule.entities) {
      const notation = text === undefined ? "unparsed" : undefined;
      subset.addEntity({ ...origin, name: `&${name};`, text, notation });
    }
    for (const [element, , declarations] of rule.elements) {
      for (const [prefix, defaultValue] of declarations) {
        subset.addAttribute(element, {
          ...origin,
          name: prefix === "" ? "xmlns" : `xmlns:${prefix}`,
          type: "CDATA",
          values: undefined,
          keyword: undefined,
          defaultValue,
        });
      }
    }
    return subset;
  });
}

/**
 * The namespace declarations that the DTD puts on an element, which is also where it
 * allows them.
 */
export function namespaceDeclarationsOf(
  rule: DtdRule,
  { namespace, localName }: QName,
): NamespaceDeclarations {
  const index = cached(BY_LOCAL_NAME, rule, () => {
    const byName = new Map<string, DtdRule["elements"]>();
    for (const entry of rule.elements) {
      const name = entry[0].slice(entry[0].indexOf(":") + 1);
      byName.set(name, [...byName.get(name) ?? [], entry]);
    }
    return byName;
  });
  return index.get(localName)?.find((entry) => entry[1] === namespace)?.[2] ??
    [];
}
