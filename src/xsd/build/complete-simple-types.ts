/** Derives each simple type's value space (Structures §3.14.6). */
import { listOf, restrict, unionOf } from "../../datatypes/derive.ts";
import { ANY_SIMPLE_TYPE } from "../builtins.ts";
import { checkFinal } from "../checks/final.ts";
import type { SimpleType } from "../components.ts";
import { describe } from "../describe.ts";
import { contentOf } from "../syntax/values.ts";
import type { Build } from "./context.ts";
import type { Draft } from "./drafts.ts";

export function completeSimpleType(
  type: Draft<SimpleType>,
  build: Build,
): void {
  const { report } = build;
  if (type.derivation === "list") {
    const item = type.itemType!;
    type.variety = "list";
    type.datatype = listOf(item.datatype);
    checkFinal(type, item, "list", report);
    checkItemType(type, item, build);
  } else if (type.derivation === "union") {
    const members = type.memberTypes!;
    type.variety = "union";
    type.datatype = unionOf(members.map(({ datatype }) => datatype));
    for (const member of members) checkFinal(type, member, "union", report);
  } else if (type.base === ANY_SIMPLE_TYPE) {
    type.variety = "atomic";
    report.violation(
      "invalid-simple-type",
      "A simple type cannot restrict xs:anySimpleType",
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
    base.datatype,
    type.facets.map(({ name, value, fixed, node }) => (
      { name, value, fixed, scope: node!.scope }
    )),
    symbols.tables.notations,
  );
  type.variety = base.variety;
  type.itemType = base.itemType;
  type.memberTypes = base.memberTypes;
  type.datatype = datatype;
  for (const { facet, code, message, hint, tolerated } of problems) {
    report[tolerated ? "warn" : "violation"](
      code,
      message,
      type.facets[facet].node,
      hint ? { hint } : {},
    );
  }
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
