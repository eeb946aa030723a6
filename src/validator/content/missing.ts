/**
 * Works out which required particles a document has left out, for an error
 * message. In the sequence `a, b, c, d`, if `d` follows `a`, they are `b` and
 * `c`.
 *
 * A "leaf" is an element or wildcard particle. A "thread" is a point in the
 * content model: the last leaf that matched, and two counters for each counted
 * particle around it, of which the first is the number of rounds (repetitions)
 * still needed.
 */
import type { ContentThread } from "./thread.ts";
import { forkOf, goesForward, lineage, type ParticleNode } from "./tree.ts";

/**
 * A leaf or a choice that must occur `count` more times, or a particle that has
 * not yet reached its `minOccurs`.
 */
export interface MissingParticle {
  readonly particle: ParticleNode;
  readonly count: number;
  /** Whether it has come, but too few times. */
  readonly more: boolean;
}

export function missingAtEnd(
  thread: ContentThread,
  root: ParticleNode,
): MissingParticle[] {
  return thread.state.leaf ? missingAfter(thread, -1) : required(root);
}

/**
 * What was left out if a leaf comes next. Undefined when nothing that could be
 * put before it would make it right.
 */
export function missingBefore(
  thread: ContentThread,
  next: ParticleNode,
): MissingParticle[] | undefined {
  const { leaf } = thread.state;
  if (!leaf) return leadingUpTo(next, 0);
  const fork = forkOf(leaf, next);
  const { common, from, to } = fork;
  if (goesForward(fork)) {
    return [
      ...missingAfter(thread, common.depth),
      ...common.children.slice(from.index + 1, to.index).flatMap(required),
      ...leadingUpTo(next, to.depth),
    ];
  }
  const restarts = lineage(common)
    .filter((pivot) => pivot.repeats && pivot.depth >= next.firstDepth);
  return restarts.map((pivot) => missingAfter(thread, pivot.depth, true))
    .find((missing) => missing.length > 0);
}

/** Whether the missing particle is the leaf, or contains it. */
export function holds(
  { particle }: MissingParticle,
  leaf: ParticleNode,
): boolean {
  return lineage(leaf).includes(particle);
}

/**
 * What is still required to finish the open particles deeper than `depth`. With
 * `finishRound`, the current round of the particle at `depth` is finished too.
 */
function missingAfter(
  { state, counters }: ContentThread,
  depth: number,
  finishRound = false,
): MissingParticle[] {
  const missing: MissingParticle[] = [];
  for (const particle of lineage(state.leaf!)) {
    if (particle.depth <= depth) break;
    const { parent, index, counted } = particle;
    const isCounted = counted.at(-1) === particle;
    const count = isCounted ? counters[2 * (counted.length - 1)] : 0;
    if (count > 0) missing.push({ particle, count, more: true });
    if (parent?.compositor !== "sequence") continue;
    if (parent.depth === depth && !finishRound) break;
    for (const later of parent.children.slice(index + 1)) {
      for (const item of required(later)) missing.push(item);
    }
  }
  return missing;
}

/** The required particles that come before a leaf, within its ancestor at `depth`. */
function leadingUpTo(leaf: ParticleNode, depth: number): MissingParticle[] {
  return lineage(leaf).reverse().flatMap(({ parent, index }) =>
    parent?.compositor === "sequence" && parent.depth >= depth
      ? parent.children.slice(0, index).flatMap(required)
      : []
  );
}

/** The leaves and choices that a particle requires; none if it is optional. */
export function required(particle: ParticleNode): MissingParticle[] {
  const { min, compositor, children } = particle;
  if (min === 0) return [];
  return compositor && compositor !== "choice"
    ? children.flatMap(required)
    : [{ particle, count: min, more: false }];
}
