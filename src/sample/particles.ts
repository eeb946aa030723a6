/**
 * Chooses the children of one element of a sample document, from its content
 * model. The "size" of a part is the number of elements in its smallest
 * instance, or `Infinity` if it has none. Whatever goes beyond the smallest
 * document is paid for from a budget, so that large schemas give small samples.
 */
import { ANY_ELEMENT } from "../xsd/builtins.ts";
import type { ElementDeclaration, Particle, Term } from "../xsd/components.ts";
import { modelGroupOf } from "../xsd/particles.ts";
import { type Choices, wildcardOf } from "./choices.ts";
import { isChoice, isLeaf, type Leaf, partsOf } from "./terms.ts";
import type { Random } from "./random.ts";
import { type Sizes, smallest } from "./sizes.ts";

/**
 * How much of what is optional an element gets: none, all, or a random part.
 */
export type Detail = "minimal" | "full" | "varied";

export interface ChosenChild {
  readonly declaration: ElementDeclaration;
  /** Whether the content stays valid if this child alone is removed. */
  readonly isOptional: boolean;
}

/**
 * The most repetitions ("turns") beyond its minOccurs that a particle gets in a
 * varied sample.
 */
const EXTRA_TURNS = 3;

/** One chooser serves a whole document, and keeps it within a budget of elements. */
export class ChildChooser {
  /** How many elements the choices so far add to the smallest document. */
  spent = 0;
  readonly #choices: Choices;
  readonly #sizes: Sizes;
  readonly #random: Random;
  /** In a varied sample, the chance that an optional part is present. */
  readonly #density: number;
  readonly #budget: number;
  /** How often each choice was met, so that a full sample takes its branches in turn. */
  readonly #visits = new Map<unknown, number>();

  constructor(
    { choices, sizes }: { choices: Choices; sizes: Sizes },
    options: { random: Random; density: number; budget: number },
  ) {
    this.#choices = choices;
    this.#sizes = sizes;
    this.#random = options.random;
    this.#density = options.density;
    this.#budget = options.budget;
  }

  /** Whether an optional part is present. */
  includes(detail: Detail): boolean {
    return detail === "full" ||
      (detail === "varied" && this.#random.chance(this.#density));
  }

  /**
   * Adds the children for a particle to `children`. `isOptional` says that the
   * particle can be left out as a whole.
   */
  choose(
    particle: Particle,
    detail: Detail,
    children: ChosenChild[] = [],
    isOptional = false,
  ): ChosenChild[] {
    const { min, term } = particle;
    const size = this.#sizes.ofTerm(term);
    const turns = this.#turns(particle, detail);
    for (let turn = 0; turn < turns; turn++) {
      const isExtra = turn >= min;
      if (isExtra && !this.afford(size)) break;
      const before = children.length;
      this.#chooseTerm(
        term,
        detail,
        children,
        isExtra || (isOptional && min === 1),
      );
      // An emptiable group may have a huge minOccurs.
      if (children.length === before && size === 0 && turn > EXTRA_TURNS) break;
    }
    return children;
  }

  #turns({ min, max, term }: Particle, detail: Detail): number {
    if (detail === "minimal" || !this.#isWorthShowing(term)) return min;
    if (detail === "full") {
      const branches = isChoice(term) ? partsOf(term).length : 1;
      return Math.min(max, Math.max(min, branches));
    }
    let turns = min;
    const most = Math.min(max, min + EXTRA_TURNS);
    while (turns < most && this.includes(detail)) turns++;
    return turns;
  }

  /**
   * Whether to fill an optional term. Made-up elements are left out of
   * `xs:anyType`, where they show nothing, and of strict wildcards, where they
   * would need an `xsi:type`.
   */
  #isWorthShowing(term: Term): boolean {
    if (term.kind !== "wildcard") return true;
    return term !== ANY_ELEMENT && (term.processContents !== "strict" ||
      this.#choices.elementsFor(term).some((it) => !wildcardOf(it)));
  }

  /** `isOptional` says that this whole turn can be left out. */
  #chooseTerm(
    term: Term,
    detail: Detail,
    children: ChosenChild[],
    isOptional: boolean,
  ): void {
    if (isLeaf(term)) {
      const declaration = this.#element(term, detail);
      if (declaration) children.push({ declaration, isOptional });
      return;
    }
    const parts = partsOf(term);
    if (isChoice(term)) {
      const sizeOf = (part: Particle) => this.#sizes.ofParticle(part);
      const branch = this.pick(term, parts, sizeOf, detail);
      if (branch) this.choose(branch, detail, children, isOptional);
      return;
    }
    const isShuffled = detail === "varied" &&
      modelGroupOf(term)?.compositor === "all";
    for (const part of isShuffled ? this.#random.shuffled(parts) : parts) {
      this.choose(part, detail, children, isOptional && parts.length === 1);
    }
  }

  #element(leaf: Leaf, detail: Detail): ElementDeclaration | undefined {
    const all = this.#choices.elementsFor(leaf);
    const sizeOf = (it: ElementDeclaration) => this.#sizes.ofElement(it);
    if (leaf.kind === "wildcard") return smallest(all, sizeOf);
    const isPlain = detail === "minimal" && sizeOf(leaf) === 1;
    return isPlain ? leaf : this.pick(leaf, all, sizeOf, detail);
  }

  /**
   * Picks one of the items. `choice` is any value that identifies this choice,
   * so that a full sample can take the next item each time it meets it.
   */
  pick<Item>(
    choice: unknown,
    items: readonly Item[],
    sizeOf: (item: Item) => number,
    detail: Detail,
  ): Item | undefined {
    if (items.length === 1) return items[0];
    const cheapest = smallest(items, sizeOf);
    if (detail === "minimal" || cheapest === undefined) return cheapest;
    const possible = items.filter((item) => sizeOf(item) < Infinity);
    const visits = this.#visits.get(choice) ?? 0;
    this.#visits.set(choice, visits + 1);
    const item = detail === "full"
      ? possible[visits % possible.length]
      : this.#random.pick(possible);
    return this.afford(sizeOf(item) - sizeOf(cheapest)) ? item : cheapest;
  }

  /** Takes this many elements from the budget, if it has them. */
  afford(size: number): boolean {
    if (this.spent + size > this.#budget) return false;
    this.spent += size;
    return true;
  }
}
