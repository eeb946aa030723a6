import type { XmlName } from "../handler.ts";
import type { NamespaceScope } from "../scope.ts";
import { IN_NAME } from "./characters.ts";
import { type Form, formOf } from "./form.ts";
import type { Input } from "./input.ts";

/** A document with more names than this gets a fresh table, so memory stays flat. */
const MAX_SPELLINGS = 20_000;
const MAX_NAMESPACES_A_SPELLING = 64;
const RECENT_BITS = 9;

/**
 * A name as written. Documents repeat themselves, so each spelling remembers
 * which names followed it, and the scanner tries those before it looks one up.
 */
export class Spelling {
  firstChild: Spelling | undefined = undefined;
  nextSibling: Spelling | undefined = undefined;
  readonly attributes: (Spelling | undefined)[] = [];
  readonly written: string;
  readonly prefix: string;
  readonly declaresNamespace: boolean;
  readonly length: number;
  readonly #form: Form;
  #scope: NamespaceScope | undefined = undefined;
  #nameInScope: XmlName | undefined = undefined;
  #nameWithoutNamespace: XmlName | undefined = undefined;
  #names: Map<string, XmlName> | undefined = undefined;

  constructor(form: Form) {
    this.#form = form;
    this.written = form.written;
    this.prefix = form.prefix;
    this.length = form.written.length;
    this.declaresNamespace = (form.prefix || form.localName) === "xmlns";
  }

  get localName(): string {
    return this.#form.localName;
  }

  /** Whether this name, and no longer one, stands at a position. */
  standsAt(input: Input, at: number): boolean {
    const end = at + this.length;
    return end < input.end && IN_NAME[input.codes[end]] === 0 &&
      this.#form.startsAt(input, at);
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
    return this.#known.get(written) ?? this.#add(written);
  }

  /** Reads the name at a position; undefined when the input ends inside it. */
  scan(input: Input, at: number, what: string): Spelling | undefined {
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
    return this.#recent[slot] = this.get(written) ?? input.fail(
      at,
      `'${written}' is not a valid XML name`,
      "A name starts with a letter or '_', and has at most one colon.",
    );
  }

  #add(written: string): Spelling | undefined {
    const form = formOf(written);
    if (!form) return undefined;
    if (this.#known.size === MAX_SPELLINGS) {
      for (const known of this.#known.values()) known.forgetNeighbours();
      this.#known.clear();
    }
    const spelling = new Spelling(form);
    this.#known.set(form.written, spelling);
    return spelling;
  }
}

function roughHash(codes: Uint8Array, from: number, to: number): number {
  const sample = (to - from) | codes[(from + to) >> 1] << 8 |
    codes[to - 1 - ((to - from) >> 2)] << 16 | codes[to - 1] << 24;
  return Math.imul(sample + codes[from], 0x9e3779b1) >>> (32 - RECENT_BITS);
}
