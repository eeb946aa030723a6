import type { ComplexType, Particle } from "../components.ts";
import { modelGroupOf } from "../particles.ts";

/** The element and wildcard particles of a type, by the validator's `position`. */
export function leafParticles(type: ComplexType): Particle[] {
  const leaves: Particle[] = [];
  const visit = (particle: Particle): void => {
    if (particle.max === 0) return;
    const group = modelGroupOf(particle.term);
    if (group) group.particles.forEach(visit);
    else leaves.push(particle);
  };
  if (type.particle) visit(type.particle);
  return leaves;
}
