import type { Place } from "../../diagnostics/diagnostic.ts";

export interface TextPosition extends Place {
  readonly line: number;
  readonly column: number;
}

/**
 * Turns offsets into lines and columns, in a text whose lines end in LF. It counts
 * on from the last offset, so ascending offsets are cheap.
 */
export class LineCounter {
  #line: number;
  #lineStart = 0;
  #lineEnd: number;

  constructor(readonly text: string, readonly start: TextPosition) {
    this.#line = start.line;
    this.#lineEnd = text.indexOf("\n");
  }

  placeAt(offset: number): TextPosition {
    const { text, start } = this;
    if (offset < this.#lineStart) {
      return new LineCounter(text, start).placeAt(offset);
    }
    while (this.#lineEnd >= 0 && this.#lineEnd < offset) {
      this.#line++;
      this.#lineStart = this.#lineEnd + 1;
      this.#lineEnd = text.indexOf("\n", this.#lineStart);
    }
    const margin = this.#lineStart === 0 ? start.column : 1;
    const column = offset - this.#lineStart + margin;
    return { file: start.file, line: this.#line, column };
  }
}
