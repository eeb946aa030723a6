import { fail, type Place } from "../diagnostics/diagnostic.ts";
import { concatBytes } from "./chunks.ts";
import { type ChunkDecoder, codecFor, utf8Decoder } from "./encodings.ts";
import type { Content } from "./loader.ts";

/** How a file's first bytes give its encoding away (XML 1.0 Appendix F). */
const SIGNATURES: readonly [string, ...number[]][] = [
  ["UTF-32", 0xff, 0xfe, 0, 0],
  ["UTF-32", 0, 0, 0xfe, 0xff],
  ["UTF-32", 0x3c, 0, 0, 0],
  ["UTF-32", 0, 0, 0, 0x3c],
  ["EBCDIC", 0x4c, 0x6f, 0xa7, 0x94],
  ["UTF-8", 0xef, 0xbb, 0xbf],
  ["UTF-16LE", 0xff, 0xfe],
  ["UTF-16BE", 0xfe, 0xff],
  ["UTF-16LE", 0x3c, 0],
  ["UTF-16BE", 0, 0x3c],
];

/** An XML declaration is looked for in this many bytes. */
const HEAD_LENGTH = 512;
/**
 * Finds the declared encoding. A malformed name does not match, and is left for
 * the parser to refuse with the rest of the declaration.
 */
const DECLARED = /^<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']/;

/** Decodes a document's bytes, in the encoding that they mark or declare. */
export class XmlDecoder {
  #codec: ChunkDecoder | undefined;
  #head: Uint8Array = new Uint8Array();

  constructor(readonly file: string | undefined) {}

  /** True once the text has been cut short at a bad byte. */
  get malformed(): boolean {
    return this.#codec?.malformed ?? false;
  }

  /** The bytes of the text that `decode` last returned, if they are UTF-8. */
  get utf8(): Uint8Array | undefined {
    return this.#codec?.utf8;
  }

  decode(bytes: Uint8Array, last: boolean): string {
    if (this.#codec) return this.#codec.decode(bytes, last);
    const head = this.#head.length ? concatBytes([this.#head, bytes]) : bytes;
    // Wait for the `>` (0x3e) that ends the XML declaration, if there is one.
    if (!last && head.length < HEAD_LENGTH && !head.includes(0x3e)) {
      this.#head = Uint8Array.from(head);
      return "";
    }
    this.#codec = requireCodec(this.#encodingOf(head), this.file);
    return this.#codec.decode(head, last);
  }

  /** Throws the diagnostic for the bad byte, which the parser places. */
  failMalformed(place: Place): never {
    failMalformed(
      this.#codec!,
      place,
      "Save the file as UTF-8, or name its real encoding on the first line, " +
        'such as <?xml version="1.0" encoding="windows-1252"?>.',
    );
  }

  /** A byte-order mark wins: editors re-encode files and keep the declaration. */
  #encodingOf(head: Uint8Array): string {
    const marked = markedEncoding(head);
    if (marked) return marked;
    const start = utf8Decoder.decode(head.subarray(0, HEAD_LENGTH));
    const declared = DECLARED.exec(start)?.[1] ?? "UTF-8";
    if (/^(utf-?(16|32)|(iso-10646-)?ucs-|unicode$)/i.test(declared)) {
      fail(
        "encoding",
        `The file declares the encoding ${declared}, but is not saved in it`,
        { file: this.file, line: 1, column: 1 },
        { hint: `Declare encoding="UTF-8", or save the file as ${declared}.` },
      );
    }
    return declared;
  }
}

/** The text of a whole XML document or external entity. */
export function decodeXml(content: Content, file: string): string {
  if (typeof content === "string") return withoutBom(content);
  const decoder = new XmlDecoder(file);
  const text = withoutBom(decoder.decode(content, true));
  if (decoder.malformed) decoder.failMalformed(endOf(text, file));
  return text;
}

/** The text of a file that is not XML. A byte-order mark wins over `encoding`. */
export function decodeText(
  content: Content,
  file: string,
  encoding = "UTF-8",
  hint = "Save the file as UTF-8.",
): string {
  if (typeof content === "string") return withoutBom(content);
  const codec = requireCodec(markedEncoding(content) ?? encoding, file);
  const text = withoutBom(codec.decode(content, true));
  if (codec.malformed) failMalformed(codec, endOf(text, file), hint);
  return text;
}

export function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

/** XML 1.0 §2.11. */
export function normalizeLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function markedEncoding(head: Uint8Array): string | undefined {
  return SIGNATURES.find((signature) =>
    signature.every((byte, i) => i === 0 || head[i - 1] === byte)
  )?.[0];
}

function requireCodec(
  encoding: string,
  file: string | undefined,
): ChunkDecoder {
  return codecFor(encoding) ?? fail(
    "encoding",
    `The encoding ${JSON.stringify(encoding)} is not supported`,
    { file, line: 1, column: 1 },
    { hint: "Save the file as UTF-8 or UTF-16." },
  );
}

function failMalformed(codec: ChunkDecoder, place: Place, hint: string): never {
  const message = `The bytes here are not valid in the encoding ${codec.name}`;
  fail("encoding", message, place, { hint });
}

function endOf(text: string, file: string): Place {
  const lines = text.split(/\r\n?|\n/);
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}
