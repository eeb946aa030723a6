/**
 * Turns `xs:simpleType` into a `Draft`, a component that is still writable
 * (Structures §3.14.2). The facets are only listed here; a later pass checks
 * them and derives the value space.
 */
import { splitList } from "../../datatypes/white-space.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Facet, SimpleType, TypeDefinition } from "../components.ts";
import { describe } from "../describe.ts";
import { FACETS_1_1 } from "../syntax/rules.ts";
import { childOf, contentOf, flagOf } from "../syntax/values.ts";
import type { DocumentContext } from "./context.ts";
import { type Draft, draftSimpleType } from "./drafts.ts";
import { readTest } from "./read-tests.ts";

/**
 * The methods that `final` can bar. "extension" is among them, since "#all"
 * also bars a complex type from extending the simple one.
 */
const FINAL = ["extension", "restriction", "list", "union"] as const;

export function readSimpleType(
  type: Draft<SimpleType>,
  context: DocumentContext,
): void {
  const body = contentOf(type.node!)!;
  context.drafts.simpleTypes.push(type);
  if (type.name) type.final = context.methods(type.node!, "final", FINAL);
  if (body.localName === "restriction") {
    type.base = simpleTypeOf(body, "base", type, context);
    type.facets = readFacets(body, context);
  } else if (body.localName === "list") {
    type.derivation = "list";
    type.itemType = simpleTypeOf(body, "itemType", type, context);
  } else {
    type.derivation = "union";
    type.memberTypes = readMembers(body, type, context);
  }
  if (type.redefines) deriveFromOriginal(type, type.redefines, context);
}

/** src-redefine.5: a redefined type names itself as its base. */
export function deriveFromOriginal(
  type: Draft<TypeDefinition>,
  original: TypeDefinition,
  { report, build }: DocumentContext,
): void {
  const isOwnName = type.base === build.symbols.find("types", type.name!);
  type.base = original;
  if (isOwnName) return;
  report.error(
    "invalid-redefine",
    `The redefinition of ${describe(type)} must have itself as its base`,
    type.node,
    { hint: "Restrict or extend the original, under its own name." },
  );
}

/** The type that an attribute names, or else the one written inline. */
export function simpleTypeOf(
  node: XmlElement,
  attribute: string,
  owner: SimpleType["owner"],
  context: DocumentContext,
): SimpleType {
  const inline = childOf(node, "simpleType");
  return inline
    ? readAnonymousSimpleType(inline, owner, context)
    : context.resolveSimpleType(node, attribute);
}

export function readAnonymousSimpleType(
  node: XmlElement,
  owner: SimpleType["owner"],
  context: DocumentContext,
): SimpleType {
  const type = draftSimpleType(node, context.document, undefined, owner);
  readSimpleType(type, context);
  return type;
}

export function readFacets(
  restriction: XmlElement,
  context: DocumentContext,
): Facet[] {
  const { document } = context;
  const facets: Facet[] = [];
  for (const node of restriction.elements) {
    const name = node.localName;
    if (!Object.hasOwn(FACETS_1_1, name)) continue;
    if (name === "assertion") {
      const test = readTest(node, context);
      const value = test.test;
      facets.push({
        kind: "facet",
        node,
        document,
        name,
        value,
        fixed: false,
        test,
      });
      continue;
    }
    const value = node.get("value")!;
    const fixed = flagOf(node, "fixed") ?? false;
    facets.push({ kind: "facet", node, document, name, value, fixed });
  }
  return facets;
}

function readMembers(
  union: XmlElement,
  owner: SimpleType,
  context: DocumentContext,
): SimpleType[] {
  const named = splitList(union.get("memberTypes") ?? "")
    .map((text) => context.resolveSimpleType(union, "memberTypes", text));
  const inline = union.elements.filter((c) => c.localName === "simpleType")
    .map((node) => readAnonymousSimpleType(node, owner, context));
  return [...named, ...inline];
}
