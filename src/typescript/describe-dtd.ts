import { isDtdDocument, writtenElementOf } from "../dtd/written-names.ts";
import type { DtdRule } from "../runtime/dtd.ts";
import type { Entity } from "../xml/dtd/declarations.ts";
import type { ElementDeclaration, SchemaSet } from "../xsd/components.ts";

/** The parser knows these by itself. */
const PREDEFINED = /^&(lt|gt|amp|quot|apos);$/;

/**
 * The part of a descriptor for what a DTD supplies to documents: namespace
 * declarations and entities. Empty if there is no DTD, or it supplies neither.
 */
export function describeDtds(
  { documents }: SchemaSet,
  described: Iterable<ElementDeclaration>,
): { dtd?: DtdRule } {
  const dtds = new Set(
    documents.filter(isDtdDocument).map((one) => one.declarations),
  );
  if (dtds.size === 0) return {};
  const elements = [...described].flatMap((element) => {
    const written = writtenElementOf(element);
    if (!written?.namespaces.length) return [];
    return [
      [written.name, element.name.namespace, written.namespaces] as const,
    ];
  });
  const entities = [...dtds].flatMap((one) => [...one.entities.values()])
    .flatMap(entryOf);
  return elements.length + entities.length > 0
    ? { dtd: { elements, entities } }
    : {};
}

function entryOf({ name, text, notation }: Entity): DtdRule["entities"] {
  if (name.startsWith("%") || PREDEFINED.test(name)) return [];
  if (text !== undefined) return [[name.slice(1, -1), text]];
  return notation ? [[name.slice(1, -1)]] : [];
}
