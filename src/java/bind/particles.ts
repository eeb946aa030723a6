/**
 * Binds a content model to properties of a Java class, the `Bean` (JAXB §6.12).
 * A `Slot` is a planned property: a particle and its name. If the names clash,
 * the caller puts all the children into one "catch-all" list instead.
 */

import { clark } from "../../xml/names.ts";
import type { Particle } from "../../xsd/components.ts";
import type { Binder } from "./binder.ts";
import {
  distinctLeavesOf,
  elementsProperty,
  isDom,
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
import { propertyBindingOf } from "./properties.ts";
import { checkSharedElements } from "./shared-elements.ts";
import { type Slot, slotsOf } from "./slots.ts";
import { usersOf } from "./users.ts";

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

/**
 * Whether a name clash forces the content into one catch-all list. Only the
 * name of an element, of a customised property or of DOM content does that. A
 * clash over a plain repeated group or wildcard is reported instead.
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

/**
 * The same test against the properties of a superclass that an earlier run
 * generated. A property does not clash if it overrides the inherited one, or if
 * `checkExistingBase` can rename it without losing elements.
 */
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

/**
 * Whether to rename the clashing properties instead of using a catch-all list.
 * That is better for a base type, since the extensions of a catch-all class
 * lose their elements, but it works only if all element names are distinct.
 */
function prefersRenaming(
  binder: Binder,
  bean: Bean,
  slots: readonly Slot[],
): boolean {
  if (
    !binder.options.autoNameResolution ||
    !usersOf(binder.schemas).bases.has(bean.type)
  ) return false;
  const own = slots.flatMap(({ particle }) =>
    distinctLeavesOf(binder, [particle])
  )
    .flatMap(({ term }) => term.kind === "element" ? term.name : []);
  const inherited = ancestorsOf(bean).flatMap(({ properties }) =>
    properties.flatMap(elementNamesOf)
  );
  const names = own.concat(inherited, earlierElementsOf(binder, bean)).map(
    clark,
  );
  return new Set(names).size === names.length;
}
