/**
 * Simplifies particles to the form in which XSD 1.0 compares a restriction with
 * its base (cos-particle-restrict, clause 2). For example, `sequence(a,
 * sequence(b, c), choice(d))` becomes `sequence(a, b, c, d)`.
 */
import type {
  ElementDeclaration,
  ModelGroup,
  Particle,
  Wildcard,
} from "../components.ts";
import { modelGroupOf } from "../particles.ts";
import { substitutionGroupOf } from "../substitution.ts";

export interface Range {
  readonly min: number;
  readonly max: number;
}

/**
 * A particle without what the specification calls pointless groups: those that
 * are empty, and those that occur once and either have a single child or have
 * their parent's compositor.
 */
export interface Reduced extends Range {
  /** The particle as written. */
  readonly source: Particle;
  readonly term: ElementDeclaration | Wildcard | ModelGroup;
  readonly children: readonly Reduced[];
}

const NO_CHILDREN: readonly Reduced[] = [];
const known = new WeakMap<Particle, Reduced | undefined>();

/** Removes a particle's pointless groups. Undefined when nothing is left of it. */
export function reduce(source: Particle): Reduced | undefined {
  const { min, max, term } = source;
  if (max === 0) return undefined;
  if (term.kind === "element" || term.kind === "wildcard") {
    return { source, min, max, term, children: NO_CHILDREN };
  }
  if (!known.has(source)) known.set(source, reduceGroup(source));
  return known.get(source);
}

function reduceGroup(source: Particle): Reduced | undefined {
  const { min, max } = source;
  const term = modelGroupOf(source.term)!;
  const children: Reduced[] = [];
  for (const particle of term.particles) {
    const child = reduce(particle);
    if (!child) continue;
    if (isOnce(child) && compositorOf(child) === term.compositor) {
      for (const grandchild of child.children) children.push(grandchild);
    } else children.push(child);
  }
  if (children.length === 0) return undefined;
  if (children.length === 1 && isOnce(source)) return children[0];
  return { source, min, max, term, children };
}

export function compositorOf({ term }: Reduced) {
  return term.kind === "modelGroup" ? term.compositor : undefined;
}

/** Whether it is an element for which others can substitute. */
export function isHead({ term }: Reduced): boolean {
  return term.kind === "element" && substitutionGroupOf(term).length > 1;
}

/** The head of a substitution group stands for a choice among its members. */
export function expandHead(head: Reduced): Reduced {
  const children = substitutionGroupOf(head.term as ElementDeclaration)
    .map((term) => ({ ...head, min: 1, max: 1, term }));
  return { ...head, term: groupTerm("choice"), children };
}

export function groupTerm(compositor: ModelGroup["compositor"]): ModelGroup {
  return { kind: "modelGroup", compositor, particles: [] };
}

/**
 * The fewest and the most elements that a particle can match (Effective Total
 * Range, §3.8.6).
 */
export function totalRange(particle: Reduced): Range {
  const compositor = compositorOf(particle);
  if (!compositor) return particle;
  const ranges = particle.children.map(totalRange);
  const { min, max } = ranges.reduce((a, b) =>
    compositor === "choice"
      ? { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }
      : { min: a.min + b.min, max: a.max + b.max }
  );
  return { min: particle.min && particle.min * min, max: particle.max * max };
}

function isOnce({ min, max }: Range): boolean {
  return min === 1 && max === 1;
}
