/** The parts of a type's content that a document can show. */
import type {
  ElementDeclaration,
  OpenContent,
  Particle,
  Term,
  TypeDefinition,
  Wildcard,
} from "../xsd/components.ts";
import { modelGroupOf } from "../xsd/particles.ts";

export type Leaf = ElementDeclaration | Wildcard;

/** The content model, if children are allowed. */
export function particleOf(type: TypeDefinition): Particle | undefined {
  if (type.kind === "simpleType" || type.contentKind === "empty") return;
  return type.particle?.max === 0 ? undefined : type.particle;
}

export function isLeaf(term: Term): term is Leaf {
  return term.kind === "element" || term.kind === "wildcard";
}

export function isChoice(term: Term): boolean {
  return modelGroupOf(term)?.compositor === "choice";
}

/** The particles of a model group that can match anything. */
export function partsOf(term: Term): Particle[] {
  return modelGroupOf(term)?.particles.filter(({ max }) => max > 0) ?? [];
}

export function openContentOf(type: TypeDefinition): OpenContent | undefined {
  return type.kind === "complexType" ? type.openContent : undefined;
}

/** The elements and wildcards of a type's content, each once. */
export function termsOf(type: TypeDefinition): Leaf[] {
  const seen = new Set<Term>();
  const visit = ({ term }: Particle): void => {
    if (seen.has(term)) return;
    seen.add(term);
    partsOf(term).forEach(visit);
  };
  const particle = particleOf(type);
  if (particle) visit(particle);
  const open = openContentOf(type);
  return [...seen, ...open ? [open.wildcard] : []].filter(isLeaf);
}
