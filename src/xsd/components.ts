/**
 * The resolved components of XSD 1.0 and 1.1 (Structures §3). The model stays whole:
 * named groups and each type's own contribution are kept beside the effective
 * properties, because binding needs the first and validation the second.
 */
import type { Datatype, XPathTest, XsdVersion } from "../datatypes/datatype.ts";
import type { QName } from "../xml/names.ts";
import type { NamespaceScope } from "../xml/scope.ts";
import type { XmlElement } from "../xml/tree.ts";

/** A WSDL file, and the root of the file that each of its imports led to. */
export interface WsdlDocument {
  readonly root: XmlElement;
  readonly imports: Map<XmlElement, XmlElement>;
}

/**
 * Maps are keyed by `clark(name)`, which is `{namespace}localName`, and iterate
 * in the order of declaration.
 */
export interface SchemaSet {
  /** The version of XSD that the set was read as; 1.0 when missing. */
  readonly xsdVersion?: XsdVersion;
  /** Depth first from the sources, each document before those it refers to. */
  readonly documents: readonly SchemaDocument[];
  /** Built-in types are not listed: see `builtinType`. */
  readonly types: ReadonlyMap<string, TypeDefinition>;
  readonly elements: ReadonlyMap<string, ElementDeclaration>;
  readonly attributes: ReadonlyMap<string, AttributeDeclaration>;
  readonly groups: ReadonlyMap<string, GroupDefinition>;
  readonly attributeGroups: ReadonlyMap<string, AttributeGroup>;
  readonly notations: ReadonlyMap<string, Notation>;
  /** The WSDL files that were read, for the `wsdl` layer. Missing when there is none. */
  readonly wsdls?: readonly WsdlDocument[];
}

/**
 * One `xs:schema` element. A chameleon, which is an included schema with no
 * target namespace, has one of these for each namespace that it joins.
 */
export interface SchemaDocument {
  readonly url: string;
  /**
   * Equal for all URLs that lead to one file. Schemas inside one WSDL share it.
   */
  readonly identity: string;
  /** The `xs:schema` element; inside a WSDL it has a parent. */
  readonly node: XmlElement;
  /** For a chameleon, the namespace that it took. */
  readonly targetNamespace: string;
  readonly elementsQualified: boolean;
  readonly attributesQualified: boolean;
  /** True for our own schema of a known namespace, such as `xml:`. */
  readonly builtIn: boolean;
  readonly references: readonly DocumentReference[];
  /** The XSD version of the document's set; 1.0 when missing. */
  readonly xsdVersion?: XsdVersion;
}

export interface DocumentReference {
  readonly kind: "import" | "include" | "redefine" | "override";
  readonly node: XmlElement;
  /** Missing for an import that names no document. */
  readonly target?: SchemaDocument;
}

/** Where a component was written. Built-in types have neither part. */
export interface Origin {
  /** Gives the position, the documentation and inline customisations. */
  readonly node?: XmlElement;
  readonly document?: SchemaDocument;
}

/** The origin of a component that stands in a schema document. */
export type WrittenOrigin = Required<Origin>;

export type Derivation = "extension" | "restriction" | "list" | "union";
export type Blocked = "extension" | "restriction" | "substitution";

export type TypeDefinition = SimpleType | ComplexType;

export interface SimpleType extends Origin {
  readonly kind: "simpleType";
  /** Missing when anonymous. */
  readonly name?: QName;
  /** What an anonymous type is written in. */
  readonly owner?: ElementDeclaration | AttributeDeclaration | TypeDefinition;
  /** `anySimpleType` for a list or union, and `anyType` for `anySimpleType`. */
  readonly base: TypeDefinition;
  /** How this step was written. */
  readonly derivation: "restriction" | "list" | "union";
  /** Inherited by a restriction; missing for `anySimpleType`. */
  readonly variety?: "atomic" | "list" | "union";
  readonly itemType?: SimpleType;
  /** As written: a member may itself be a union. */
  readonly memberTypes?: readonly SimpleType[];
  /**
   * The facets of this derivation step alone, in document order. Built-in types
   * list their own facets too.
   */
  readonly facets: readonly Facet[];
  /** The effective value space, with the facets of every step. */
  readonly datatype: Datatype;
  readonly final: ReadonlySet<Derivation>;
  /** The definition that this one replaced through `xs:redefine`. */
  readonly redefines?: SimpleType;
}

export interface Facet extends Origin {
  readonly kind: "facet";
  /** The element's local name, such as `maxLength` or `enumeration`. */
  readonly name: string;
  readonly value: string;
  readonly fixed: boolean;
  /** Only an `assertion` facet has this. Its `value` is the XPath text. */
  readonly test?: XPathTest;
}

/** An `xs:assert`. */
export interface Assertion extends Origin {
  readonly test: XPathTest;
}

/** Elements that a type takes beside those of its content model. */
export interface OpenContent extends Origin {
  /** Whether they may stand anywhere, or only at the end. */
  readonly mode: "interleave" | "suffix";
  readonly wildcard: Wildcard;
}

/** An `xs:alternative`. The first whose test holds gives the element its type. */
export interface TypeAlternative extends Origin {
  /** Missing for a final, default alternative, which always applies. */
  readonly test?: XPathTest;
  readonly type: TypeDefinition;
}

export interface ComplexType extends Origin {
  readonly kind: "complexType";
  readonly name?: QName;
  readonly owner?: ElementDeclaration;
  /** `anyType` is its own base. */
  readonly base: TypeDefinition;
  readonly derivation: "extension" | "restriction";
  readonly abstract: boolean;
  readonly final: ReadonlySet<Derivation>;
  readonly block: ReadonlySet<Blocked>;
  readonly contentKind: "empty" | "simple" | "elementOnly" | "mixed";
  /** The type of simple content. */
  readonly simpleType?: SimpleType;
  /** The effective content model; an extension's is its base's, then its own. */
  readonly particle?: Particle;
  /** The particle written in this definition, even an empty one. */
  readonly ownParticle?: Particle;
  /** The effective uses, inherited ones first, without prohibited ones. */
  readonly attributeUses: readonly AttributeUse[];
  /** The attributes and group references written here, in document order. */
  readonly ownAttributes: readonly (AttributeUse | AttributeGroup)[];
  readonly attributeWildcard?: Wildcard;
  /** The complete wildcard of §3.4.2: this definition's and its groups', not the base's. */
  readonly ownAttributeWildcard?: Wildcard;
  /**
   * The effective open content. A type that has it always has a `particle`,
   * though that may be empty.
   */
  readonly openContent?: OpenContent;
  /** The effective assertions, inherited ones first. */
  readonly assertions?: readonly Assertion[];
  readonly redefines?: ComplexType;
}

/** The children that a complex type or a redefined group allows. */
export type ComplexContent = Pick<
  ComplexType,
  "node" | "particle" | "openContent"
>;

export interface ValueConstraint {
  readonly kind: "default" | "fixed";
  /** As written. */
  readonly value: string;
  /** Resolves a value that is a QName. */
  readonly scope: NamespaceScope;
}

export interface ElementDeclaration extends Origin {
  readonly kind: "element";
  readonly name: QName;
  /** What a local declaration is written in; missing when global. */
  readonly owner?: ComplexType | GroupDefinition;
  readonly type: TypeDefinition;
  readonly nillable: boolean;
  readonly abstract: boolean;
  readonly valueConstraint?: ValueConstraint;
  /** When none of these holds, the element has its `type`. */
  readonly alternatives?: readonly TypeAlternative[];
  /** The first element that `substitutionGroup` names. */
  readonly substitutionHead?: ElementDeclaration;
  /** Any further heads, which only XSD 1.1 allows. */
  readonly otherSubstitutionHeads?: readonly ElementDeclaration[];
  /** The elements that name this one as their head, whether blocked or not. */
  readonly substitutionMembers: readonly ElementDeclaration[];
  readonly block: ReadonlySet<Blocked>;
  readonly final: ReadonlySet<Derivation>;
  readonly identityConstraints: readonly IdentityConstraint[];
}

export interface AttributeDeclaration extends Origin {
  readonly kind: "attribute";
  readonly name: QName;
  /** What a local declaration is written in; missing when global. */
  readonly owner?: ComplexType | AttributeGroup;
  readonly type: SimpleType;
  readonly valueConstraint?: ValueConstraint;
  /** Whether the type alternatives of descendants see it. */
  readonly inheritable?: boolean;
}

/**
 * Its node is the `xs:attribute` that declares the attribute or refers to it.
 */
export interface AttributeUse extends Origin {
  readonly kind: "attributeUse";
  readonly declaration: AttributeDeclaration;
  readonly required: boolean;
  /** Its own, or else the declaration's. */
  readonly valueConstraint?: ValueConstraint;
  /** Its own, or else the declaration's. */
  readonly inheritable?: boolean;
}

export interface AttributeGroup extends Origin {
  readonly kind: "attributeGroup";
  readonly name: QName;
  readonly attributeUses: readonly AttributeUse[];
  readonly ownAttributes: readonly (AttributeUse | AttributeGroup)[];
  readonly attributeWildcard?: Wildcard;
  readonly redefines?: AttributeGroup;
}

/**
 * Its node bears the occurrence attributes. Particles with `maxOccurs="0"` are
 * kept, since binding sees them; they match nothing.
 */
export interface Particle extends Origin {
  readonly kind: "particle";
  readonly min: number;
  /** `Infinity` for unbounded. */
  readonly max: number;
  readonly term: Term;
}

/** A `GroupDefinition` stands for a reference to it, and means its `group`. */
export type Term = ElementDeclaration | Wildcard | ModelGroup | GroupDefinition;

export interface ModelGroup extends Origin {
  readonly kind: "modelGroup";
  readonly compositor: "sequence" | "choice" | "all";
  readonly particles: readonly Particle[];
}

export interface GroupDefinition extends Origin {
  readonly kind: "group";
  readonly name: QName;
  readonly group: ModelGroup;
  readonly redefines?: GroupDefinition;
}

export interface Wildcard extends Origin {
  readonly kind: "wildcard";
  /** Whether `namespaces` lists what is allowed or what is not; `##any` excludes nothing. */
  readonly mode: "only" | "except";
  /** "" stands for no namespace, so `##other` excludes "" and the target. */
  readonly namespaces: readonly string[];
  readonly processContents: "strict" | "lax" | "skip";
  /** The names in `notQName`. */
  readonly excludedNames?: readonly QName[];
  /** `##defined`: whether the names of global declarations are excluded. */
  readonly excludesDefined?: boolean;
  /**
   * `##definedSibling`: whether the names of the content model's own elements
   * are excluded.
   */
  readonly excludesSiblings?: boolean;
}

export interface IdentityConstraint extends Origin {
  readonly kind: "identityConstraint";
  readonly name: QName;
  readonly category: "key" | "keyref" | "unique";
  readonly selector: IdentityPath;
  readonly fields: readonly IdentityPath[];
  /**
   * The key that a keyref refers to. A keyref lacks it only when its `refer` is
   * invalid and that violation was tolerated.
   */
  readonly referencedKey?: IdentityConstraint;
}

/** The XPath subset of §3.11.6, parsed. */
export interface IdentityPath {
  readonly text: string;
  readonly alternatives: readonly {
    /** Whether the path starts with `.//`. */
    readonly descendant: boolean;
    /** The child steps; `.` steps are dropped. */
    readonly steps: readonly NameTest[];
    readonly attribute?: NameTest;
  }[];
}

/** A missing part matches anything. */
export type NameTest = Partial<QName>;

export interface Notation extends Origin {
  readonly kind: "notation";
  readonly name: QName;
}

export type Component =
  | TypeDefinition
  | Facet
  | ElementDeclaration
  | AttributeDeclaration
  | AttributeUse
  | AttributeGroup
  | Particle
  | ModelGroup
  | GroupDefinition
  | Wildcard
  | IdentityConstraint
  | Notation;
