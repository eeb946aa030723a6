import type { XmlName } from "../handler.ts";
import { splitQName } from "../names.ts";
import type { NamespaceScope } from "../scope.ts";
import { IN_NAME } from "./characters.ts";
import type { Input } from "./input.ts";

/** A document with more names than this gets a fresh table, so memory stays flat. */
const MAX_SPELLINGS = 20_000;
const MAX_NAMESPACES_A_SPELLING = 64;
const RECENT_BITS = 10;

/**
 * A name as written. Documents repeat themselves, so each spelling remembers
 * which names followed it, and the scanner tries those before it looks one up.
 */
export class Spelling {
  firstChild: Spelling | undefined = undefined;
  nextSibling: Spelling | undefined = undefined;
  readonly attributes: (Spelling | undefined)[] = [];
  readonly declaresNamespace: boolean;
  /** The bytes, four to a number; undefined beyond ASCII. */
  readonly #words: number[] | undefined;
  readonly #lastWordMask: number;
  #scope: NamespaceScope | undefined = undefined;
  #nameInScope: XmlName | undefined = undefined;
  #nameWithoutNamespace: XmlName | undefined = undefined;
  #names: Map<string, XmlName> | undefined = undefined;

  constructor(
    readonly written: string,
    readonly prefix: string,
    readonly localName: string,
  ) {
    this.declaresNamespace = (prefix || localName) === "xmlns";
    this.#words = wordsOf(written);
    this.#lastWordMask = (1 << 8 * (written.length & 3)) - 1;
  }

  /** Whether this name, and no longer one, stands at a position. */
  standsAt(input: Input, at: number): boolean {
    const words = this.#words;
    const end = at + this.written.length;
    if (end >= input.text.length || IN_NAME[input.codes[end]] === 1) {
      return false;
    }
    if (words === undefined) return input.text.startsWith(this.written, at);
    const view = input.words;
    const last = words.length - 1;
    for (let i = 0; i < last; i++, at += 4) {
      if (view.getInt32(at, true) !== words[i]) return false;
    }
    return (view.getInt32(at, true) & this.#lastWordMask) === words[last];
  }

  /** Undefined when the prefix is not declared. */
  elementName(scope: NamespaceScope): XmlName | undefined {
    if (scope !== this.#scope) {
      const namespace = scope.lookup(this.prefix);
      if (namespace === undefined) return undefined;
      if (this.#nameInScope?.namespace !== namespace) {
        this.#nameInScope = this.#nameIn(namespace);
      }
      this.#scope = scope;
    }
    return this.#nameInScope;
  }

  /** The default namespace does not apply to attributes. */
  attributeName(scope: NamespaceScope): XmlName | undefined {
    if (this.prefix !== "") return this.elementName(scope);
    return this.#nameWithoutNamespace ??= this.#nameIn("");
  }

  #nameIn(namespace: string): XmlName {
    const names = this.#names ??= new Map();
    let name = names.get(namespace);
    if (name === undefined) {
      if (names.size === MAX_NAMESPACES_A_SPELLING) names.clear();
      const { prefix, localName, written } = this;
      name = { namespace, localName, prefix, written, slot: -1 };
      names.set(namespace, name);
    }
    return name;
  }

  forgetNeighbours(): void {
    this.firstChild = this.nextSibling = undefined;
    this.attributes.length = 0;
  }
}

export class SpellingTable {
  readonly #known = new Map<string, Spelling>();
  /** A cache by `roughHash`, which spares slicing and hashing the whole name. */
  readonly #recent = new Array<Spelling | undefined>(1 << RECENT_BITS);

  /** Undefined when the text is no qualified name. */
  get(written: string): Spelling | undefined {
    return this.#known.get(written) ?? this.#add(intern(written));
  }

  /** Reads the name at a position; undefined when the input ends inside it. */
  scan(input: Input, at: number, what: string): Spelling | undefined {
    const end = input.skipName(at);
    if (end >= input.text.length) return undefined;
    if (end === at) {
      const isText = input.text[at - 1] === "<";
      input.expected(at, what, isText ? "Write '<' as &lt;." : undefined);
    }
    const slot = roughHash(input.codes, at, end);
    const recent = this.#recent[slot];
    if (recent?.standsAt(input, at)) return recent;
    const written = input.text.slice(at, end);
    return this.#recent[slot] = this.get(written) ?? input.fail(
      at,
      `'${written}' is not a valid XML name`,
      "A name starts with a letter or '_', and has at most one colon.",
    );
  }

  #add(written: string): Spelling | undefined {
    const parts = splitQName(written);
    if (!parts) return undefined;
    if (this.#known.size === MAX_SPELLINGS) {
      for (const known of this.#known.values()) known.forgetNeighbours();
      this.#known.clear();
    }
    const { prefix, localName } = parts;
    const spelling = new Spelling(written, intern(prefix), intern(localName));
    this.#known.set(written, spelling);
    return spelling;
  }
}

/**
 * Engines intern property keys. The copy compares by identity, and no longer
 * keeps alive the chunk that it was sliced from.
 */
export function intern(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

function roughHash(codes: Uint8Array, from: number, to: number): number {
  const sample = (to - from) | codes[(from + to) >> 1] << 8 |
    codes[to - 1 - ((to - from) >> 2)] << 16 | codes[to - 1] << 24;
  return Math.imul(sample + codes[from], 0x9e3779b1) >>> (32 - RECENT_BITS);
}

function wordsOf(written: string): number[] | undefined {
  const words = [0];
  for (let i = 0; i < written.length; i++) {
    const code = written.charCodeAt(i);
    if (code >= 0x80) return undefined;
    words[i >> 2] |= code << 8 * (i & 3);
    if ((i & 3) === 3) words.push(0);
  }
  return words;
}
