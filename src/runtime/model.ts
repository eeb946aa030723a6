/**
 * A descriptor as linked objects. Each is made on first use, so a large schema
 * set costs only what a document touches.
 */
import { fail } from "../diagnostics/diagnostic.ts";
import { cached } from "../validator/cached.ts";
import {
  ANY_TYPE,
  type Grammar,
  type NamedRule,
} from "../validator/grammar.ts";
import { LinkedGrammar, type LinkedValue } from "../validator/linked.ts";
import type { Adapter } from "./data.ts";
import {
  ATTRIBUTE_PROPERTY,
  type Descriptor,
  DESCRIPTOR_VERSION,
  ELEMENT_PROPERTY,
  MANY,
  OTHER_ATTRIBUTES_PROPERTY,
  type PropertyRule,
  REQUIRED,
  VALUE_PROPERTY,
  WILDCARD_PROPERTY,
  WITH_TEXT,
  WITH_WILDCARD,
} from "./descriptor.ts";
import { Codec } from "./values/codec.ts";
import { Name } from "./write/name.ts";

/** Makes the values of a type instances of a class. */
export interface ClassBinding {
  create(): object;
  /** By this, marshal finds the type of an instance. */
  readonly prototype: object;
  /** The entry name of the element that an instance is written as, when it is the root. */
  readonly element?: string;
  readonly properties?: Readonly<Record<string, Converter>>;
}

/** Between a property's whole value as data and as the class holds it. */
export interface Converter {
  read(data: unknown): unknown;
  write(value: unknown): unknown;
}

/** The one property of a wrapper element that a bound class does not show, nor do paths. */
export const WRAPPED_ITEMS = "$items";

/** How the values of a type are held. */
export const PRIMITIVE = 0, OBJECT = 1, NODE = 2;

export class ElementPlan {
  #type: TypePlan | undefined;

  constructor(
    private readonly model: Model,
    readonly name: Name,
    readonly entryName: string,
    private readonly typeIndex: number,
    readonly nillable = false,
    readonly defaultValue?: LinkedValue,
  ) {}

  get type(): TypePlan {
    return this.#type ??= this.model.type(this.typeIndex);
  }
}

export class Property {
  readonly name: string;
  /** As a step of an object path. */
  readonly step: string;
  readonly kind: number;
  readonly many: boolean;
  readonly required: boolean;
  readonly takesText: boolean;
  readonly takesNodes: boolean;
  readonly references: readonly number[];
  readonly element: ElementPlan | undefined;
  readonly attribute: AttributePlan | undefined;
  #entries: Map<string, ElementPlan> | undefined;

  /** `order` is its place among the properties of its type. */
  constructor(
    private readonly model: Model,
    [name, kind, flags, ...references]: PropertyRule,
    readonly order: number,
  ) {
    this.name = name;
    this.step = name === WRAPPED_ITEMS ? "" : `.${name}`;
    this.kind = kind;
    this.many = (flags & MANY) !== 0;
    this.required = (flags & REQUIRED) !== 0;
    this.takesText = (flags & WITH_TEXT) !== 0;
    this.takesNodes = kind === WILDCARD_PROPERTY ||
      (flags & WITH_WILDCARD) !== 0;
    this.references = references;
    this.element = kind === ELEMENT_PROPERTY
      ? model.element(references[0])
      : undefined;
    this.attribute = kind === ATTRIBUTE_PROPERTY
      ? model.attribute(references[0])
      : undefined;
  }

  /** The elements that its entries may name. */
  get entries(): ReadonlyMap<string, ElementPlan> {
    if (this.#entries) return this.#entries;
    const { model } = this;
    const { elements } = model.grammar;
    this.#entries = new Map();
    for (const head of this.references) {
      for (const index of [head, ...elements[head].substitutes ?? []]) {
        if (elements[index].abstract) continue;
        const element = model.element(index);
        if (this.#entries.has(element.entryName) && !element.nillable) continue;
        this.#entries.set(element.entryName, element);
      }
    }
    return this.#entries;
  }
}

export interface AttributePlan {
  readonly name: Name;
  readonly codec: Codec;
  readonly defaultValue: LinkedValue | undefined;
}

export class TypePlan {
  readonly form: number;
  readonly key: string;
  readonly tag: string | undefined;
  /** Of a simple type or simple content. */
  readonly codec: Codec | undefined;
  readonly unordered: boolean;
  readonly properties: readonly Property[];
  readonly required: readonly Property[];
  readonly byName: ReadonlyMap<string, Property>;
  readonly byPosition: readonly Property[];
  /** By the index of the attribute use. */
  readonly byAttribute: ReadonlyMap<number, Property>;
  readonly value: Property | undefined;
  readonly mixed: Property | undefined;
  readonly otherAttributes: Property | undefined;
  readonly class: ClassBinding | undefined;
  /** The keys of the object that was last looked at, and their properties. */
  readonly #lastKeys: string[] = [];
  readonly #lastProperties: (Property | undefined)[] = [];

  constructor(model: Model, readonly index: number) {
    const { descriptor, grammar } = model;
    const { simple, datatype } = grammar.types[index];
    const binding = descriptor.types[index];
    const properties = (binding.properties ?? []).map((rule, order) =>
      new Property(model, descriptor.properties[rule], order)
    );
    this.form = index === ANY_TYPE ? NODE : simple ? PRIMITIVE : OBJECT;
    this.key = binding.key ?? binding.tag ?? "";
    this.tag = model.tagOf(index);
    this.codec = datatype === undefined
      ? undefined
      : new Codec(grammar.datatypes[datatype], binding.adapters, model);
    this.unordered = binding.unordered ?? false;
    this.properties = properties;
    this.required = properties.filter(({ required }) => required);
    this.byName = new Map(properties.map((it) => [it.name, it]));
    this.byPosition = binding.routes?.map((at) => properties[at]) ?? properties;
    this.byAttribute = new Map(
      properties.filter((it) => it.attribute).map((
        it,
      ) => [it.references[0], it]),
    );
    this.value = properties.find(({ kind }) => kind === VALUE_PROPERTY);
    this.mixed = properties.find(({ takesText }) => takesText);
    this.otherAttributes = properties.find(({ kind }) =>
      kind === OTHER_ATTRIBUTES_PROPERTY
    );
    this.class = model.classes.get(this.key);
  }

  /** `turn` is the key's place in its object. Values of a type mostly have the same keys. */
  propertyNamed(key: string, turn: number): Property | undefined {
    if (turn < this.#lastKeys.length && this.#lastKeys[turn] === key) {
      return this.#lastProperties[turn];
    }
    this.#lastKeys[turn] = key;
    return this.#lastProperties[turn] = this.byName.get(key);
  }

  /**
   * The codec for an element of this simple type whose `xsi:type` is `actual`.
   * Its values must stay within what the declared type promises.
   */
  codecUnder(actual: TypePlan): Codec {
    const declared = this.codec!;
    const fits = declared.kind === "union" ||
      declared.kind === actual.codec?.kind && declared.kind !== "adapter" &&
        declared.kind !== "list";
    return fits && actual.codec || declared;
  }
}

export class Model {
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
    checkVersion(descriptor.version);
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

  /** Of a global element. */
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
      [...this.classes].map((
        [key, { prototype }],
      ) => [prototype, this.type(this.keys.get(key)!)]),
    );
    let prototype = Object.getPrototypeOf(instance);
    while (prototype && !this.#prototypes.has(prototype)) {
      prototype = Object.getPrototypeOf(prototype);
    }
    return this.#prototypes.get(prototype);
  }

  #linkElement(index: number): ElementPlan {
    const rule = this.grammar.elements[index];
    return new ElementPlan(
      this,
      this.nameOf(rule),
      this.entryNameOf(index),
      rule.type,
      rule.nillable,
      rule.value && LinkedGrammar.of(this.grammar).element(index).value,
    );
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

function checkVersion(version: number): void {
  if (version === DESCRIPTOR_VERSION) return;
  fail(
    "descriptor-version",
    `The generated code has descriptor format ${version}, but this runtime reads format ${DESCRIPTOR_VERSION}.`,
    undefined,
    { hint: "Generate it again with the version of jaxb that you import." },
  );
}
