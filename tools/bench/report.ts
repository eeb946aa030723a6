/** Judges measurements, and lays them out as Markdown. */
import { cpus, totalmem } from "node:os";
import { MEGABYTE } from "./bench.ts";
import type { Measurement } from "./process.ts";

export interface Comparison {
  readonly title: string;
  /** The size of the input, where throughput is of interest. */
  readonly bytes?: number;
  /** Times are also shown as multiples of the first. */
  readonly measurements: readonly Measurement[];
}

export interface Target {
  readonly subject: string;
  readonly measured: number;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export interface Outcome extends Target {
  readonly row: string;
}

/** NaN, from a figure that is missing, meets nothing. */
export function isMet(target: Target): boolean {
  const { measured, atLeast = -Infinity, atMost = Infinity } = target;
  return measured >= atLeast && measured <= atMost;
}

export function geometricMean(values: readonly number[]): number {
  const sum = values.reduce((total, value) => total + Math.log(value), 0);
  return Math.exp(sum / values.length);
}

export function describeMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `Deno ${Deno.version.deno} on ${Deno.build.target}, ` +
    `${navigator.hardwareConcurrency} cores of ${
      cpus()[0]?.model
    }, ${memory} GiB`;
}

export function formatComparison(
  { title, bytes, measurements }: Comparison,
): string {
  return table([
    [title, "Median", ...bytes ? ["MB/s"] : [], "Ratio", "Peak memory"],
    ...measurements.map(({ name, seconds, peakBytes }) => [
      name,
      `${figure(seconds * 1000)} ms`,
      ...bytes ? [figure(bytes / MEGABYTE / seconds)] : [],
      figure(seconds / measurements[0].seconds),
      megabytes(peakBytes),
    ]),
  ]);
}

/** A line for each input and a column for each contender, which must be the same in all. */
export function formatSideBySide(comparisons: readonly Comparison[]): string {
  return table([
    ["Input", ...comparisons[0].measurements.map(({ name }) => name)],
    ...comparisons.map(({ title, bytes, measurements }) => [
      title,
      ...measurements.map(({ seconds, peakBytes }) =>
        [
          bytes
            ? `${figure(bytes / MEGABYTE / seconds)} MB/s`
            : `${figure(seconds * 1000)} ms`,
          megabytes(peakBytes),
        ].filter(Boolean).join(", ")
      ),
    ]),
  ]);
}

export function formatSummary(
  outcomes: readonly Outcome[],
  { namesRow } = { namesRow: true },
): string {
  const lines = [
    ["Row", "What", "Measured", "Must be", "Verdict"],
    ...outcomes.map((outcome) => [
      outcome.row,
      outcome.subject,
      figure(outcome.measured),
      formatLimit(outcome),
      formatVerdict(outcome),
    ]),
  ];
  return table(lines.map((cells) => cells.slice(namesRow ? 0 : 1)));
}

function formatLimit({ atLeast, atMost }: Target): string {
  if (atLeast) return `≥ ${atLeast}`;
  return atMost ? `≤ ${atMost}` : "";
}

function formatVerdict(target: Target): string {
  if (!isMet(target)) return "NOT MET";
  return formatLimit(target) ? "met" : "no target";
}

function megabytes(bytes: number): string {
  return Number.isNaN(bytes) ? "" : `${Math.round(bytes / MEGABYTE)} MB`;
}

function figure(value: number): string {
  if (Number.isNaN(value)) return "";
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

function table([head, ...body]: readonly string[][]): string {
  const widths = head.map((title, column) =>
    Math.max(title.length, ...body.map((cells) => cells[column].length))
  );
  const line = (cells: readonly string[]) =>
    `| ${
      cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")
    } |`;
  return [head, widths.map((width) => "-".repeat(width)), ...body].map(line)
    .join("\n");
}
