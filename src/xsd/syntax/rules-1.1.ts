/**
 * The schema for schemas of XSD 1.1, as its changes to `RULES`, the table for
 * XSD 1.0. A rule lists an element's attributes and its "slots". A slot is one
 * position in its content, and maps each child that may stand there to the name
 * of that child's rule.
 */
import { splitList } from "../../datatypes/white-space.ts";
import {
  annotated,
  type ChildSlot,
  FACETS_1_1,
  many,
  optional,
  RULES,
  type SyntaxRule,
} from "./rules.ts";
import {
  allOrSome,
  type AttributeValueType,
  BOOLEAN,
  NAME,
  oneOf,
  TEXT,
} from "./values.ts";

const XPATH = { xpathDefaultNamespace: TEXT };

export const RULES_1_1: Readonly<Record<string, SyntaxRule>> = {
  ...RULES,
  ...documentRules(),
  ...typeRules(),
  ...declarationRules(),
};

function documentRules(): Record<string, SyntaxRule> {
  const [links, declarations] = slotsOf("schema");
  return {
    schema: changed("schema", {
      ...XPATH,
      targetNamespace: TEXT,
      defaultAttributes: TEXT,
    }, [
      many({ ...links.children, override: "override" }),
      optional({ defaultOpenContent: "defaultOpenContent" }),
      declarations,
    ]),
    override: changed("redefine", {}, [declarations]),
    import: changed("import", { namespace: TEXT }),
    notation: changed("notation", { system: TEXT }),
    free: changed("free", { source: TEXT }),
  };
}

function typeRules(): Record<string, SyntaxRule> {
  const open = optional({ openContent: "openContent" });
  const asserts = many({ assert: "assertion" });
  const wildcard = optional({ any: "openWildcard" });
  // Inserts open content as slot `at`, just before the particle. The slots
  // before it are the annotation and, in a type, simple or complex content.
  const complex = (name: string, at: number, attributes = {}) =>
    changed(name, attributes, [
      ...slotsOf(name).toSpliced(at, 0, open),
      asserts,
    ]);
  // The facets are slot 2, after the annotation and the inline simple type.
  const withFacets = (name: string) => slotsOf(name).with(2, many(FACETS_1_1));
  const defaults = { defaultAttributesApply: BOOLEAN };
  return {
    topComplexType: complex("topComplexType", 2, defaults),
    localComplexType: complex("localComplexType", 2, defaults),
    complexDerivation: complex("complexDerivation", 1),
    contentExtension: changed("contentExtension", {}, [
      ...slotsOf("contentExtension"),
      asserts,
    ]),
    contentRestriction: changed("contentRestriction", {}, [
      ...withFacets("contentRestriction"),
      asserts,
    ]),
    simpleRestriction: changed(
      "simpleRestriction",
      {},
      withFacets("simpleRestriction"),
    ),
    topSimpleType: changed("topSimpleType", {
      final: allOrSome("extension", "restriction", "list", "union"),
    }),
    assertion: annotated({ test: TEXT, ...XPATH }, ["test"]),
    openContent: annotated(
      { mode: oneOf("none", "interleave", "suffix") },
      [],
      [wildcard],
    ),
    defaultOpenContent: annotated(
      { mode: oneOf("interleave", "suffix"), appliesToEmpty: BOOLEAN },
      [],
      [{ ...wildcard, required: true }],
    ),
  };
}

function declarationRules(): Record<string, SyntaxRule> {
  const [annotation, inlineType, constraints] = slotsOf("topElement");
  const element = [
    annotation,
    inlineType,
    many({ alternative: "alternative" }),
    constraints,
  ];
  const members = [
    annotation,
    many({ element: "localElement", any: "any", group: "groupRef" }),
  ];
  const paths = [
    annotation,
    optional({ selector: "path" }),
    many({ field: "path" }),
  ];
  const wildcard = {
    namespace: namespaceList(["##any", "##other"], 0),
    notNamespace: namespaceList([], 1),
    notQName: TEXT,
  };
  return {
    topElement: changed("topElement", {}, element),
    localElement: changed("localElement", { targetNamespace: TEXT }, element),
    alternative: annotated({ test: TEXT, type: TEXT, ...XPATH }, [], [
      inlineType,
    ]),
    topAttribute: changed("topAttribute", { inheritable: BOOLEAN }),
    localAttribute: changed("localAttribute", {
      inheritable: BOOLEAN,
      targetNamespace: TEXT,
    }),
    all: changed("all", {}, members),
    definedAll: changed("definedAll", {}, members),
    any: changed("any", wildcard),
    anyAttribute: changed("anyAttribute", wildcard),
    openWildcard: changed("anyAttribute", wildcard),
    key: { ...changed("key", { ref: TEXT, name: NAME }, paths), required: [] },
    keyref: { ...changed("keyref", { ref: TEXT }, paths), required: [] },
    path: changed("path", XPATH),
  };
}

/** A rule of XSD 1.0 with further attributes, and perhaps other slots. */
function changed(
  name: string,
  attributes: SyntaxRule["attributes"],
  slots = RULES[name].slots,
): SyntaxRule {
  const rule = RULES[name];
  return { ...rule, attributes: { ...rule.attributes, ...attributes }, slots };
}

function slotsOf(name: string): readonly ChildSlot[] {
  return RULES[name].slots ?? [];
}

/**
 * The type of a list of at least `least` namespaces. Each word in `alone` is
 * also valid, but only by itself.
 */
function namespaceList(
  alone: readonly string[],
  least: number,
): AttributeValueType {
  const listed = ["##targetNamespace", "##local"];
  const isItem = (item: string) =>
    !item.startsWith("##") || listed.includes(item);
  return {
    accepts: (value) =>
      alone.includes(value) ||
      (splitList(value).length >= least && splitList(value).every(isItem)),
    expected: alone.map((word) => `"${word}" or `).join("") +
      'a list of URIs, "##targetNamespace" and "##local"',
    words: [...alone, ...listed],
  };
}
