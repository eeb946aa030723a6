/**
 * Handles two features of XSD 1.1 that JAXB cannot express: type alternatives,
 * and an element in several substitution groups.
 */
import { warning } from "../../diagnostics/diagnostic.ts";
import type { ElementDeclaration } from "../../xsd/components.ts";
import { typeTableOf } from "../../xsd/alternatives.ts";
import { isErrorType } from "../../xsd/content.ts";
import { isDerivedFrom } from "../../xsd/derivation.ts";
import { describe } from "../../xsd/describe.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";
import type { Binder } from "./binder.ts";

/** The derivations that `isDerivedFrom` must not follow. */
const BY_EXTENSION = new Set(["extension"]);

/**
 * Whether an element with type alternatives must be bound as DOM, which gives a
 * warning. JAXB picks a class by `xsi:type` alone, so the declared type's class
 * serves only if every alternative is a restriction of that type.
 */
export function staysDom(
  { diagnostics }: Binder,
  element: ElementDeclaration,
): boolean {
  const { alternatives, type: declared, node } = element;
  if (!alternatives) return false;
  const types = typeTableOf(element).map(({ type }) => type).filter((type) =>
    !isErrorType(type)
  );
  const isConcrete = declared.kind === "simpleType" ||
    (!!declared.node && !declared.abstract);
  if (
    isConcrete &&
    types.every((type) => isDerivedFrom(type, declared, BY_EXTENSION))
  ) return false;
  // An element may be bound several times, but is warned of once.
  const isTold = diagnostics.some(({ code, file, line, column }) =>
    code === "type-alternatives" && file === node?.file &&
    line === node?.line && column === node?.column
  );
  if (isTold) return true;
  diagnostics.push(warning(
    "type-alternatives",
    `JAXB cannot choose among the type alternatives of ${
      describe(element)
    }, so its value is a DOM element`,
    node,
    {
      hint:
        "For the class of a named alternative, call unmarshaller.unmarshal(element, Type.class).",
    },
  ));
  return true;
}

/**
 * The substitutes that reach `head` only through a second or later head. JAXB
 * knows just the first head of each element, so a property must list these by
 * name.
 */
export function substitutesByOtherHeads(
  head: ElementDeclaration,
): ElementDeclaration[] {
  if (head.document?.xsdVersion !== "1.1") return [];
  return substitutionGroupOf(head).filter((member) => {
    let at: ElementDeclaration | undefined = member;
    while (at && at !== head) at = at.substitutionHead;
    return !at;
  });
}
