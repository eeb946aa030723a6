/**
 * Links a grammar: a compiled schema set, whose rules refer to each other by
 * index. The linked rules are objects that point at each other, and always have
 * every field, which keeps access fast. Each is made on first use, so a large
 * grammar costs only what a document touches.
 *
 * A "word" is an element or attribute name that the grammar mentions, and its
 * "slot" is its number. A `Checker` tests texts against one simple type.
 */
import { checkerOf } from "../datatypes/checker.ts";
import type { Checker, ValueContext } from "../datatypes/datatype.ts";
import { someAtomic } from "../datatypes/properties.ts";
import { clark, type QName } from "../xml/names.ts";
import { NamespaceScope } from "../xml/scope.ts";
import { cached } from "../collections/cached.ts";
import { ContentModel, type Match } from "./content/model.ts";
import { NONE } from "./contract.ts";
import type {
  AttributeRule,
  ElementRule,
  Grammar,
  NamedRule,
  TypeRule,
  ValueRule,
  WildcardRule,
} from "./grammar.ts";
import { Vocabulary, type Word } from "./vocabulary.ts";

/** What an element may hold. */
export const ELEMENTS = 0, VALUE = 1, MIXED = 2, NOTHING = 3, UNCHECKED = 4;

export interface LinkedValue {
  readonly text: string;
  readonly fixed: boolean;
  /** The prefixes of the schema, not of the document. */
  readonly context: ValueContext;
}

export interface LinkedElement {
  readonly index: number;
  readonly rule: ElementRule;
  readonly type: LinkedType;
  readonly abstract: boolean;
  readonly value: LinkedValue | undefined;
  readonly hasConstraints: boolean;
  /**
   * The checker of its simple content, if that and its attributes' own types
   * are all that there is to check. Such an element can take the fast path,
   * which validates its tags and text in one step.
   */
  readonly leafChecker: Checker | undefined;
}

export interface LinkedAttribute {
  readonly index: number;
  readonly rule: AttributeRule;
  readonly name: QName;
  readonly word: Word;
  readonly type: LinkedType;
  readonly checker: Checker;
  readonly required: boolean;
  readonly value: LinkedValue | undefined;
}

export class LinkedType {
  readonly rule: TypeRule;
  readonly content: number;
  readonly abstract: boolean;
  readonly checker: Checker | undefined;
  readonly model: ContentModel;
  readonly attributes: readonly LinkedAttribute[];
  readonly anyAttribute: WildcardRule | undefined;
  readonly requiredCount: number;
  /** The optional attributes that have a value when absent. */
  readonly defaulted: readonly LinkedAttribute[];
  /** Whether one of those names something in the document: an ID, an IDREF or an entity. */
  readonly defaultsReferences: boolean;
  /** Whether a start tag with no attributes can skip the attribute checks. */
  readonly mayBeBare: boolean;
  readonly #linked: LinkedGrammar;
  readonly #useBySlot: (LinkedAttribute | null)[] = [];

  constructor(linked: LinkedGrammar, readonly index: number) {
    const { types, datatypes, wildcards } = linked.grammar;
    const rule = types[index];
    this.rule = rule;
    const { datatype, anyAttribute } = rule;
    this.#linked = linked;
    this.content = contentOf(rule);
    this.abstract = rule.abstract ?? false;
    this.checker = datatype === undefined
      ? undefined
      : checkerOf(datatypes[datatype]);
    this.model = new ContentModel(linked, rule.particle, rule.openContent);
    this.attributes = rule.attributes?.map((i) => linked.attribute(i)) ?? [];
    this.anyAttribute = wildcards[anyAttribute ?? NONE];
    this.requiredCount = this.attributes.filter((use) => use.required).length;
    this.defaulted = this.attributes.filter((a) => a.value && !a.required);
    this.defaultsReferences = this.defaulted.some(({ checker }) =>
      checker.hasIds || (linked.grammar.xsd11 && namesEntity(checker))
    );
    this.mayBeBare = this.requiredCount === 0 && !this.defaultsReferences;
  }

  attributeUse(slot: number): LinkedAttribute | null {
    const known = this.#useBySlot[slot];
    if (known !== undefined) return known;
    const word = this.#linked.vocabulary.words[slot];
    const use = this.attributes.find((use) => use.word === word);
    this.#useBySlot[slot] = use ?? null;
    return use ?? null;
  }
}

export class LinkedGrammar {
  static readonly #cache = new WeakMap<Grammar, LinkedGrammar>();

  readonly vocabulary: Vocabulary;
  readonly #types = new Map<number, LinkedType>();
  readonly #elements: (LinkedElement | undefined)[];
  readonly #attributes = new Map<number, LinkedAttribute>();
  readonly #substitutes = new Map<number, ReadonlySet<number>>();
  #typesByName: Map<string, number> | undefined;

  private constructor(readonly grammar: Grammar) {
    this.vocabulary = new Vocabulary(grammar);
    this.#elements = new Array(grammar.elements.length);
  }

  static of(grammar: Grammar): LinkedGrammar {
    return cached(this.#cache, grammar, () => new LinkedGrammar(grammar));
  }

  type(index: number): LinkedType {
    return cached(this.#types, index, () => new LinkedType(this, index));
  }

  element(index: number): LinkedElement {
    return this.#elements[index] ??= this.#linkElement(index);
  }

  /** The declaration of a match, or the global one of a word. */
  declarationOf({ element }: Match | Word): LinkedElement | undefined {
    return element === NONE ? undefined : this.element(element);
  }

  attribute(index: number): LinkedAttribute {
    return cached(this.#attributes, index, () => {
      const rule = this.grammar.attributes[index];
      return {
        index,
        rule,
        name: this.nameOf(rule),
        word: this.vocabulary.wordOf(rule),
        type: this.type(rule.type),
        checker: this.type(rule.type).checker!,
        required: rule.required ?? false,
        value: rule.value && linkValue(rule.value),
      };
    });
  }

  /** Whether the global element named by a word may stand in for a head. */
  substitutes(word: Word, head: number): boolean {
    const { substitutes } = this.grammar.elements[head];
    return substitutes !== undefined &&
      cached(this.#substitutes, head, () => new Set(substitutes))
        .has(word.element);
  }

  /** The declaration and its substitutes, without the abstract ones. */
  concreteElements(head: number): ElementRule[] {
    const { elements } = this.grammar;
    const group = [head, ...elements[head].substitutes ?? []];
    return group.map((index) => elements[index]).filter((e) => !e.abstract);
  }

  namedType(name: QName): LinkedType | undefined {
    this.#typesByName ??= this.#indexTypes();
    const index = this.#typesByName.get(clark(name));
    return index === undefined ? undefined : this.type(index);
  }

  nameOf({ name = "", ns = 0 }: Partial<NamedRule>): QName {
    return { namespace: this.grammar.namespaces[ns], localName: name };
  }

  #linkElement(index: number): LinkedElement {
    const rule = this.grammar.elements[index];
    const type = this.type(rule.type);
    const needsMore = rule.abstract || rule.value || rule.constraints ||
      rule.alternatives || type.abstract || type.rule.assertions ||
      type.defaultsReferences || type.checker?.hasIds;
    return {
      index,
      rule,
      type,
      abstract: rule.abstract ?? false,
      value: rule.value && linkValue(rule.value),
      hasConstraints: rule.constraints !== undefined,
      leafChecker: needsMore ? undefined : type.checker,
    };
  }

  /**
   * The first type of each name wins, since a redefinition comes before the type
   * that it replaces.
   */
  #indexTypes(): Map<string, number> {
    const byName = new Map<string, number>();
    this.grammar.types.forEach((rule, index) => {
      if (rule.name) cached(byName, clark(this.nameOf(rule)), () => index);
    });
    return byName;
  }
}

function namesEntity({ datatype }: Checker): boolean {
  return someAtomic(datatype, (builtin) => builtin === "ENTITY");
}

function contentOf({ datatype, mixed, particle }: TypeRule): number {
  if (datatype !== undefined) return VALUE;
  return mixed ? MIXED : particle ? ELEMENTS : NOTHING;
}

function linkValue({ text, fixed, prefixes }: ValueRule): LinkedValue {
  const scope = new NamespaceScope(NamespaceScope.ROOT, new Map(prefixes));
  return { text, fixed: fixed ?? false, context: { scope } };
}
