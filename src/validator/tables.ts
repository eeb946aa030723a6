/**
 * Storage for values, such as IDs and keys, that must be kept until the document
 * ends.
 */

/** V8 makes substrings of this length or more as views of their source. */
const SHORTEST_VIEW = 13;

/** A copy that does not keep the chunk that it was cut from in memory. */
export function detach(text: string): string {
  return text.length < SHORTEST_VIEW ? text : (" " + text).slice(1);
}

/**
 * The most entries in one of a table's maps. A `Map` throws at 2^24 entries,
 * which a large document can reach.
 */
const PAGE_SIZE = 2 ** 23;

/** Values that must not repeat, each with the line where it stands. */
export class ValueTable {
  #page = new Map<string, number>();
  readonly #pages = [this.#page];

  get size(): number {
    return this.#pages.reduce((sum, page) => sum + page.size, 0);
  }

  lineOf(value: string): number | undefined {
    const pages = this.#pages;
    for (let i = 0; i < pages.length; i++) {
      const line = pages[i].get(value);
      if (line !== undefined) return line;
    }
    return undefined;
  }

  /**
   * Adds a value, which must come from `detach`. If it is there already, returns its
   * earlier line instead.
   */
  add(value: string, line: number): number | undefined {
    const earlier = this.lineOf(value);
    if (earlier !== undefined) return earlier;
    if (this.#page.size === PAGE_SIZE) {
      this.#page = new Map();
      this.#pages.push(this.#page);
    }
    this.#page.set(value, line);
    return undefined;
  }

  delete(value: string): void {
    for (const page of this.#pages) page.delete(value);
  }

  forEach(visit: (line: number, value: string) => void): void {
    for (const page of this.#pages) page.forEach(visit);
  }
}
