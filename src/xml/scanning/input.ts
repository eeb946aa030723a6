import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import { codePointName, isXmlCharacter } from "../escape.ts";
import { CR, IN_NAME, LF, NON_ASCII, SPACE, STOP, TAB } from "./characters.ts";

/** What a scanning function returns in place of a position when its token is cut off. */
export const INCOMPLETE = -1;

/** Room for the `STOP` and for reading a word at a time up to it. */
const PADDING = 8;
const KEPT_SCRATCH = 1 << 20;
const encoder = new TextEncoder();

/**
 * The unread part of a document or entity, held twice: as `text` to slice values
 * from, and as one byte for each of its code units, which is far quicker to scan.
 * A `STOP` follows the last code, so no loop needs to test for the end.
 */
export class Input {
  text = "";
  codes: Uint8Array = new Uint8Array(PADDING);
  words: DataView = new DataView(this.codes.buffer);
  /** Where the current token starts. */
  position = 0;
  /** The line that scanning has reached, and the position at which it starts. */
  line = 1;
  lineStart = 0;
  /** The line and column of `position`. */
  tokenLine = 1;
  tokenColumn = 1;
  /** How many characters went before `text`. */
  dropped = 0;

  constructor(
    readonly file: string | undefined,
    /** For an entity's text: the reference, which stands for every place in it. */
    readonly reference?: Place,
  ) {}

  /** Drops what has been read, and adds text after the rest. */
  append(more: string): void {
    const { position, codes: old } = this;
    const kept = this.text.length - position;
    const length = kept + more.length;
    if (length + PADDING > old.length) {
      this.codes = new Uint8Array(length + (length >> 3) + PADDING);
      this.words = new DataView(this.codes.buffer);
    }
    this.codes.set(old.subarray(position, position + kept));
    this.#fillCodes(kept, more);
    this.codes[length] = STOP;
    this.text = this.text.slice(position) + more;
    this.dropped += position;
    this.lineStart -= position;
    this.position = 0;
  }

  /** Goes by way of UTF-8, since the platform encodes faster than a loop can. */
  #fillCodes(at: number, text: string): void {
    const { codes, words } = this;
    const end = at + text.length;
    // Only ASCII fits in one byte a character.
    const { read } = encoder.encodeInto(text, codes.subarray(at, end));
    if (read === text.length) return;
    const utf8 = utf8Of(text);
    for (let from = 0, start = at; at < end;) {
      const word = utf8.getInt32(from, true);
      if ((word & 0x80808080) === 0) {
        words.setInt32(at, word, true);
        at += 4;
        from += 4;
      } else if ((word & 0x80) === 0) {
        codes[at++] = word;
        from++;
      } else {
        const code = text.codePointAt(at - start)!;
        codes[at++] = isXmlCharacter(code) ? NON_ASCII : STOP;
        if (code > 0xffff) codes[at++] = NON_ASCII;
        from += code < 0x800 ? 2 : code <= 0xffff ? 3 : 4;
      }
    }
  }

  startToken(position: number): void {
    this.position = position;
    this.tokenLine = this.line;
    this.tokenColumn = position - this.lineStart + 1;
  }

  /** Forgets the lines counted in a token that was cut off. */
  rewind(): void {
    this.line = this.tokenLine;
    this.lineStart = this.position - this.tokenColumn + 1;
  }

  /** Counts the line break at a position. */
  breakLine(at: number): void {
    this.line++;
    this.lineStart = at + 1;
  }

  skipSpace(at: number): number {
    const { codes } = this;
    for (;; at++) {
      const code = codes[at];
      if (code > SPACE) return at;
      if (code === LF) this.breakLine(at);
      else if (code !== SPACE && code !== TAB && code !== CR) return at;
    }
  }

  skipName(at: number): number {
    const { codes } = this;
    while (IN_NAME[codes[at]] === 1) at++;
    return at;
  }

  /** Passes over any characters, refusing those that XML cannot hold. */
  skipCharacters(from: number, to: number): void {
    const { codes } = this;
    for (let at = from; at < to; at++) {
      if (codes[at] < SPACE) this.passControl(at);
    }
  }

  passControl(at: number): void {
    const code = this.codes[at];
    if (code === LF) this.breakLine(at);
    else if (code !== TAB && code !== CR) {
      this.fail(
        at,
        `XML cannot hold the character ${this.#describe(at)}`,
        code === STOP && this.text.charCodeAt(at) === 0
          ? "If this is a text file in UTF-16, save it with a byte-order mark."
          : "Remove it: XML 1.0 has no way to write it.",
      );
    }
  }

  /** The place of a position in or after the current token. */
  placeAt(position: number): Place {
    if (this.reference) return this.reference;
    let line = this.tokenLine;
    let column = this.tokenColumn;
    for (let at = this.position; at < position; at++, column++) {
      if (this.codes[at] === LF) [line, column] = [line + 1, 0];
    }
    return { file: this.file, line, column };
  }

  fail(position: number, message: string, hint?: string): never {
    const details = hint === undefined ? undefined : { hint };
    fail("malformed-xml", message, this.placeAt(position), details);
  }

  /** Refuses the character at a position, unless the input merely ends there. */
  expected(position: number, what: string, hint?: string): number {
    if (position >= this.text.length) return INCOMPLETE;
    const found = this.#describe(position);
    this.fail(position, `Expected ${what}, but found ${found}`, hint);
  }

  #describe(position: number): string {
    const code = this.text.codePointAt(position)!;
    if (code === SPACE) return "a space";
    if (code === LF) return "a line break";
    const character = String.fromCodePoint(code);
    return /[\p{C}\p{Z}]/u.test(character)
      ? codePointName(code)
      : `'${character}'`;
  }
}

let scratch = new Uint8Array();

/** Valid until the next call. Only a buffer of the usual size is kept. */
function utf8Of(text: string): DataView {
  const size = 3 * text.length + PADDING;
  const bytes = size <= scratch.length ? scratch : new Uint8Array(size);
  if (size <= KEPT_SCRATCH) scratch = bytes;
  encoder.encodeInto(text, bytes);
  return new DataView(bytes.buffer);
}
