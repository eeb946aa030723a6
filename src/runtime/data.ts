/** The types that generated declarations are built from. */
import type { QName } from "../xml/names.ts";

/** Namespace declarations, from prefix to URI. The default namespace has the prefix "". */
export interface Namespaces {
  /** The namespace URI. */
  [prefix: string]: string;
}

/** Attribute values by name: `{namespace}localName`, or the local name alone. */
export interface OtherAttributes {
  /** The attribute's text. */
  [name: string]: string;
}

/**
 * What a start tag can say beside attributes and `xsi:type`.
 *
 * @internal
 */
interface Tag {
  /** The namespace declarations that the document made on this element. */
  $xmlns?: Namespaces;
  /** `xsi:schemaLocation`. */
  $schemaLocation?: string;
  /** `xsi:noNamespaceSchemaLocation`. */
  $noNamespaceSchemaLocation?: string;
}

/**
 * What a document said about a primitive or `null` value, which cannot have
 * properties of its own to keep it in.
 */
export interface Markup extends Tag {
  /** Its `xsi:type`. */
  $type?: string;
  /**
   * Its text, where the value does not give it back: "" for an empty element
   * that took its default, or the spelling that a pattern demands. It is
   * written again only while it still means the property's value.
   */
  $text?: string;
  /** The key of its type, where type alternatives chose one. */
  $alternative?: string;
  /** The attributes that its `xsi:type` added. */
  [attribute: string]: unknown;
}

/**
 * An object whose properties may need {@link Markup}.
 *
 * @internal
 */
export interface Holder {
  /** By property: `note`, or `note[2]` in an array. Most documents need none. */
  $markup?: { [property: string]: Markup };
}

/** What the values of all complex types have. */
export interface Complex extends Tag, Holder {
  /** Set only in a {@link Nil}. */
  $nil?: undefined;
  /** The property of each child in turn, where open content or an `xs:all` mixes them. */
  $order?: string[];
}

/** One of several elements that can stand in a place. */
export interface Entry<Name extends string, Value> extends Holder {
  /** The element's local name; `prefix:name` where two namespaces share it. */
  name: Name;
  /** The element's value. */
  value: Value;
}

/** The value of an element of `xs:anyType`. */
export interface AnyContent {
  /**
   * The element's namespace as read; "" for none. Marshal ignores it, and
   * writes the name that the schema declares.
   */
  namespace?: string;
  /** The element's local name as read. Marshal ignores it too. */
  localName?: string;
  /** The prefix to write the name with, where that is in scope. */
  prefix?: string;
  /** All attributes as text, `xsi:type` and `xsi:nil` included. */
  attributes?: OtherAttributes;
  /** Text and elements, white space intact. */
  content?: (string | AnyElement)[];
  /** Every prefix in scope. Nodes with the same scope share one object. */
  $xmlns?: Namespaces;
}

/** A generic node: an element that a wildcard matched. */
export interface AnyElement extends AnyContent, QName {
  /** The namespace URI, or "" for none. */
  namespace: string;
  /** The name without a prefix. */
  localName: string;
}

/**
 * The property names of all members of a union.
 *
 * @internal
 */
type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** Exactly one of the branches: each forbids the properties of the others. */
export type Choice<Branch, Keys extends PropertyKey = KeysOf<Branch>> =
  Branch extends unknown
    ? Branch & { [Key in Exclude<Keys, keyof Branch>]?: never }
    : never;

/** At most one of the branches. */
export type OptionalChoice<Branch> =
  | Choice<Branch>
  | { [Key in KeysOf<Branch>]?: never };

/** What a type that extends `Base` inherits. */
export type Inherited<Base> = {
  [Key in keyof Base as Key extends "$type" ? never : Key]: Base[Key];
};

/** A subtype in the place of its base, where `$type` must name it. */
export type Typed<Subtype> = Subtype & { $type: string };

/** A nil element that has attributes. One with none is `null`. */
export type Nil<Value, Attribute extends string> = Value extends unknown ?
    & { $nil: true }
    & Pick<Value, (Attribute | "$type" | keyof Tag | "$markup") & keyof Value>
    & {
      [
        Key in Exclude<keyof Value, Attribute | "$type" | keyof Complex>
      ]?: never;
    }
  : never;

/** Converts between a simple type's text and a type of your own. */
export interface Adapter<Value> {
  /** Gets valid text, its white space normalised. What it throws becomes a diagnostic. */
  parse(text: string): Value;
  /** Gives the text, which is then validated. What it throws becomes a diagnostic. */
  print(value: Value): string;
}

/** The type that an adapter gives. */
export type Adapted<Of> = Of extends { parse(text: string): infer Value }
  ? Value
  : never;
