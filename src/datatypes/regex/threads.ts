/**
 * A pattern as a nondeterministic automaton with counters. A "step" is a node
 * of it, a "thread" is one way to have matched the text so far, and a "turn" is
 * one repetition. Repeats are never unrolled: a thread carries the least and
 * the most further turns of each enclosing repeat.
 *
 * For `a{2,3}b`, one thread waits at `a` with the turns [1, 2], since the first
 * turn has begun. After "a" it has [0, 1]. After "aa" there are two threads:
 * one at `a` with [0, 0], and one that has left the repeat and waits at `b`.
 */
import { matchesEmpty, membershipOf, type RegexExpression } from "./syntax.ts";
import { simplify, type Turns } from "./turns.ts";

type RegexStep =
  & { readonly id: number }
  & (
    | { readonly kind: "accept" }
    | { readonly kind: "read"; readonly set: number; readonly next: RegexStep }
    | { readonly kind: "fork"; readonly branches: readonly RegexStep[] }
    | { readonly kind: "enter"; readonly turns: Turns; readonly loop: Loop }
    | Loop
  );

/** Where a repeat's body ends. */
interface Loop {
  readonly id: number;
  readonly kind: "loop";
  body?: RegexStep;
  readonly next: RegexStep;
}

export interface RegexThread {
  readonly step: RegexStep;
  readonly turns: Turns;
}

interface PendingThread extends RegexThread {
  /** Whether a turn has begun since the last character. */
  readonly turning: boolean;
}

/**
 * The work allowed for one character before giving up. A pattern without counts
 * visits each step at most twice, so it never reaches this.
 */
const MAX_PASSES_PER_STEP = 6;

export class Program {
  /** The distinct character sets, which `read` steps name by index. */
  readonly sets: ((code: number) => boolean)[] = [];
  /** The threads before any character. Undefined when there are too many. */
  readonly start: readonly RegexThread[] | undefined;
  readonly #setIndex = new Map<string, number>();
  #ids = 1;

  constructor(expression: RegexExpression) {
    const step = this.#compile(expression, { id: 0, kind: "accept" });
    this.start = this.#settle([{ step, turns: [], turning: false }]);
  }

  /**
   * Gives the threads after one character, where `inSet` says which of `sets`
   * hold it. Gives undefined when there are too many.
   */
  advance(
    threads: readonly RegexThread[],
    inSet: readonly boolean[],
  ): RegexThread[] | undefined {
    const pending: PendingThread[] = [];
    for (const { step, turns } of threads) {
      if (step.kind === "read" && inSet[step.set]) {
        pending.push({ step: step.next, turns, turning: false });
      }
    }
    return this.#settle(pending);
  }

  #settle(pending: PendingThread[]): RegexThread[] | undefined {
    return settle(pending, MAX_PASSES_PER_STEP * this.#ids);
  }

  #compile(expression: RegexExpression, next: RegexStep): RegexStep {
    const id = this.#ids++;
    switch (expression.kind) {
      case "set": {
        let set = this.#setIndex.get(expression.source);
        if (set === undefined) {
          set = this.sets.push(membershipOf(expression)) - 1;
          this.#setIndex.set(expression.source, set);
        }
        return { id, kind: "read", set, next };
      }
      case "sequence":
        return expression.parts.reduceRight(
          (after, part) => this.#compile(part, after),
          next,
        );
      case "choice": {
        const { parts } = expression;
        const branches = parts.map((part) => this.#compile(part, next));
        return { id, kind: "fork", branches };
      }
      case "repeat": {
        const { body, min, max } = expression;
        const loop: Loop = { id: this.#ids++, kind: "loop", next };
        loop.body = this.#compile(body, loop);
        // Empty turns could make up any minimum, so none need be taken.
        const turns = [matchesEmpty(body) ? 0 : min, max];
        return { id, kind: "enter", turns, loop };
      }
    }
  }
}

export function keyOf({ step, turns }: RegexThread): string {
  return `${step.id}:${turns}`;
}

/** Runs each thread until it needs a character or accepts. */
function settle(
  pending: PendingThread[],
  maxPasses: number,
): RegexThread[] | undefined {
  const seen = new Set<string>();
  const waiting = new Map<RegexStep, Turns[]>();
  for (let thread; (thread = pending.pop());) {
    if (seen.size > maxPasses) return undefined;
    const { step, turns, turning } = thread;
    if (step.kind === "read" || step.kind === "accept") {
      if (!waiting.get(step)?.push(turns)) waiting.set(step, [turns]);
    } else if (seen.size === seen.add(keyOf(thread) + turning).size) {
      continue;
    } else if (step.kind === "fork") {
      for (const branch of step.branches) {
        pending.push({ step: branch, turns, turning });
      }
    } else if (step.kind === "enter") {
      turnOrLeave(step.loop, [...turns, ...step.turns], turning, pending);
    } else if (!turning) {
      // A turn that read nothing gains nothing, and is dropped.
      turnOrLeave(step, turns, false, pending);
    }
  }
  return [...waiting].sort(([a], [b]) => a.id - b.id).flatMap(([step, all]) =>
    simplify(all).map((turns) => ({ step, turns }))
  );
}

/**
 * Queues a thread's choices at a repeat: to leave, if the minimum is met, and
 * to take another turn, if the maximum allows.
 */
function turnOrLeave(
  loop: Loop,
  turns: Turns,
  turning: boolean,
  pending: PendingThread[],
): void {
  const outer = turns.slice(0, -2);
  const least = turns[outer.length];
  const most = turns[outer.length + 1];
  if (least === 0) pending.push({ step: loop.next, turns: outer, turning });
  if (most === 0) return;
  const left = [...outer, Math.max(0, least - 1), most - 1];
  pending.push({ step: loop.body!, turns: left, turning: true });
}
