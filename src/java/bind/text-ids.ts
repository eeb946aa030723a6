/**
 * JAXB allows an object one ID, and reads an IDREF as the object with that ID.
 * XSD 1.1 lets an element have several IDs, or an ID with a default value. JAXB
 * would lose references to those, so such a schema set binds all IDs and IDREFs
 * as strings.
 */
import { someAtomic } from "../../datatypes/properties.ts";
import { warning } from "../../diagnostics/diagnostic.ts";
import type { ComplexType, TypeDefinition } from "../../xsd/components.ts";
import { isId, textTypeOf } from "../../xsd/content.ts";
import { describe } from "../../xsd/describe.ts";
import { complexTypesIn } from "../../xsd/complex-types.ts";
import { leavesOf } from "../../xsd/particles.ts";
import type { Binder } from "./binder.ts";

const verdicts = new WeakMap<Binder, boolean>();

/** Whether IDs and IDREFs are bound as plain text. It warns the first time that they are. */
export function hasTextIds(binder: Binder): boolean {
  if (binder.schemas.xsdVersion !== "1.1") return false;
  const known = verdicts.get(binder);
  if (known !== undefined) return known;
  const types = complexTypesIn(binder.schemas);
  const withSeveral = types.find((type) => countIds(type) > 1);
  const type = withSeveral ?? types.find(hasDefaultId);
  verdicts.set(binder, !!type);
  if (!type) return false;
  const reason = withSeveral
    ? `JAXB allows an object one ID, and ${describe(type)} can have several`
    : `JAXB finds no object by an ID that is a default, as in ${
      describe(type)
    }`;
  binder.diagnostics.push(warning(
    "ids-as-text",
    `${reason}, so all IDs and IDREFs are strings`,
    type.node,
    { hint: "To follow a reference, look its ID up among the objects." },
  ));
  return true;
}

/**
 * Counts the IDs that an element of this type can have; any result above 1 only
 * means "several". An ID in a child element identifies the parent, as one in an
 * attribute does.
 */
function countIds({ attributeUses, particle }: ComplexType): number {
  const counts = [
    ...attributeUses.map(({ declaration }) => mostIdsIn(declaration.type)),
    ...(particle ? leavesOf(particle) : [])
      .map(({ term, max }) =>
        term.kind === "element" ? mostIdsIn(term.type) * Math.min(max, 2) : 0
      ),
  ];
  return counts.reduce((sum, count) => sum + count, 0);
}

function hasDefaultId({ attributeUses, particle }: ComplexType): boolean {
  return attributeUses.some(({ valueConstraint, required, declaration }) =>
    valueConstraint && !required && mostIdsIn(declaration.type) > 0
  ) ||
    (particle ? leavesOf(particle) : []).some(({ term }) =>
      term.kind === "element" && term.valueConstraint &&
      mostIdsIn(term.type) > 0
    );
}

/** A list or union of IDs counts as several, since JAXB has no form for it. */
function mostIdsIn(type: TypeDefinition): number {
  const text = textTypeOf(type);
  if (!text || !someAtomic(text.datatype, (builtin) => builtin === "ID")) {
    return 0;
  }
  return isId(text) ? 1 : 2;
}
