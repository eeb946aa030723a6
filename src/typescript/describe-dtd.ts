import { isDtdDocument, writtenElementOf } from "../dtd/written-names.ts";
import type { DtdRule } from "../runtime/dtd.ts";
import type { Entity } from "../xml/dtd/declarations.ts";
import type { ElementDeclaration, SchemaSet } from "../xsd/components.ts";

/** The parser knows these by itself. */
const PREDEFINED = /^&(lt|gt|amp|quot|apos);$/;

/**
 * What a DTD supplies to documents: namespace declarations and entities. For
 * code that is generated from a DTD, these go into the descriptor, the JSON
 * from which the runtime works, so that documents can be read without the DTD.
 * `described` are the elements in that descriptor. The result is empty if there
 * is no DTD, or it supplies neither.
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

/**
 * `[name, text]` for an internal general entity, `[name]` for an unparsed one,
 * and nothing for others. The given `name` is written as `&name;` or `%name;`.
 */
function entryOf({ name, text, notation }: Entity): DtdRule["entities"] {
  if (name.startsWith("%") || PREDEFINED.test(name)) return [];
  if (text !== undefined) return [[name.slice(1, -1), text]];
  return notation ? [[name.slice(1, -1)]] : [];
}
