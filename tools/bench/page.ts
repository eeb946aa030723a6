/** Writes results into docs/internals/performance.md, between the comments that mark their places. */
import {
  type Comparison,
  formatSideBySide,
  formatSummary,
  type Outcome,
} from "./report.ts";

export interface RowResult {
  readonly row: string;
  readonly comparisons: readonly Comparison[];
  readonly outcomes: readonly Outcome[];
}

/** The other rows keep the figures that the page has. */
export function withResult(
  page: string,
  machine: string,
  { row, comparisons, outcomes }: RowResult,
): string {
  const tables = [
    formatSummary(outcomes, { namesRow: false }),
    ...alike(comparisons).map(formatSideBySide),
  ];
  const text = withPart(page, "machine", `${machine}.`);
  return withPart(text, `row ${row}`, tables.join("\n\n"));
}

/** The rows that `withResult` has no place for. */
export function rowsMissingFrom(page: string, rows: string[]): string[] {
  return rows.filter((row) => !page.includes(opening(`row ${row}`)));
}

const CLOSING = "<!-- /bench -->";

function opening(name: string): string {
  return `<!-- bench: ${name} -->`;
}

function withPart(page: string, name: string, content: string): string {
  const start = page.indexOf(opening(name));
  const end = page.indexOf(CLOSING, start);
  if (start < 0 || end < 0) throw new Error(`No ${opening(name)} in the page`);
  const head = page.slice(0, start) + opening(name);
  return `${head}\n\n${content}\n\n${page.slice(end)}`;
}

/** Comparisons of the same contenders share a table. */
function alike(comparisons: readonly Comparison[]): Comparison[][] {
  const groups = Map.groupBy(
    comparisons,
    ({ measurements }) => measurements.map(({ name }) => name).join(),
  );
  return [...groups.values()];
}
