/** The identity constraints of an element declaration, ready to run. */
import { cached } from "../../collections/cached.ts";
import { NONE } from "../contract.ts";
import type { ConstraintRule } from "../grammar.ts";
import type { LinkedElement, LinkedGrammar } from "../linked.ts";
import { PathState } from "./paths.ts";

export class Constraint {
  readonly rule: ConstraintRule;
  readonly fieldCount: number;
  /** For a keyref: the key's index in the grammar, or else `NONE`. */
  readonly refer: number;
  /** For a keyref: the key's `place` on the same element, or else `NONE`. */
  readonly referPlace: number;
  readonly #linked: LinkedGrammar;
  #fields: PathState | undefined;

  constructor(
    linked: LinkedGrammar,
    /** Its index in the grammar's constraints. */
    readonly index: number,
    /** Its index among the constraints of its element. */
    readonly place: number,
    siblings: readonly number[],
  ) {
    this.#linked = linked;
    this.rule = linked.grammar.constraints[index];
    this.fieldCount = this.rule.fields.length;
    this.refer = this.rule.refer ?? NONE;
    this.referPlace = siblings.indexOf(this.refer);
  }

  /** The start state of the automaton that matches all its field paths. */
  get fields(): PathState {
    const { words } = this.#linked.vocabulary;
    return this.#fields ??= PathState.start(this.rule.fields, words);
  }
}

export interface ConstraintSet {
  readonly constraints: readonly Constraint[];
  readonly keyrefs: readonly Constraint[];
  /**
   * The start state of all the selectors. Path number n belongs to constraint number
   * n.
   */
  readonly selectors: PathState;
}

const sets = new WeakMap<LinkedElement, ConstraintSet>();

export function constraintsOf(
  linked: LinkedGrammar,
  element: LinkedElement,
): ConstraintSet {
  return cached(sets, element, () => {
    const constraints = element.rule.constraints!
      .map((index, place, all) => new Constraint(linked, index, place, all));
    const paths = constraints.map(({ rule }) => rule.selector);
    return {
      constraints,
      keyrefs: constraints.filter(({ refer }) => refer !== NONE),
      selectors: PathState.start(paths, linked.vocabulary.words),
    };
  });
}
