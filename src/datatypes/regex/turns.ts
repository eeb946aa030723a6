/**
 * Keeps down the number of threads in the automaton that matches a pattern. A
 * "thread" is one way to have matched the text so far: a place in the pattern,
 * called a "step", and the `Turns` that are left there.
 */

/**
 * How many more repetitions each enclosing repeat needs and allows, as a flat list
 * of pairs with the outermost first. On entering `a{2,5}` it is `[2, 5]`, and once
 * the first repetition has begun it is `[1, 4]`.
 */
export type Turns = readonly number[];

/** Bounds the search for a thread that covers another. */
const MAX_COMPARED = 100;

/** Reduces the threads that wait at one step to fewer that match the same texts. */
export function simplify(all: Turns[]): Turns[] {
  if (all.length === 1 || all[0].length === 0) return [all[0]];
  return joinRanges(all[0].length > 2 ? dropCovered(all) : all);
}

function dropCovered(all: Turns[]): Turns[] {
  const kept: Turns[] = [];
  // In this order a thread comes after any that covers it.
  for (const turns of all.sort(widestFirst)) {
    const isCovered = kept.length < MAX_COMPARED &&
      kept.some((wide) => covers(wide, turns));
    if (!isCovered) kept.push(turns);
  }
  return kept;
}

/**
 * Whether `wide` allows every number of turns that `narrow` does. Even indexes
 * hold minimums, and odd ones maximums.
 */
function covers(wide: Turns, narrow: Turns): boolean {
  return wide.every((n, i) => i % 2 ? n >= narrow[i] : n <= narrow[i]);
}

function widestFirst(a: Turns, b: Turns): number {
  const i = a.findIndex((n, at) => n !== b[at]);
  return i < 0 ? 0 : i % 2 ? b[i] - a[i] : a[i] - b[i];
}

/**
 * Joins threads that differ only in the turns of one repeat, where those ranges
 * touch. This keeps `(a{1,1000}){1,1000}` to a few threads, not a million.
 */
function joinRanges(all: Turns[]): Turns[] {
  for (let at = all[0].length - 2; at >= 0 && all.length > 1; at -= 2) {
    all.sort((a, b) => compareExcept(a, b, at) || a[at] - b[at]);
    const merged: Turns[] = [];
    for (const turns of all) {
      const last = merged.at(-1);
      if (
        !last || compareExcept(last, turns, at) || turns[at] > last[at + 1] + 1
      ) {
        merged.push(turns);
      } else if (turns[at + 1] > last[at + 1]) {
        merged[merged.length - 1] = last.with(at + 1, turns[at + 1]);
      }
    }
    all = merged;
  }
  return all;
}

/** Orders two lists, ignoring the minimum and maximum at index `pair`. */
function compareExcept(a: Turns, b: Turns, pair: number): number {
  for (let i = 0; i < a.length; i++) {
    if (i !== pair && i !== pair + 1 && a[i] !== b[i]) return a[i] - b[i];
  }
  return 0;
}
