import { DiagnosticError, type Place } from "../diagnostics/diagnostic.ts";
import { readChunks, statusOf } from "../io/files.ts";
import { withoutBom, XmlDecoder } from "../xml/decode.ts";

/**
 * Limits how much of a line is kept for an excerpt, since a huge document may
 * be all on one line.
 */
const LONGEST_LINE = 2_000_000;

/**
 * Reads the source lines that these places point at, and returns a look-up for
 * them. Each file is read once, and only as far as the last line needed.
 */
export function sourceLines(
  places: readonly Place[],
  pathOf: (file: string) => string,
): (place: Place) => string | undefined {
  const placed = places.filter(({ file, line }) => file && line);
  const lines = new Map<string | undefined, Map<number, string>>();
  for (const [file, group] of Map.groupBy(placed, ({ file }) => file!)) {
    lines.set(
      file,
      readLines(pathOf(file), new Set(group.map(({ line }) => line!))),
    );
  }
  return ({ file, line, column = 1 }) =>
    column < LONGEST_LINE ? lines.get(file)?.get(line!) : undefined;
}

function readLines(path: string, wanted: Set<number>): Map<number, string> {
  const lines = new Map<number, string>();
  const last = [...wanted].reduce((a, b) => Math.max(a, b));
  let number = 1;
  try {
    if (statusOf(path)?.kind !== "file") return lines;
    for (const text of textOf(path)) {
      for (const [i, piece] of text.split(/\r\n?|\n/).entries()) {
        if (i > 0 && ++number > last) return lines;
        if (!wanted.has(number)) continue;
        const line = lines.get(number) ?? "";
        if (line.length >= LONGEST_LINE && number === last) return lines;
        if (line.length < LONGEST_LINE) {
          lines.set(number, withoutBom(line + piece));
        }
      }
    }
  } catch (thrown) {
    // The diagnostic can do without its excerpt.
    const isRefusal = thrown instanceof DiagnosticError ||
      thrown instanceof Deno.errors.NotCapable;
    if (!isRefusal) throw thrown;
  }
  return lines;
}

/** The text in pieces, none of which parts a CR from its LF. */
function* textOf(path: string): Generator<string> {
  const decoder = new XmlDecoder(path);
  let held = "";
  for (const chunk of readChunks(path)) {
    const text = held + decoder.decode(chunk, false);
    held = text.endsWith("\r") ? "\r" : "";
    yield held ? text.slice(0, -1) : text;
    if (decoder.malformed) return;
  }
  yield held + decoder.decode(new Uint8Array(), true);
}
