/**
 * The schema for schemas (Structures, appendix A), as a table of the attributes
 * and children that each XSD element may have.
 *
 * Rules have names of their own, since an element's rule depends on where it
 * stands: `top...` is global, `local...` is not, `defined...` is the model
 * group directly inside a named group, and `nested` is any other sequence or
 * choice. `free` allows any content.
 */
import {
  allOrSome,
  type AttributeValueType,
  BOOLEAN,
  COUNT,
  LANGUAGE,
  MAX_COUNT,
  NAME,
  NAMESPACES,
  oneOf,
  TEXT,
  URI,
} from "./values.ts";

/** One position in an element's content. */
export interface ChildSlot {
  /** The elements that may stand here, each with the name of its rule. */
  readonly children: Readonly<Record<string, string>>;
  readonly repeats?: boolean;
  readonly required?: boolean;
  /** Whether only an annotation may stand beside it. */
  readonly alone?: boolean;
}

export interface SyntaxRule {
  readonly attributes: Readonly<Record<string, AttributeValueType>>;
  readonly required?: readonly string[];
  /** The type of `xml:lang`, where the rule names it. */
  readonly lang?: AttributeValueType;
  /** Missing when any content is allowed, as in `xs:documentation`. */
  readonly slots?: readonly ChildSlot[];
}

export const FACETS: Readonly<Record<string, string>> = {
  enumeration: "unfixedFacet",
  pattern: "unfixedFacet",
  length: "facet",
  minLength: "facet",
  maxLength: "facet",
  minInclusive: "facet",
  minExclusive: "facet",
  maxInclusive: "facet",
  maxExclusive: "facet",
  totalDigits: "facet",
  fractionDigits: "facet",
  whiteSpace: "facet",
};

export const FACETS_1_1: Readonly<Record<string, string>> = {
  ...FACETS,
  explicitTimezone: "facet",
  assertion: "assertion",
};

const FORM = oneOf("qualified", "unqualified");
const METHODS = allOrSome("extension", "restriction");
const BLOCK = allOrSome("extension", "restriction", "substitution");
const OCCURS = { minOccurs: COUNT, maxOccurs: MAX_COUNT };
const DECLARATION = { name: NAME, type: TEXT, default: TEXT, fixed: TEXT };
const ELEMENT = { ...DECLARATION, nillable: BOOLEAN, block: BLOCK };
const WILDCARD = {
  namespace: NAMESPACES,
  processContents: oneOf("strict", "lax", "skip"),
};

const REDEFINABLE = {
  simpleType: "topSimpleType",
  complexType: "topComplexType",
  group: "topGroup",
  attributeGroup: "topAttributeGroup",
  annotation: "annotation",
};
const SIMPLE_TYPE = optional({ simpleType: "localSimpleType" });
const SIMPLE_DERIVATION = one({
  restriction: "simpleRestriction",
  list: "list",
  union: "union",
});
const ATTRIBUTES = [
  many({ attribute: "localAttribute", attributeGroup: "attributeGroupRef" }),
  optional({ anyAttribute: "anyAttribute" }),
];
const NESTED = { sequence: "nested", choice: "nested", group: "groupRef" };
const PARTICLES = many({ element: "localElement", ...NESTED, any: "any" });
const ALL_MEMBERS = many({ element: "localElement" });
const COMPLEX_BODY = [optional({ ...NESTED, all: "all" }), ...ATTRIBUTES];
const COMPLEX_TYPE: ChildSlot[] = [{
  children: {
    simpleContent: "simpleContent",
    complexContent: "complexContent",
  },
  alone: true,
}, ...COMPLEX_BODY];
const ELEMENT_BODY = [
  optional({ simpleType: "localSimpleType", complexType: "localComplexType" }),
  many({ unique: "key", key: "key", keyref: "keyref" }),
];
const PATHS: ChildSlot[] = [
  one({ selector: "path" }),
  { ...one({ field: "path" }), repeats: true },
];

export const RULES: Readonly<Record<string, SyntaxRule>> = {
  schema: {
    lang: LANGUAGE,
    attributes: {
      id: NAME,
      targetNamespace: URI,
      version: TEXT,
      elementFormDefault: FORM,
      attributeFormDefault: FORM,
      blockDefault: BLOCK,
      finalDefault: allOrSome("extension", "restriction", "list", "union"),
    },
    slots: [
      many({
        import: "import",
        include: "include",
        redefine: "redefine",
        annotation: "annotation",
      }),
      many({
        element: "topElement",
        attribute: "topAttribute",
        ...REDEFINABLE,
        notation: "notation",
      }),
    ],
  },
  annotation: {
    attributes: { id: NAME },
    slots: [many({ documentation: "free", appinfo: "free" })],
  },
  free: { attributes: { source: URI }, lang: LANGUAGE },
  import: annotated({ namespace: URI, schemaLocation: TEXT }, []),
  include: annotated({ schemaLocation: TEXT }, ["schemaLocation"]),
  redefine: {
    attributes: { id: NAME, schemaLocation: TEXT },
    required: ["schemaLocation"],
    slots: [many(REDEFINABLE)],
  },
  notation: annotated({ name: NAME, public: TEXT, system: URI }, ["name"]),

  topElement: annotated(
    { ...ELEMENT, substitutionGroup: TEXT, abstract: BOOLEAN, final: METHODS },
    ["name"],
    ELEMENT_BODY,
  ),
  localElement: annotated(
    { ...ELEMENT, ...OCCURS, ref: TEXT, form: FORM },
    [],
    ELEMENT_BODY,
  ),
  key: annotated({ name: NAME }, ["name"], PATHS),
  keyref: annotated({ name: NAME, refer: TEXT }, ["name", "refer"], PATHS),
  path: annotated({ xpath: TEXT }, ["xpath"]),

  topAttribute: annotated(DECLARATION, ["name"], [SIMPLE_TYPE]),
  localAttribute: annotated(
    {
      ...DECLARATION,
      ref: TEXT,
      form: FORM,
      use: oneOf("optional", "required", "prohibited"),
    },
    [],
    [SIMPLE_TYPE],
  ),
  topAttributeGroup: annotated({ name: NAME }, ["name"], ATTRIBUTES),
  attributeGroupRef: annotated({ ref: TEXT }, ["ref"]),
  anyAttribute: annotated(WILDCARD, []),

  topGroup: annotated({ name: NAME }, ["name"], [
    one({ sequence: "defined", choice: "defined", all: "definedAll" }),
  ]),
  groupRef: annotated({ ref: TEXT, ...OCCURS }, ["ref"]),
  defined: annotated({}, [], [PARTICLES]),
  definedAll: annotated({}, [], [ALL_MEMBERS]),
  nested: annotated(OCCURS, [], [PARTICLES]),
  all: annotated(OCCURS, [], [ALL_MEMBERS]),
  any: annotated({ ...WILDCARD, ...OCCURS }, []),

  topComplexType: annotated(
    {
      name: NAME,
      mixed: BOOLEAN,
      abstract: BOOLEAN,
      final: METHODS,
      block: METHODS,
    },
    ["name"],
    COMPLEX_TYPE,
  ),
  localComplexType: annotated({ mixed: BOOLEAN }, [], COMPLEX_TYPE),
  complexContent: annotated({ mixed: BOOLEAN }, [], [
    one({ extension: "complexDerivation", restriction: "complexDerivation" }),
  ]),
  complexDerivation: annotated({ base: TEXT }, ["base"], COMPLEX_BODY),
  simpleContent: annotated({}, [], [
    one({ extension: "contentExtension", restriction: "contentRestriction" }),
  ]),
  contentExtension: annotated({ base: TEXT }, ["base"], ATTRIBUTES),
  contentRestriction: annotated({ base: TEXT }, ["base"], [
    SIMPLE_TYPE,
    many(FACETS),
    ...ATTRIBUTES,
  ]),

  topSimpleType: annotated(
    { name: NAME, final: allOrSome("restriction", "list", "union") },
    ["name"],
    [SIMPLE_DERIVATION],
  ),
  localSimpleType: annotated({}, [], [SIMPLE_DERIVATION]),
  simpleRestriction: annotated({ base: TEXT }, [], [SIMPLE_TYPE, many(FACETS)]),
  list: annotated({ itemType: TEXT }, [], [SIMPLE_TYPE]),
  union: annotated({ memberTypes: TEXT }, [], [many(SIMPLE_TYPE.children)]),
  facet: annotated({ value: TEXT, fixed: BOOLEAN }, ["value"]),
  unfixedFacet: annotated({ value: TEXT }, ["value"]),
};

/** A rule for an element that may also have an `id` and a first annotation. */
export function annotated(
  attributes: SyntaxRule["attributes"],
  required: readonly string[],
  slots: readonly ChildSlot[] = [],
): SyntaxRule {
  return {
    attributes: { ...attributes, id: NAME },
    required,
    slots: [optional({ annotation: "annotation" }), ...slots],
  };
}

export function optional(children: ChildSlot["children"]): ChildSlot {
  return { children };
}

export function one(children: ChildSlot["children"]): ChildSlot {
  return { children, required: true };
}

export function many(children: ChildSlot["children"]): ChildSlot {
  return { children, repeats: true };
}
