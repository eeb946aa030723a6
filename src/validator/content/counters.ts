/**
 * Occurrence counts, kept as numbers so that no bound is ever unrolled. Each
 * counted particle around the current leaf has two: how many more rounds it
 * needs, and how many more it has room for. That is a range, and ranges that
 * touch can be joined, which keeps ambiguous nests such as (a{1,9}){9} small.
 *
 * A "leaf" is an element or wildcard particle. A "round" is one repetition.
 * After the first `a` of `a{2,5}`, the counters are `[1, 4]`.
 */
import { forkOf, goesForward, lineage, type ParticleNode } from "./tree.ts";

/** The pairs of needed and allowed rounds, outermost particle first. */
export type Counters = number[];

/** One way from a leaf to the next, as its effect on the counters. */
export interface Route {
  /** How many of the outermost counters are left alone. */
  readonly kept: number;
  /** Whether the counter after those goes round again. */
  readonly repeats: boolean;
  /** The counters whose particles end and have a minimum to meet. */
  readonly exits: readonly number[];
  /** The counted particles that start their first round. */
  readonly enters: readonly ParticleNode[];
}

/**
 * Every way in which `to` can follow `from`, or can come first. It may come
 * later in a sequence, with nothing required between them. Or a repeating
 * particle around both, the pivot, may end with `from` and start again with
 * `to`. `reach` is the least depth at which a particle can do both.
 */
export function routesBetween(
  from: ParticleNode | undefined,
  to: ParticleNode,
): Route[] {
  if (!from) return to.firstDepth === 0 ? [route([], to, 0, false)] : [];
  const routes: Route[] = [];
  const fork = forkOf(from, to);
  const reach = Math.max(from.lastDepth, to.firstDepth);
  const skipped = fork.to.requiredBefore - fork.from.requiredBefore -
    Math.min(fork.from.min, 1);
  if (goesForward(fork) && skipped === 0 && reach <= fork.to.depth) {
    routes.push(route(from.counted, to, fork.common.counted.length, false));
  }
  for (const pivot of lineage(fork.common)) {
    if (pivot.depth < reach) break;
    if (!pivot.repeats) continue;
    const counts = pivot.counted.at(-1) === pivot;
    const kept = pivot.counted.length - (counts ? 1 : 0);
    const next = route(from.counted, to, kept, counts);
    if (supersedesInner(next)) routes.length = 0;
    routes.push(next);
  }
  return routes;
}

function route(
  left: readonly ParticleNode[],
  to: ParticleNode,
  kept: number,
  repeats: boolean,
): Route {
  const shared = kept + (repeats ? 1 : 0);
  const exits = left.flatMap(({ min }, i) => i >= shared && min > 1 ? [i] : []);
  return { kept, repeats, exits, enters: to.counted.slice(shared) };
}

/**
 * Whether this route makes the routes through inner particles redundant. It does
 * when it restarts the inner counters with no minimum to meet, since that leaves at
 * least as much room as continuing them.
 */
function supersedesInner({ repeats, exits, enters }: Route): boolean {
  return !repeats && exits.length === 0 && enters.every(({ min }) => min <= 1);
}

export function ignoresCounters({ repeats, exits, enters }: Route): boolean {
  return !repeats && exits.length === 0 && enters.length === 0;
}

/** Whether the counters allow the route to be taken. */
export function isOpen(route: Route, counters: Counters): boolean {
  const { kept, repeats, exits } = route;
  for (let i = 0; i < exits.length; i++) {
    if (counters[2 * exits[i]] > 0) return false;
  }
  return !repeats || counters[2 * kept + 1] > 0;
}

/** Takes the route, updating the counters in place. */
export function follow(route: Route, counters: Counters): void {
  const { kept, repeats, enters } = route;
  let at = 2 * kept;
  if (repeats) {
    if (counters[at] > 0) counters[at]--;
    counters[at + 1]--;
    at += 2;
  }
  for (let i = 0; i < enters.length; i++) {
    counters[at++] = Math.max(enters[i].min - 1, 0);
    counters[at++] = enters[i].max - 1;
  }
}

/** Whether the first `depth` counters have all had their minimum. */
export function needNoMore(counters: Counters, depth: number): boolean {
  for (let i = 0; i < depth; i++) if (counters[2 * i] > 0) return false;
  return true;
}

/**
 * Merges two sets of counters into one that allows exactly what either allows.
 * Undefined when that is impossible.
 */
export function join(a: Counters, b: Counters): Counters | undefined {
  let aCovers = true, bCovers = true, differences = 0, at = 0;
  for (let i = 0; i < a.length; i += 2) {
    if (a[i] === b[i] && a[i + 1] === b[i + 1]) continue;
    aCovers &&= a[i] <= b[i] && a[i + 1] >= b[i + 1];
    bCovers &&= b[i] <= a[i] && b[i + 1] >= a[i + 1];
    differences++;
    at = i;
  }
  if (aCovers || bCovers) return aCovers ? a : b;
  const touch = a[at] <= b[at + 1] + 1 && b[at] <= a[at + 1] + 1;
  if (differences > 1 || !touch) return undefined;
  const joined = a.slice();
  joined[at] = Math.min(a[at], b[at]);
  joined[at + 1] = Math.max(a[at + 1], b[at + 1]);
  return joined;
}
