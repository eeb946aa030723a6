import {
  type Diagnostic,
  type Place,
  related,
} from "../diagnostics/diagnostic.ts";
import type { XmlParser } from "../xml/parser.ts";

const LINES_A_FILE = 2 ** 32;

/**
 * Encodes the file in the line number. The validator knows only one file, but a
 * fault in an external entity must name that entity's file. So each entity's lines
 * are offset by a multiple of `LINES_A_FILE`, and `restore` splits them into file
 * and line again.
 */
export class EntityLines {
  readonly #files: (string | undefined)[];
  /** Where the document first refers to each entity. */
  readonly #references = new Map<string | undefined, Place>();
  #current = 0;

  constructor(readonly parser: XmlParser) {
    this.#files = [parser.file];
  }

  /** What to add to the lines of the parser's current token. */
  get offset(): number {
    const { file } = this.parser;
    if (file !== this.#files[this.#current]) this.#enter(file);
    return this.#current === 0 ? 0 : this.#current * LINES_A_FILE;
  }

  /**
   * Restores the real files and lines. A fault in another file also gets a note of
   * where the document refers to that file.
   */
  restore(found: Diagnostic): Diagnostic {
    const restored = this.#restorePlace(found);
    const places = found.related?.map((one) => this.#restorePlace(one)) ?? [];
    if (restored.file !== this.#files[0]) {
      const reference = this.#references.get(restored.file) ??
        this.parser.dtd.doctype?.place ?? this.parser.placeInDocument;
      places.push(related("It is read from here", reference));
    }
    return places.length > 0 ? { ...restored, related: places } : restored;
  }

  #enter(file: string | undefined): void {
    this.#current = this.#files.indexOf(file);
    if (this.#current >= 0) return;
    this.#current = this.#files.push(file) - 1;
    this.#references.set(file, this.parser.placeInDocument);
  }

  #restorePlace<Placed extends Place>(place: Placed): Placed {
    const { line = 0 } = place;
    if (line < LINES_A_FILE) return place;
    const file = this.#files[Math.floor(line / LINES_A_FILE)];
    return { ...place, file, line: line % LINES_A_FILE };
  }
}
