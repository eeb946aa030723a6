/**
 * Derives each simple type's variety and `datatype`, which is its value space
 * with all facets in force (Structures §3.14.6). A `Draft` is a component that
 * is still writable. The types that it is built on must be complete already.
 */
import { listOf, restrict, unionOf } from "../../datatypes/derive.ts";
import { inVersion } from "../../datatypes/version.ts";
import { ANY_SIMPLE_TYPE } from "../builtins.ts";
import { checkFinal } from "../checks/final.ts";
import type { SimpleType, TypeDefinition } from "../components.ts";
import { describe } from "../describe.ts";
import { contentOf } from "../syntax/values.ts";
import type { Build } from "./build.ts";
import type { Draft } from "./drafts.ts";

export function completeSimpleType(
  type: Draft<SimpleType>,
  build: Build,
): void {
  const { report } = build;
  if (type.derivation === "list") {
    const item = type.itemType!;
    type.variety = "list";
    type.datatype = listOf(inVersion(item.datatype, report.version));
    checkNotSpecial(type, [item], build);
    checkFinal(type, item, "list", report);
    checkItemType(type, item, build);
  } else if (type.derivation === "union") {
    const members = type.memberTypes!;
    type.variety = "union";
    type.datatype = unionOf(
      members.map(({ datatype }) => inVersion(datatype, report.version)),
    );
    checkNotSpecial(type, members, build);
    for (const member of members) checkFinal(type, member, "union", report);
  } else if (isSpecial(type.base)) {
    type.variety = "atomic";
    report.violation(
      "invalid-simple-type",
      `A simple type cannot restrict xs:${type.base.name?.localName}`,
      contentOf(type.node!),
      { hint: "Restrict a more specific type, such as xs:string." },
    );
  } else {
    applyFacets(type, build);
    checkFinal(type, type.base, "restriction", report);
  }
}

/** Gives a restriction its base's properties, narrowed by its own facets. */
export function applyFacets(
  type: Draft<SimpleType>,
  { report, symbols }: Build,
): void {
  const base = type.base as SimpleType;
  const { datatype, problems } = restrict(
    inVersion(base.datatype, report.version),
    type.facets.map(({ name, value, fixed, node, test }) => (
      { name, value, fixed, scope: node!.scope, test }
    )),
    symbols.tables.notations,
    report.version,
  );
  type.variety = base.variety;
  type.itemType = base.itemType;
  type.memberTypes = base.memberTypes;
  type.datatype = datatype;
  // `facet` is the index of the facet at fault.
  for (const { facet, code, message, hint, tolerated } of problems) {
    report[tolerated ? "warn" : "violation"](
      code,
      message,
      type.facets[facet].node,
      hint ? { hint } : {},
    );
  }
}

/**
 * Whether the type is `anySimpleType` or `anyAtomicType`, which a schema's own
 * simple types may not be built on.
 */
export function isSpecial(type: TypeDefinition): boolean {
  return type === ANY_SIMPLE_TYPE ||
    (type.kind === "simpleType" && !type.node &&
      type.datatype === "anyAtomicType");
}

/** cos-st-restricts.2.1 and 3.1, of XSD 1.1. */
function checkNotSpecial(
  type: SimpleType,
  parts: readonly SimpleType[],
  { report }: Build,
): void {
  const special = report.version === "1.1" && parts.find(isSpecial);
  if (!special) return;
  report.violation(
    "invalid-simple-type",
    `A ${type.derivation} cannot be made of ${describe(special)}`,
    type.node,
    { hint: "Use a more specific type, such as xs:string." },
  );
}

/** cos-st-restricts.2.1. */
function checkItemType(list: SimpleType, item: SimpleType, build: Build): void {
  if (!holdsList(item)) return;
  build.report.violation(
    "invalid-simple-type",
    `The items of a list must be atomic, but ${describe(item)} allows lists`,
    contentOf(list.node!),
    { hint: "Use an atomic type, or a union of atomic types." },
  );
}

function holdsList({ variety, memberTypes }: SimpleType): boolean {
  return variety === "list" || (memberTypes?.some(holdsList) ?? false);
}
