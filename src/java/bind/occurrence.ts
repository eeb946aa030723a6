import type { ModelGroup, Particle } from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";

/**
 * How many elements a particle matches, nested groups included. It decides
 * whether a Java property is required, and whether it is a list.
 */
export interface Occurrence {
  readonly required: boolean;
  /** Callers only ask whether this is 0, 1 or more. */
  readonly max: number;
}

const ONCE: Occurrence = { required: true, max: 1 };
const ofGroups = new WeakMap<ModelGroup, Occurrence>();

export function occurrenceOf({ term, min, max }: Particle): Occurrence {
  const group = modelGroupOf(term);
  const inner = group ? groupOccurrence(group) : ONCE;
  return {
    required: inner.required && min > 0,
    max: inner.max === 0 || max === 0 ? 0 : inner.max * max,
  };
}

/** As in xjc, nothing in a choice is required, even if every branch has an element. */
function groupOccurrence(group: ModelGroup): Occurrence {
  let found = ofGroups.get(group);
  if (!found) {
    const isChoice = group.compositor === "choice";
    const parts = group.particles.map(occurrenceOf);
    found = {
      required: !isChoice && parts.some(({ required }) => required),
      max: parts.reduce(
        (most, { max }) => isChoice ? Math.max(most, max) : most + max,
        0,
      ),
    };
    ofGroups.set(group, found);
  }
  return found;
}
