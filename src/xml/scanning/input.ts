import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import { normalizeLineEnds } from "../decode.ts";
import { codePointName } from "../escape.ts";
import * as characters from "./characters.ts";
import { codesFromText, codesFromUtf8 } from "./codes.ts";
import { LONG_TEXT, normalizeLongText, release } from "./long-text.ts";

const { CR, GREATER, IN_NAME, LESS, LF, SPACE, STOP, TAB } = characters;

/** What a scanning function returns in place of a position when its token is cut off. */
export const INCOMPLETE = -1;

/** Room for the `STOP` and for reading a word at a time up to it. */
const PADDING = 16;
/** How far back from the end `startOfCutToken` searches. */
const LOOK_BACK = 1000;
const FOUR_SPACES = 0x20202020;

/** The arguments of a call of `placeAt`, and the point that it reached. */
interface LastPlace {
  readonly from: number;
  readonly offset: number;
  readonly position: number;
  readonly line: number;
  readonly column: number;
}

/**
 * The unread part of a document or entity, held twice: as `text` to slice
 * values from, and as `codes`, which is far quicker to scan. A code is one byte
 * for each code unit: the character itself if it is ASCII, or else `NON_ASCII`.
 * A `STOP` follows the last code, so no loop needs to test for the end. It also
 * stands for an illegal character beyond ASCII.
 */
export class Input {
  text = "";
  /** The length of `text`, which engines read faster from a field. */
  end = 0;
  codes: Uint8Array = new Uint8Array(PADDING);
  /** A view of `codes`, for reading four at a time. */
  words: DataView = new DataView(this.codes.buffer);
  /** Where the current token starts. */
  position = 0;
  /** The line that scanning has reached, and the position at which it starts. */
  line = 1;
  lineStart = 0;
  /** The line and column of `position`. */
  tokenLine = 1;
  tokenColumn = 1;
  declaresXml11 = false;
  declaresStandalone = false;
  /** How many characters went before `text`. */
  #dropped = 0;
  /**
   * The last result of `placeAt`, so that the next place in the same token is
   * counted on from there.
   */
  #lastPlaced: LastPlace | undefined = undefined;

  constructor(
    readonly file: string | undefined,
    /** An entity's characters were checked, and its line ends normalized, when it was read. */
    readonly isEntity: boolean = false,
    /**
     * If set, every place in this entity is reported as this place, where it is
     * referred to.
     */
    readonly reference?: Place,
  ) {}

  /** How many characters go before the current token. */
  get charactersRead(): number {
    return this.#dropped + this.position;
  }

  /**
   * Drops the text that has been read, and appends `more`. `utf8` is the same text
   * as bytes, if the caller has them.
   */
  append(more: string, utf8?: Uint8Array): void {
    const { position, codes: old } = this;
    const kept = this.end - position;
    const length = kept + more.length;
    const isOversized = old.length > LONG_TEXT && length < old.length / 4;
    if (length + PADDING > old.length || isOversized) {
      this.codes = new Uint8Array(length + (length >> 3) + PADDING);
      this.words = new DataView(this.codes.buffer);
    }
    this.codes.set(old.subarray(position, position + kept));
    if (old !== this.codes && old.length > LONG_TEXT) release(old);
    const added = this.codes.subarray(kept, length);
    if (utf8) codesFromUtf8(added, utf8);
    else codesFromText(added, more);
    this.codes[length] = STOP;
    this.text = this.text.slice(position) + more;
    this.end = length;
    this.#dropped += position;
    this.lineStart -= position;
    this.position = 0;
    this.#lastPlaced = undefined;
    if (this.declaresXml11) this.readAsXml11();
  }

  /** Gives the text the line ends of XML 1.0, and marks what XML 1.1 forbids. */
  readAsXml11(): void {
    this.declaresXml11 = true;
    const text = characters.translateLineEnds(this.text);
    if (text !== this.text) {
      codesFromText(this.codes.subarray(0, this.end), text);
    }
    this.text = text;
    for (const { index } of text.matchAll(characters.RESTRICTED_CHARACTER)) {
      this.codes[index] = STOP;
    }
  }

  /** A part of the text, with its line ends normalized (XML 1.0 §2.11). */
  normalized(from: number, to: number): string {
    const text = this.text.slice(from, to);
    // An entity was normalized when read, so a CR in it came from `&#13;`.
    if (this.isEntity) return text;
    return text.length < LONG_TEXT
      ? normalizeLineEnds(text)
      : normalizeLongText(text);
  }

  /**
   * Where the last token starts, if it is plainly cut off. The scanner stops there
   * rather than try it, since taking its rare "incomplete" paths would make the
   * engine recompile it.
   */
  startOfCutToken(): number {
    const { codes, end } = this;
    for (let at = end - 1; at >= Math.max(end - LOOK_BACK, 0); at--) {
      if (codes[at] === LESS) return at;
      if (codes[at] === GREATER) return at + 1;
    }
    return end;
  }

  /** Counts lines from where an external entity's text starts in its file. */
  startAt({ line, column }: { line: number; column: number }): void {
    this.line = line;
    this.lineStart = 1 - column;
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

  #endsLine(at: number): boolean {
    const code = this.codes[at];
    return code === LF || (code === CR && this.codes[at + 1] !== LF);
  }

  #passLineEnd(at: number): void {
    if (!this.#endsLine(at)) return;
    this.line++;
    this.lineStart = at + 1;
  }

  skipSpace(at: number): number {
    const { codes } = this;
    for (;; at++) {
      const code = codes[at];
      if (code === SPACE || code === TAB) continue;
      if (code !== LF && code !== CR) return at;
      this.#passLineEnd(at);
    }
  }

  /** Passes a line break and its indentation, but only when a tag follows. */
  skipIndent(from: number): number {
    const { codes, words } = this;
    const lineEnd = codes[from] === CR ? from + 1 : from;
    if (codes[lineEnd] !== LF) return from;
    let at = lineEnd + 1;
    while (words.getInt32(at, true) === FOUR_SPACES) at += 4;
    while (codes[at] === SPACE || codes[at] === TAB) at++;
    if (codes[at] !== LESS) return from;
    this.line++;
    this.lineStart = lineEnd + 1;
    return at;
  }

  /**
   * Passes the codes in `PLAIN_IN_TEXT`, which are all but `<`, `>`, `&` and those
   * below a space. It tests four at a time, since taking `n` from each byte of a word
   * sets the high bit of the first byte that is less than `n`. For "9.5<", taking 1
   * from each byte of `angles` sets that bit in the fourth, so three codes are passed.
   * It beats a loop over that table only once the engine has optimised it.
   */
  skipPlainText(at: number): number {
    const { words } = this;
    for (;; at += 4) {
      const word = words.getInt32(at, true);
      // In these two, the sought characters have become zero bytes.
      const angles = (word | 0x02020202) ^ 0x3e3e3e3e;
      const ampersands = word ^ 0x26262626;
      const borrows = (word - FOUR_SPACES) | (angles - 0x01010101) |
        (ampersands - 0x01010101);
      // `NON_ASCII` has its high bit set already, and is plain.
      const found = borrows & ~word & 0x80808080;
      if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >> 3);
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

  /**
   * Handles a code below a space: counts a line end, or refuses an illegal one.
   */
  passControl(at: number): void {
    const code = this.codes[at];
    if (code === LF || code === CR) this.#passLineEnd(at);
    else if (code !== TAB && !this.isEntity) this.#failIllegal(at);
  }

  #failIllegal(at: number): never {
    const unit = this.text.charCodeAt(at);
    const hint = unit === 0
      ? "If this is a text file in UTF-16, save it with a byte-order mark."
      : this.declaresXml11 && unit < 0xa0
      ? `XML 1.1 takes it only as a reference: write &#${unit};.`
      : "Remove it: XML 1.0 has no way to write it.";
    this.fail(at, `XML cannot hold the character ${this.#describe(at)}`, hint);
  }

  /** The place `offset` normalized characters after a position in the current token. */
  placeAt(from: number, offset = 0): Place {
    if (this.reference) return this.reference;
    const last = this.#lastPlaced;
    const resumes = last?.from === from && last.offset <= offset;
    let { position, line, column } = resumes ? last : {
      position: this.position,
      line: this.tokenLine,
      column: this.tokenColumn,
    };
    let left = resumes ? offset - last.offset : offset;
    for (; position < from || left > 0; position++, column++) {
      if (this.#endsLine(position)) [line, column] = [line + 1, 0];
      else if (this.codes[position] === CR) continue;
      if (position >= from) left--;
    }
    this.#lastPlaced = { from, offset, position, line, column };
    return { file: this.file, line, column };
  }

  fail(position: number, message: string, hint?: string): never {
    const details = hint === undefined ? undefined : { hint };
    fail("malformed-xml", message, this.placeAt(position), details);
  }

  /**
   * Fails with "Expected ...", or returns `INCOMPLETE` if the input merely ends at
   * that position.
   */
  expected(position: number, what: string, hint?: string): number {
    if (position >= this.end) return INCOMPLETE;
    const found = this.#describe(position);
    this.fail(position, `Expected ${what}, but found ${found}`, hint);
  }

  #describe(position: number): string {
    const code = this.text.codePointAt(position)!;
    if (code === SPACE) return "a space";
    if (code === LF || code === CR) return "a line break";
    const character = String.fromCodePoint(code);
    return /[\p{C}\p{Z}]/u.test(character)
      ? codePointName(code)
      : `'${character}'`;
  }
}
