import { type Diagnostic, formatPlace, type Place } from "./diagnostic.ts";
import { printable } from "./printable.ts";
import { wrapLine } from "./wrap.ts";

export type Colour = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";

export interface RenderOptions {
  /** The text of a place's line, without its line end. */
  readonly sourceLine?: (place: Place) => string | undefined;
  readonly paint?: (colour: Colour, text: string) => string;
  /**
   * The terminal's width. Without it nothing is wrapped, so that logs can be
   * searched.
   */
  readonly width?: number;
}

/**
 * The widest source excerpt. A longer line is clipped around the fault's
 * column.
 */
const EXCERPT_WIDTH = 110;
/** The cells taken by an excerpt's line number, its bar and two ellipses. */
const EXCERPT_FRAME = 10;

/**
 * The token to underline: the name of a tag, an attribute with its value, a
 * string, an entity reference, or a word.
 */
const TOKEN =
  /^(<[/!?]?[^\s/<>]+|[^\s=<>"']+\s*=\s*("[^"]*"|'[^']*')|"[^"]*"|'[^']*'|[&%][^\s;<]+;|[\p{L}\p{M}\p{N}_@$:.+-]+)/u;

/** `file:line:column: severity: message`, the source line, and what to do. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  { sourceLine, paint = (_, text) => text, width = Infinity }: RenderOptions =
    {},
): string {
  const { severity, code, message, path, hint, related = [] } = diagnostic;
  const colour = severity === "error" ? "red" : "yellow";
  /** `lead` is what stands before the text, as pieces with their colours. */
  const paragraph = (
    lead: readonly (readonly [string, Colour?])[],
    text: string,
    margin: string,
  ): string => {
    const used = cellsOf(lead.map(([piece]) => piece).join(""));
    const lines = text.split(/\r?\n/).map((line, i) =>
      wrapLine(printable(line), width, i === 0 ? used : margin.length, margin)
    );
    return lead.map(([piece, tint]) => tint ? paint(tint, piece) : piece)
      .join("").concat(lines.join(`\n${margin}`)).replace(/ \n/, "\n");
  };
  const placeLead = (place: Place): (readonly [string, Colour?])[] => {
    const where = printable(formatPlace(place));
    return where ? [[where, "bold"], [": "]] : [];
  };
  const excerpt = (place: Place, mark: Colour): string[] => {
    const line = place.line === undefined ? undefined : sourceLine?.(place);
    if (line === undefined) return [];
    const room = Math.max(20, Math.min(EXCERPT_WIDTH, width - EXCERPT_FRAME));
    const { text, offset, length } = clip(line, (place.column ?? 1) - 1, room);
    const number = String(place.line).padStart(5);
    const gutter = (label: string): string => paint("dim", `${label} | `);
    const underline = gutter(" ".repeat(number.length)) + " ".repeat(offset) +
      paint(mark, "^".padEnd(length, "~"));
    return [gutter(number) + text, ...(place.column ? [underline] : [])];
  };
  const tag = `[${code}]`;
  const heading = paragraph(
    [...placeLead(diagnostic), [severity, colour], [": "]],
    `${message} ${tag}`,
    "  ",
  );
  return [
    heading.endsWith(tag)
      ? heading.slice(0, -tag.length) + paint("dim", tag)
      : heading,
    ...excerpt(diagnostic, colour),
    ...(path ? [`  ${paint("dim", "at:")} ${printable(path)}`] : []),
    ...(hint
      ? [paragraph([["  "], ["hint:", "cyan"], [" "]], hint, "    ")]
      : []),
    ...related.flatMap((place) => [
      paragraph(
        [["  "], ...placeLead(place), ["note", "cyan"], [": "]],
        place.message,
        "    ",
      ),
      ...excerpt(place, "cyan"),
    ]),
  ].join("\n");
}

/**
 * Returns the part of a line to show, with the offset and length of the
 * underline in terminal cells.
 */
function clip(
  line: string,
  index: number,
  room: number,
): { text: string; offset: number; length: number } {
  const indentation = line.length - line.trimStart().length;
  const fits = line.length - indentation <= room;
  const start = Math.min(
    index,
    fits ? indentation : Math.max(indentation, index - (room >> 1)),
  );
  const end = start + room;
  const lead = start > indentation ? "…" : "";
  const [token = ""] = TOKEN.exec(line.slice(index, end)) ?? [];
  return {
    text: printable(lead + line.slice(start, end).trimEnd()) +
      (end < line.trimEnd().length ? "…" : ""),
    offset: cellsOf(lead + line.slice(start, index)),
    length: cellsOf(token.replace(/:$/, "")),
  };
}

/**
 * The width of a text in a terminal, which gives East Asian characters and
 * emoji two cells, and combining marks none.
 */
function cellsOf(text: string): number {
  const wide =
    /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}
