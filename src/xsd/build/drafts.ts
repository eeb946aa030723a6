/**
 * Components while they are built. Every global one first exists as an empty
 * draft, so that references resolve in any order and without recursion.
 */
import type { XPathTest } from "../../datatypes/datatype.ts";
import type { QName } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { ANY_SIMPLE_TYPE, ANY_TYPE } from "../builtins.ts";
import type {
  AttributeDeclaration,
  AttributeGroup,
  AttributeUse,
  ComplexType,
  ElementDeclaration,
  GroupDefinition,
  IdentityConstraint,
  ModelGroup,
  OpenContent,
  SchemaDocument,
  SimpleType,
} from "../components.ts";

export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

// The empty list and the empty set, which all drafts share.
export const EMPTY_LIST: readonly never[] = [];
export const EMPTY_SET: ReadonlySet<never> = new Set();

const NO_GROUP: ModelGroup = {
  kind: "modelGroup",
  compositor: "sequence",
  particles: EMPTY_LIST,
};

/** What a complex type says that its component does not keep. */
export interface ComplexSyntax {
  /** The `xs:extension` or `xs:restriction`, or else the type's own element. */
  readonly body: XmlElement;
  readonly hasSimpleContent: boolean;
  readonly mixed: boolean;
  readonly prohibited: readonly AttributeUse[];
  /**
   * The anonymous simple type that a restriction of simple content defines, by
   * facets or an inline type. Without an inline type, it gets its base only
   * when the complex type's base is complete.
   */
  readonly narrowed?: Draft<SimpleType>;
  /** The type's own open content, or else its schema's default. */
  readonly openContent?: WrittenOpenContent;
}

export interface WrittenOpenContent extends OpenContent {
  /** Whether it opens a type that is otherwise empty. */
  readonly appliesToEmpty: boolean;
}

/** Every component that was read, local and redefined ones too. */
export class Drafts {
  readonly simpleTypes: Draft<SimpleType>[] = [];
  readonly complexTypes = new Map<Draft<ComplexType>, ComplexSyntax>();
  readonly elements: Draft<ElementDeclaration>[] = [];
  readonly attributes: AttributeDeclaration[] = [];
  /** The attribute uses that refer to a global declaration. */
  readonly attributeReferences: Draft<AttributeUse>[] = [];
  readonly groups: GroupDefinition[] = [];
  readonly attributeGroups: Draft<AttributeGroup>[] = [];
  readonly identityConstraints: Draft<IdentityConstraint>[] = [];
  /** The elements that have an identity constraint written as a `ref`. */
  readonly referringElements: Draft<ElementDeclaration>[] = [];
  /**
   * The XPath tests of assertions and type alternatives, each with the schema
   * element that holds it.
   */
  readonly tests = new Map<XPathTest, XmlElement>();
  /** Redefined groups that do not refer to their originals, and so restrict them. */
  readonly restrictingGroups: (GroupDefinition | AttributeGroup)[] = [];
}

export function draftSimpleType(
  node: XmlElement,
  document: SchemaDocument,
  name?: QName,
  owner?: SimpleType["owner"],
): Draft<SimpleType> {
  return {
    kind: "simpleType",
    node,
    document,
    name,
    owner,
    base: ANY_SIMPLE_TYPE,
    derivation: "restriction",
    variety: undefined,
    itemType: undefined,
    memberTypes: undefined,
    facets: EMPTY_LIST,
    datatype: "anySimpleType",
    final: EMPTY_SET,
    redefines: undefined,
  };
}

export function draftComplexType(
  node: XmlElement,
  document: SchemaDocument,
  name?: QName,
  owner?: ElementDeclaration,
): Draft<ComplexType> {
  return {
    kind: "complexType",
    node,
    document,
    name,
    owner,
    base: ANY_TYPE,
    derivation: "restriction",
    abstract: false,
    final: EMPTY_SET,
    block: EMPTY_SET,
    contentKind: "empty",
    simpleType: undefined,
    particle: undefined,
    ownParticle: undefined,
    attributeUses: EMPTY_LIST,
    ownAttributes: EMPTY_LIST,
    attributeWildcard: undefined,
    ownAttributeWildcard: undefined,
    redefines: undefined,
  };
}

export function draftElement(
  node: XmlElement,
  document: SchemaDocument,
  name: QName,
  owner?: ElementDeclaration["owner"],
): Draft<ElementDeclaration> {
  return {
    kind: "element",
    node,
    document,
    name,
    owner,
    type: ANY_TYPE,
    nillable: false,
    abstract: false,
    valueConstraint: undefined,
    substitutionHead: undefined,
    substitutionMembers: EMPTY_LIST,
    block: EMPTY_SET,
    final: EMPTY_SET,
    identityConstraints: EMPTY_LIST,
  };
}

export function draftAttribute(
  node: XmlElement,
  document: SchemaDocument,
  name: QName,
  owner?: AttributeDeclaration["owner"],
): Draft<AttributeDeclaration> {
  return {
    kind: "attribute",
    node,
    document,
    name,
    owner,
    type: ANY_SIMPLE_TYPE,
    valueConstraint: undefined,
  };
}

export function draftGroup(
  node: XmlElement,
  document: SchemaDocument,
  name: QName,
): Draft<GroupDefinition> {
  const redefines = undefined;
  return { kind: "group", node, document, name, group: NO_GROUP, redefines };
}

export function draftAttributeGroup(
  node: XmlElement,
  document: SchemaDocument,
  name: QName,
): Draft<AttributeGroup> {
  return {
    kind: "attributeGroup",
    node,
    document,
    name,
    attributeUses: EMPTY_LIST,
    ownAttributes: EMPTY_LIST,
    attributeWildcard: undefined,
    redefines: undefined,
  };
}
