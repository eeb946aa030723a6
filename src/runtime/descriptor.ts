/**
 * The contract between generated code and the runtime: a grammar, and how its
 * types map to properties. It is plain JSON. Numbers are indexes into the
 * grammar's lists unless said otherwise.
 *
 * A grammar is a compiled schema set. An "entry" is the `{ name, value }` of
 * one of several possible elements. A "generic node" is an element held as
 * untyped data, as for a wildcard.
 */
import type { Grammar } from "../validator/grammar.ts";
import type { DtdRule } from "./dtd.ts";

/**
 * The newest format. It is raised by an addition that a released runtime would
 * misread. A format only adds to the one before, so the runtime reads them all.
 */
export const DESCRIPTOR_VERSION = 2;

export interface Descriptor {
  /**
   * The lowest format that has every feature this descriptor uses, so that
   * older runtimes can read it where possible.
   */
  readonly version: number;
  readonly grammar: Grammar;
  /** The target namespaces. */
  readonly namespaces: readonly NamespaceRule[];
  /** Whether wide integers are strings rather than bigints. */
  readonly integerStrings?: true;
  /**
   * The entities and namespace declarations of the DTD that the types were
   * generated from. Documents may rely on them.
   */
  readonly dtd?: DtdRule;
  /** The global elements, by their key in `elements`. */
  readonly elements: readonly (readonly [key: string, element: number])[];
  /** The `name` of an element's entries, where it is not the local name. */
  readonly entryNames: Readonly<Record<number, string>>;
  /** One binding for each type of the grammar, at the same index. */
  readonly types: readonly TypeBinding[];
  /** The property rules of all types. Types that inherit a rule share it. */
  readonly properties: readonly PropertyRule[];
}

export interface NamespaceRule {
  readonly uri: string;
  /** The prefix that the schemas use for it, or "". */
  readonly prefix: string;
  /** Whether a root element in it is best written with no prefix. */
  readonly unprefixed: boolean;
}

export interface TypeBinding {
  /** Its key in `types`, and in `factories`. */
  readonly key?: string;
  /** The index in `Descriptor.namespaces` of the module that declares it. */
  readonly ns?: number;
  /** Its `$type`, where that is not the key. */
  readonly tag?: string;
  /** Indexes into `Descriptor.properties`: those for children first, in schema order. */
  readonly properties?: readonly number[];
  /** The index among `properties` of each particle position, where the two differ. */
  readonly routes?: readonly number[];
  /** Whether the order of children is free, as in `xs:all`. */
  readonly unordered?: true;
  /** The adapters of a simple type or of simple content. */
  readonly adapters?: AdapterTree;
}

/** An index into the adapters given to `loadContext`, or those of a type's parts. */
export type AdapterTree =
  | number
  | { readonly item: AdapterTree }
  | { readonly members: readonly (AdapterTree | null)[] };

/**
 * The first of the kinds of property, which say what a property holds. This one
 * holds the values of the one element that the rule refers to.
 */
export const ELEMENT_PROPERTY = 0;
/** `{ name, value }` for the elements that the rule refers to, and their substitutes. */
export const ENTRY_PROPERTY = 1;
/** Generic nodes. */
export const WILDCARD_PROPERTY = 2;
/** The attribute use that the rule refers to. */
export const ATTRIBUTE_PROPERTY = 3;
/** The attributes that a wildcard allows, by their `clark` names. */
export const OTHER_ATTRIBUTES_PROPERTY = 4;
/** Simple content. */
export const VALUE_PROPERTY = 5;

/**
 * Bits of a property's flags. The last two say that it may also hold generic
 * nodes, or text.
 */
export const MANY = 1, REQUIRED = 2, WITH_WILDCARD = 4, WITH_TEXT = 8;

/** A property. `references` are its elements, or its attribute use. */
export type PropertyRule = readonly [
  name: string,
  kind: number,
  flags: number,
  ...references: number[],
];

/** The `name` of an entry that holds a generic node. */
export const WILDCARD_ENTRY = "*";

/**
 * The name of a wrapper element's only property. Bound classes and object paths
 * both hide it.
 */
export const WRAPPED_ITEMS = "$items";
