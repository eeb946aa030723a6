/**
 * Builds lists of children that a content model accepts: the smallest, and
 * those with a given count. They become the content of example documents.
 *
 * The model is given as a regular expression over element names, whose "leaves"
 * are its elements and wildcards. For `a, (b | c)*`, the smallest list is `a`,
 * and the smallest with two `c`s is `a, c, c`.
 */
import { smallest } from "../../sample/sizes.ts";
import { cached } from "../../collections/cached.ts";
import type { ElementDeclaration } from "../../xsd/components.ts";
import type { ContentExpression, LeafExpression } from "./expressions.ts";

/**
 * A child element: its name as a key, the leaf of the model that accepts it,
 * and its declaration.
 */
export interface Child {
  readonly key: string;
  readonly leaf: LeafExpression;
  readonly declaration: ElementDeclaration;
}

/** No example document has more children than this in one element. */
export const MAX_CHILDREN = 120_000;

/**
 * Builds the cheapest lists of children that an expression accepts. The caller
 * says what each child costs, and which children are "counted", so that it can
 * ask for a list with a given number of those.
 */
export class ChildLists {
  readonly #costOf: (child: Child) => number;
  readonly #isCounted: (child: Child) => boolean;
  readonly #costs = new Map<ContentExpression, number>();
  readonly #capacities = new Map<ContentExpression, number>();

  /** A child that costs `Infinity` is never used. */
  constructor(
    costOf: (child: Child) => number,
    isCounted: (child: Child) => boolean = () => false,
  ) {
    this.#costOf = costOf;
    this.#isCounted = isCounted;
  }

  /** The cost of the cheapest list that the expression accepts. */
  cost(it: ContentExpression): number {
    return cached(this.#costs, it, () => {
      // The `&&` avoids 0 * Infinity, which is NaN.
      if (it.kind === "repeat") return it.min && it.min * this.cost(it.body);
      const costs = it.kind === "leaf"
        ? childrenOf(it).map(this.#costOf)
        : it.parts.map((part) => this.cost(part));
      return it.kind === "leaf" || it.kind === "choice"
        ? costs.reduce((a, b) => Math.min(a, b), Infinity)
        : costs.reduce((a, b) => a + b, 0);
    });
  }

  /** The most counted children that a list can have. */
  capacity(it: ContentExpression): number {
    return cached(this.#capacities, it, () => {
      if (this.cost(it) === Infinity) return 0;
      if (it.kind === "leaf") return this.#counted(it) ? 1 : 0;
      if (it.kind === "repeat") {
        return this.capacity(it.body) && this.capacity(it.body) * it.max;
      }
      return it.parts.map((part) => this.capacity(part))
        .reduce((a, b) => it.kind === "choice" ? Math.max(a, b) : a + b, 0);
    });
  }

  /**
   * A cheap list with at least `count` counted children. Undefined if there is
   * none, or if it would be longer than `MAX_CHILDREN`.
   */
  list(it: ContentExpression, count = 0): Child[] | undefined {
    const isPossible = this.cost(it) < Infinity && count <= this.capacity(it);
    if (!isPossible || count > MAX_CHILDREN) return undefined;
    const children: Child[] = [];
    this.#write(it, count, children);
    return children.length > MAX_CHILDREN ? undefined : children;
  }

  #counted(leaf: LeafExpression): Child | undefined {
    return smallest(childrenOf(leaf).filter(this.#isCounted), this.#costOf);
  }

  /** Returns how many counted children it wrote. */
  #write(it: ContentExpression, wanted: number, children: Child[]): number {
    if (it.kind === "leaf") {
      const child = (wanted > 0 && this.#counted(it)) ||
        smallest(childrenOf(it), this.#costOf);
      if (child) children.push(child);
      return child && this.#isCounted(child) ? 1 : 0;
    }
    if (it.kind === "choice") {
      const most = Math.min(wanted, this.capacity(it));
      const able = it.parts.filter((part) => this.capacity(part) >= most);
      const part = smallest(able, (part) => this.cost(part));
      return part ? this.#write(part, wanted, children) : 0;
    }
    let written = 0;
    if (it.kind !== "repeat") {
      for (const part of it.parts) {
        written += this.#write(part, wanted - written, children);
      }
      return written;
    }
    const helps = this.capacity(it.body) > 0;
    for (let turn = 0; turn < it.max; turn++) {
      const isNeeded = turn < it.min || (helps && written < wanted);
      if (!isNeeded || children.length > MAX_CHILDREN) break;
      written += this.#write(it.body, wanted - written, children);
    }
    return written;
  }
}

const leafChildren = new WeakMap<LeafExpression, Child[]>();

export function childrenOf(leaf: LeafExpression): Child[] {
  return cached(
    leafChildren,
    leaf,
    () =>
      [...leaf.matches].map(([key, declaration]) => ({
        key,
        leaf,
        declaration,
      })),
  );
}

/**
 * The fewest and the most counted children that a list can have, among the
 * lists that use no name in `absent`. With a cost of 1 for a counted child and
 * 0 for the others, the cheapest list has the fewest.
 */
export function occurrencesOf(
  expression: ContentExpression,
  isCounted: (child: Child) => boolean,
  absent: ReadonlySet<string> = new Set(),
): { min: number; max: number } {
  const lists = new ChildLists(
    (child) => absent.has(child.key) ? Infinity : Number(isCounted(child)),
    isCounted,
  );
  return { min: lists.cost(expression), max: lists.capacity(expression) };
}
