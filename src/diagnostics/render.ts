import { type Diagnostic, formatPlace, type Place } from "./diagnostic.ts";

export type Colour = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";

export interface RenderOptions {
  /** The text of a place's line, without its line end. */
  readonly sourceLine?: (place: Place) => string | undefined;
  readonly paint?: (colour: Colour, text: string) => string;
}

/** A longer line is shown around its column alone. */
const EXCERPT_WIDTH = 110;

/** `file:line:column: severity: message`, the source line, and what to do. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  { sourceLine, paint = (_, text) => text }: RenderOptions = {},
): string {
  const { severity, code, message, path, hint, related = [] } = diagnostic;
  const colour = severity === "error" ? "red" : "yellow";
  const heading = (place: Place, label: string, text: string): string => {
    const where = printable(formatPlace(place));
    return `${where && `${paint("bold", where)}: `}${label}: ${
      indented(text, "  ")
    }`;
  };
  const excerpt = (place: Place, mark: Colour): string[] => {
    const text = place.line === undefined ? undefined : sourceLine?.(place);
    if (text === undefined) return [];
    const [shown, offset] = clip(text, (place.column ?? 1) - 1);
    const number = String(place.line).padStart(5);
    const gutter = (label: string): string => paint("dim", `${label} | `);
    const caret = gutter(" ".repeat(number.length)) + " ".repeat(offset) +
      paint(mark, "^");
    return [gutter(number) + shown, ...(place.column ? [caret] : [])];
  };
  return [
    heading(diagnostic, paint(colour, severity), message) +
    paint("dim", ` [${code}]`),
    ...excerpt(diagnostic, colour),
    ...(path ? [`  ${paint("dim", "at:")} ${printable(path)}`] : []),
    ...(hint ? [`  ${paint("cyan", "hint:")} ${indented(hint, "    ")}`] : []),
    ...related.flatMap((place) => [
      `  ${heading(place, paint("cyan", "note"), place.message)}`,
      ...excerpt(place, "cyan"),
    ]),
  ].join("\n");
}

/** Users' text stays text: it cannot move the cursor or turn the line round. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => character === "\t" ? " " : "\ufffd",
  );
}

function indented(text: string, margin: string): string {
  return text.split(/\r?\n/).map(printable).join(`\n${margin}`);
}

/** The part of a line to show, and how many cells stand before the column. */
function clip(line: string, index: number): [text: string, offset: number] {
  const indentation = line.length - line.trimStart().length;
  const fits = line.length - indentation <= EXCERPT_WIDTH;
  const start = Math.min(
    index,
    fits ? indentation : Math.max(indentation, index - EXCERPT_WIDTH / 2),
  );
  const end = start + EXCERPT_WIDTH;
  const lead = start > indentation ? "…" : "";
  return [
    printable(lead + line.slice(start, end).trimEnd()) +
    (end < line.trimEnd().length ? "…" : ""),
    cellsOf(lead + line.slice(start, index)),
  ];
}

/** Terminals give East Asian characters and emoji two cells, and marks none. */
function cellsOf(text: string): number {
  const wide =
    /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}
