import type { XmlName } from "../../xml/handler.ts";
import { Piece } from "./bytes.ts";

/** A name that marshal writes, with its tags for the scope in which it was last used. */
export class Name implements XmlName {
  readonly prefix = "";
  slot = -1;
  scopeId = -1;
  /** With its prefix in that scope. */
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
