/**
 * Matches an XSD pattern with a deterministic automaton, which never
 * backtracks. A state is a set of "threads": the places in the pattern that the
 * text so far can have reached, each with the counts left in its repeats. Each
 * state is built when a text first reaches it.
 */
import type { RegexExpression } from "./syntax.ts";
import { keyOf, Program, type RegexThread } from "./threads.ts";

interface RegexState {
  /**
   * This and `accepting` are undefined in the state that gives up, where counted
   * repeats have produced too many threads.
   */
  readonly threads: readonly RegexThread[] | undefined;
  readonly accepting: boolean | undefined;
  /** The transitions found so far, indexed by the class of the character. */
  readonly next: (RegexState | undefined)[];
}

/** How many threads the remembered states may hold, before all are forgotten. */
const MAX_REMEMBERED = 50_000;

export class Automaton {
  readonly #program: Program;
  readonly #states = new Map<string | undefined, RegexState>();
  #remembered = 0;
  #start: RegexState;
  /**
   * For each class, whether its characters are in each of the program's sets.
   * Characters that are in the same sets form one class and share transitions.
   */
  readonly #classes: boolean[][] = [];
  readonly #asciiClass = new Int32Array(128).fill(-1);
  readonly #otherClass = new Map<number, number>();

  constructor(expression: RegexExpression) {
    this.#program = new Program(expression);
    this.#start = this.#stateOf(this.#program.start);
  }

  /**
   * Gives undefined when counted repeats can split the text in too many ways.
   */
  test(text: string): boolean | undefined {
    const asciiClass = this.#asciiClass;
    let state = this.#start;
    for (let i = 0; i < text.length; i++) {
      let code = text.charCodeAt(i);
      let index = code < 128 ? asciiClass[code] : -1;
      if (index < 0) {
        code = text.codePointAt(i)!;
        if (code > 0xffff) i++;
        index = this.#otherClass.get(code) ?? this.#classify(code);
      }
      state = state.next[index] ?? this.#explore(state, index);
    }
    return state.accepting;
  }

  #classify(code: number): number {
    const inSet = this.#program.sets.map((has) => has(code));
    let index = this.#classes.findIndex((known) =>
      known.every((member, set) => member === inSet[set])
    );
    if (index < 0) index = this.#classes.push(inSet) - 1;
    if (code < 128) this.#asciiClass[code] = index;
    else this.#otherClass.set(code, index);
    return index;
  }

  #explore(state: RegexState, index: number): RegexState {
    if (this.#remembered > MAX_REMEMBERED) {
      this.#states.clear();
      this.#remembered = 0;
      this.#start = this.#stateOf(this.#program.start);
    }
    const threads = state.threads &&
      this.#program.advance(state.threads, this.#classes[index]);
    const next = this.#stateOf(threads);
    state.next[index] = next;
    return next;
  }

  #stateOf(threads: RegexState["threads"]): RegexState {
    const key = threads?.map(keyOf).join(" ");
    let state = this.#states.get(key);
    if (!state) {
      const accepting = threads?.some(({ step }) => step.kind === "accept");
      state = { threads, accepting, next: [] };
      this.#states.set(key, state);
      this.#remembered += threads?.length ?? 0;
    }
    return state;
  }
}
