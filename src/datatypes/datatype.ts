/**
 * A simple type's value space as plain JSON data (XSD Datatypes §2). Generated
 * code embeds it, so a built-in is just its name, and a derived type holds only
 * the facets that schemas added.
 */
import type { NamespaceScope } from "../xml/scope.ts";

export type XsdVersion = "1.0" | "1.1";

export type PrimitiveName =
  | "string"
  | "boolean"
  | "decimal"
  | "float"
  | "double"
  | "duration"
  | "dateTime"
  | "time"
  | "date"
  | "gYearMonth"
  | "gYear"
  | "gMonthDay"
  | "gDay"
  | "gMonth"
  | "hexBinary"
  | "base64Binary"
  | "anyURI"
  | "QName"
  | "NOTATION";

export type BuiltinName =
  | "anySimpleType"
  | PrimitiveName
  | "normalizedString"
  | "token"
  | "language"
  | "NMTOKEN"
  | "NMTOKENS"
  | "Name"
  | "NCName"
  | "ID"
  | "IDREF"
  | "IDREFS"
  | "ENTITY"
  | "ENTITIES"
  | "integer"
  | "nonPositiveInteger"
  | "negativeInteger"
  | "long"
  | "int"
  | "short"
  | "byte"
  | "nonNegativeInteger"
  | "unsignedLong"
  | "unsignedInt"
  | "unsignedShort"
  | "unsignedByte"
  | "positiveInteger"
  | Xsd11BuiltinName;

export type Xsd11BuiltinName =
  | "anyAtomicType"
  | "dateTimeStamp"
  | "dayTimeDuration"
  | "yearMonthDuration"
  | "error";

export type ExplicitTimezone = "required" | "prohibited" | "optional";

/** The XPath of an assertion or a type alternative, with its static context. */
export interface XPathTest {
  /** The expression as the schema writes it. */
  readonly test: string;
  /** The prefixes that it may use, and their namespaces. */
  readonly prefixes?: readonly (readonly [string, string])[];
  /** The namespace of element and type names that have no prefix. */
  readonly defaultNamespace?: string;
  /** The schema author's own words for a failure. */
  readonly message?: string;
}

export type WhiteSpace = "preserve" | "replace" | "collapse";

export type CountFacet =
  | "length"
  | "minLength"
  | "maxLength"
  | "totalDigits"
  | "fractionDigits";

export type BoundFacet =
  | "minInclusive"
  | "minExclusive"
  | "maxInclusive"
  | "maxExclusive";

export type FacetName =
  | CountFacet
  | BoundFacet
  | "whiteSpace"
  | "pattern"
  | "enumeration"
  | "explicitTimezone"
  | "assertion";

/** The facets in force after every step of restriction. */
export interface FacetsInForce {
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
  readonly minInclusive?: string;
  readonly minExclusive?: string;
  readonly maxInclusive?: string;
  readonly maxExclusive?: string;
  readonly whiteSpace?: WhiteSpace;
  /**
   * One entry for each step of restriction, the base's first. A value must
   * match at least one pattern of every entry.
   */
  readonly pattern?: readonly (readonly string[])[];
  /** The allowed values as written, with white space normalised. */
  readonly enumeration?: readonly string[];
  /**
   * The `Checker.key` of each enumerated value. It is stored only for types
   * with QName or NOTATION values, whose prefixes cannot be resolved later.
   */
  readonly enumerationKeys?: readonly string[];
  readonly explicitTimezone?: ExplicitTimezone;
  /** The assertions of every step of restriction, the base's first. */
  readonly assertions?: readonly XPathTest[];
  /** The facets that a further restriction may not change. */
  readonly fixed?: readonly FacetName[];
}

/** A built-in type, atomic or list, with more facets. */
export interface RestrictedBuiltin extends FacetsInForce {
  readonly base: BuiltinName;
  /** Whether it has the lexical space of XSD 1.1, such as the year 0000. */
  readonly xsd11?: true;
}

export interface ListDatatype extends FacetsInForce {
  readonly item: Datatype;
}

export interface UnionDatatype extends FacetsInForce {
  /** As written: a member may itself be a union. */
  readonly members: readonly Datatype[];
}

export type Datatype =
  | BuiltinName
  | RestrictedBuiltin
  | ListDatatype
  | UnionDatatype;

/** What a value's meaning may depend on. An `XmlParser` is one. */
export interface ValueContext {
  /** Resolves the prefix of a QName or NOTATION. */
  readonly scope: NamespaceScope;
  /** When missing, any name passes as an ENTITY. */
  readonly unparsedEntities?: ReadonlySet<string>;
  /**
   * The declared notations, by `{namespace}localName`. When missing, any QName
   * passes as a NOTATION.
   */
  readonly notations?: { has(name: string): boolean };
}

/** Why a text is no value of a type. */
export interface ValueProblem {
  /** What was found and what was expected; starts with the quoted value. */
  readonly message: string;
  readonly hint?: string;
  /** The facet that was broken; missing when the text has the wrong form. */
  readonly facet?: FacetName;
  /** For `pattern`: the first pattern of the step that did not match. */
  readonly pattern?: string;
  /** Whether the fault is in an item of a list, so that `facet` is the item type's. */
  readonly inItem?: boolean;
}

/** The part that a name plays in a document's table of IDs. */
export type IdRole = "ID" | "IDREF";

/** A compiled datatype. Every method takes the text as it stands in the document. */
export interface Checker {
  readonly datatype: Datatype;
  /** `preserve` for a union, whose members each normalise for themselves. */
  readonly whiteSpace: WhiteSpace;
  /** Whether every text is valid, so that it need not even be gathered. */
  readonly acceptsAll: boolean;
  /** Whether `forEachId` can ever call back. */
  readonly hasIds: boolean;
  /** The nearest built-in type. Undefined for a list or a union. */
  readonly builtin: BuiltinName | undefined;
  /** The item type, if this is a list. */
  readonly item: Checker | undefined;
  /** The member types, if this is a union. Nested unions are not flattened. */
  readonly members: readonly Checker[] | undefined;
  /** Returns the text itself when there is nothing to change. */
  normalize(text: string): string;
  accepts(text: string, context: ValueContext): boolean;
  /** Undefined when the text is valid. */
  check(text: string, context: ValueContext): ValueProblem | undefined;
  /**
   * Gives a key for a valid text. Two keys are equal exactly when the values
   * are, so the decimals `1.0` and `01` share one.
   */
  key(text: string, context: ValueContext): string;
  /** The atomic or list type that reads a text: this one, or a union's first fitting member. */
  member(text: string, context: ValueContext): Checker | undefined;
  /** Visits each ID and IDREF in a valid text. */
  forEachId(
    text: string,
    context: ValueContext,
    visit: (role: IdRole, name: string) => void,
  ): void;
}
