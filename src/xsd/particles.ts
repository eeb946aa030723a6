/** Questions about content models (Structures §3.8.6 and §3.9.6). */
import type {
  ComplexType,
  ElementDeclaration,
  ModelGroup,
  OpenContent,
  Particle,
  Term,
} from "./components.ts";

/** The model group that a term is or refers to. */
export function modelGroupOf(term: Term): ModelGroup | undefined {
  if (term.kind === "group") return term.group;
  return term.kind === "modelGroup" ? term : undefined;
}

/**
 * The element and wildcard particles, depth first. The validator numbers them
 * in the same order.
 */
export function leavesOf(
  particle: Particle,
  leaves: Particle[] = [],
): Particle[] {
  if (particle.max === 0) return leaves;
  const children = modelGroupOf(particle.term)?.particles;
  if (!children) leaves.push(particle);
  else for (let i = 0; i < children.length; i++) leavesOf(children[i], leaves);
  return leaves;
}

const emptiableGroups = new WeakMap<ModelGroup, boolean>();

/**
 * Whether a particle can match no elements at all (Particle Emptiable). As in
 * the specification, an empty choice counts as emptiable.
 */
export function isEmptiable({ min, term }: Particle): boolean {
  if (min === 0) return true;
  const group = modelGroupOf(term);
  if (!group) return false;
  let emptiable = emptiableGroups.get(group);
  if (emptiable === undefined) {
    const particles = group.particles.filter(({ max }) => max > 0);
    emptiable = group.compositor === "choice" && particles.length > 0
      ? particles.some(isEmptiable)
      : particles.every(isEmptiable);
    emptiableGroups.set(group, emptiable);
  }
  return emptiable;
}

/** The particles of an `xs:all`, with those of the all-groups that it refers to. */
export function membersOfAll({ particles }: ModelGroup): Particle[] {
  return particles.flatMap((particle) => {
    const group = modelGroupOf(particle.term);
    if (particle.max === 0) return [];
    return group?.compositor === "all" ? membersOfAll(group) : [particle];
  });
}

/**
 * The content model followed by the wildcard of its open content, which is the
 * order in which the validator numbers them.
 */
export function particleWithOpenContent(
  type: ComplexType,
): Particle | undefined {
  const { particle, openContent } = type;
  if (!particle || !openContent) return particle;
  const { node, document } = openContent;
  const particles = [particle, openContentParticle(openContent)];
  const term: ModelGroup = {
    kind: "modelGroup",
    node,
    document,
    compositor: "sequence",
    particles,
  };
  return { kind: "particle", node, document, min: 1, max: 1, term };
}

/** A particle for any number of the elements that open content allows. */
export function openContentParticle(
  { node, document, wildcard }: OpenContent,
): Particle {
  return {
    kind: "particle",
    node,
    document,
    min: 0,
    max: Infinity,
    term: wildcard,
  };
}

export function haveSameName(
  { name: a }: ElementDeclaration,
  { name: b }: ElementDeclaration,
): boolean {
  return a.localName === b.localName && a.namespace === b.namespace;
}
