/**
 * Which children of an element share a property, as xjc decides it for a DTD.
 *
 * A sequence gives each of its parts a property. A choice, and anything that
 * repeats, is one list of all the elements in it. So `(a, (b | c), d*)` gives
 * `a`, `bOrC` and `d`. If an element would then be in two properties, as in
 * `(a, b?, a)`, the whole content is one list.
 */
import type {
  AttributeUse,
  ElementDeclaration,
  Particle,
} from "../../xsd/components.ts";

/** The child elements that one Java property holds. */
export interface ElementGroup {
  readonly particle: Particle;
  readonly elements: readonly ElementDeclaration[];
  readonly required: boolean;
  readonly collection: boolean;
}

export function elementGroupsOf(particle: Particle): ElementGroup[] {
  const groups = split(particle, false);
  const elements = elementsOf(particle);
  const count = groups.reduce((sum, group) => sum + group.elements.length, 0);
  if (count === elements.length) return groups;
  return [{ particle, elements, required: false, collection: true }];
}

function split(particle: Particle, isInOptional: boolean): ElementGroup[] {
  const { term, min, max } = particle;
  const isSequence = term.kind === "modelGroup" &&
    term.compositor === "sequence";
  if (isSequence && max === 1) {
    return term.particles.flatMap((part) =>
      split(part, isInOptional || min === 0)
    );
  }
  const elements = elementsOf(particle);
  // xjc treats `(a?, b?)+` as required, except where it is a branch of a
  // choice.
  const required = !isInOptional && (max > 1 ? min > 0 : !isOptional(particle));
  const collection = elements.length > 1 || repeats(particle);
  return [{ particle, elements, required, collection }];
}

function partsOf({ term }: Particle): readonly Particle[] {
  return term.kind === "modelGroup" ? term.particles : [];
}

function elementsOf(particle: Particle): ElementDeclaration[] {
  const { term } = particle;
  if (term.kind === "element") return [term];
  return [...new Set(partsOf(particle).flatMap(elementsOf))];
}

function isOptional(particle: Particle): boolean {
  const { term, min } = particle;
  if (min === 0) return true;
  if (term.kind !== "modelGroup") return false;
  return term.compositor === "choice"
    ? term.particles.some(isOptional)
    : term.particles.every(isOptional);
}

/** Whether the particle can match more than one element. */
function repeats(particle: Particle): boolean {
  const { term, max } = particle;
  const isSequence = term.kind === "modelGroup" &&
    term.compositor === "sequence" && term.particles.length > 1;
  return max > 1 || isSequence || partsOf(particle).some(repeats);
}

/** Classifies an element's content. As in xjc, mixed content counts as text. */
export function contentOf(
  element: ElementDeclaration,
): "empty" | "text" | "any" | "children" {
  const { type } = element;
  // An element that the DTD mentions but never declares is read as abstract.
  if (element.abstract) return "empty";
  if (type.kind === "simpleType" || type.contentKind === "simple") {
    return "text";
  }
  if (type.contentKind === "empty") return "empty";
  if (type.contentKind === "elementOnly") return "children";
  // The content is mixed: a choice is `(#PCDATA | a)*`, and the rest is `ANY`.
  const group = type.particle?.term;
  return group?.kind === "modelGroup" && group.compositor === "choice"
    ? "text"
    : "any";
}

export function usesOf({ type }: ElementDeclaration): readonly AttributeUse[] {
  return type.kind === "complexType" ? type.attributeUses : [];
}
