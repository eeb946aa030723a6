import type { Particle } from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";

/** How many elements something matches. Only none, one and more are told apart. */
export interface Occurrence {
  readonly required: boolean;
  readonly max: number;
}

/** As in xjc, nothing in a choice is required, even if every branch has an element. */
export function occurrenceOf(particle: Particle): Occurrence {
  const group = modelGroupOf(particle.term);
  let required = !group;
  let max = group ? 0 : 1;
  for (const child of group?.particles ?? []) {
    const inner = occurrenceOf(child);
    if (group!.compositor === "choice") {
      max = Math.max(max, inner.max);
    } else {
      max += inner.max;
      required ||= inner.required;
    }
  }
  return {
    required: required && particle.min > 0,
    max: max === 0 || particle.max === 0 ? 0 : max * particle.max,
  };
}
