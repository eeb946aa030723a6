/**
 * Annotated classes as XML sees them, from which schemas are written. Two
 * readers make this model: one for JAXB's annotations in Java, and one for
 * TypeScript decorators. A reader has applied its language's defaults, so every
 * name is final, and an adapted type is replaced by the one in the XML.
 */
import type { Place } from "../diagnostics/diagnostic.ts";
import { type QName, XSD_NAMESPACE } from "../xml/names.ts";

export interface ClassModel {
  readonly types: readonly MappedType[];
  /** Global elements that no class stands for. */
  readonly elements: readonly DeclaredElement[];
  readonly namespaces: ReadonlyMap<string, NamespaceSettings>;
  /** Whether the classes look as if xjc had generated them. */
  readonly isGenerated?: boolean;
}

export interface NamespaceSettings {
  readonly elementForm?: Form;
  readonly attributeForm?: Form;
  /**
   * The location of an existing schema for the namespace, in which case none is
   * written. If it is empty, imports have no `schemaLocation`.
   */
  readonly location?: string;
  /** Prefixes to declare, by namespace. */
  readonly prefixes?: ReadonlyMap<string, string>;
}

export type Form = "qualified" | "unqualified";

export type Type = BuiltinType | MappedType;
export type MappedType = MappedClass | EnumType | MappedArray;

export interface BuiltinType {
  readonly kind: "builtin";
  readonly name: QName;
}

interface SourceDeclaration {
  /** The name in the source, for messages. */
  readonly sourceName: string;
  readonly place: Place;
  readonly documentation?: string;
}

interface MappedTypeBase extends SourceDeclaration {
  /** Missing for an anonymous type. */
  readonly name?: QName;
  /** The global element that the type stands for. */
  readonly element?: QName;
  /** The Java package, for a class that xjc can reuse through an episode. */
  readonly packageName?: string;
}

/** Types refer to each other, so a reader fills in the mutable parts afterwards. */
export interface MappedClass extends MappedTypeBase {
  readonly kind: "class";
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  /** False when the elements may come in any order. */
  isOrdered: boolean;
  /** Keeps a class with only `@XmlValue` from becoming a simple type. */
  isComplex?: boolean;
  base?: MappedClass;
  /** The class's own properties, without inherited ones, in schema order. */
  properties: MappedProperty[];
}

export interface EnumType extends MappedTypeBase {
  readonly kind: "enum";
  readonly base: Type;
  readonly values: readonly { value: string; documentation?: string }[];
}

/** An array where a single value is needed, such as in another array. */
export interface MappedArray extends MappedTypeBase {
  readonly kind: "array";
  readonly name: QName;
  readonly item: Type;
}

export interface DeclaredElement extends SourceDeclaration {
  readonly name: QName;
  readonly type: Type;
  readonly nillable: boolean;
  readonly defaultValue?: string;
  /** The element holds a list of `type`. */
  readonly isList: boolean;
  /**
   * True for an `@XmlElementDecl` with a `scope`. The schema declares it
   * locally, in the property that refers to it.
   */
  readonly isScoped: boolean;
}

export interface MappedFacet {
  readonly name: string;
  readonly value: string;
}

/** A type as one property uses it. */
export interface TypeUse {
  readonly type: Type;
  /** The simple type to write in place of `type`, such as `xs:IDREF`. */
  readonly schemaType?: QName;
  readonly facets?: readonly MappedFacet[];
  readonly mimeType?: string;
}

export type MappedProperty =
  | ElementsProperty
  | ReferencesProperty
  | MapProperty
  | AttributeProperty
  | ValueProperty
  | AnyAttributeProperty;

export type ContentProperty =
  | ElementsProperty
  | ReferencesProperty
  | MapProperty;

export interface OccurrenceRange {
  readonly min: number;
  /** `Infinity` for unbounded. */
  readonly max: number;
}

/** The element that `@XmlElementWrapper` puts around a property's elements. */
export interface Wrapper {
  readonly name: QName;
  readonly required: boolean;
  readonly nillable: boolean;
}

/** One element, or a choice of several. */
export interface ElementsProperty extends SourceDeclaration {
  readonly kind: "elements";
  readonly alternatives: readonly PropertyElement[];
  readonly occurs: OccurrenceRange;
  readonly wrapper?: Wrapper;
}

export interface PropertyElement extends TypeUse {
  readonly name: QName;
  readonly nillable: boolean;
  readonly defaultValue?: string;
  /** The element holds a list of `type`. */
  readonly isList: boolean;
}

/** A choice of elements that are declared elsewhere, with text or a wildcard. */
export interface ReferencesProperty extends SourceDeclaration {
  readonly kind: "references";
  readonly alternatives: readonly ReferencedElement[];
  readonly wildcard?: "skip" | "lax";
  readonly isMixed: boolean;
  readonly occurs: OccurrenceRange;
  readonly wrapper?: Wrapper;
}

export type ReferencedElement =
  & Pick<DeclaredElement, "name" | "type" | "isScoped">
  & Partial<DeclaredElement>;

/**
 * A `Map`, written as `entry` elements that each hold a `key` and a `value`.
 */
export interface MapProperty extends SourceDeclaration {
  readonly kind: "map";
  readonly wrapper: Wrapper;
  readonly key: Type;
  readonly value: Type;
}

export interface AttributeProperty extends SourceDeclaration, TypeUse {
  readonly kind: "attribute";
  readonly name: QName;
  readonly required: boolean;
  readonly isList: boolean;
}

/** The text of the class's element: `@XmlValue`. */
export interface ValueProperty extends SourceDeclaration, TypeUse {
  readonly kind: "value";
  readonly isList: boolean;
}

export interface AnyAttributeProperty extends SourceDeclaration {
  readonly kind: "anyAttribute";
}

export function xsdName(localName: string): QName {
  return { namespace: XSD_NAMESPACE, localName };
}

export function builtinNamed(localName: string): BuiltinType {
  return { kind: "builtin", name: xsdName(localName) };
}

export const ANY_TYPE: BuiltinType = builtinNamed("anyType");

export function sameName(a: QName | undefined, b: QName): boolean {
  return a?.localName === b.localName && a.namespace === b.namespace;
}

/** Whether the property is part of the content model, as child elements are. */
export function isContent(
  property: MappedProperty,
): property is ContentProperty {
  const { kind } = property;
  return kind === "elements" || kind === "references" || kind === "map";
}

/** A class and then its base classes. */
export function lineageOf(type: MappedClass | undefined): MappedClass[] {
  const lineage = [];
  for (; type; type = type.base) lineage.push(type);
  return lineage;
}

/** The properties of a class, after those that it inherits. */
export function propertiesOf(type: MappedClass): MappedProperty[] {
  return lineageOf(type).reverse().flatMap(({ properties }) => properties);
}

/** The property that holds the text, in a class or one of its bases. */
export function valueOf(type: MappedClass): ValueProperty | undefined {
  return propertiesOf(type).find((property) => property.kind === "value");
}

/** True when the type's values are text alone. */
export function isSimple(type: Type): boolean {
  if (type.kind !== "class") return type.kind !== "array" && type !== ANY_TYPE;
  const { base, properties, isComplex } = type;
  return !base && !isComplex &&
    properties.some(({ kind }) => kind === "value") &&
    properties.every(({ kind }) => kind === "value" || kind === "anyAttribute");
}

/** Merges the settings of each namespace. The first to give a value wins. */
export function mergeSettings(
  all: readonly [string, NamespaceSettings][],
): Map<string, NamespaceSettings> {
  const merged = new Map<string, NamespaceSettings>();
  for (const [namespace, settings] of all) {
    const known = merged.get(namespace) ?? {};
    merged.set(namespace, {
      elementForm: known.elementForm ?? settings.elementForm,
      attributeForm: known.attributeForm ?? settings.attributeForm,
      location: known.location ?? settings.location,
      prefixes: new Map([...settings.prefixes ?? [], ...known.prefixes ?? []]),
    });
  }
  return merged;
}
