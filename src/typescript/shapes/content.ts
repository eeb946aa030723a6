/**
 * Turns a content model into the properties of a TypeScript object. Writing the
 * properties in order must give the children back in their original order, so
 * all the children that a repeated group can interleave go into one list.
 *
 * `(a, (b | c), (d | e)*)` gives the properties `a`, `b`, `c` and a list for
 * `d` and `e`. Its "layout" is a tree that records that `b` and `c` exclude
 * each other. A "position" is the number of an element or wildcard particle,
 * counted through the content model from 0.
 */
import { clark } from "../../xml/names.ts";
import type {
  ElementDeclaration,
  ModelGroup,
  Particle,
} from "../../xsd/components.ts";
import { isEmptiable, leavesOf, modelGroupOf } from "../../xsd/particles.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";

/** A property that holds child elements. */
export interface ChildProperty {
  /** The particle that gives the property its name and documentation. */
  readonly particle: Particle;
  /** Whether it holds several kinds of child, or stands for a group. */
  readonly isGroup: boolean;
  /** The element and wildcard particles that fill it, and their positions. */
  readonly leaves: Particle[];
  readonly positions: number[];
  /** Whether it can hold more than one child, and so is an array. */
  many: boolean;
}

/** Which properties may and must be there together. */
export type PropertyLayout = PropertySlot | SequenceLayout | ChoiceLayout;

/** One use of a property in a layout. Several branches may use the same one. */
export interface PropertySlot {
  readonly kind: "slot";
  property: ChildProperty;
  readonly required: boolean;
}

export interface SequenceLayout {
  readonly kind: "sequence";
  readonly parts: readonly (PropertySlot | ChoiceLayout)[];
}

/**
 * A choice. With a single branch, it stands for an optional group whose
 * properties are there together or not at all.
 */
export interface ChoiceLayout {
  readonly kind: "choice";
  readonly branches: readonly PropertyLayout[];
  readonly optional: boolean;
}

export interface ContentShape {
  readonly layout: PropertyLayout;
  /** In the order in which they are written. */
  readonly properties: readonly ChildProperty[];
}

export const NO_CONTENT: ContentShape = {
  layout: { kind: "sequence", parts: [] },
  properties: [],
};

export class ContentShaper {
  /** Whether an `xs:all` was met. */
  unordered = false;
  /** The position of the next element or wildcard particle. */
  #position = 0;
  /** How many choices lie around the particle at hand. */
  #choices = 0;

  /**
   * `known` is kept from one type to the next, so that an extension shares its
   * base's properties. `isGrouped` forces a particle into one property even if
   * it does not repeat.
   */
  constructor(
    private readonly known: Map<Particle, ContentShape>,
    private readonly isGrouped?: (particle: Particle) => boolean,
  ) {}

  shape(particle: Particle): ContentShape {
    if (particle.max === 0) return NO_CONTENT;
    const group = modelGroupOf(particle.term);
    const isGrouped = this.isGrouped?.(particle) ?? false;
    if (!group || particle.max > 1 || isGrouped) {
      // A choice changes the properties of its branches as it merges them, so
      // they cannot be shared with another type.
      return this.#choices > 0
        ? this.asOneProperty(particle, isGrouped)
        : this.#asSharedProperty(particle, isGrouped);
    }
    const content = this.#shapeGroup(group);
    const mayBeLeftOut = particle.min === 0 && content.properties.length > 0;
    if (!mayBeLeftOut) return content;
    return { ...content, layout: optional(content.layout) };
  }

  asOneProperty(particle: Particle, isGrouped: boolean): ContentShape {
    const leaves = leavesOf(particle);
    if (leaves.length === 0) return NO_CONTENT;
    const isGroup = isGrouped || !leaves.every((it) => isAlike(it, leaves[0]));
    const property: ChildProperty = {
      particle: isGroup ? particle : leaves[0],
      isGroup,
      leaves,
      positions: leaves.map(() => this.#position++),
      many: mostChildren(particle) > 1,
    };
    const required = !isEmptiable(particle);
    return {
      layout: { kind: "slot", property, required },
      properties: [property],
    };
  }

  /**
   * Reuses the particle's property from another type, if it is at the same
   * position here.
   */
  #asSharedProperty(particle: Particle, isGrouped: boolean): ContentShape {
    const known = this.known.get(particle);
    if (known && known.properties[0]?.positions[0] === this.#position) {
      this.#position += known.properties[0].positions.length;
      return known;
    }
    const content = this.asOneProperty(particle, isGrouped);
    this.known.set(particle, content);
    return content;
  }

  #shapeGroup({ compositor, particles }: ModelGroup): ContentShape {
    if (compositor === "choice") this.#choices++;
    const contents = particles.filter(({ max }) => max > 0)
      .map((particle) => this.shape(particle));
    if (compositor === "choice") this.#choices--;
    if (contents.length === 1) return contents[0];
    this.unordered ||= compositor === "all";
    if (compositor === "choice") return choiceOf(contents);
    const parts = contents.flatMap(({ layout }) =>
      layout.kind === "sequence" ? layout.parts : layout
    );
    return {
      layout: parts.length === 1 ? parts[0] : { kind: "sequence", parts },
      properties: contents.flatMap(({ properties }) => properties),
    };
  }
}

/**
 * Whether other elements may stand for it, so that each value must be held with
 * its element's name.
 */
export function isSubstitutable(element: ElementDeclaration): boolean {
  return element.abstract || substitutionGroupOf(element).length > 1;
}

export function slotsOf(layout: PropertyLayout): PropertySlot[] {
  if (layout.kind === "slot") return [layout];
  const inner = layout.kind === "choice" ? layout.branches : layout.parts;
  return inner.flatMap(slotsOf);
}

/** The properties that every valid value has. */
export function requiredOf(layout: PropertyLayout): ChildProperty[] {
  if (layout.kind === "slot") return layout.required ? [layout.property] : [];
  if (layout.kind === "sequence") return layout.parts.flatMap(requiredOf);
  return layout.optional ? [] : layout.branches.map(requiredOf)
    .reduce((common, own) => common.filter((it) => own.includes(it)));
}

function optional(layout: PropertyLayout): PropertyLayout {
  if (layout.kind === "slot") return { ...layout, required: false };
  if (layout.kind === "choice") return { ...layout, optional: true };
  return slotsOf(layout).some(({ required }) => required)
    ? { kind: "choice", branches: [layout], optional: true }
    : layout;
}

function choiceOf(contents: readonly ContentShape[]): ContentShape {
  const filled = contents.filter(({ properties }) => properties.length > 0);
  if (filled.length === 0) return NO_CONTENT;
  const merger = new BranchMerger();
  for (const content of filled) merger.add(content);
  const layouts = filled.map(({ layout }) => layout);
  const choice: PropertyLayout = layouts.length === 1 ? layouts[0] : {
    kind: "choice",
    branches: layouts.flatMap((it) => it.kind === "choice" ? it.branches : it),
    optional: layouts.some((it) => it.kind === "choice" && it.optional),
  };
  return {
    layout: filled.length < contents.length ? optional(choice) : choice,
    properties: merger.properties,
  };
}

/**
 * Merges the properties of a choice's branches. Branches share the property for
 * an element where their orders agree: `(a, b) | (a, c)` gives `a`, `b` and
 * `c`. A property's "twin" is the one of an earlier branch that it is merged
 * into. Properties without one wait in `pending`, and go before the next twin
 * or else at the end, so that every branch keeps its order.
 */
class BranchMerger {
  readonly properties: ChildProperty[] = [];
  readonly #keys = new Set<string | undefined>();

  add({ layout, properties }: ContentShape): void {
    const twins = new Map<ChildProperty, ChildProperty>();
    let from = 0, pending: ChildProperty[] = [];
    for (const property of properties) {
      const at = this.#findTwin(property, from);
      if (at < 0) {
        pending.push(property);
        continue;
      }
      const twin = this.properties[at];
      twin.leaves.push(...property.leaves);
      twin.positions.push(...property.positions);
      twin.many ||= property.many;
      twins.set(property, twin);
      this.properties.splice(at, 0, ...pending);
      from = at + pending.length + 1;
      pending = [];
    }
    for (const property of pending) this.properties.push(property);
    for (const { particle } of properties) this.#keys.add(keyOf(particle));
    if (twins.size === 0) return;
    for (const slot of slotsOf(layout)) {
      slot.property = twins.get(slot.property) ?? slot.property;
    }
  }

  #findTwin({ isGroup, particle }: ChildProperty, from: number): number {
    if (isGroup || !this.#keys.has(keyOf(particle))) return -1;
    return this.properties.findIndex((it, at) =>
      at >= from && !it.isGroup && isAlike(it.particle, particle)
    );
  }
}

function keyOf({ term }: Particle): string {
  return term.kind === "element" ? clark(term.name) : "*";
}

/** Whether one property can hold both leaves without telling them apart. */
function isAlike({ term: a }: Particle, { term: b }: Particle): boolean {
  if (a === b) return true;
  if (a.kind !== "element" || b.kind !== "element") return a.kind === b.kind;
  return clark(a.name) === clark(b.name) && a.type === b.type &&
    !isSubstitutable(a) && !isSubstitutable(b);
}

function mostChildren({ max, term }: Particle): number {
  const group = modelGroupOf(term);
  if (!group || max === 0) return max;
  const most = group.particles.map(mostChildren).reduce(
    (a, b) => group.compositor === "choice" ? Math.max(a, b) : a + b,
    0,
  );
  return most && most * max;
}
