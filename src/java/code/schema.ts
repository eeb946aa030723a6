/** What a plugin sees of the schema. */
import type { Place } from "../../diagnostics/diagnostic.ts";
import type { QName } from "../../xml/names.ts";

/** A schema component, as XSD Structures defines them. */
export interface SchemaComponent {
  /** Such as `complexType`, `simpleType`, `element`, `particle`, `attributeUse` or `facet`. */
  readonly kind: string;
  /** The name of a type or element; for a facet, the name of its XML element. */
  readonly name?: QName | string;
  /** The type of an element or attribute declaration. */
  readonly type?: SchemaComponent;
  /** What a local declaration or anonymous type is written in. */
  readonly owner?: SchemaComponent;
  /** The base of a type. */
  readonly base?: SchemaComponent;
  /** How a type is made of its base: `extension`, `restriction`, `list` or `union`. */
  readonly derivation?: string;
  /** The facets that this step of a simple type adds. */
  readonly facets?: readonly SchemaComponent[];
  /** The value of a facet. */
  readonly value?: string;
  /** The type of the items of a list type. */
  readonly itemType?: SchemaComponent;
  /** The type of a complex type's simple content. */
  readonly simpleType?: SchemaComponent;
  /** The content model of a complex type, with what it inherits. */
  readonly particle?: SchemaComponent;
  /** The part of the content model that the type itself declares. */
  readonly ownParticle?: SchemaComponent;
  /** Whether a complex type or element is abstract. */
  readonly abstract?: boolean;
  /** How often a particle must occur. */
  readonly min?: number;
  /** How often a particle may occur; `Infinity` for unbounded. */
  readonly max?: number;
  /** What a particle matches: an element, a wildcard, a model group or a named group. */
  readonly term?: SchemaComponent;
  /** The model group of a named group. */
  readonly group?: SchemaComponent;
  /** The kind of a model group: `sequence`, `choice` or `all`. */
  readonly compositor?: string;
  /** The particles of a model group. */
  readonly particles?: readonly SchemaComponent[];
  /** The attribute that an attribute use refers to. */
  readonly declaration?: SchemaComponent;
  /** Whether an element may be nil. */
  readonly nillable?: boolean;
  /** The `default` or `fixed` value of an element or attribute. */
  readonly valueConstraint?: { readonly kind: string; readonly value: string };
  /** The element of the schema in which it is written. */
  readonly node?: SchemaElement;
}

/** An XML element of a schema or of a binding file. */
export interface SchemaElement extends QName, Place {
  /** The prefix that it is written with, or the empty string. */
  readonly prefix: string;
  /** Its attributes, without namespace declarations. */
  readonly attributes: readonly SchemaAttribute[];
  /** Its child elements. */
  readonly elements: readonly SchemaElement[];
  /** An attribute; by default, one of no namespace. */
  attribute(localName: string, namespace?: string): SchemaAttribute | undefined;
  /** The value of an attribute. */
  get(localName: string, namespace?: string): string | undefined;
  /** Its text, and that of its descendants. */
  text(): string;
}

/** An attribute of an XML element. */
export interface SchemaAttribute extends QName, Place {
  /** Its value. */
  readonly value: string;
}
