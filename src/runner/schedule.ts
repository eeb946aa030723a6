/**
 * Orders the executions, the pieces of work in a config. An execution's needs
 * are those that must finish first. It has "settled" once it has a result.
 */
import type { Execution } from "./execution.ts";
import type { Graph } from "./graph.ts";
import type { ExecutionResult } from "./report.ts";

/**
 * Hands out executions in waves: each wave holds all whose needs have settled,
 * in the config's order. So results never depend on which worker was first.
 *
 * Say that `orders` and `invoices` both need `common`. The first wave is `common`
 * alone, and the other two are parked under it. When it settles, they make up the
 * second wave. Some needs show only once a schema's imports have been followed. If
 * `invoices` turns out to import a file that `orders` writes, `deferIfEarly` adds
 * that need to the graph and queues `invoices` again, so it runs in a third wave.
 * It does so even if `orders` has already run in this wave, because `invoices` may
 * have read the file before it was written.
 */
export class Schedule {
  readonly #positions: ReadonlyMap<Execution, number>;
  /** The selected executions, and all that they need. */
  readonly #wanted = new Set<Execution>();
  /** The executions that wait, each listed under its first need that has not settled. */
  readonly #parked = new Map<Execution, Execution[]>();
  readonly #results = new Map<Execution, ExecutionResult>();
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

  resultOf(execution: Execution): ExecutionResult | undefined {
    return this.#results.get(execution);
  }

  /** In the config's order, but each after its needs. */
  results(): ExecutionResult[] {
    return this.graph.inOrder(this.selected)
      .flatMap((execution) => this.#results.get(execution) ?? []);
  }

  /** Records a result, and queues the executions that waited for it. */
  settle(execution: Execution, result: ExecutionResult): void {
    this.#results.set(execution, result);
    // A run counts as a change even if it wrote nothing, since a file that was hidden
    // from its readers may be visible now.
    if (result.status === "ran") {
      this.#changedInWave.add(execution);
    }
    for (const waiter of this.#parked.get(execution) ?? []) this.#queue(waiter);
    this.#parked.delete(execution);
  }

  /**
   * Puts an execution off to a later wave, and returns true, if it reads files
   * that another may not have written yet. Imports show this only once they
   * have been followed.
   */
  deferIfEarly(execution: Execution, reads: readonly string[]): boolean {
    const awaited = this.graph.writersOf(execution, reads).filter((writer) =>
      (!this.#results.has(writer) || this.#changedInWave.has(writer)) &&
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
      return !this.#results.has(each);
    });
    if (!need) {
      this.#ready.push(execution);
      return;
    }
    const waiters = this.#parked.get(need) ?? [];
    waiters.push(execution);
    this.#parked.set(need, waiters);
  }

  #needsOf(execution: Execution): Execution[] {
    return execution.skip ? [] : this.graph.needsOf(execution);
  }
}
