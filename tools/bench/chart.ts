/** The chart of docs/internals/performance.md: for each input, how many times as fast as the peer. */
import { escapeText } from "../../src/xml/escape.ts";
import type { Comparison } from "./report.ts";

const WIDTH = 720;
const LEFT = 190;
const TOP = 64;
const BAR_HEIGHT = 11;
const GAP = 8;
const COLOURS = ["#0b5cad", "#8fbce6"];

/** The last contender of each comparison is the peer, and each other one gets a bar. */
export function drawChart(comparisons: readonly Comparison[]): string {
  const names = comparisons[0].measurements.map(({ name }) => name);
  const ours = names.slice(0, -1);
  const groups = comparisons.map(({ title, measurements }) => ({
    title,
    speeds: ours.map((_, index) =>
      measurements[ours.length].seconds / measurements[index].seconds
    ),
  })).sort((a, b) => b.speeds[0] - a.speeds[0]);
  const fastest = Math.max(1, ...groups.flatMap(({ speeds }) => speeds));
  const unit = (WIDTH - LEFT - 50) / fastest;
  const step = ours.length * BAR_HEIGHT + GAP;
  const bottom = TOP + groups.length * step;
  const title = `Times as fast as ${names[ours.length]}, whole process`;

  const legend = ours.flatMap((name, index) => [
    bar(LEFT + index * 200, 38, BAR_HEIGHT, index),
    label(LEFT + index * 200 + 16, 48, name),
  ]);
  const bars = groups.flatMap(({ title, speeds }, group) => {
    const top = TOP + group * step;
    return [
      label(LEFT - 8, top + step / 2, title, 'text-anchor="end"'),
      ...speeds.flatMap((speed, index) => {
        const y = top + index * BAR_HEIGHT;
        const width = Math.round(speed * unit);
        return [
          bar(LEFT, y, width, index),
          label(LEFT + width + 4, y + 9, speed.toFixed(1), 'font-size="10"'),
        ];
      }),
    ];
  });
  const peer = LEFT + Math.round(unit);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${
      bottom + 24
    }" font-family="sans-serif" font-size="12" role="img">`,
    `<title>${escapeText(title)}</title>`,
    '<rect width="100%" height="100%" fill="white"/>',
    label(LEFT, 24, title, 'font-size="15" font-weight="bold"'),
    ...legend,
    ...bars,
    `<path d="M${peer} ${TOP - 4}V${bottom}" stroke="#c2410c"/>`,
    label(peer, bottom + 14, names[ours.length], 'text-anchor="middle"'),
    "</svg>\n",
  ].join("\n");
}

function bar(x: number, y: number, width: number, series: number): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${
    BAR_HEIGHT - 1
  }" fill="${COLOURS[series]}"/>`;
}

function label(x: number, y: number, text: string, style = ""): string {
  return `<text x="${x}" y="${y}" ${style}>${escapeText(text)}</text>`;
}
