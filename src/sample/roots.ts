/** Which global elements are meant as the roots of documents. */
import type {
  ElementDeclaration,
  SchemaSet,
  Term,
  TypeDefinition,
} from "../xsd/components.ts";
import { modelGroupOf } from "../xsd/particles.ts";
import { substitutionGroupOf } from "../xsd/substitution.ts";
import { isLeaf, particleOf } from "./sizes.ts";

/**
 * The global elements that are not abstract and that no content model refers to,
 * in the order of their documents.
 */
export function outermostElements(schemas: SchemaSet): ElementDeclaration[] {
  const seen = new Set<Term>();
  const types = new Set<TypeDefinition>(schemas.types.values());
  for (const { type } of schemas.elements.values()) types.add(type);
  const visit = (term: Term): void => {
    if (seen.has(term)) return;
    seen.add(term);
    if (term.kind === "element") {
      types.add(term.type);
      for (const member of substitutionGroupOf(term)) seen.add(member);
    }
    if (isLeaf(term)) return;
    for (const part of modelGroupOf(term)?.particles ?? []) visit(part.term);
  };
  for (const type of types) {
    const particle = particleOf(type);
    if (particle) visit(particle.term);
  }
  return inDocumentOrder(schemas).filter((element) => !seen.has(element));
}

/** The global elements that are not abstract, those of the first source first. */
export function inDocumentOrder(schemas: SchemaSet): ElementDeclaration[] {
  const ranks = new Map(schemas.documents.map((document, i) => [document, i]));
  const rankOf = ({ document }: ElementDeclaration): number =>
    (document && ranks.get(document)) ?? ranks.size;
  return [...schemas.elements.values()].filter(({ abstract }) => !abstract)
    .sort((a, b) => rankOf(a) - rankOf(b));
}
