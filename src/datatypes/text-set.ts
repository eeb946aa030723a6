/**
 * A set of short texts. A native Set calls into the engine to hash each string
 * that is fresh from a document, which costs several times as much as this.
 */
export class TextSet {
  /** A hash table with open addressing, which is at most half full. */
  readonly #slots: (string | undefined)[];
  readonly #mask: number;

  constructor(texts: readonly string[]) {
    const size = 4 << (31 - Math.clz32(texts.length | 1));
    this.#slots = new Array(size).fill(undefined);
    this.#mask = size - 1;
    for (const text of texts) this.#slots[this.#slotOf(text)] = text;
  }

  has(text: string): boolean {
    return this.#slots[this.#slotOf(text)] !== undefined;
  }

  /** Where the text is, or where it would go. */
  #slotOf(text: string): number {
    let hash = 0;
    for (let i = 0; i < text.length; i++) {
      hash = Math.imul(hash ^ text.charCodeAt(i), 0x9e3779b1);
    }
    for (let probe = hash ^ (hash >>> 16);; probe++) {
      const slot = probe & this.#mask;
      const held = this.#slots[slot];
      if (held === undefined || held === text) return slot;
    }
  }
}
