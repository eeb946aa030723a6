/** Element and attribute names that cache their encoded tags for writing. */
import type { XmlName } from "../xml/handler.ts";

const encoder = /* @__PURE__ */ new TextEncoder();

/** Text that is written many times, encoded once, to be copied four bytes at a time. */
export class Piece {
  static readonly EMPTY: Piece = new Piece("");

  /** The UTF-8 bytes, four to a number, little-endian. */
  readonly words: number[] = [];
  readonly length: number;

  constructor(text: string) {
    const bytes = /[^ -~\n]/.test(text) ? encoder.encode(text) : undefined;
    this.length = (bytes ?? text).length;
    for (let at = 0; at < this.length; at++) {
      const byte = bytes ? bytes[at] : text.charCodeAt(at);
      this.words[at >> 2] |= byte << 8 * (at & 3);
    }
  }
}

/** A name that marshal writes, with its tags for the scope in which it was last used. */
export class Name implements XmlName {
  readonly prefix = "";
  /** The number that the validator caches for this name; -1 until it does. */
  slot = -1;
  /** Identifies the namespace scope that the fields below were made for. */
  scopeId = -1;
  /** The name with the prefix that it has in the scope `scopeId`. */
  spelled = "";
  /** `<name`, or for an attribute ` name="`. */
  start: Piece = Piece.EMPTY;
  startTag: Piece = Piece.EMPTY;
  endTag: Piece = Piece.EMPTY;

  /** `written` is what messages call it. */
  constructor(
    readonly namespace: string,
    readonly localName: string,
    readonly written: string = localName,
  ) {}

  spellElement(spelled: string): void {
    if (spelled === this.spelled) return;
    this.spelled = spelled;
    this.start = new Piece(`<${spelled}`);
    this.startTag = new Piece(`<${spelled}>`);
    this.endTag = new Piece(`</${spelled}>`);
  }

  spellAttribute(spelled: string): void {
    if (spelled === this.spelled) return;
    this.spelled = spelled;
    this.start = new Piece(` ${spelled}="`);
  }
}
