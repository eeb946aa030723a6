/**
 * Helpers for string values: their length in characters, the forms of
 * `xs:language` and `xs:anyURI`, and a fast set for enumerations.
 */

export function countCodePoints(text: string): number {
  let count = text.length;
  for (let i = 0; i < text.length; i++) {
    // A low surrogate is the second half of a character.
    if ((text.charCodeAt(i) & 0xfc00) === 0xdc00) count--;
  }
  return count;
}

/**
 * Checks an `xs:language` (Datatypes §3.3.3). It uses two searches, since one
 * RegExp with a repeated group could overflow the stack on a long text.
 */
export function isLanguage(text: string): boolean {
  return /^[a-zA-Z]{1,8}(?:-|$)/.test(text) &&
    !/[^-a-zA-Z0-9]|-(?![a-zA-Z0-9]{1,8}(?:-|$))/.test(text);
}

/**
 * What RFC 2396 and RFC 2732 forbid. Spaces, backslashes and letters beyond
 * ASCII pass, because XLink §5.4 escapes them first.
 */
const URI_FAULTS: readonly [RegExp, string][] = [
  [
    /%(?![0-9A-Fa-f]{2})/,
    '"%" must come before two hexadecimal digits; write %25 for itself',
  ],
  [/#[^#]*#/, 'only one "#" may appear; write the others as %23'],
  [
    /^(?![A-Za-z][A-Za-z0-9+.-]*:[^#])[^:/?#]*:/,
    'the first ":" must stand between a scheme, such as https, and the rest',
  ],
  [/^(?:[^:/?#]+:)?\/\/$/, 'a host or a path must follow "//"'],
];

/** A fast path: most valid URIs match this one expression. */
const PLAIN_URI =
  /^(?:[a-z]+:(?:\/\/)?\w[^%#[\]]*|[\w.][^%#[\]:]*)?(?:#[^%#]*)?$/;

const IPV6_HOST =
  /^(?:[^:/?#]+:)?\/\/(?:[^/?#@[\]]*@)?\[[\da-f]*:[\da-f:.]+\]/i;
const BRACKET_IN_PATH = /^(?![^:/?#]+:[^/])[^?#[\]]*[[\]]/;

/** Why a text is no URI reference (Datatypes §3.2.17), if it is none. */
export function faultOfUri(text: string): string | undefined {
  if (PLAIN_URI.test(text)) return undefined;
  for (const [fault, reason] of URI_FAULTS) if (fault.test(text)) return reason;
  if (!BRACKET_IN_PATH.test(text)) return undefined;
  return BRACKET_IN_PATH.test(text.replace(IPV6_HOST, "/"))
    ? 'in a path, write "[" as %5B and "]" as %5D'
    : undefined;
}

/**
 * A set of short texts. A native Set calls into the engine to hash each string
 * that is fresh from a document, which costs several times as much as this.
 */
export class TextSet {
  /** A hash table with open addressing, which is at most half full. */
  readonly #slots: (string | undefined)[];
  readonly #mask: number;

  constructor(texts: readonly string[]) {
    // The smallest power of two that is more than twice the count, at least 4.
    const size = 4 << (31 - Math.clz32(texts.length | 1));
    this.#slots = new Array(size).fill(undefined);
    this.#mask = size - 1;
    for (const text of texts) this.#slots[this.#slotOf(text)] = text;
  }

  has(text: string): boolean {
    return this.get(text) !== undefined;
  }

  /** The set's own copy of a text. */
  get(text: string): string | undefined {
    return this.#slots[this.#slotOf(text)];
  }

  /** Where the text is, or where it would go. */
  #slotOf(text: string): number {
    let hash = 0;
    for (let i = 0; i < text.length; i++) {
      // The multiplier, 2^32 over the golden ratio, spreads the bits.
      hash = Math.imul(hash ^ text.charCodeAt(i), 0x9e3779b1);
    }
    for (let probe = hash ^ (hash >>> 16);; probe++) {
      const slot = probe & this.#mask;
      const held = this.#slots[slot];
      if (held === undefined || held === text) return slot;
    }
  }
}
