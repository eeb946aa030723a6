/**
 * A "plan" says how an element, property or type of the schemas is held in
 * JavaScript, for reading and writing. Plans are made from the descriptor, the
 * JSON in generated code, and point at each other where it has indexes.
 *
 * An "entry" is the `{ name, value }` of one of several possible elements, and
 * a "node" is an element held as untyped data. A `Codec` parses and prints one
 * simple type.
 */
import { ANY_TYPE, type Grammar } from "../validator/grammar.ts";
import type { LinkedValue } from "../validator/linked.ts";
import type { QName } from "../xml/names.ts";
import type { Markup } from "./data.ts";
import {
  ATTRIBUTE_PROPERTY,
  type Descriptor,
  ELEMENT_PROPERTY,
  MANY,
  OTHER_ATTRIBUTES_PROPERTY,
  type PropertyRule,
  REQUIRED,
  VALUE_PROPERTY,
  WILDCARD_PROPERTY,
  WITH_TEXT,
  WITH_WILDCARD,
  WRAPPED_ITEMS,
} from "./descriptor.ts";
import { Codec, type CodecSettings } from "./values/codec.ts";
import type { Name } from "./name.ts";
import { type Data, plainConstructor } from "./objects.ts";

/** How the values of a type are held. */
export const PRIMITIVE = 0, OBJECT = 1, NODE = 2;

/** Makes the values of a type instances of a class. */
export interface ClassBinding {
  create(): object;
  /** The class's prototype, by which marshal finds the type of an instance. */
  readonly prototype: object;
  /** The entry name of the element that an instance is written as, when it is the root. */
  readonly element?: string;
  readonly properties?: Readonly<Record<string, Converter>>;
}

/**
 * Converts a property's whole value between plain data and the form that the class
 * holds.
 */
export interface Converter {
  read(data: unknown): unknown;
  write(value: unknown): unknown;
  /** `null` is a value for `write`, and does not stand for a missing one. */
  readonly writesNull?: boolean;
}

/** A descriptor, and the plans of its parts by their indexes. `Model` is the one source. */
export interface PlanSource extends CodecSettings {
  readonly descriptor: Descriptor;
  readonly grammar: Grammar;
  readonly classes: ReadonlyMap<string, ClassBinding>;
  type(index: number): TypePlan;
  element(index: number): ElementPlan;
  attribute(index: number): AttributePlan;
  tagOf(type: number): string | undefined;
}

/** The types among which an element's alternatives choose: see `alternatives.ts`. */
export interface Alternatives {
  /** The plan of the element when it has the given type. */
  withType(type: number): ElementPlan;
  /** The plan of the element with the type that suits a value to be written. */
  choose(value: unknown, markup: unknown): ElementPlan;
  /**
   * Records the chosen type in a value that was read, or in its markup, if writing
   * could not work it out.
   */
  mark(
    element: ElementPlan,
    value: unknown,
    markup: Markup | undefined,
  ): Markup | undefined;
}

export class ElementPlan {
  alternatives: Alternatives | undefined = undefined;
  /** Set on a plan that `withType` made: the alternatives that it is one of. */
  chosenFrom: Alternatives | undefined = undefined;
  #type: TypePlan | undefined;

  constructor(
    private readonly model: PlanSource,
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

export class PropertyPlan {
  readonly name: string;
  /** The name as a step of an object path, such as `.price`. */
  readonly step: string;
  readonly kind: number;
  readonly many: boolean;
  readonly required: boolean;
  readonly takesText: boolean;
  readonly takesNodes: boolean;
  /** The indexes in the grammar of its elements or its attribute use. */
  readonly references: readonly number[];
  readonly element: ElementPlan | undefined;
  readonly attribute: AttributePlan | undefined;
  #entries: Map<string, ElementPlan> | undefined;

  /** `order` is its place among the properties of its type. */
  constructor(
    private readonly model: PlanSource,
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
        const namesake = this.#entries.get(element.entryName);
        if (namesake && latitudeOf(namesake) >= latitudeOf(element)) continue;
        this.#entries.set(element.entryName, element);
      }
    }
    return this.#entries;
  }
}

/**
 * Ranks declarations that share a name, so that the most permissive is used for
 * writing. Allowing null counts most. Having no default comes next, since a default
 * would replace empty text.
 */
function latitudeOf({ nillable, defaultValue }: ElementPlan): number {
  return (nillable ? 2 : 0) + (defaultValue ? 0 : 1);
}

export interface AttributePlan {
  readonly name: Name;
  readonly codec: Codec;
  readonly defaultValue: LinkedValue | undefined;
}

export class TypePlan {
  /** `PRIMITIVE`, `OBJECT` or `NODE`. */
  readonly form: number;
  /** Its name in the generated `types`. */
  readonly key: string;
  /** Its name in a `$type` property, if `xsi:type` can name it. */
  readonly tag: string | undefined;
  /** The codec of a simple type or of simple content. */
  readonly codec: Codec | undefined;
  /**
   * The same codec, if an element of this type can be read in one step: no
   * adapter can fail on it, and its text never needs to be kept.
   */
  readonly leafCodec: Codec | undefined;
  /** Whether the order of children is free, as in `xs:all`. */
  readonly unordered: boolean;
  readonly properties: readonly PropertyPlan[];
  readonly required: readonly PropertyPlan[];
  readonly byName: ReadonlyMap<string, PropertyPlan>;
  /** The property for each element or wildcard particle, in schema order. */
  readonly byPosition: readonly PropertyPlan[];
  /** The attribute properties, by the index of their attribute use. */
  readonly byAttribute: ReadonlyMap<number, PropertyPlan>;
  /** The property for simple content. */
  readonly value: PropertyPlan | undefined;
  /** The property that takes the text of mixed content. */
  readonly mixed: PropertyPlan | undefined;
  readonly otherAttributes: PropertyPlan | undefined;
  readonly openContent: PropertyPlan | undefined;
  /** Whether its values may need `$order`: see `child-order.ts`. */
  readonly keepsOrder: boolean;
  readonly class: ClassBinding | undefined;
  #Data: (new () => Data) | undefined;
  /** The keys of the object that was last looked at, and their properties. */
  readonly #lastKeys: string[] = [];
  readonly #lastProperties: (PropertyPlan | undefined)[] = [];

  constructor(model: PlanSource, readonly index: number) {
    const { descriptor, grammar } = model;
    const { simple, datatype, openContent } = grammar.types[index];
    const binding = descriptor.types[index];
    const properties = (binding.properties ?? []).map((rule, order) =>
      new PropertyPlan(model, descriptor.properties[rule], order)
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
      properties.filter((it) => it.attribute)
        .map((it) => [it.references[0], it]),
    );
    this.value = properties.find(({ kind }) => kind === VALUE_PROPERTY);
    const isLeaf = (this.form === PRIMITIVE || this.value !== undefined) &&
      !this.codec?.adapted && !this.codec?.spellingMatters &&
      !properties.some(({ attribute }) => attribute?.codec.adapted);
    this.leafCodec = isLeaf ? this.codec : undefined;
    this.mixed = properties.find(({ takesText }) => takesText);
    this.otherAttributes = properties.find(({ kind }) =>
      kind === OTHER_ATTRIBUTES_PROPERTY
    );
    this.openContent = openContent &&
      properties.findLast(({ kind }) => kind === WILDCARD_PROPERTY);
    this.keepsOrder = !!this.openContent || (this.unordered && !!grammar.xsd11);
    this.class = model.classes.get(this.key);
  }

  /** Makes an empty plain object, with room for the properties that it will get. */
  createData(): Data {
    this.#Data ??= plainConstructor();
    return new this.#Data();
  }

  /**
   * Finds a property by name. `turn` is the key's index in its object. Values of one
   * type mostly have the same keys in the same order, so the last answer for that
   * index usually saves the look-up.
   */
  propertyNamed(key: string, turn: number): PropertyPlan | undefined {
    if (turn < this.#lastKeys.length && this.#lastKeys[turn] === key) {
      return this.#lastProperties[turn];
    }
    this.#lastKeys[turn] = key;
    this.#lastProperties[turn] = this.byName.get(key);
    return this.#lastProperties[turn];
  }

  attributeNamed({ namespace, localName }: QName): PropertyPlan | undefined {
    return this.properties.find(({ attribute }) =>
      attribute?.name.localName === localName &&
      attribute.name.namespace === namespace
    );
  }

  /**
   * The codec for an element of this simple type whose `xsi:type` is `actual`.
   * Its values must stay within what the declared type promises.
   */
  codecUnder(actual: TypePlan): Codec {
    const declared = this.codec!;
    if (actual === this) return declared;
    const fits = declared.kind === "union" ||
      declared.kind === actual.codec?.kind && declared.kind !== "adapter" &&
        declared.kind !== "list";
    return fits && actual.codec || declared;
  }
}
