/** How many unchanged lines are shown on each side of a change. */
const CONTEXT = 3;

/** The change from one text to another, in the form that `git apply` and `patch -p1` take. */
export function unifiedDiff(
  name: string,
  before: string,
  after: string,
): string {
  const rows = rowsOf(before.split(/(?<=\n)/), after.split(/(?<=\n)/));
  const isShown = (index: number) =>
    rows.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1)
      .some(([sign]) => sign !== " ");
  const count = (part: readonly string[], other: string) =>
    part.filter(([sign]) => sign !== other).length;
  let text = `--- a/${name}\n+++ b/${name}\n`;
  for (let start = 0; start < rows.length; start++) {
    if (!isShown(start)) continue;
    let end = start;
    while (end < rows.length && isShown(end)) end++;
    const hunk = rows.slice(start, end);
    // A side's range is its first line and its length, counting all the rows
    // but those with the other side's sign.
    const [old, now] = ["+", "-"].map((other) =>
      `${count(rows.slice(0, start), other) + 1},${count(hunk, other)}`
    );
    text += `@@ -${old} +${now} @@\n` +
      hunk.map((row) =>
        row.endsWith("\n") ? row : `${row}\n\\ No newline at end of file\n`
      ).join("");
    start = end;
  }
  return text;
}

/**
 * The lines of both texts, each prefixed with " ", "-" or "+". The unchanged
 * lines are a longest common subsequence.
 */
function rowsOf(old: readonly string[], now: readonly string[]): string[] {
  const width = now.length + 1;
  // shared[i * width + j] is the length of the longest common subsequence of
  // old.slice(i) and now.slice(j).
  const shared = new Uint16Array((old.length + 1) * width);
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = now.length - 1; j >= 0; j--) {
      const at = i * width + j;
      shared[at] = old[i] === now[j]
        ? shared[at + width + 1] + 1
        : Math.max(shared[at + width], shared[at + 1]);
    }
  }
  const rows: string[] = [];
  for (let i = 0, j = 0; i < old.length || j < now.length;) {
    const at = i * width + j;
    if (old[i] === now[j]) {
      rows.push(` ${old[i]}`);
      i++;
      j++;
    } else if (
      j === now.length ||
      (i < old.length && shared[at + width] >= shared[at + 1])
    ) {
      rows.push(`-${old[i]}`);
      i++;
    } else {
      rows.push(`+${now[j]}`);
      j++;
    }
  }
  return rows;
}
