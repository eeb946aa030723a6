/** An element that two properties of one class would hold: JAXB reads it into one of them only. */
import { error, related, warning } from "../../diagnostics/diagnostic.ts";
import { clark } from "../../xml/names.ts";
import type { Particle } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { bindingSnippet } from "../clashes/snippet.ts";
import type { Binder } from "./binder.ts";
import { isDom, leavesOf } from "./element-properties.ts";
import type { Slot } from "./particles.ts";
import { propertyBindingOf } from "./properties.ts";

interface Occurrence {
  readonly slot: Slot;
  readonly leaf: Particle;
}

/**
 * False when the content must go into one list instead. xjc refuses such an
 * element only if it has no namespace; otherwise code relies on its properties.
 */
export function checkSharedElements(
  binder: Binder,
  content: Particle,
  slots: readonly Slot[],
): boolean {
  const shared = findShared(binder, slots);
  if (shared.length === 0) return true;
  const refused = shared.find(([{ leaf: { term } }]) =>
    term.kind === "element" && term.name.namespace === ""
  );
  const [first, { slot, leaf }] = refused ?? shared[0];
  const fault =
    `The properties ${first.slot.name} and ${slot.name} both stand for ${
      describe(leaf)
    }`;
  const places = [
    related(`${first.slot.name} stands for this one`, first.leaf.node),
  ];
  const remedy = `make them one property in a binding file:\n${
    bindingSnippet(content, "property", "Content")
  }`;
  binder.diagnostics.push(
    !refused
      ? warning(
        "shared-element",
        `${fault}, and JAXB reads it into one of them only`,
        leaf.node,
        { related: places, hint: `To keep the order of elements, ${remedy}` },
      )
      : binder.options.autoNameResolution
      ? warning(
        "name-resolved",
        `${fault}, so all elements go into one list`,
        leaf.node,
        { related: places },
      )
      : error("shared-element", fault, leaf.node, {
        related: places,
        hint: `Turn on autoNameResolution, or ${remedy}`,
      }),
  );
  return !refused;
}

function findShared(
  binder: Binder,
  slots: readonly Slot[],
): [Occurrence, Occurrence][] {
  const shared: [Occurrence, Occurrence][] = [];
  // Elements that are named by default have already been found distinct.
  const isPlain = ({ particle }: Slot) =>
    particle.term.kind === "element" && !propertyBindingOf(binder, particle);
  if (slots.every(isPlain)) return shared;
  const firsts = new Map<string, Occurrence>();
  for (const slot of slots) {
    for (const leaf of leavesOf(binder, [slot.particle])) {
      const { term, max } = leaf;
      if (term.kind !== "element" || max === 0 || isDom(binder, leaf)) continue;
      const first = firsts.get(clark(term.name));
      if (first) shared.push([first, { slot, leaf }]);
      else firsts.set(clark(term.name), { slot, leaf });
    }
  }
  return shared;
}
