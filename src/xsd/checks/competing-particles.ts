/**
 * Finds the particles of a content model that can match the same element. A
 * "leaf" is an element or wildcard particle. An element also matches the
 * members of its substitution group.
 */
import type { ElementDeclaration, Particle, Wildcard } from "../components.ts";
import { haveSameName, leavesOf } from "../particles.ts";
import {
  substituteNamed,
  substitutesByLocalName,
  substitutionGroupOf,
} from "../substitution.ts";
import { allowsNamespace, wildcardsOverlap } from "../wildcards.ts";

/**
 * A declaration, with the particle that holds either it or the head of its
 * substitution group.
 */
export interface Appearance {
  readonly element: ElementDeclaration;
  readonly particle: Particle;
}

export interface CompetingParticles {
  /**
   * The particles that overlap with another. Most models have none, and so cannot be
   * ambiguous.
   */
  readonly contested: Set<Particle>;
  /** Pairs of declarations that have the same name. */
  readonly namesakes: [first: Appearance, later: Appearance][];
}

export function competingParticlesIn(model: Particle): CompetingParticles {
  const leaves = leavesOf(model);
  const competing: CompetingParticles = { contested: new Set(), namesakes: [] };
  if (areDistinctElements(leaves)) return competing;
  findNamesakes(leaves, competing);
  leaves.forEach((wildcard, index) => {
    if (wildcard.term.kind !== "wildcard") return;
    leaves.forEach((other, otherIndex) => {
      if (otherIndex === index || !sharedMatch(wildcard, other)) return;
      competing.contested.add(wildcard).add(other);
    });
  });
  return competing;
}

/**
 * An element that both leaf particles match. For two wildcards that overlap, it
 * returns the first.
 */
export function sharedMatch(
  { term: a }: Particle,
  { term: b }: Particle,
): ElementDeclaration | Wildcard | undefined {
  if (a.kind === "wildcard" && b.kind === "wildcard") {
    return wildcardsOverlap(a, b) ? a : undefined;
  }
  const [element, other] = (a.kind === "element" ? [a, b] : [b, a]) as [
    ElementDeclaration,
    ElementDeclaration | Wildcard,
  ];
  if (other.kind === "wildcard") {
    return oneOfEachNamespace(element)
      .find(({ name }) => allowsNamespace(other, name.namespace));
  }
  const [few, many] = sizeOf(element) <= sizeOf(other)
    ? [element, other]
    : [other, element];
  return substitutionGroupOf(few).find(({ name }) =>
    substituteNamed(many, name)
  );
}

const samples = new WeakMap<ElementDeclaration, ElementDeclaration[]>();

/**
 * One member of a substitution group for each namespace, which is enough to test
 * against a wildcard's namespaces.
 */
function oneOfEachNamespace(head: ElementDeclaration): ElementDeclaration[] {
  if (head.substitutionMembers.length === 0) return [head];
  let sample = samples.get(head);
  if (!sample) {
    const byNamespace = Map.groupBy(
      substitutionGroupOf(head),
      ({ name }) => name.namespace,
    );
    sample = [...byNamespace.values()].map(([first]) => first);
    samples.set(head, sample);
  }
  return sample;
}

function sizeOf(head: ElementDeclaration): number {
  return substitutionGroupOf(head).length;
}

/**
 * The quick test that most models pass: no wildcard, and no local name twice,
 * even among the members of substitution groups.
 */
function areDistinctElements(leaves: readonly Particle[]): boolean {
  const names = new Set<string>();
  const isNew = ({ name }: ElementDeclaration) =>
    names.size < names.add(name.localName).size;
  // The first large substitution group is kept out of `names`. The other names
  // are looked up in it instead, which spares listing it for each model.
  let large: ElementDeclaration | undefined;
  for (let i = 0; i < leaves.length; i++) {
    const { term } = leaves[i];
    if (term.kind !== "element") return false;
    if (term.substitutionMembers.length === 0) {
      if (!isNew(term)) return false;
    } else if (!large && sizeOf(term) > LARGE_GROUP) large = term;
    else if (!substitutionGroupOf(term).every(isNew)) return false;
  }
  if (!large) return true;
  const members = substitutesByLocalName(large);
  for (const name of names) if (members.has(name)) return false;
  return true;
}

/** A substitution group above this size is looked up rather than listed. */
const LARGE_GROUP = 64;

/**
 * Records each declaration whose name has appeared before in the model. The
 * members of the first large substitution group are not walked; each other
 * declaration is looked up among them.
 */
function findNamesakes(
  leaves: readonly Particle[],
  competing: CompetingParticles,
): void {
  const meet = (first: Appearance, later: Appearance) => {
    competing.contested.add(first.particle).add(later.particle);
    competing.namesakes.push([first, later]);
  };
  const large = leaves.findIndex(({ term }) =>
    term.kind === "element" && sizeOf(term) > LARGE_GROUP
  );
  const head = leaves[large]?.term as ElementDeclaration | undefined;
  // Keyed by local name, which spares building a string for each declaration.
  const seen = new Map<string, Appearance[]>();
  leaves.forEach((particle, index) => {
    if (particle.term.kind !== "element" || index === large) return;
    for (const element of substitutionGroupOf(particle.term)) {
      const appearance = { element, particle };
      const member = head && substituteNamed(head, element.name);
      if (member) {
        meet({ element: member, particle: leaves[large] }, appearance);
      }
      const earlier = seen.get(element.name.localName);
      const first = earlier?.find((o) => haveSameName(o.element, element));
      if (first) meet(first, appearance);
      else if (earlier) earlier.push(appearance);
      else seen.set(element.name.localName, [appearance]);
    }
  });
}
