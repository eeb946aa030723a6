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
  /** The base of a type. */
  readonly base?: SchemaComponent;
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
