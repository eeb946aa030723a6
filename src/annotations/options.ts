/** What the decorators take. The names are JAXB's, where it has them. */
import type { ClassReference, ValueType } from "./value-types.ts";

/**
 * What JAXB reads from a package.
 *
 * @internal
 */
export interface XmlSchemaOptions {
  /** The namespace of types and root elements. Default: none. */
  readonly namespace?: string;
  /** Whether child elements are in their class's namespace. Default: `unqualified`. */
  readonly elementFormDefault?: "qualified" | "unqualified";
  /** Whether attributes are in their class's namespace. Default: `unqualified`. */
  readonly attributeFormDefault?: "qualified" | "unqualified";
  /** Namespaces by the prefixes to use for them. */
  readonly xmlns?: Readonly<Record<string, string>>;
}

/**
 * The name of an element, an attribute or a type.
 *
 * @internal
 */
export interface NameOptions {
  /** Default: the name of the field, or of the class with a small first word. */
  readonly name?: string;
  /** Default: as `XmlSchema` says. */
  readonly namespace?: string;
}

/**
 * What may be documented.
 *
 * @internal
 */
export interface DocumentationOptions {
  /** The text of `xs:documentation`. */
  readonly documentation?: string;
}

/**
 * The options of `XmlType`. The name `""` makes the type anonymous.
 *
 * @internal
 */
export interface TypeOptions extends NameOptions, DocumentationOptions {
  /** The fields in the order of their elements; `[]` for any order. Default: as declared. */
  readonly propOrder?: readonly string[];
  /** Only its subclasses may stand in a document. */
  readonly abstract?: boolean;
}

/** Limits on a simple value, or on each item where there are several. */
export interface Facets {
  /** The exact length. */
  readonly length?: number;
  /** The least length. */
  readonly minLength?: number;
  /** The greatest length. */
  readonly maxLength?: number;
  /** In the dialect of XML Schema: it matches the whole value, without `^` and `$`. */
  readonly pattern?: string;
  /** The least value. */
  readonly minInclusive?: number | bigint | string;
  /** Values must be greater. */
  readonly minExclusive?: number | bigint | string;
  /** The greatest value. */
  readonly maxInclusive?: number | bigint | string;
  /** Values must be less. */
  readonly maxExclusive?: number | bigint | string;
  /** The most digits in all. */
  readonly totalDigits?: number;
  /** The most digits after the point. */
  readonly fractionDigits?: number;
  /** How white space is normalised before the value is checked. */
  readonly whiteSpace?: "preserve" | "replace" | "collapse";
}

/**
 * What one value is.
 *
 * @internal
 */
export interface TypedOptions<Type = ValueType> {
  /** Default: `"string"`. */
  readonly type?: Type;
  /** Limits on a simple value. */
  readonly facets?: Facets;
}

/**
 * Whether a field is an array.
 *
 * @internal
 */
export interface RepeatOptions<Repeated = boolean>
  extends DocumentationOptions {
  /** The field is an array: of elements, or of the items of a list in text. */
  readonly repeated?: Repeated;
}

/**
 * How often a field's elements occur.
 *
 * @internal
 */
export interface OccursOptions<Repeated = boolean>
  extends RepeatOptions<Repeated> {
  /** At least one must be there. Default: false. */
  readonly required?: boolean;
  /** The least number of repeated elements. */
  readonly minOccurs?: number;
  /** The greatest number of repeated elements. */
  readonly maxOccurs?: number;
}

/**
 * One element, alone or as an alternative in `XmlElements`.
 *
 * @internal
 */
export interface ElementAlternative<Type = ValueType, Nillable = boolean>
  extends NameOptions, TypedOptions<Type> {
  /** `null` is written as `xsi:nil`. */
  readonly nillable?: Nillable;
  /** The text that an empty element stands for. */
  readonly defaultValue?: string;
}

/**
 * The options of `XmlElement`.
 *
 * @internal
 */
export interface ElementOptions<
  Type = ValueType,
  Repeated = boolean,
  Nillable = boolean,
> extends ElementAlternative<Type, Nillable>, OccursOptions<Repeated> {}

/**
 * The options of `XmlValue`.
 *
 * @internal
 */
export interface ValueOptions<Type = ValueType, Repeated = boolean>
  extends TypedOptions<Type>, RepeatOptions<Repeated> {}

/**
 * The options of `XmlAttribute`.
 *
 * @internal
 */
export interface AttributeOptions<Type = ValueType, Repeated = boolean>
  extends NameOptions, ValueOptions<Type, Repeated> {
  /** It must be there. Default: false. */
  readonly required?: boolean;
}

/**
 * The options of `XmlElementWrapper`.
 *
 * @internal
 */
export interface WrapperOptions extends NameOptions {
  /** It must be there, even around nothing. Default: false. */
  readonly required?: boolean;
  /** `null` is written as `xsi:nil`. */
  readonly nillable?: boolean;
}

/**
 * The options of `XmlElementRef`. Unlike other elements, a single one is required by default.
 *
 * @internal
 */
export interface ReferenceOptions<Type = ClassReference, Repeated = boolean>
  extends OccursOptions<Repeated> {
  /** The class whose root element may stand here, with those of its subclasses. */
  readonly type: Type;
}

/**
 * The options of `XmlAnyElement`. A single element is required by default.
 *
 * @internal
 */
export interface AnyElementOptions<Repeated = boolean>
  extends OccursOptions<Repeated> {
  /** Validates the elements that the context declares. Default: false. */
  readonly lax?: boolean;
}

/**
 * The options of `XmlMixed`.
 *
 * @internal
 */
export interface MixedOptions<
  Classes = readonly ClassReference[],
  Any = boolean,
> extends DocumentationOptions {
  /** The classes whose root elements may stand in the text, with those of their subclasses. */
  readonly elements?: Classes;
  /** Elements of other namespaces may stand there too, as generic nodes. */
  readonly anyElement?: Any;
}
