/**
 * The JAXB view of a schema set: which classes exist and what their properties
 * hold. Classes refer to each other by identity, so they can still be renamed.
 */
import type { JavaTypeBinding } from "../../binding/declarations.ts";
import type { QName } from "../../xml/names.ts";
import type {
  AttributeUse,
  ComplexType,
  Component,
  ElementDeclaration,
  Facet,
  SimpleType,
} from "../../xsd/components.ts";
import type { Code } from "../code/code.ts";
import type { ClassType, JavaType } from "../code/types.ts";

export interface BoundModel {
  /** In the order of creation, so an outer class stands before those in it. */
  readonly classes: GeneratedClass[];
  readonly elements: BoundElement[];
  readonly adapters: GeneratedAdapter[];
}

/** A class, property or enum constant, whose name may yet change in a clash. */
export interface NamedBinding {
  name: string;
  /** Whether the user chose the name. Such a name wins a clash. */
  readonly customName: boolean;
  /** What a customisation of the name is attached to. */
  readonly component: Component;
  /** Markup from a `javadoc` customisation. */
  readonly javadoc?: string;
}

export interface ClassPlacement extends NamedBinding {
  readonly packageName: string;
  /** The class that it is nested in. */
  readonly outer?: Container;
}

export type Container = Bean | ElementClass;
export type GeneratedClass = Bean | EnumClass | ElementClass;

/** The class of a complex type. */
export interface Bean extends ClassPlacement {
  readonly kind: "bean";
  readonly type: ComplexType | SimpleType;
  /** Missing for an anonymous type, and for one that `xs:redefine` replaced. */
  readonly typeName?: QName;
  /** The global element that shares this class. */
  readonly element?: ElementDeclaration;
  /** Whether the class gets `@XmlRootElement` with that element's name. */
  rootElement: boolean;
  readonly abstract: boolean;
  /** The user's subclass, which JAXB is to create instead. */
  readonly implClass?: ClassType;
  /** What follows `create` in its factory method, when not derived from its name. */
  factoryName?: string;
  base?: Bean | ExistingClass;
  readonly subclasses: Bean[];
  readonly properties: BeanProperty[];
  /** The local elements that it holds in `JAXBElement`s, by `clark` name. */
  scoped?: Map<string, BoundElement>;
  /** False for `xs:all`. */
  ordered: boolean;
  /** Whether it or a superclass keeps all child elements in one list. */
  catchAll: boolean;
  /**
   * Whether the class declares or inherits the map for an attribute wildcard.
   * JAXB allows only one such map in a class and its superclasses.
   */
  otherAttributes?: "declared" | "inherited";
}

export interface EnumClass extends ClassPlacement {
  readonly kind: "enum";
  readonly type: SimpleType;
  /** What each constant stands for. */
  readonly base: BoundValue;
  readonly constants: readonly EnumConstant[];
}

export interface EnumConstant extends NamedBinding {
  readonly component: Facet;
}

/** A subclass of `JAXBElement`. */
export interface ElementClass extends ClassPlacement {
  readonly kind: "elementClass";
  readonly component: ElementDeclaration;
}

/**
 * A class that is not generated: a `ref` customisation names it, perhaps in an
 * episode, the binding file that lists an earlier run's classes.
 */
export interface ExistingClass {
  readonly kind: "existing";
  readonly type: ClassType;
  /** For an enum of an earlier run, the expression for the constant of a value. */
  readonly constantOf?: (text: string) => Code | undefined;
}

/** A type of the JDK that JAXB converts by itself. */
export interface JdkType {
  readonly kind: "leaf";
  /** Primitive where there is one. */
  readonly type: JavaType;
  /** The built-in schema type that JAXB assumes for it. */
  readonly schemaType?: string;
}

export type BoundType = JdkType | Bean | EnumClass | ExistingClass;

/** How the content of an element or attribute is held. */
export interface BoundValue {
  /** With an adapter, the type on its XML side. */
  readonly target: BoundType;
  /** Whether it is a list of `target`, written with spaces between. */
  readonly list?: boolean;
  readonly id?: "ID" | "IDREF";
  readonly adapter?: JavaAdapter;
  readonly mimeType?: string;
}

/** A value that the schema spells out. */
export type Literal =
  | Code
  | {
    readonly kind: "constant";
    readonly of: EnumClass;
    readonly constant: EnumConstant;
  }
  | {
    readonly kind: "adapted";
    readonly adapter: JavaAdapter;
    readonly text: string;
  };

export type JavaAdapter = ExistingAdapter | GeneratedAdapter;

export interface ExistingAdapter {
  /**
   * All kinds but `user` are JAXB's own adapters. A `user` adapter may throw
   * checked exceptions.
   */
  readonly kind: "whiteSpace" | "hexBinary" | "attachment" | "user";
  readonly type: ClassType;
  /** The type on its Java side. */
  readonly javaType: JavaType;
  /** Whether the customisation names the primitive type that `javaType` boxes. */
  readonly primitive?: boolean;
}

export interface GeneratedAdapter {
  readonly kind: "generated";
  packageName: string;
  /** Given once the other classes of the package have their names. */
  name: string;
  readonly javaType: JavaType;
  /** A `javaType` customisation, or the name of the built-in type that it converts. */
  readonly source: JavaTypeBinding | string;
  /** The primitive type that the schema type would have had. */
  readonly xmlPrimitive?: string;
}

/** An element that is held in a `JAXBElement`, and so has a factory method. */
export interface BoundElement {
  readonly kind: "element";
  readonly declaration: ElementDeclaration;
  readonly packageName: string;
  /** The class that a local element is used in. */
  readonly scope?: Bean;
  readonly elementClass?: ElementClass;
  readonly value: BoundValue;
  readonly inlineBinary: boolean;
  head?: BoundElement;
  /** The elements that name it as their head. */
  readonly substitutes: BoundElement[];
  /** False when an earlier run wrote its factory method. */
  readonly generated: boolean;
  factoryName?: string;
}

export interface PropertyBase extends NamedBinding {
  fieldName: string;
  readonly collection: boolean;
  readonly required: boolean;
  /** `indexed`, or the class of the list. */
  readonly collectionType?: string;
  /** Whether it gets an `isSetX` method. */
  readonly isSet: boolean;
  /** The type that a customisation gives to the property. */
  readonly baseType?: JavaType;
  readonly inlineBinary: boolean;
}

/**
 * A property of plain values, where the class of each value tells which element
 * it is. It gets `@XmlElement` or `@XmlElements`.
 */
export interface ElementProperty extends PropertyBase {
  readonly kind: "element";
  readonly elements: readonly {
    readonly declaration: ElementDeclaration;
    readonly value: BoundValue;
  }[];
}

/**
 * A property that holds elements together with their names, wildcard content or
 * text. It gets `@XmlElementRef`, `@XmlAnyElement` or `@XmlMixed`.
 */
export interface ReferenceProperty extends PropertyBase {
  readonly kind: "reference";
  readonly elements: readonly {
    readonly name: QName;
    readonly declaration: ElementDeclaration;
    readonly target: BoundElement | Bean | ExistingClass;
  }[];
  /** `skip` gives DOM elements only. */
  readonly wildcard?: "lax" | "skip";
  readonly mixed: boolean;
  /**
   * Set under `generateMixedExtensions`. `content` marks the list of a mixed
   * base type, and `override` the property with which an extension adds to it.
   */
  readonly extensible?: "content" | "override";
}

export interface BeanAttributeProperty extends PropertyBase {
  readonly kind: "attribute";
  readonly component: AttributeUse;
  readonly value: BoundValue;
  /** The default or fixed value, where Java can write it. */
  readonly literal?: Literal;
  /** Whether its fixed value becomes a static field, with no accessors. */
  readonly constant: boolean;
}

/** Simple content: `@XmlValue`. */
export interface BeanValueProperty extends PropertyBase {
  readonly kind: "value";
  readonly value: BoundValue;
  readonly simpleType?: SimpleType;
}

export type BeanProperty =
  | ElementProperty
  | ReferenceProperty
  | BeanAttributeProperty
  | BeanValueProperty;

/** The generated superclasses, nearest first. */
export function ancestorsOf(bean: Bean): Bean[] {
  const ancestors: Bean[] = [];
  for (let at = bean.base; at?.kind === "bean"; at = at.base) {
    ancestors.push(at);
  }
  return ancestors;
}

/**
 * Whether a bean is the class of an element that only extends the separate
 * class of its named type.
 */
export function extendsOwnType(
  { element, type, typeName }: Pick<Bean, "element" | "type" | "typeName">,
): boolean {
  return element !== undefined && type.name !== undefined && !typeName;
}

/** The name with those of its outer classes before it. */
export function nestedName(placed: ClassPlacement, separator: string): string {
  const { outer, name } = placed;
  return outer ? nestedName(outer, separator) + separator + name : name;
}

/**
 * How the property's one kind of value is held. Undefined for a property of
 * several elements, or of `JAXBElement`s.
 */
export function soleValueOf(property: BeanProperty): BoundValue | undefined {
  if (property.kind === "reference") return undefined;
  if (property.kind !== "element") return property.value;
  return property.elements.length === 1
    ? property.elements[0].value
    : undefined;
}

export function elementNamesOf(property: BeanProperty): QName[] {
  if (property.kind === "reference") {
    return property.elements.map(({ name }) => name);
  }
  return property.kind === "element"
    ? property.elements.map(({ declaration }) => declaration.name)
    : [];
}
