import type { XmlName } from "../handler.ts";
import type { NamespaceScope } from "../scope.ts";
import * as characters from "./characters.ts";
import {
  matcherOf,
  type QualifiedNameMatcher,
} from "./qualified-name-matcher.ts";
import type { Input } from "./input.ts";

const { IN_NAME } = characters;

/** A document with more names than this gets a fresh table, so memory stays flat. */
const MAX_NAMES = 20_000;
const MAX_NAMESPACES_PER_NAME = 64;
/** The cache of recent names has two to this power entries. */
const RECENT_BITS = 9;
/** A table is not reused after this much input, which bounds what it keeps alive. */
const MAX_REUSED_CHARACTERS = 1_000_000;

/**
 * A name as it is written in the document, prefix included.
 *
 * Documents repeat themselves, so the scanner predicts each name instead of
 * slicing and hashing it. A name remembers its first child, its next sibling and
 * its attributes from the last time. After `<line no="1"><sku/><qty/></line>`,
 * `line` predicts the attribute `no` and the child `sku`, and `sku` predicts the
 * sibling `qty`. In the next `line`, each of the three costs one comparison with
 * the input, in `standsAt`. If `<note>` comes where `qty` was predicted, the
 * scanner looks it up with `ScannedNameTable.scan`, and `sku` predicts `note` from
 * then on. A wrong prediction costs time, but never changes the result.
 */
export class ScannedName {
  firstChild: ScannedName | undefined = undefined;
  nextSibling: ScannedName | undefined = undefined;
  readonly attributes: (ScannedName | undefined)[] = [];
  readonly written: string;
  readonly prefix: string;
  readonly declaresNamespace: boolean;
  readonly length: number = 0;
  readonly matcher: QualifiedNameMatcher;
  #scope: NamespaceScope | undefined = undefined;
  #nameInScope: XmlName | undefined = undefined;
  #nameWithoutNamespace: XmlName | undefined = undefined;
  #names: Map<string, XmlName> | undefined = undefined;

  constructor(matcher: QualifiedNameMatcher) {
    this.matcher = matcher;
    this.written = matcher.written;
    this.prefix = matcher.prefix;
    this.length = matcher.written.length;
    this.declaresNamespace = (matcher.prefix || matcher.localName) === "xmlns";
  }

  get localName(): string {
    return this.matcher.localName;
  }

  /**
   * Whether exactly this name is at a position, and not a longer one that starts
   * with it.
   */
  standsAt(input: Input, at: number): boolean {
    const end = at + this.length;
    return this.matcher.startsAt(input, at) && end < input.end &&
      IN_NAME[input.codes[end]] === 0;
  }

  /** Undefined when the prefix is not declared. */
  elementName(scope: NamespaceScope): XmlName | undefined {
    if (scope !== this.#scope) {
      const namespace = scope.lookup(this.prefix);
      if (namespace === undefined) return undefined;
      if (this.#nameInScope?.namespace !== namespace) {
        this.#nameInScope = this.nameIn(namespace);
      }
      this.#scope = scope;
    }
    return this.#nameInScope;
  }

  /** The default namespace does not apply to attributes. */
  attributeName(scope: NamespaceScope): XmlName | undefined {
    if (this.prefix !== "") return this.elementName(scope);
    return this.#nameWithoutNamespace ??= this.nameIn("");
  }

  nameIn(namespace: string): XmlName {
    this.#names ??= new Map();
    const names = this.#names;
    let name = names.get(namespace);
    if (name === undefined) {
      if (names.size === MAX_NAMESPACES_PER_NAME) names.clear();
      const { prefix, localName, written } = this;
      name = { namespace, localName, prefix, written, slot: -1 };
      names.set(namespace, name);
    }
    return name;
  }

  forgetNeighbours(): void {
    this.firstChild = undefined;
    this.nextSibling = undefined;
    this.attributes.length = 0;
  }
}

/**
 * Holds one `ScannedName` for each spelling. A table may be reused, but only
 * for the same "grammar": the compiled schema whose handler caches its own
 * numbers in the `slot` of each `XmlName`.
 */
export class ScannedNameTable {
  /** The tables that no parser is using, by grammar. */
  static readonly #idle = new WeakMap<object, ScannedNameTable>();

  /** The length of all the documents that were read with this table. */
  #charactersRead = 0;
  readonly #known = new Map<string, ScannedName>();
  /** A cache by `roughHash`, which spares slicing and hashing the whole name. */
  readonly #recent = new Array<ScannedName | undefined>(1 << RECENT_BITS);

  /**
   * The table that the last document of a grammar left, or a new one. In a short
   * message most names occur once, so a new table would spend all its time on learning.
   */
  static take(grammar: object | undefined): ScannedNameTable {
    const table = grammar && this.#idle.get(grammar);
    if (!table) return new ScannedNameTable();
    this.#idle.delete(grammar);
    return table;
  }

  /** Leaves the table for the grammar's next document. */
  handOn(grammar: object, charactersRead: number): void {
    this.#charactersRead += charactersRead;
    if (this.#charactersRead > MAX_REUSED_CHARACTERS) return;
    ScannedNameTable.#idle.set(grammar, this);
  }

  /** Undefined when the text is no qualified name. */
  get(written: string): ScannedName | undefined {
    return this.#known.get(written) ?? this.#add(written);
  }

  /** Reads the name at a position; undefined when the input ends inside it. */
  scan(input: Input, at: number, what: string): ScannedName | undefined {
    const end = input.skipName(at);
    if (end >= input.end) return undefined;
    if (end === at) {
      const isText = input.text[at - 1] === "<";
      input.expected(at, what, isText ? "Write '<' as &lt;." : undefined);
    }
    const slot = roughHash(input.codes, at, end);
    const recent = this.#recent[slot];
    if (recent?.standsAt(input, at)) return recent;
    const written = input.text.slice(at, end);
    const name = this.get(written) ?? input.fail(
      at,
      `'${written}' is not a valid XML name`,
      "A name starts with a letter or '_', and has at most one colon.",
    );
    this.#recent[slot] = name;
    return name;
  }

  #add(written: string): ScannedName | undefined {
    const matcher = matcherOf(written);
    if (!matcher) return undefined;
    if (this.#known.size === MAX_NAMES) {
      for (const known of this.#known.values()) known.forgetNeighbours();
      this.#known.clear();
    }
    const scannedName = new ScannedName(matcher);
    this.#known.set(matcher.written, scannedName);
    return scannedName;
  }
}

/**
 * Hashes a name's length and four of its codes to `RECENT_BITS` bits. The
 * multiplier, 2^32 over the golden ratio, mixes them into the top bits.
 */
function roughHash(codes: Uint8Array, from: number, to: number): number {
  const sample = (to - from) | codes[(from + to) >> 1] << 8 |
    codes[to - 1 - ((to - from) >> 2)] << 16 | codes[to - 1] << 24;
  return Math.imul(sample + codes[from], 0x9e3779b1) >>> (32 - RECENT_BITS);
}
