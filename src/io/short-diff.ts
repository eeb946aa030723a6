const MOST_LINES_A_SIDE = 6;
const LONGEST_LINE = 120;
/** How far ahead to look for the place where the texts agree again. */
const WINDOW = 200;

export interface ShortDiff {
  /** Where in the old text they first differ. */
  readonly line: number;
  /** The first run of lines that differ, marked `-` and `+`. */
  readonly text: string;
}

/** The first difference between two files that are known to differ. */
export function shortDiff(before: Uint8Array, after: Uint8Array): ShortDiff {
  const [old, now] = [before, after].map((bytes) =>
    new TextDecoder().decode(bytes).split(/\r?\n/)
  );
  let start = 0;
  while (start < old.length && old[start] === now[start]) start++;
  if (start === old.length && start === now.length) {
    return { line: 1, text: "(only the line ends or the encoding differ)" };
  }
  const [removed, added] = lengthsOfChange(old, now, start);
  const lines = [
    ...marked("-", old.slice(start, start + removed)),
    ...marked("+", now.slice(start, start + added)),
  ];
  return { line: Math.min(start + 1, old.length), text: lines.join("\n") };
}

/**
 * How many lines the change at `start` removes and adds: the fewest to skip on
 * the two sides, so that two lines in a row agree again.
 */
function lengthsOfChange(
  old: readonly string[],
  now: readonly string[],
  start: number,
): [removed: number, added: number] {
  for (let sum = 1; sum < WINDOW; sum++) {
    for (let removed = 0; removed <= sum; removed++) {
      const [i, j] = [start + removed, start + sum - removed];
      if (old[i] === now[j] && old[i + 1] === now[j + 1]) {
        return [removed, sum - removed];
      }
    }
  }
  return [old.length - start, now.length - start];
}

function marked(mark: string, lines: readonly string[]): string[] {
  const shown = lines.slice(0, MOST_LINES_A_SIDE).map((line) =>
    `${mark} ${line.slice(0, LONGEST_LINE)}${
      line.length > LONGEST_LINE ? "…" : ""
    }`
  );
  const rest = lines.length - shown.length;
  return rest > 0 ? [...shown, `${mark} … ${rest} more`] : shown;
}
