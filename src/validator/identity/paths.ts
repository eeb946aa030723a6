/**
 * Matches many selectors or fields at once. States are made as documents reach
 * them, so an element costs one look-up however many paths there are.
 *
 * A state is the set of points that the open elements have reached in the
 * paths. For `a/b | a/c`, the child `a` leads to the state in which `b` and `c`
 * are due, and either of those to a state that selects the element.
 *
 * A "slot" is the number that the validator gives an element or attribute name.
 * A "word" is the name that a slot stands for.
 */
import { cached } from "../../collections/cached.ts";
import type { NameTestRule, PathAlternative, PathRule } from "../grammar.ts";
import type { Word } from "../vocabulary.ts";

/** How far along one alternative of a path the open elements lead. */
interface Progress {
  readonly id: number;
  /** The index of the path. */
  readonly path: number;
  readonly alternative: PathAlternative;
  /** The step that is due, and the progress after it; both missing at the end. */
  readonly step: NameTestRule | undefined;
  readonly next: Progress | undefined;
}

interface PathAutomaton {
  /** The starts of the `.//` paths, which are part of every state. */
  readonly everywhere: readonly Progress[];
  readonly states: Map<string, PathState>;
  /** The vocabulary's words, by slot. */
  readonly words: readonly Word[];
}

export class PathState {
  /** The paths that select the element. */
  readonly selects: readonly number[];
  readonly selectsAttributes: boolean;
  /** Whether anything below the element can be selected. */
  readonly goesOn: boolean;
  readonly #automaton: PathAutomaton;
  /** The progress at this element, apart from the automaton's `everywhere`. */
  readonly #own: readonly Progress[];
  /** The alternatives that have no child step left. */
  readonly #arrived: readonly Progress[];
  readonly #children: (PathState | undefined)[] = [];
  readonly #attributes: (readonly number[] | undefined)[] = [];

  private constructor(automaton: PathAutomaton, own: readonly Progress[]) {
    const { everywhere } = automaton;
    this.#automaton = automaton;
    this.#own = own;
    this.#arrived = [...everywhere, ...own].filter(({ step }) => !step);
    this.selects = this.#paths(({ attribute }) => !attribute);
    this.selectsAttributes = this.#paths((a) => !!a.attribute).length > 0;
    this.goesOn = everywhere.length > 0 || own.some(({ step }) => step);
  }

  /** The state at the element that the paths start from. */
  static start(paths: readonly PathRule[], words: readonly Word[]): PathState {
    let id = 0;
    const starts = paths.flatMap(({ alternatives }, path) =>
      alternatives.map((alternative) =>
        [...alternative.steps, undefined].reduceRight<Progress | undefined>(
          (next, step) => ({ id: id++, path, alternative, step, next }),
          undefined,
        )!
      )
    );
    const everywhere = starts.filter((at) => at.alternative.descendant);
    const own = starts.filter((at) => !at.alternative.descendant);
    return PathState.#of({ everywhere, states: new Map(), words }, own);
  }

  static #of(automaton: PathAutomaton, own: readonly Progress[]): PathState {
    const key = own.map(({ id }) => id).join();
    return cached(automaton.states, key, () => new PathState(automaton, own));
  }

  child(slot: number): PathState {
    return this.#children[slot] ??= this.#findChild(slot);
  }

  /** The paths that select an attribute of the element. */
  attribute(slot: number): readonly number[] {
    return this.#attributes[slot] ??= this.#findAttribute(slot);
  }

  #findChild(slot: number): PathState {
    const { everywhere, words } = this.#automaton;
    const advanced = [...everywhere, ...this.#own]
      .filter(({ step }) => passes(words[slot], step))
      .map(({ next }) => next!);
    return PathState.#of(this.#automaton, advanced);
  }

  #findAttribute(slot: number): number[] {
    const word = this.#automaton.words[slot];
    return this.#paths(({ attribute }) => passes(word, attribute));
  }

  #paths(test: (alternative: PathAlternative) => boolean): number[] {
    const chosen = this.#arrived.filter(({ alternative }) => test(alternative));
    return [...new Set(chosen.map(({ path }) => path))];
  }
}

function passes({ ns, localName }: Word, test?: NameTestRule): boolean {
  return test !== undefined && (test.ns ?? ns) === ns &&
    (test.name ?? localName) === localName;
}

/**
 * A stack of the path states that are being followed, with a layer for each
 * open element. A "run" is one state and its owner: the element with the
 * constraint for a selector, and the selected element for a field.
 */
export class PathStateStack<Owner> {
  readonly states: PathState[] = [];
  readonly owners: Owner[] = [];
  /** The current element's runs lie between these. */
  start = 0;
  end = 0;
  readonly #outerStarts: number[] = [];

  descend(slot: number): void {
    const { start, end, states, owners } = this;
    this.#outerStarts.push(start);
    this.start = end;
    for (let i = start; i < end; i++) {
      if (states[i].goesOn) this.add(states[i].child(slot), owners[i]);
    }
  }

  add(state: PathState, owner: Owner): void {
    this.states[this.end] = state;
    this.owners[this.end++] = owner;
  }

  ascend(): void {
    this.end = this.start;
    this.start = this.#outerStarts.pop()!;
  }
}
