/**
 * What validation needs of a schema set, as plain data that survives JSON.
 * Rules refer to each other by their index in the grammar's lists, and a
 * property that has its usual value is left out.
 */
import type { Datatype, XPathTest } from "../datatypes/datatype.ts";

/** A compiled schema set. */
export interface Grammar {
  /** Namespace URIs; the first is "", for no namespace. */
  readonly namespaces: readonly string[];
  /** Global and local element declarations. */
  readonly elements: readonly ElementRule[];
  /** Simple and complex types, the built-in ones too; the first is `anyType`. */
  readonly types: readonly TypeRule[];
  /** Attribute uses, and global attribute declarations. */
  readonly attributes: readonly AttributeRule[];
  /** Model groups. */
  readonly groups: readonly GroupRule[];
  /** Element and attribute wildcards. */
  readonly wildcards: readonly WildcardRule[];
  /** Keys, keyrefs and uniqueness constraints. */
  readonly constraints: readonly ConstraintRule[];
  /** Value spaces. */
  readonly datatypes: readonly Datatype[];
  /** The schema files that places refer to. */
  readonly files?: readonly string[];
  /** Whether documents are judged by the rules of XSD 1.1. */
  readonly xsd11?: true;
  /**
   * The tests of assertions and type alternatives. The list is present whenever
   * XPath is needed, even if it is empty because only a datatype has tests.
   */
  readonly tests?: readonly TestRule[];
}

/** The index of `anyType` in `Grammar.types`. */
export const ANY_TYPE = 0;

/** The `max` of a particle with `maxOccurs="unbounded"`. */
export const UNBOUNDED = -1;

/** Bits of `block`, and of the way in which a type is derived. */
export const EXTENSION = 1, RESTRICTION = 2;

/** What the term of a particle is an index into. */
export const ELEMENT = 0, GROUP = 1, WILDCARD = 2;

/** A place in a schema; `file` is an index into `Grammar.files`. */
export type RulePlace = readonly [file: number, line: number, column: number];

/** What all rules have. */
export interface GrammarRule {
  /** Where it was written. */
  readonly at?: RulePlace;
}

/** A rule with an expanded name. */
export interface NamedRule extends GrammarRule {
  /** The local name. */
  readonly name: string;
  /** An index into `Grammar.namespaces`; 0 when left out. */
  readonly ns?: number;
}

/** A default or fixed value. */
export interface ValueRule {
  /** As written. */
  readonly text: string;
  /** Whether no other value is allowed. */
  readonly fixed?: true;
  /** The prefixes that the text may use, and their namespaces. */
  readonly prefixes?: readonly (readonly [string, string])[];
}

/** An element declaration. */
export interface ElementRule extends NamedRule {
  /** An index into `Grammar.types`. */
  readonly type: number;
  /** Whether it is declared inside a type or group. */
  readonly local?: true;
  /** Whether `xsi:nil` is allowed. */
  readonly nillable?: true;
  /** Whether only its substitutes may appear. */
  readonly abstract?: true;
  /** The derivations that `xsi:type` may not use. */
  readonly block?: number;
  /** The value of an empty element. */
  readonly value?: ValueRule;
  /** The other elements that may stand in its place, however indirectly. */
  readonly substitutes?: readonly number[];
  /** Indexes into `Grammar.constraints`. */
  readonly constraints?: readonly number[];
  /** The first whose test holds gives the element its type, in place of `type`. */
  readonly alternatives?: readonly AlternativeRule[];
}

/** A type alternative. */
export interface AlternativeRule {
  /** An index into `Grammar.tests`; it always holds when left out. */
  readonly test?: number;
  /** An index into `Grammar.types`. */
  readonly type: number;
}

/** An XPath that must be true. */
export interface TestRule extends GrammarRule, XPathTest {}

/** Elements that a type takes beside those of its content model. */
export interface OpenContentRule {
  /** Whether they may stand anywhere, or only at the end. */
  readonly mode: "interleave" | "suffix";
  /** An index into `Grammar.wildcards`. */
  readonly wildcard: number;
}

/** A simple or complex type. With no datatype, particle or `mixed`, it is empty. */
export interface TypeRule extends Partial<NamedRule> {
  /** An index into `Grammar.types`; `anyType` when left out. */
  readonly base?: number;
  /** Whether it extends its base, rather than restricts it. */
  readonly extension?: true;
  /** Whether it is a simple type. */
  readonly simple?: true;
  /** The member types of a union. */
  readonly members?: readonly number[];
  /** Whether an element needs `xsi:type` to name another type. */
  readonly abstract?: true;
  /** The derivations that `xsi:type` may not use. */
  readonly block?: number;
  /** For a simple type or simple content, an index into `Grammar.datatypes`. */
  readonly datatype?: number;
  /** The facets written in this step, by name, and their places. */
  readonly facets?: Readonly<Record<string, RulePlace>>;
  /** The effective content model. */
  readonly particle?: ParticleRule;
  /** Whether text may stand between the children. */
  readonly mixed?: true;
  /** The effective attribute uses, as indexes into `Grammar.attributes`. */
  readonly attributes?: readonly number[];
  /** The attribute wildcard, as an index into `Grammar.wildcards`. */
  readonly anyAttribute?: number;
  /**
   * The open content. Its wildcard is numbered after the last particle position
   * of the content model.
   */
  readonly openContent?: OpenContentRule;
  /** The effective assertions, as indexes into `Grammar.tests`. */
  readonly assertions?: readonly number[];
}

/** An attribute use, or a global attribute declaration. */
export interface AttributeRule extends NamedRule {
  /** An index into `Grammar.types`. */
  readonly type: number;
  /** Whether it is a global declaration, which wildcards can find. */
  readonly global?: true;
  /** Whether it must be present. */
  readonly required?: true;
  /** Whether the type alternatives of descendants see it. */
  readonly inheritable?: true;
  /** The value when it is absent. */
  readonly value?: ValueRule;
}

/** A particle. Those with `maxOccurs="0"` are not in the grammar. */
export type ParticleRule = readonly [
  kind: typeof ELEMENT | typeof GROUP | typeof WILDCARD,
  term: number,
  min?: number,
  max?: number,
  at?: RulePlace,
];

/** A model group. `min` and `max` of its particles are 1 when left out. */
export interface GroupRule {
  /** A sequence when left out. */
  readonly compositor?: "choice" | "all";
  /** In the order written. */
  readonly particles: readonly ParticleRule[];
}

/** An element or attribute wildcard. */
export interface WildcardRule extends GrammarRule {
  /** Whether `namespaces` lists what is allowed or what is not. */
  readonly mode: "only" | "except";
  /** Indexes into `Grammar.namespaces`. */
  readonly namespaces: readonly number[];
  /** How what it matches is validated. */
  readonly process: "strict" | "lax" | "skip";
  /** Names that it does not allow. */
  readonly excludedNames?: readonly NamedRule[];
  /** Whether it allows no name that has a global declaration. */
  readonly excludesDefined?: true;
  /** Whether it allows no name that an element of its content model has. */
  readonly excludesSiblings?: true;
}

/** An identity constraint. */
export interface ConstraintRule extends NamedRule {
  /** The kind of constraint. */
  readonly category: "key" | "keyref" | "unique";
  /** Picks the elements that are constrained. */
  readonly selector: PathRule;
  /** Pick the values of each selected element. */
  readonly fields: readonly PathRule[];
  /** For a keyref, an index into `Grammar.constraints`. */
  readonly refer?: number;
}

/** A selector or field. */
export interface PathRule {
  /** As written. */
  readonly text: string;
  /** The paths between the `|` signs. */
  readonly alternatives: readonly PathAlternative[];
}

/** One path of a selector or field. */
export interface PathAlternative {
  /** Whether it starts with `.//`. */
  readonly descendant?: true;
  /** The child steps. */
  readonly steps: readonly NameTestRule[];
  /** The attribute that it ends in. */
  readonly attribute?: NameTestRule;
}

/** A step of a path. A missing part matches anything. */
export interface NameTestRule {
  /** The local name. */
  readonly name?: string;
  /** An index into `Grammar.namespaces`. */
  readonly ns?: number;
}
