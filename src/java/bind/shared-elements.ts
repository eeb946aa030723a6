/**
 * Reports an element that two properties of one class would both hold. JAXB
 * reads it into only one of them.
 */
import { capitalise } from "../../binding/names/rules.ts";
import { error, related, warning } from "../../diagnostics/diagnostic.ts";
import { clark } from "../../xml/names.ts";
import type { Particle } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { bindingSnippet } from "../clashes/snippet.ts";
import type { Binder } from "./binder.ts";
import { distinctLeavesOf, isDom } from "./element-properties.ts";
import type { Slot } from "./slots.ts";
import { propertyBindingOf } from "./properties.ts";

/**
 * An element's particle, and the planned property (`Slot`) that would hold it.
 */
interface ElementInSlot {
  readonly slot: Slot;
  readonly leaf: Particle;
}

/**
 * Reports an element that two of the planned properties share. Returns false if
 * the content must go into one list instead of separate properties.
 */
export function checkSharedElements(
  binder: Binder,
  content: Particle,
  slots: readonly Slot[],
): boolean {
  // Customised properties are skipped, since the user wants them separate.
  const shared = findShared(
    binder,
    slots.filter(({ particle }) => !propertyBindingOf(binder, particle)),
  );
  if (shared.length === 0) return true;
  const refused = shared.find(isRefused);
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
        hint:
          `Turn on autoNameResolution (the flag -XautoNameResolution), or ${remedy}`,
      }),
  );
  return !refused;
}

/**
 * Whether xjc refuses this clash. It does so only when the first property is a
 * single element in no namespace, and is named by capitalising it, as `item`
 * gives `Item`. Users' code may rely on the two properties of any other clash,
 * so that is only warned of.
 */
function isRefused([{ slot }]: [ElementInSlot, ElementInSlot]): boolean {
  const { term } = slot.particle;
  return term.kind === "element" && term.name.namespace === "" &&
    capitalise(term.name.localName) === slot.name &&
    term.name.localName !== slot.name;
}

function findShared(
  binder: Binder,
  slots: readonly Slot[],
): [ElementInSlot, ElementInSlot][] {
  const shared: [ElementInSlot, ElementInSlot][] = [];
  // A property for a single element is named after it, so the caller's check
  // for clashing names has already covered this case.
  if (slots.every(({ particle }) => particle.term.kind === "element")) {
    return shared;
  }
  const firsts = new Map<string, ElementInSlot>();
  for (const slot of slots) {
    for (const leaf of distinctLeavesOf(binder, [slot.particle])) {
      const { term, max } = leaf;
      if (term.kind !== "element" || max === 0 || isDom(binder, leaf)) continue;
      const first = firsts.get(clark(term.name));
      if (first) shared.push([first, { slot, leaf }]);
      else firsts.set(clark(term.name), { slot, leaf });
    }
  }
  return shared;
}
