import type { Verdict } from "./cases.ts";

/** Verdicts on which we differ from the suite, for one reason. */
export interface KnownMiss {
  readonly reason: string;
  readonly verdicts: readonly string[];
}

/** A line for each new miss and unexpected pass. Only what ran is compared. */
export function surprisesIn(
  verdicts: readonly Verdict[],
  known: readonly KnownMiss[],
): string[] {
  const excused = new Set(known.flatMap((entry) => entry.verdicts));
  return verdicts.flatMap(({ id, miss, crashed }) => {
    if (miss === undefined) {
      return excused.has(id) ? [`Unexpected pass: ${id}`] : [];
    }
    return excused.has(id) && !crashed ? [] : [`New miss: ${id}: ${miss}`];
  });
}
