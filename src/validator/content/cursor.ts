/**
 * How far an element's children have come in its content model.
 *
 * The model is an automaton whose state is the last leaf (element or wildcard
 * particle) that matched, with counters for `minOccurs` and `maxOccurs`.
 * Counters can be ambiguous: in `(a{1,2}){2}`, a second `a` may continue the
 * inner repetition or start the next outer one. The cursor then follows each
 * reading as a "thread". An all-group needs only a count for each child.
 *
 * A "slot" is the number that the validator gives an element or attribute name.
 * A "plain" transition has one outcome and touches no counter.
 */
import {
  type Counters,
  follow,
  isOpen,
  join,
  needNoMore,
  routesBetween,
} from "./counters.ts";
import {
  type ContentModel,
  ContentState,
  isToElement,
  type Match,
  type Move,
} from "./model.ts";
import type { MissingParticle } from "./missing.ts";
import type { ParticleNode } from "./tree.ts";
import type { ContentThread } from "./thread.ts";

/**
 * The state while there are several threads. It has no plain transitions, so every
 * step takes the slow path.
 */
const SPLIT = new ContentState(undefined, false);

/** The state once open content in `suffix` mode has begun. */
const SUFFIX = new ContentState(undefined, true);

export class ContentCursor {
  model!: ContentModel;
  #state = SPLIT;
  #counters: Counters = [];
  #threads: readonly ContentThread[] = [];
  /** For an all-group: by position, the round in which each child was last seen. */
  readonly #seen: number[] = [];
  /** How often each was seen in that round. */
  readonly #counts: number[] = [];
  /**
   * Raised for each new element with an all-group, so that old counts expire without
   * being cleared.
   */
  #round = 0;

  /** Whether nothing but open content may follow. */
  get isInSuffix(): boolean {
    return this.#state === SUFFIX;
  }

  reset(model: ContentModel): void {
    this.model = model;
    this.#state = model.start;
    if (model.isAll) this.#round++;
  }

  /** Takes the next child. When it has no place here, nothing changes. */
  step(slot: number): Match | undefined {
    const match = this.#state.plain[slot];
    if (match === undefined) {
      return this.#stepSlowly(slot) ?? this.#stepOpen(slot);
    }
    this.#state = match.state;
    return match;
  }

  /** What `step` would give, if that is a transition that counts nothing. */
  peek(slot: number): Match | undefined {
    return this.#state.plain[slot];
  }

  /** Takes the transition that `peek` gave. */
  advance(match: Match): void {
    this.#state = match.state;
  }

  isComplete(): boolean {
    const state = this.#state;
    if (state === SPLIT) return this.#threads.some(mayEnd);
    if (this.model.isAll && state.leaf) {
      return this.model.leaves.every((leaf) => this.#countOf(leaf) >= leaf.min);
    }
    return state.final && needNoMore(this.#counters, state.depth);
  }

  /** The readings that are still possible, the likeliest first. */
  threads(): readonly ContentThread[] {
    const state = this.#state;
    if (state === SPLIT) return this.#threads;
    return [{ state, counters: this.#counters.slice(0, 2 * state.depth) }];
  }

  /** The leaves that may come next. */
  expected(): ParticleNode[] {
    const { openLeaf } = this.model;
    const declared = this.isInSuffix ? [] : this.#expectedInModel();
    return openLeaf && this.#takesOpenContent()
      ? [...declared, openLeaf]
      : declared;
  }

  #expectedInModel(): ParticleNode[] {
    const { leaves, isAll } = this.model;
    if (isAll) return leaves.filter((leaf) => this.#countOf(leaf) < leaf.max);
    const threads = this.threads();
    return leaves.filter((leaf) =>
      threads.some(({ state, counters }) =>
        routesBetween(state.leaf, leaf).some((r) => isOpen(r, counters))
      )
    );
  }

  /** The required children of an all-group that have not come, or too few times. */
  unseen(): MissingParticle[] {
    return this.model.leaves.flatMap((particle) => {
      const had = this.#countOf(particle);
      const count = particle.min - had;
      return count > 0 ? [{ particle, count, more: had > 0 }] : [];
    });
  }

  /**
   * After a fault, allows going on from a leaf as well as from where the cursor
   * is, whatever the counts, so that one fault does not cause others. A
   * "likely" reading is put before the existing ones, and a "possible" one
   * after them.
   */
  assume(leaf: ParticleNode, likelihood: "likely" | "possible"): void {
    if (this.isInSuffix || leaf === this.model.openLeaf) return;
    const state = this.model.stateAfter(leaf);
    if (this.model.isAll) {
      if (likelihood === "likely") this.#tick(state);
      return;
    }
    const thread = {
      state,
      counters: leaf.counted.flatMap(() => [0, Infinity]),
    };
    const threads = this.threads().filter((other) => other.state !== state);
    if (likelihood === "likely") threads.unshift(thread);
    else threads.push(thread);
    this.#settle(threads);
  }

  #stepSlowly(slot: number): Match | undefined {
    if (this.#state === SPLIT) return this.#stepThreads(slot);
    if (this.#state === SUFFIX) return undefined;
    if (this.model.isAll) return this.#stepAll(slot);
    const moves = this.model.moves(this.#state, slot);
    let taken: Move | undefined;
    for (let i = 0; i < moves.length; i++) {
      if (!isOpen(moves[i].route, this.#counters)) continue;
      if (taken) return this.#stepThreads(slot);
      taken = moves[i];
    }
    if (!taken) return undefined;
    follow(taken.route, this.#counters);
    this.#state = taken.match.state;
    return taken.match;
  }

  /** Open content takes only what the content model cannot (Structures 1.1 §3.4.4.3). */
  #stepOpen(slot: number): Match | undefined {
    const match = this.model.openMatch(slot);
    if (!match || !this.#takesOpenContent()) return undefined;
    if (this.model.openContent?.mode === "suffix") this.#state = SUFFIX;
    return match;
  }

  #takesOpenContent(): boolean {
    return this.model.openContent?.mode === "interleave" || this.isComplete();
  }

  #stepThreads(slot: number): Match | undefined {
    const { model } = this;
    const threads = this.threads();
    const isForElements = model.prefersElements &&
      threads.some(({ state, counters }) =>
        model.moves(state, slot).some((move) =>
          isToElement(move) && isOpen(move.route, counters)
        )
      );
    const next: ContentThread[] = [];
    let first: Match | undefined;
    for (const thread of threads) {
      for (const move of model.moves(thread.state, slot)) {
        const { match, route } = move;
        if (isForElements && !isToElement(move)) continue;
        if (!isOpen(route, thread.counters)) continue;
        const counters = thread.counters.slice(0, 2 * match.state.depth);
        follow(route, counters);
        addThread(next, match.state, counters);
        first ??= match;
      }
    }
    if (first) this.#settle(next);
    return first;
  }

  #settle(threads: readonly ContentThread[]): void {
    this.#threads = threads;
    this.#state = threads.length > 1 ? SPLIT : threads[0].state;
    if (threads.length === 1) this.#counters = threads[0].counters;
  }

  #stepAll(slot: number): Match | undefined {
    for (const match of this.model.matches(slot)) {
      const leaf = match.leaf;
      if (this.#countOf(leaf) >= leaf.max) continue;
      this.#tick(match.state);
      return match;
    }
    return undefined;
  }

  /** Counts one occurrence of a child of an all-group. */
  #tick(state: ContentState): void {
    const leaf = state.leaf!;
    this.#counts[leaf.position] = this.#countOf(leaf) + 1;
    this.#seen[leaf.position] = this.#round;
    this.#state = state;
  }

  #countOf({ position }: ParticleNode): number {
    return this.#seen[position] === this.#round ? this.#counts[position] : 0;
  }
}

function mayEnd({ state, counters }: ContentThread): boolean {
  return state.final && needNoMore(counters, state.depth);
}

function addThread(
  threads: ContentThread[],
  state: ContentState,
  counters: Counters,
): void {
  for (let i = 0; i < threads.length; i++) {
    if (threads[i].state !== state) continue;
    const joined = join(threads[i].counters, counters);
    if (joined === threads[i].counters) return;
    if (!joined) continue;
    // The widened counters may now merge with an earlier thread, so start again.
    counters = joined;
    threads.splice(i, 1);
    i = -1;
  }
  threads.push({ state, counters });
}
