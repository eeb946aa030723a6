/** Media types, and multipart bodies (RFC 2045 and 2046). */
import { fail } from "../../diagnostics/diagnostic.ts";
import { parseBase64 } from "../../runtime/values/binary.ts";
import { concatBytes } from "../../xml/chunks.ts";

export interface MediaType {
  /** The type and subtype in lower case, such as `text/xml`. */
  readonly name: string;
  /** The parameters, by their names in lower case. */
  readonly parameters: ReadonlyMap<string, string>;
}

export interface MimePart {
  /** The headers by name. A part that was read has the names in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  readonly bytes: Uint8Array;
}

const CR = 13, LF = 10, DASH = 45;
const encoder = new TextEncoder();

/**
 * Caches the last result, since each step of a call parses the same header, and most
 * calls send the same one.
 */
let lastParsed: { text: string; type: MediaType } | undefined;

export function parseMediaType(header: string | null | undefined): MediaType {
  const text = header ?? "";
  if (lastParsed?.text !== text) lastParsed = { text, type: mediaTypeOf(text) };
  return lastParsed.type;
}

function mediaTypeOf(text: string): MediaType {
  const parameters = new Map<string, string>();
  const pattern = /;\s*([\w-]+)=(?:"((?:[^"\\]|\\.)*)"|([^;\s]*))/g;
  for (const [, name, quoted, bare] of text.matchAll(pattern)) {
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(.)/g, "$1") ?? bare);
  }
  return { name: text.split(";")[0].trim().toLowerCase(), parameters };
}

/** A URI as a quoted string. What could end the string or the header is percent-encoded. */
export function quotedUri(uri: string): string {
  const escaped = uri.replace(
    /[^ -~]+|["\\]/g,
    (text) =>
      Array.from(
        encoder.encode(text),
        (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`,
      ).join(""),
  );
  return `"${escaped}"`;
}

export function joinParts(
  parts: readonly MimePart[],
  boundary: string,
): Uint8Array<ArrayBuffer> {
  const chunks = parts.flatMap(({ headers, bytes }) => {
    const lines = [...headers].map(([name, value]) => `${name}: ${value}\r\n`);
    const head = `--${boundary}\r\n${lines.join("")}\r\n`;
    return [encoder.encode(head), bytes, encoder.encode("\r\n")];
  });
  const end = encoder.encode(`--${boundary}--\r\n`);
  return concatBytes([...chunks, end]) as Uint8Array<ArrayBuffer>;
}

/**
 * Splits a multipart body at its `--boundary` lines. The line break before such
 * a line belongs to it, and not to the part. Lines may end in LF alone. Throws
 * a `DiagnosticError` if the body is malformed.
 */
export function splitParts(body: Uint8Array, boundary: string): MimePart[] {
  const delimiter = encoder.encode(`--${boundary}`);
  const parts: MimePart[] = [];
  let start: number | undefined;
  let usesCr = true;
  for (let line = 0; line < body.length; line = nextLine(body, line)) {
    if (
      body[line] !== DASH ||
      !delimiter.every((it, at) => body[line + at] === it)
    ) continue;
    const after = line + delimiter.length;
    const isLast = body[after] === DASH && body[after + 1] === DASH;
    const next = nextLine(body, line);
    // Only white space (bytes up to 32) may follow the boundary on its line.
    if (!isLast && body.subarray(after, next).some((it) => it > 32)) continue;
    if (start !== undefined) {
      const end = line - (usesCr && body[line - 2] === CR ? 2 : 1);
      parts.push(partOf(body.subarray(start, end)));
    }
    if (isLast) return parts;
    usesCr = body[next - 2] === CR;
    start = next;
  }
  if (start === undefined) {
    fail("not-soap", "The multipart body does not hold its boundary.");
  }
  fail("cut-off", "The multipart body ends before its last boundary.");
}

function nextLine(bytes: Uint8Array, from: number): number {
  return bytes.indexOf(LF, from) + 1 || bytes.length;
}

/** Splits a part at its first empty line, and undoes its transfer encoding. */
function partOf(part: Uint8Array): MimePart {
  let at = 0;
  while (at < part.length && part[at] !== CR && part[at] !== LF) {
    at = nextLine(part, at);
  }
  const lines = new TextDecoder().decode(part.subarray(0, at)).split(
    /\n(?![ \t])/,
  );
  const headers = new Map(
    lines.filter(Boolean).map((line) => {
      const colon = line.indexOf(":");
      const value = line.slice(colon + 1).replace(/\s+/g, " ").trim();
      return [line.slice(0, colon).trim().toLowerCase(), value];
    }),
  );
  const bytes = part.subarray(nextLine(part, at));
  const coding = headers.get("content-transfer-encoding") ?? "binary";
  if (/^(binary|[78]bit)$/i.test(coding)) return { headers, bytes };
  const text = new TextDecoder().decode(bytes);
  if (/^base64$/i.test(coding)) {
    try {
      return { headers, bytes: parseBase64(text) };
    } catch {
      fail("not-soap", "A part of the multipart body is not valid base64.");
    }
  }
  fail("not-soap", `The transfer encoding "${coding}" is not supported.`);
}
