/**
 * Which particles of a content model become Java properties, and under what
 * names (JAXB §6.12). A group that occurs once is opened up, while a repeated
 * or customised one stays whole. So `a, (b | c), (d | e)*` gives `A`, `B`, `C`
 * and `DOrE`.
 */
import type { ModelGroup, Particle } from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import type { Binder } from "./binder.ts";
import { isDom } from "./element-properties.ts";
import { customName, defaultName, propertyBindingOf } from "./properties.ts";

/** A particle that becomes one property. */
export interface Slot {
  readonly particle: Particle;
  readonly name: string;
  /** Whether a choice or an optional group around it may leave it out. */
  readonly optional: boolean;
}

export function slotsOf(binder: Binder, content: Particle): Slot[] {
  const { choiceContentProperty } = binder.customisations.global;
  const slots: Slot[] = [];
  const visits = new Map<ModelGroup, number>();
  const visit = (particle: Particle, optional: boolean) => {
    const group = modelGroupOf(particle.term);
    const custom = propertyBindingOf(binder, particle);
    const isChoice = group?.compositor === "choice";
    if (
      !group || custom || particle.max > 1 || isDom(binder, particle) ||
      isChoice && choiceContentProperty
    ) {
      const name = customName(binder, custom) ?? labelOf(binder, particle);
      slots.push({ particle, name, optional });
      return;
    }
    // Visiting a shared group twice is enough to reveal every name clash.
    // Visiting it at every reference could take exponential time.
    visits.set(group, (visits.get(group) ?? 0) + 1);
    if (visits.get(group)! > 2) return;
    for (const child of group.particles) {
      visit(child, optional || isChoice || particle.min === 0);
    }
  };
  visit(content, false);
  return slots;
}

function labelOf(binder: Binder, { term, max }: Particle): string {
  const xmlName = term.kind === "wildcard"
    ? "any"
    : term.kind === "modelGroup"
    ? groupLabel(binder, term)
    : term.name.localName;
  return defaultName(binder, xmlName, max > 1);
}

/** The first three names in a group, joined by `And` or `Or` (JAXB Appendix D.4). */
function groupLabel({ names }: Binder, outermost: ModelGroup): string {
  let label = "";
  let count = 0;
  const visit = ({ compositor, particles }: ModelGroup) => {
    particles.forEach(({ term }, index) => {
      if (count === 3) return;
      if (index > 0) label += compositor === "choice" ? "Or" : "And";
      const group = modelGroupOf(term);
      if (group) return visit(group);
      const name = term.kind === "element" ? term.name.localName : "any";
      label += names.className(name);
      count++;
    });
  };
  visit(outermost);
  return label;
}
