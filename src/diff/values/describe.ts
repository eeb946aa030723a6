/** Says what changed between two simple types. */
import type { Datatype, FacetsInForce } from "../../datatypes/datatype.ts";
import { quote } from "../../datatypes/explain/wording.ts";
import { facetsOf, itemOf, membersOf } from "../../datatypes/properties.ts";
import { BOUND_FACETS } from "../../datatypes/rules.ts";
import type { SimpleType } from "../../xsd/components.ts";
import { both, type Pair } from "../versions.ts";
import { listed, quotedList } from "../wording.ts";
import { datatypeKey } from "./inclusion.ts";

const SINGLE_FACETS = [
  "length",
  "minLength",
  "maxLength",
  ...BOUND_FACETS,
  "totalDigits",
  "fractionDigits",
  "whiteSpace",
  "explicitTimezone",
] as const;

/**
 * The pair of types in which the change was written. If these two differ only
 * through one base, item or member type, the search goes on in that.
 */
export function changedTypes(types: Pair<SimpleType>): Pair<SimpleType> {
  const [was, is] = both((side) =>
    types[side].facets.map(({ name, value }) => `${name} ${value}`).join("\n")
  );
  if (was !== is || types[0].derivation !== types[1].derivation) return types;
  const [before, after] = both((side) => {
    const { derivation, base, itemType, memberTypes = [] } = types[side];
    if (derivation === "restriction") {
      return base.kind === "simpleType" ? [base] : [];
    }
    return itemType ? [itemType] : memberTypes;
  });
  if (before.length !== after.length) return types;
  const changed = before.map((type, i): Pair<SimpleType> => [type, after[i]])
    .filter(([a, b]) => datatypeKey(a.datatype) !== datatypeKey(b.datatype));
  const isOwn = changed.length === 1 && changed[0].every(({ node }) => node);
  return isOwn ? changedTypes(changed[0]) : types;
}

/** Clauses such as `maxLength is now 5 (was 8)`. */
export function describeDatatypes([before, after]: Pair<Datatype>): string[] {
  const [was, is] = [ownFacets(before), ownFacets(after)];
  const clauses: string[] = [];
  const [item, otherItem] = [itemOf(before), itemOf(after)];
  const [own, others] = [membersOf(before), membersOf(after)];
  if (kindOf(before) !== kindOf(after)) {
    clauses.push(`the type is now ${kindOf(after)} (was ${kindOf(before)})`);
  } else if (item && otherItem) {
    clauses.push(...describeDatatypes([item, otherItem]));
  } else if (own && others) {
    clauses.push(...own.flatMap((it, i) => describeDatatypes([it, others[i]])));
  }
  clauses.push(...describeEnumerations(was.enumeration, is.enumeration));
  for (const name of SINGLE_FACETS) {
    clauses.push(...describeSetting(name, was[name], is[name]));
  }
  const patterns = ({ pattern }: FacetsInForce) =>
    pattern?.map((step) => `"${step.join("|")}"`).join(" and ");
  const tests = ({ assertions }: FacetsInForce) =>
    assertions?.map(({ test }) => `"${test}"`).join(" and ");
  return [
    ...clauses,
    ...describeSetting("the pattern", patterns(was), patterns(is)),
    ...describeSetting("the assertion", tests(was), tests(is)),
  ];
}

export function describeSetting(
  name: string,
  was: string | number | undefined,
  is: string | number | undefined,
): string[] {
  if (was === is) return [];
  if (is === undefined) return [`${name} ${was} was removed`];
  if (was === undefined) return [`${name} ${is} was added`];
  return [`${name} is now ${is} (was ${was})`];
}

/**
 * A datatype's facets, without those that its built-in type's name already
 * implies.
 */
function ownFacets(datatype: Datatype): FacetsInForce {
  if (typeof datatype === "string") return {};
  return "base" in datatype
    ? datatype
    : { ...facetsOf(datatype), whiteSpace: undefined };
}

function kindOf(datatype: Datatype): string {
  if (typeof datatype === "string") return `xs:${datatype}`;
  if ("base" in datatype) return `xs:${datatype.base}`;
  return "item" in datatype
    ? `a list of ${kindOf(datatype.item)}`
    : `a union of ${listed(datatype.members.map(kindOf))}`;
}

function describeEnumerations(
  was: readonly string[] | undefined,
  is: readonly string[] | undefined,
): string[] {
  if (!was) return is ? [`only ${quotedList(is)} ${verb(is)} now allowed`] : [];
  if (!is) return [`values are no longer limited to ${quotedList(was)}`];
  const [before, after] = [new Set(was), new Set(is)];
  const gone = was.filter((value) => !after.has(value));
  const come = is.filter((value) => !before.has(value));
  return [
    ...gone.length
      ? [`${quotedList(gone)} ${verb(gone)} no longer allowed`]
      : [],
    ...come.length ? [`${quotedList(come)} ${verb(come)} now allowed`] : [],
  ];
}

function verb({ length }: readonly string[]): string {
  return length === 1 ? "is" : "are";
}

export function quoted(text: string | undefined): string | undefined {
  return text === undefined ? text : quote(text);
}
