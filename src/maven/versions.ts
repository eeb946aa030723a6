/** Qualifiers that come before a release, in their order, each with its aliases. */
const EARLY = [
  ["alpha", "a"],
  ["beta", "b"],
  ["milestone", "m"],
  ["rc", "cr"],
  ["snapshot"],
];

/** Maven's order of versions, for the usual forms: 1.0-rc1 < 1.0 = 1 < 1.0.1 < 1.10. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a, b].map(ranksOf);
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const difference = (left[i] ?? 0) - (right[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function isRange(version: string): boolean {
  return /^[[(]/.test(version);
}

/** Whether a version lies in a range such as `[1.8,11)`, `[2.0]` or `(,1],[3,)`. */
export function isInRange(version: string, range: string): boolean {
  const parts = range.replace(/\s/g, "")
    .matchAll(/([[(])([^,\])]*)(?:,([^\])]*))?([\])]?)/g);
  return [...parts].some(([, opening, low, high = low, closing]) => {
    const above = low ? compareVersions(version, low) : 1;
    const below = high ? compareVersions(high, version) : 1;
    return (above > 0 || (above === 0 && opening === "[")) &&
      (below > 0 || (below === 0 && closing === "]"));
  });
}

/**
 * A number for each part of a version. An early qualifier is negative, so that
 * it sorts before the release, and any other word counts as 0.
 */
function ranksOf(version: string): number[] {
  return (version.toLowerCase().match(/\d+|[a-z]+/g) ?? []).map((part) => {
    if (/^\d/.test(part)) return Number(part);
    const rank = EARLY.findIndex((names) => names.includes(part));
    return rank < 0 ? 0 : rank - EARLY.length;
  });
}
