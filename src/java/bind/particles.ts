/** A content model as a list of properties (JAXB §6.12). */
import { pluralOf } from "../../binding/names/plural.ts";
import { error, related, warning } from "../../diagnostics/diagnostic.ts";
import { clark } from "../../xml/names.ts";
import type { ModelGroup, Particle } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import { bindingSnippet } from "../clashes/snippet.ts";
import type { Binder } from "./binder.ts";
import {
  elementsProperty,
  isDom,
  leavesOf,
  membersOf,
} from "./element-properties.ts";
import { ancestorsOf, type Bean } from "./model.ts";
import { occurrenceOf } from "./occurrence.ts";
import { customName, propertyBindingOf } from "./properties.ts";

/** A particle that becomes one property. */
interface Slot {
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
  const slots: Slot[] = [];
  collectSlots(binder, particle, false, slots);
  if (hasClash(binder, bean, slots)) return false;
  if (splitsElement(binder, particle, slots)) return false;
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

/** The property name of an XML name; `xjc:simple` names collections in the plural. */
export function particleName(
  { names, customisations, options }: Binder,
  xmlName: string,
  repeated: boolean,
): string {
  const name = names.propertyName(xmlName);
  const plural = repeated && customisations.global.simple;
  return plural ? pluralOf(name, options.target) : name;
}

function collectSlots(
  binder: Binder,
  particle: Particle,
  optional: boolean,
  slots: Slot[],
): void {
  const group = modelGroupOf(particle.term);
  const custom = propertyBindingOf(binder, particle);
  const isChoice = group?.compositor === "choice";
  const isWhole = !group || custom || particle.max > 1 ||
    isDom(binder, particle) ||
    isChoice && binder.customisations.global.choiceContentProperty;
  if (isWhole) {
    const name = customName(binder, custom) ?? labelOf(binder, particle);
    slots.push({ particle, name, optional });
    return;
  }
  const inOptional = optional || isChoice || particle.min === 0;
  for (const child of group.particles) {
    collectSlots(binder, child, inOptional, slots);
  }
}

/**
 * Only an element falls back when its name is taken; the name of a repeated
 * group or a wildcard that is taken is reported as a clash.
 */
function hasClash(binder: Binder, bean: Bean, slots: readonly Slot[]): boolean {
  const taken = new Set<string>();
  for (const { properties } of ancestorsOf(bean)) {
    for (const { name } of properties) taken.add(name);
  }
  for (const { particle, name } of slots) {
    const fallsBack = particle.term.kind === "element" ||
      propertyBindingOf(binder, particle) || isDom(binder, particle);
    if (fallsBack && taken.has(name)) return true;
    taken.add(name);
  }
  return false;
}

/** Whether two properties would hold the same element, which JAXB could not tell apart. */
function splitsElement(
  binder: Binder,
  content: Particle,
  slots: readonly Slot[],
): boolean {
  if (
    slots.every(({ particle }) =>
      particle.term.kind === "element" && !propertyBindingOf(binder, particle)
    )
  ) return false;
  const holders = new Map<string, [Slot, Particle]>();
  for (const slot of slots) {
    for (const leaf of leavesOf(binder, [slot.particle])) {
      if (
        leaf.term.kind !== "element" || leaf.max === 0 || isDom(binder, leaf)
      ) continue;
      const key = clark(leaf.term.name);
      const [first, firstLeaf] = holders.get(key) ?? [slot, leaf];
      holders.set(key, [first, firstLeaf]);
      if (first === slot) continue;
      const fault =
        `The properties ${first.name} and ${slot.name} would both hold ${
          describe(leaf)
        }`;
      const places = [related(`${first.name} holds this one`, firstLeaf.node)];
      binder.diagnostics.push(
        binder.options.autoNameResolution
          ? warning(
            "name-resolved",
            `${fault}, so all elements go into one list`,
            leaf.node,
            { related: places },
          )
          : error("element-in-two-properties", fault, leaf.node, {
            related: places,
            hint:
              "Turn on autoNameResolution, or make them one property in a binding file:\n" +
              bindingSnippet(content, "property", "Content"),
          }),
      );
      return true;
    }
  }
  return false;
}

function labelOf(binder: Binder, { term, max }: Particle): string {
  const xmlName = term.kind === "wildcard"
    ? "any"
    : term.kind === "modelGroup"
    ? groupLabel(binder, term)
    : term.name.localName;
  return particleName(binder, xmlName, max > 1);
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
