/**
 * How many elements the smallest instance of each part of a schema has, which is
 * `Infinity` where there is none. Types refer to each other in circles, so the
 * sizes start at `Infinity` and are lowered until none changes. With
 * `list = choice(sequence(item, list), end)`, the first pass gives `list` the
 * size of `end` plus one, and the second finds nothing smaller.
 */
import { cached } from "../collections/cached.ts";
import type {
  ElementDeclaration,
  Particle,
  Term,
  TypeDefinition,
} from "../xsd/components.ts";
import { textTypeOf } from "../xsd/content.ts";
import {
  type Choices,
  isAbstract,
  selectableTypes,
  wildcardOf,
} from "./choices.ts";
import { isChoice, isLeaf, particleOf, partsOf } from "./terms.ts";
import type { ValueMaker } from "./values/values.ts";

/**
 * The size given to a made-up element under a strict wildcard. It is high so
 * that declared elements, which need no `xsi:type`, are preferred.
 */
const UNDECLARED_UNDER_STRICT = 50;

export class Sizes {
  readonly #choices: Choices;
  readonly #values: ValueMaker;
  readonly #types = new Map<TypeDefinition, number>();
  readonly #terms = new Map<Term, number>();
  /** The sizes of terms within one pass, while those of types may still fall. */
  readonly #provisional = new Map<Term, number>();
  /** The types whose sizes are being lowered. Undefined outside `#settle`. */
  #unsettled: TypeDefinition[] | undefined;

  constructor(choices: Choices, values: ValueMaker) {
    this.#choices = choices;
    this.#values = values;
  }

  ofElement(element: ElementDeclaration): number {
    if (element.abstract) return Infinity;
    if (wildcardOf(element)?.processContents === "strict") {
      return UNDECLARED_UNDER_STRICT;
    }
    const own = least(
      selectableTypes(element),
      (type) => this.ofInstance(element, type),
    );
    if (own < Infinity) return own;
    return least(
      this.#choices.subtypesOf(element),
      (type) => this.ofInstance(element, type),
    );
  }

  /**
   * The size of the element with this type. If the type has no instance, a
   * nillable element can still occur as nil, with size 1.
   */
  ofInstance(element: ElementDeclaration, type: TypeDefinition): number {
    const size = this.ofType(type);
    const mayBeNil = size === Infinity && element.nillable &&
      !isAbstract(type) && this.hasAttributeValues(type);
    return mayBeNil ? 1 : size;
  }

  ofType(type: TypeDefinition): number {
    if (!this.#types.has(type)) {
      this.#types.set(type, Infinity);
      if (this.#unsettled) this.#unsettled.push(type);
      else this.#settle(type);
    }
    return this.#types.get(type) ?? Infinity;
  }

  ofParticle({ min, term }: Particle): number {
    return min === 0 ? 0 : min * this.ofTerm(term);
  }

  ofTerm(term: Term): number {
    const known = this.#terms.get(term);
    if (known !== undefined) return known;
    const sizes = this.#unsettled ? this.#provisional : this.#terms;
    return cached(sizes, term, () => this.#measureTerm(term));
  }

  hasAttributeValues(type: TypeDefinition): boolean {
    return type.kind === "simpleType" ||
      type.attributeUses.every(({ required, declaration, valueConstraint }) =>
        !required || valueConstraint || this.hasValue(declaration.type)
      );
  }

  /** Whether a valid text was found for the type, or it needs none. */
  hasValue(type: TypeDefinition): boolean {
    const datatype = textTypeOf(type)?.datatype;
    return !datatype || this.#values.one(datatype, "value") !== undefined;
  }

  #settle(first: TypeDefinition): void {
    const unsettled = [first];
    this.#unsettled = unsettled;
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      this.#provisional.clear();
      // The forward pass discovers further types. The backward pass then
      // measures contained types before their containers, which saves passes.
      for (const type of unsettled) {
        hasChanged = this.#lower(type) || hasChanged;
      }
      this.#provisional.clear();
      for (const type of unsettled.toReversed()) {
        hasChanged = this.#lower(type) || hasChanged;
      }
    }
    this.#unsettled = undefined;
  }

  /** Measures the type again, and returns whether its size fell. */
  #lower(type: TypeDefinition): boolean {
    if (isAbstract(type) || !this.hasValue(type)) return false;
    if (!this.hasAttributeValues(type)) return false;
    const particle = particleOf(type);
    const size = 1 + (particle ? this.ofParticle(particle) : 0);
    if (size >= this.ofType(type)) return false;
    this.#types.set(type, size);
    return true;
  }

  #measureTerm(term: Term): number {
    if (isLeaf(term)) {
      const elements = this.#choices.elementsFor(term);
      return least(elements, (element) => this.ofElement(element));
    }
    const sizes = partsOf(term).map((particle) => this.ofParticle(particle));
    return isChoice(term)
      ? least(sizes, (size) => size)
      : sizes.reduce((sum, size) => sum + size, 0);
  }
}

function least<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
): number {
  return items.reduce((min, item) => Math.min(min, sizeOf(item)), Infinity);
}

/** The first of the items that no other is smaller than. */
export function smallest<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
): Item | undefined {
  const size = least(items, sizeOf);
  return size === Infinity
    ? undefined
    : items.find((it) => sizeOf(it) === size);
}
