/** The most edits that still count as a typo. */
const MAX_DISTANCE = 3;

/** The candidate that `wrong` is most likely a typo for, if any is close. */
export function nearest(
  wrong: string,
  candidates: Iterable<string>,
): string | undefined {
  const typed = wrong.toLowerCase();
  let best: string | undefined;
  // About one edit is allowed for every three letters. Each match lowers
  // `allowed` below its own distance, so only a closer candidate replaces it.
  let allowed = Math.min(MAX_DISTANCE, Math.floor((wrong.length + 1) / 3));
  for (const candidate of candidates) {
    if (candidate === wrong) continue;
    const other = candidate.toLowerCase();
    for (; allowed >= 0 && isWithin(allowed, typed, 0, other, 0); allowed--) {
      best = candidate;
    }
  }
  return best;
}

/** The hint that names the {@link nearest} candidate. */
export function didYouMean(
  wrong: string,
  candidates: Iterable<string>,
): string | undefined {
  const meant = nearest(wrong, candidates);
  return meant && `Did you mean "${meant}"?`;
}

/**
 * Whether at most `edits` insertions, deletions, replacements and swaps of
 * neighbours turn `a.slice(i)` into `b.slice(j)`. So few edits are allowed that
 * trying each kind still takes linear time.
 */
function isWithin(
  edits: number,
  a: string,
  i: number,
  b: string,
  j: number,
): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  while (i < a.length && a[i] === b[j]) i++, j++;
  if (i === a.length || j === b.length) return true;
  if (edits-- === 0) return false;
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return isWithin(edits, a, i + 1, b, j + 1) ||
    isWithin(edits, a, i + 1, b, j) || isWithin(edits, a, i, b, j + 1) ||
    (isSwap && isWithin(edits, a, i + 2, b, j + 2));
}
