/**
 * Explains why no sample document can be made: it finds the rule of the schema
 * that leaves an element with no valid instance.
 */
import { related, type RelatedPlace } from "../diagnostics/diagnostic.ts";
import type {
  ElementDeclaration,
  Particle,
  SimpleType,
  TypeDefinition,
} from "../xsd/components.ts";
import { textTypeOf } from "../xsd/content.ts";
import { describe } from "../xsd/describe.ts";
import { type Choices, isAbstract, selectableTypes } from "./choices.ts";
import type { Sizes } from "./sizes.ts";
import { isLeaf, particleOf, partsOf } from "./terms.ts";

/**
 * Follows the required parts that have no instance, down to the first cause,
 * and gives a message with its place in the schema. `sizes` is `Infinity` for
 * such a part. `choices` lists the substitutes and subtypes that may stand for
 * one.
 */
export function obstacleTo(
  root: ElementDeclaration,
  choices: Choices,
  sizes: Sizes,
): RelatedPlace {
  const seen = new Set<TypeDefinition>();

  const inElement = (element: ElementDeclaration): RelatedPlace => {
    const name = describe(element);
    if (element.abstract) {
      return related(`${name} is abstract`, element.node);
    }
    const type = selectableTypes(element).every(isAbstract)
      ? choices.subtypesOf(element)[0]
      : selectableTypes(element)[0];
    if (!type) {
      const abstract = describe(element.type);
      return related(
        `${name} has the abstract ${abstract}, and no type can stand for it`,
        element.type.node,
      );
    }
    if (seen.has(type)) {
      return related(`${name} must contain itself without end`, element.node);
    }
    seen.add(type);
    const particle = particleOf(type);
    const empty = simpleTypesOf(type).find((it) => !sizes.hasValue(it));
    if (particle && !empty) return inParticle(particle);
    return related(
      `no value was found that meets all the facets of ${
        describe(empty ?? type)
      }`,
      (empty ?? type).node ?? element.node,
    );
  };

  const inParticle = ({ term, node }: Particle): RelatedPlace => {
    if (!isLeaf(term)) {
      const part = partsOf(term).find((p) => sizes.ofParticle(p) === Infinity);
      if (part) return inParticle(part);
      return related("a required xs:choice has nothing to choose", node);
    }
    const [element] = choices.elementsFor(term);
    if (element) return inElement(element);
    const fault = term.kind === "element"
      ? "is abstract, and no element can stand for it"
      : "matches no element";
    return related(`${describe(term)} is required, but ${fault}`, node);
  };

  return inElement(root);
}

function simpleTypesOf(type: TypeDefinition): SimpleType[] {
  const uses = type.kind === "complexType" ? type.attributeUses : [];
  const types = uses.filter(({ required }) => required)
    .map(({ declaration }) => declaration.type);
  return types.concat(textTypeOf(type) ?? []);
}
