/** The candidate that `wrong` is most likely a slip for, if any is close. */
export function nearest(
  wrong: string,
  candidates: Iterable<string>,
): string | undefined {
  const typed = wrong.toLowerCase();
  let best: string | undefined;
  let bound = Math.min(3, Math.floor((wrong.length + 1) / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === wrong) continue;
    if (Math.abs(candidate.length - wrong.length) >= bound) continue;
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance < bound) [best, bound] = [candidate, distance];
  }
  return best;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, replace);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
      }
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}
