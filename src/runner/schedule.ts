import type { Execution } from "./execution.ts";
import type { Graph } from "./graph.ts";
import type { Outcome } from "./outcome.ts";

/**
 * Hands out executions in waves: each wave holds all whose needs have settled,
 * in the config's order. So results never depend on which worker was first.
 */
export class Schedule {
  readonly #positions: ReadonlyMap<Execution, number>;
  readonly #wanted = new Set<Execution>();
  /** Those that wait, under one need of theirs that has not settled. */
  readonly #parked = new Map<Execution, Execution[]>();
  readonly #outcomes = new Map<Execution, Outcome>();
  readonly #changedInWave = new Set<Execution>();
  #ready: Execution[] = [];

  constructor(readonly graph: Graph, readonly selected: readonly Execution[]) {
    this.#positions = new Map(graph.executions.map((each, i) => [each, i]));
    for (const execution of selected) this.#want(execution);
  }

  *waves(): Generator<Execution[]> {
    while (this.#ready.length > 0) {
      const wave = this.#ready;
      this.#ready = [];
      this.#changedInWave.clear();
      const position = (each: Execution) => this.#positions.get(each)!;
      yield wave.sort((a, b) => position(a) - position(b));
    }
  }

  isWanted(execution: Execution): boolean {
    return this.#wanted.has(execution);
  }

  outcomeOf(execution: Execution): Outcome | undefined {
    return this.#outcomes.get(execution);
  }

  /** In the config's order, but each after its needs. */
  outcomes(): Outcome[] {
    return this.graph.inOrder(this.selected)
      .flatMap((execution) => this.#outcomes.get(execution) ?? []);
  }

  settle(execution: Execution, outcome: Outcome): void {
    this.#outcomes.set(execution, outcome);
    if (outcome.written.length + outcome.removed.length > 0) {
      this.#changedInWave.add(execution);
    }
    for (const waiter of this.#parked.get(execution) ?? []) this.#queue(waiter);
    this.#parked.delete(execution);
  }

  /**
   * Puts an execution off to a later wave, if it reads files that another may
   * not have written yet. Imports show this only once they have been followed.
   */
  deferIfEarly(execution: Execution, reads: readonly string[]): boolean {
    const awaited = this.graph.writersOf(execution, reads).filter((writer) =>
      (!this.#outcomes.has(writer) || this.#changedInWave.has(writer)) &&
      this.graph.canFollow(execution, writer)
    );
    if (awaited.length === 0) return false;
    for (const writer of awaited) {
      this.graph.learn(execution, writer);
      this.#want(writer);
    }
    this.#queue(execution);
    return true;
  }

  #want(execution: Execution): void {
    if (this.#wanted.has(execution)) return;
    this.#wanted.add(execution);
    for (const need of this.#needsOf(execution)) this.#want(need);
    this.#queue(execution);
  }

  #queue(execution: Execution): void {
    const need = this.#needsOf(execution).find((each) => {
      return !this.#outcomes.has(each);
    });
    if (!need) this.#ready.push(execution);
    else if (!this.#parked.get(need)?.push(execution)) {
      this.#parked.set(need, [execution]);
    }
  }

  #needsOf(execution: Execution): Execution[] {
    return execution.skip ? [] : this.graph.needsOf(execution);
  }
}
