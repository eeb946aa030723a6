/**
 * Numbers the element and attribute names of a grammar (a compiled schema set),
 * so that every look-up is an array index. Such a number is called a "slot".
 */
import type { XmlName } from "../xml/handler.ts";
import { type QName, XSI_NAMESPACE } from "../xml/names.ts";
import { NONE } from "./contract.ts";
import type { Grammar, NamedRule, WildcardRule } from "./grammar.ts";

/**
 * A name that the grammar mentions. All other names of one namespace share a word,
 * since no rule can tell them apart. So no document can make the vocabulary grow.
 */
export interface Word {
  /** An index into `Grammar.namespaces`, or `NONE` for a foreign namespace. */
  readonly ns: number;
  /** Empty for a shared word. */
  readonly localName: string;
  /**
   * The word's index in look-up tables. It is assigned on first use, which keeps the
   * tables short, and is -1 until then.
   */
  slot: number;
  /** The global declarations of this name, or `NONE`. */
  element: number;
  attribute: number;
}

/** The attributes that any element may have (Structures §3.2.7) take the first slots. */
export const XSI_TYPE = 0, XSI_NIL = 1, XSI_SLOTS = 4;
export const XSI_NAMES: readonly string[] = [
  "type",
  "nil",
  "schemaLocation",
  "noNamespaceSchemaLocation",
];

export class Vocabulary {
  /** The words that have been given a slot, indexed by it. */
  readonly words: Word[] = [];
  readonly #grammar: Grammar;
  readonly #byNamespace = new Map<string, Map<string, Word>>();
  readonly #foreign = newWord(NONE, "");

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
    for (const namespace of grammar.namespaces) this.#add(namespace, "");
    for (const name of XSI_NAMES) this.number(this.#add(XSI_NAMESPACE, name));
    grammar.elements.forEach((rule, index) => {
      const word = this.wordOf(rule);
      if (!rule.local) word.element = index;
    });
    grammar.attributes.forEach((rule, index) => {
      const word = this.wordOf(rule);
      if (rule.global) word.attribute = index;
    });
    for (const { excludedNames } of grammar.wildcards) {
      excludedNames?.forEach((name) => this.wordOf(name));
    }
    for (const { selector, fields } of grammar.constraints) {
      for (const path of [selector, ...fields]) {
        for (const { steps, attribute } of path.alternatives) {
          for (const { name, ns } of [...steps, attribute ?? {}]) {
            if (name !== undefined) this.wordOf({ name, ns });
          }
        }
      }
    }
  }

  wordOf({ name, ns = 0 }: NamedRule): Word {
    return this.#add(this.#grammar.namespaces[ns], name);
  }

  find({ namespace, localName }: QName): Word {
    const words = this.#byNamespace.get(namespace);
    return words?.get(localName) ?? words?.get("") ?? this.#foreign;
  }

  slotOf(name: XmlName): number {
    if (name.slot < 0) name.slot = this.number(this.find(name));
    return name.slot;
  }

  /** Returns a word's slot, assigning one on first use. */
  number(word: Word): number {
    if (word.slot < 0) word.slot = this.words.push(word) - 1;
    return word.slot;
  }

  #add(namespace: string, localName: string): Word {
    let words = this.#byNamespace.get(namespace);
    if (!words) {
      words = new Map();
      this.#byNamespace.set(namespace, words);
    }
    let word = words.get(localName);
    if (!word) {
      const ns = words.get("")?.ns ??
        this.#grammar.namespaces.indexOf(namespace);
      word = newWord(ns, localName);
      words.set(localName, word);
    }
    return word;
  }
}

/** Leaves aside `excludesSiblings`, which is for the content model to judge. */
export function wildcardAllows(
  wildcard: WildcardRule,
  word: Word,
  kind: "element" | "attribute" = "element",
): boolean {
  const { namespaces, mode, excludedNames, excludesDefined } = wildcard;
  return namespaces.includes(word.ns) === (mode === "only") &&
    !(excludesDefined && word[kind] !== NONE) &&
    !excludedNames?.some(({ name, ns = 0 }) =>
      name === word.localName && ns === word.ns
    );
}

function newWord(ns: number, localName: string): Word {
  return { ns, localName, slot: -1, element: NONE, attribute: NONE };
}
