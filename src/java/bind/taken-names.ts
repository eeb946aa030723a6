/**
 * Warns of an XSD 1.1 wildcard that also accepts the name of an element
 * declared in the same type. The binding is left as it is, because keeping such
 * a child would mean binding all children as DOM elements.
 */
import { related, warning } from "../../diagnostics/diagnostic.ts";
import type { ComplexType, Wildcard } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";
import { allowsName } from "../../xsd/wildcards.ts";
import type { Binder } from "./binder.ts";
import { distinctLeavesOf, isDom } from "./element-properties.ts";

/**
 * The wildcards already reported, and in which run. Several types can share one
 * wildcard, through extension or a group.
 */
const reported = new WeakMap<Wildcard, Binder>();

/**
 * Warns of each wildcard of the type that accepts a declared element's name.
 * JAXB matches children by name, so it reads such a child as that element.
 */
export function reportTakenName(binder: Binder, type: ComplexType): void {
  const { particle, openContent } = type;
  if (binder.schemas.xsdVersion !== "1.1" || !particle) return;
  const terms = distinctLeavesOf(binder, [particle])
    .filter((leaf) => leaf.max > 0 && !isDom(binder, leaf))
    .map(({ term }) => term);
  const wildcards = terms.filter((term) => term.kind === "wildcard");
  if (openContent) wildcards.push(openContent.wildcard);
  for (const wildcard of wildcards) {
    if (wildcard.excludesSiblings || !wildcard.node) continue;
    const taken = terms
      .flatMap((term) =>
        term.kind === "element" ? substitutionGroupOf(term) : []
      )
      .find(({ name, owner }) =>
        allowsName(wildcard, name) && !(wildcard.excludesDefined && !owner)
      );
    if (!taken || reported.get(wildcard) === binder) continue;
    reported.set(wildcard, binder);
    binder.diagnostics.push(warning(
      "wildcard-takes-declared-name",
      `This wildcard can take a child with the name of ${describe(taken)}. ` +
        "JAXB reads it as that element, so its value or its place may be lost",
      wildcard.node,
      {
        related: [related("The element is declared here", taken.node)],
        hint:
          'If no document has such a child, give the wildcard notQName="##definedSibling". ' +
          "To keep all children as DOM elements, put <jaxb:dom/> on the type's sequence, choice or all.",
      },
    ));
  }
}
