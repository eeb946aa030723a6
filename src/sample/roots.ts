/** Which global elements are meant as the roots of documents. */
import { fail } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { canDeclareNamespace } from "../dtd/written-names.ts";
import { clark } from "../xml/names.ts";
import type {
  ElementDeclaration,
  SchemaSet,
  Term,
  TypeDefinition,
} from "../xsd/components.ts";
import { modelGroupOf } from "../xsd/particles.ts";
import { substitutionGroupOf } from "../xsd/substitution.ts";
import { isLeaf, particleOf } from "./terms.ts";

const MAX_LISTED = 12;

/**
 * The possible roots that no content model refers to, directly or through a
 * substitution group, in the order of their documents.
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

/**
 * The global elements that can be a root, in the order of their documents. A root
 * is not abstract, and must declare its namespace, which a DTD may not allow.
 */
export function inDocumentOrder(schemas: SchemaSet): ElementDeclaration[] {
  const ranks = new Map(schemas.documents.map((document, i) => [document, i]));
  const rankOf = ({ document }: ElementDeclaration): number =>
    (document && ranks.get(document)) ?? ranks.size;
  return [...schemas.elements.values()]
    .filter((element) => !element.abstract && canDeclareNamespace(element))
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** The root that the user named, or the likeliest. Throws a DiagnosticError. */
export function rootNamed(
  schemas: SchemaSet,
  name: string | undefined,
): ElementDeclaration {
  const roots = likelyRoots(schemas);
  if (roots.length === 0 && name === undefined) {
    fail(
      "no-sample",
      "The schemas declare no global element that can be a root",
    );
  }
  if (name === undefined) return roots[0];
  const all = [...schemas.elements.values()];
  const found = all.filter((element) =>
    spellingsOf(schemas, element).has(name)
  );
  const exact = found.length === 1 ? found[0] : schemas.elements.get(name);
  if (exact) return exact;
  if (found.length > 1) {
    const names = found.map((element) => `"${clark(element.name)}"`);
    fail(
      "ambiguous-element",
      `${found.length} global elements are named "${name}"`,
      {},
      {
        hint: `Name one of ${names.join(", ")}.`,
      },
    );
  }
  const hint = didYouMean(name, all.map((element) => element.name.localName)) ??
    (roots.length > 0 ? `The schemas have ${listRoots(roots)}.` : undefined);
  fail("unknown-element", `No global element is named "${name}"`, {}, {
    ...hint && { hint },
  });
}

/**
 * The likely roots, all in the namespace of the first global element: its
 * outermost elements or, if it has none, all its global ones.
 */
export function likelyRoots(schemas: SchemaSet): ElementDeclaration[] {
  const all = inDocumentOrder(schemas);
  const outermost = outermostElements(schemas);
  const own = (element: ElementDeclaration) =>
    element.name.namespace === all[0].name.namespace;
  if (outermost.some(own)) return outermost.filter(own);
  return all.filter(own);
}

export function listRoots(roots: readonly ElementDeclaration[]): string {
  const names = roots.slice(0, MAX_LISTED).map(({ name }) => name.localName);
  const more = roots.length - names.length;
  return names.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** The ways to name an element: `item`, `{urn:a}item` and `a:item`. */
function spellingsOf(
  { documents }: SchemaSet,
  { name, document }: ElementDeclaration,
): Set<string> {
  const { namespace, localName } = name;
  const prefixed = [documents[0], document]
    .flatMap((it) => [...it?.node.scope.inScope() ?? []])
    .filter(([, it]) => it === namespace)
    .map(([prefix]) => `${prefix}:${localName}`);
  return new Set([localName, `{${namespace}}${localName}`, ...prefixed]);
}
