/** How far an element's children have come in its content model. */
import {
  type Counters,
  follow,
  isOpen,
  join,
  needNoMore,
  routesBetween,
} from "./counters.ts";
import { type ContentModel, type Match, type Move, State } from "./model.ts";
import type { Particle } from "./tree.ts";

/** One reading of the children so far. */
export interface Thread {
  readonly state: State;
  readonly counters: Counters;
}

/** Stands in while there are several threads. It has no plain transitions. */
const SPLIT = new State(undefined, false);

export class Cursor {
  model!: ContentModel;
  #state = SPLIT;
  #counters: Counters = [];
  #threads: readonly Thread[] = [];
  /** For an all-group: by position, the round in which each child was last seen. */
  readonly #seen: number[] = [];
  #round = 0;

  reset(model: ContentModel): void {
    this.model = model;
    this.#state = model.start;
    if (model.isAll) this.#round++;
  }

  /** Takes the next child. When it has no place here, nothing changes. */
  step(slot: number): Match | undefined {
    const match = this.#state.plain[slot];
    if (match === undefined) return this.#stepSlowly(slot);
    this.#state = match.state;
    return match;
  }

  isComplete(): boolean {
    const state = this.#state;
    if (state === SPLIT) return this.#threads.some(mayEnd);
    if (this.model.isAll && state.leaf) return this.unseen().length === 0;
    return state.final && needNoMore(this.#counters, state.depth);
  }

  /** The readings that are still possible, the likeliest first. */
  threads(): readonly Thread[] {
    const state = this.#state;
    if (state === SPLIT) return this.#threads;
    return [{ state, counters: this.#counters.slice(0, 2 * state.depth) }];
  }

  /** The leaves that may come next. */
  expected(): Particle[] {
    const { leaves, isAll } = this.model;
    if (isAll) return leaves.filter((leaf) => !this.#hasSeen(leaf));
    const threads = this.threads();
    return leaves.filter((leaf) =>
      threads.some(({ state, counters }) =>
        routesBetween(state.leaf, leaf).some((r) => isOpen(r, counters))
      )
    );
  }

  /** The required children of an all-group that have not come. */
  unseen(): Particle[] {
    return this.model.leaves.filter((l) => l.min > 0 && !this.#hasSeen(l));
  }

  /**
   * After a fault, allows going on from a leaf as well as from where the cursor
   * is, whatever the counts, so that one fault does not cause others.
   */
  assume(leaf: Particle, likelihood: "likely" | "possible"): void {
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

  #stepThreads(slot: number): Match | undefined {
    const next: Thread[] = [];
    let first: Match | undefined;
    for (const thread of this.threads()) {
      for (const { match, route } of this.model.moves(thread.state, slot)) {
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

  #settle(threads: readonly Thread[]): void {
    this.#threads = threads;
    this.#state = threads.length > 1 ? SPLIT : threads[0].state;
    if (threads.length === 1) this.#counters = threads[0].counters;
  }

  #stepAll(slot: number): Match | undefined {
    for (const match of this.model.matches(slot)) {
      if (this.#hasSeen(match.state.leaf!)) continue;
      this.#tick(match.state);
      return match;
    }
    return undefined;
  }

  #tick(state: State): void {
    this.#seen[state.leaf!.position] = this.#round;
    this.#state = state;
  }

  #hasSeen(leaf: Particle): boolean {
    return this.#seen[leaf.position] === this.#round;
  }
}

function mayEnd({ state, counters }: Thread): boolean {
  return state.final && needNoMore(counters, state.depth);
}

function addThread(threads: Thread[], state: State, counters: Counters): void {
  for (let i = 0; i < threads.length; i++) {
    if (threads[i].state !== state) continue;
    const joined = join(threads[i].counters, counters);
    if (joined === threads[i].counters) return;
    if (!joined) continue;
    // What has grown may now join a thread that was passed.
    counters = joined;
    threads.splice(i, 1);
    i = -1;
  }
  threads.push({ state, counters });
}
