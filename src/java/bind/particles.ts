/** A content model as a list of properties (JAXB §6.12). */

import { clark } from "../../xml/names.ts";
import type { ModelGroup, Particle } from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import type { Binder } from "./binder.ts";
import {
  elementsProperty,
  isDom,
  leavesOf,
  membersOf,
} from "./element-properties.ts";
import {
  earlierElementsOf,
  earlierPropertiesOf,
  overrides,
  presumedPropertiesOf,
} from "./earlier-base.ts";
import { ancestorsOf, type Bean, elementNamesOf } from "./model.ts";
import { occurrenceOf } from "./occurrence.ts";
import { customName, defaultName, propertyBindingOf } from "./properties.ts";
import { checkSharedElements } from "./shared-elements.ts";
import { usersOf } from "./users.ts";

/** A particle that becomes one property. */
export interface Slot {
  readonly particle: Particle;
  readonly name: string;
  /** Whether a choice or an optional group around it may leave it out. */
  readonly optional: boolean;
}

/** Adds the properties; or adds none and returns false, if their names would clash. */
export function bindParticle(
  binder: Binder,
  bean: Bean,
  particle: Particle,
): boolean {
  const slots = slotsOf(binder, particle);
  if (hasClash(binder, bean, slots) && !prefersRenaming(binder, bean, slots)) {
    return false;
  }
  if (!checkSharedElements(binder, particle, slots)) return false;
  for (const { particle, name, optional } of slots) {
    const { required, max } = occurrenceOf(particle);
    const members = membersOf(binder, bean, [particle]);
    if (max === 0) continue;
    bean.properties.push(elementsProperty(binder, bean, members, {
      component: particle,
      name,
      required: required && !optional,
      max,
    }));
  }
  return true;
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
    // Two visits show every clash; more could take exponential time.
    visits.set(group, (visits.get(group) ?? 0) + 1);
    if (visits.get(group)! > 2) return;
    for (const child of group.particles) {
      visit(child, optional || isChoice || particle.min === 0);
    }
  };
  visit(content, false);
  return slots;
}

/**
 * Only an element falls back when its name is taken; the name of a repeated
 * group or a wildcard that is taken is reported as a clash.
 */
function hasClash(binder: Binder, bean: Bean, slots: readonly Slot[]): boolean {
  const taken = new Set<string>();
  const fallbacks = new Set<string>();
  for (const { particle, name } of slots) {
    const fallsBack = particle.term.kind === "element" ||
      propertyBindingOf(binder, particle) || isDom(binder, particle);
    if (fallsBack && taken.has(name)) return true;
    taken.add(name);
    if (fallsBack) fallbacks.add(name);
  }
  return hasEarlierClash(
    binder,
    bean,
    slots.filter(({ name }) => fallbacks.has(name)),
  ) ||
    ancestorsOf(bean).some(({ properties }) =>
      properties.some(({ name }) => fallbacks.has(name))
    );
}

/** A property that overrides, or that `checkExistingBase` renames without loss, stays one. */
function hasEarlierClash(
  binder: Binder,
  bean: Bean,
  slots: readonly Slot[],
): boolean {
  const names = earlierPropertiesOf(binder, bean);
  const clashing = slots.filter(({ name }) => names.includes(name));
  if (clashing.length === 0) return false;
  const inherited = presumedPropertiesOf(binder, bean);
  const elements = new Set(earlierElementsOf(binder, bean).map(clark));
  return clashing.some(({ name, particle }) => {
    if (overrides(binder, particle, inherited.get(name))) return false;
    const { term } = particle;
    return !binder.options.autoNameResolution ||
      term.kind === "element" && elements.has(clark(term.name));
  });
}

/** Extensions of a catch-all class lose their elements, so renaming is better where it suffices. */
function prefersRenaming(
  binder: Binder,
  bean: Bean,
  slots: readonly Slot[],
): boolean {
  if (
    !binder.options.autoNameResolution ||
    !usersOf(binder.schemas).bases.has(bean.type)
  ) return false;
  const own = slots.flatMap(({ particle }) => leavesOf(binder, [particle]))
    .flatMap(({ term }) => term.kind === "element" ? term.name : []);
  const inherited = ancestorsOf(bean).flatMap(({ properties }) =>
    properties.flatMap(elementNamesOf)
  );
  const names = own.concat(inherited, earlierElementsOf(binder, bean)).map(
    clark,
  );
  return new Set(names).size === names.length;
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
