/**
 * Turns a descriptor's plain data into plans for reading and writing. Each plan
 * is made on first use, so a large schema set costs only what a document
 * touches.
 *
 * The descriptor is the JSON in generated code: the compiled schemas
 * (`grammar`), and how their types map to properties. A "plan" says how one
 * element, attribute or type is held in JavaScript. A "key" is a name in the
 * generated `elements` or `types`, a "tag" is a type's name in a `$type`
 * property, and an "entry name" is an element's `name` in `{ name, value }`.
 */
import { fail } from "../diagnostics/diagnostic.ts";
import { cached } from "../collections/cached.ts";
import {
  ANY_TYPE,
  type ElementRule,
  type Grammar,
  type NamedRule,
} from "../validator/grammar.ts";
import { LinkedGrammar } from "../validator/linked.ts";
import type { QName } from "../xml/names.ts";
import type { Adapter } from "./data.ts";
import { type Descriptor, DESCRIPTOR_VERSION } from "./descriptor.ts";
import { Name } from "./name.ts";
import {
  type Alternatives,
  type AttributePlan,
  type ClassBinding,
  ElementPlan,
  type PlanSource,
  TypePlan,
} from "./plans.ts";

export class Model implements PlanSource {
  /** Set by `xpath.ts`, so that only schemas with type alternatives load it. */
  static Alternatives?: new (
    model: Model,
    element: ElementPlan,
    rule: ElementRule,
  ) => Alternatives;

  readonly grammar: Grammar;
  readonly integerStrings: boolean;
  readonly #types: (TypePlan | undefined)[];
  readonly #elements: (ElementPlan | undefined)[];
  readonly #attributes = new Map<number, AttributePlan>();
  #globals: Map<string, number> | undefined;
  #elementKeys: Map<number, string> | undefined;
  #tags: Map<string, number> | undefined;
  #keys: Map<string, number> | undefined;
  #prototypes: Map<object, TypePlan> | undefined;

  constructor(
    readonly descriptor: Descriptor,
    readonly adapters: readonly Adapter<unknown>[] = [],
    readonly classes: ReadonlyMap<string, ClassBinding> = new Map(),
  ) {
    this.grammar = descriptor.grammar;
    this.integerStrings = descriptor.integerStrings ?? false;
    this.#types = new Array(this.grammar.types.length);
    this.#elements = new Array(this.grammar.elements.length);
  }

  type(index: number): TypePlan {
    return this.#types[index] ??= new TypePlan(this, index);
  }

  element(index: number): ElementPlan {
    return this.#elements[index] ??= this.#linkElement(index);
  }

  /** For the root of a document that is read or written by its type. */
  undeclared({ namespace, localName }: QName, type: number): ElementPlan {
    const name = new Name(namespace, localName);
    return new ElementPlan(this, name, localName, type);
  }

  attribute(index: number): AttributePlan {
    return cached(this.#attributes, index, () => {
      const { rule, value } = LinkedGrammar.of(this.grammar).attribute(index);
      const codec = this.type(rule.type).codec!;
      return { name: this.nameOf(rule), codec, defaultValue: value };
    });
  }

  nameOf({ name = "", ns = 0 }: Partial<NamedRule>): Name {
    return new Name(this.grammar.namespaces[ns], name);
  }

  entryNameOf(element: number): string {
    return this.descriptor.entryNames[element] ??
      this.grammar.elements[element].name;
  }

  /** The key that the descriptor gives a global element. */
  keyOf(element: number): string {
    this.#elementKeys ??= new Map(
      this.descriptor.elements.map(([key, index]) => [index, key]),
    );
    return this.#elementKeys.get(element)!;
  }

  /** The `$type` of a subtype that has a property, for a hint. */
  subtypeWith(property: string, { index: base }: TypePlan): string | undefined {
    const { types, properties } = this.descriptor;
    for (const [tag, index] of this.tags) {
      const own = types[index].properties ?? [];
      if (!own.some((rule) => properties[rule][0] === property)) continue;
      for (let at = index; at !== ANY_TYPE;) {
        at = this.grammar.types[at].base ?? ANY_TYPE;
        if (at === base) return tag;
      }
    }
  }

  /** Undefined for a type that `xsi:type` cannot name. */
  tagOf(type: number): string | undefined {
    const { tag, key } = this.descriptor.types[type];
    return this.grammar.types[type].name ? tag ?? key : undefined;
  }

  /** The global elements by their entry names. */
  get globals(): ReadonlyMap<string, number> {
    return this.#globals ??= new Map(
      this.descriptor.elements.map(([, at]) => [this.entryNameOf(at), at]),
    );
  }

  /** The types by their `$type`. */
  get tags(): ReadonlyMap<string, number> {
    return this.#tags ??= this.#indexTypes((index) => this.tagOf(index));
  }

  /** The types by their keys. */
  get keys(): ReadonlyMap<string, number> {
    const { types } = this.descriptor;
    return this.#keys ??= this.#indexTypes((index) => types[index].key);
  }

  /** The type that is bound to the nearest class of an instance. */
  typeOfInstance(instance: object): TypePlan | undefined {
    if (this.classes.size === 0) return undefined;
    this.#prototypes ??= new Map(
      [...this.classes].map(([key, { prototype }]) =>
        [prototype, this.type(this.keys.get(key)!)] as const
      ),
    );
    let prototype = Object.getPrototypeOf(instance);
    while (prototype && !this.#prototypes.has(prototype)) {
      prototype = Object.getPrototypeOf(prototype);
    }
    return this.#prototypes.get(prototype);
  }

  #linkElement(index: number): ElementPlan {
    const rule = this.grammar.elements[index];
    const element = new ElementPlan(
      this,
      this.nameOf(rule),
      this.entryNameOf(index),
      rule.type,
      rule.nillable,
      rule.value && LinkedGrammar.of(this.grammar).element(index).value,
    );
    if (!rule.alternatives) return element;
    if (!Model.Alternatives) throw new TypeError("Call enableXPath() first.");
    element.alternatives = new Model.Alternatives(this, element, rule);
    return element;
  }

  #indexTypes(
    nameOf: (index: number) => string | undefined,
  ): Map<string, number> {
    const indexes = new Map<string, number>();
    for (let index = 0; index < this.#types.length; index++) {
      const name = nameOf(index);
      if (name !== undefined) indexes.set(name, index);
    }
    return indexes;
  }
}

export function checkVersion(version: number): void {
  const isFormat = Number.isInteger(version) && version >= 1;
  if (isFormat && version <= DESCRIPTOR_VERSION) return;
  const [problem, hint] = isFormat
    ? [
      `has descriptor format ${version}, but this runtime reads formats up to ${DESCRIPTOR_VERSION}`,
      "Upgrade the runtime to the version of jaxb that generated the code.",
    ]
    : [
      "does not say which descriptor format it has",
      "Generate it again, and do not edit it.",
    ];
  fail("descriptor-version", `The generated code ${problem}.`, undefined, {
    hint,
  });
}
