/**
 * Compares the text that an element or attribute may have in two versions of a
 * schema: its simple type, and its default or fixed value.
 *
 * A `Site` is the element and its type in each version, and a "side" is a
 * version: 0 is the old and 1 the new. A change is reported with its "risks",
 * the ways in which it may make one side's documents invalid on the other. The
 * usual risk is a "loss", a text that only one side accepts. "Observers", the
 * keys and assertions, may also read an accepted text differently.
 */
import { primitiveOf } from "../../datatypes/builtins.ts";
import { checkerOf } from "../../datatypes/checker.ts";
import type { Datatype } from "../../datatypes/datatype.ts";
import { builtinOf, overlay } from "../../datatypes/properties.ts";
import { holdsQualifiedNames } from "../../sample/values/values.ts";
import { cached } from "../../collections/cached.ts";
import type { QName } from "../../xml/names.ts";
import type {
  Origin,
  SimpleType,
  ValueConstraint,
} from "../../xsd/components.ts";
import {
  giveAttribute,
  giveText,
  SiteRisks,
  type TextEdit,
} from "../documents.ts";
import type { Comparison, Risk, Site } from "../findings.ts";
import { risksOfObservers } from "../observers.ts";
import {
  both,
  opposite,
  type Pair,
  type Side,
  SIDES,
  type Version,
} from "../versions.ts";
import { capitalized } from "../wording.ts";
import {
  changedTypes,
  describeDatatypes,
  describeSetting,
  quoted,
} from "./describe.ts";
import { risksOfIds } from "./ids.ts";
import { datatypeKey } from "./inclusion.ts";
import { acceptsAcross, findLostValue, type ValueLoss } from "./losses.ts";

/** The rule that one version applies to the text of an element or attribute. */
export interface TextRule {
  readonly datatype: Datatype;
  readonly type?: SimpleType;
  readonly constraint?: ValueConstraint;
  /** The declaration. */
  readonly origin?: Origin;
  /** The attribute's name, or undefined for the text of an element. */
  readonly attribute?: QName;
}

const UNDECIDED = "No text was found that tells the types apart, " +
  "and their facets do not show that there is none.";

export function compareValues(
  comparison: Comparison,
  site: Site,
  rules: Pair<TextRule>,
): void {
  const { versions } = comparison;
  const [before, after] = rules;
  const isSameType =
    datatypeKey(before.datatype) === datatypeKey(after.datatype);
  if (isSameType && !before.constraint && !after.constraint) return;
  const constraints = describeConstraints(versions, rules);
  if (isSameType && constraints.length === 0) return;
  const risks = SIDES.flatMap((it) => risksOfValue(versions, site, rules, it));
  const holder = before.attribute ?? site.elements[0].name;
  if (constraints.length > 0 || !readAlike(before.datatype, after.datatype)) {
    risks.push(...risksOfObservers(versions, site, holder, editOf(rules)));
  }
  if (risks.length === 0 && constraints.length === 0) return;

  const types = before.type && after.type && !isSameType
    ? changedTypes([before.type, after.type])
    : undefined;
  // A change inside a simple type is placed at that type, so that all its uses
  // make one finding.
  const isShared = types?.every(({ node }) => node) && constraints.length === 0;
  const datatypes = both((side) => (types ?? rules)[side].datatype);
  const clauses = [...describeDatatypes(datatypes), ...constraints];
  const text = clauses.join("; ") || "the allowed values changed";
  const [was, is] = both((side) => types?.[side].name?.localName);
  const places = types && isShared ? types : both((it) => rules[it].origin);
  comparison.report({
    code: "value-changed",
    path: site.path + (before.attribute ? `/@${holder.localName}` : ""),
    message: isShared && is
      ? `In type ${is}${was && was !== is ? ` (was ${was})` : ""}, ${text}`
      : /^(the|only|values) /.test(text)
      ? capitalized(text)
      : text.startsWith('"')
      ? text
      : `The facet ${text}`,
    places,
    subjects: places,
    risks,
  });
}

/**
 * Makes the edits that put a text, or else any valid one, in the compared
 * element or attribute of an example document.
 */
function editOf(rules: Pair<TextRule>): TextEdit {
  return (side, given) => (element, version) => {
    const { attribute } = rules[side];
    const datatype = effectiveType(version, rules[side]);
    const text = given ?? version.values.one(datatype, "value");
    if (text === undefined) return false;
    if (attribute) giveAttribute(element, attribute, text, datatype);
    else {
      giveText(element, text);
      element.children = [];
    }
  };
}

const knownLosses = new WeakMap<Version, Map<string, ValueLoss>>();

/** The risks that the other version refuses a text that `side` accepts here. */
export function risksOfValue(
  versions: Pair<Version>,
  site: Site,
  rules: Pair<TextRule>,
  side: Side,
): Risk[] {
  const other = opposite(side);
  const version = versions[side];
  const from = effectiveType(version, rules[side]);
  const to = effectiveType(versions[other], rules[other]);
  // An empty element has its default or fixed value.
  const takesEmpty = both((it) =>
    !!rules[it].constraint && !rules[it].attribute
  );
  const losesEmpty = takesEmpty[side] && !takesEmpty[other] &&
    !acceptsAcross(version, to, "");
  const found = cached(
    cached(knownLosses, version, () => new Map()),
    `${datatypeKey(from)} ${datatypeKey(to)} ${takesEmpty[other]}`,
    () => findLostValue(version, from, to, takesEmpty[other]),
  );
  const loss = typeof found === "string" && losesEmpty ? { text: "" } : found;
  const risks = new SiteRisks(versions, site);
  const edit = editOf(rules);
  const ofIds = risksOfIds(versions, site, side, [from, to], edit);
  if (loss === "included") return ofIds;
  return [
    loss === "undecided"
      ? risks.possible(side, UNDECIDED)
      : risks.certain(side, edit(side, loss.text)),
    ...ofIds,
  ];
}

/**
 * The rule's datatype, narrowed to an enumeration of one if the value is fixed.
 */
function effectiveType(
  { values }: Version,
  { datatype, constraint }: TextRule,
): Datatype {
  if (constraint?.kind !== "fixed") return datatype;
  const checker = checkerOf(datatype);
  const text = values.constant(datatype, constraint);
  if (!values.accepts(datatype, text)) return datatype;
  return overlay(typeof datatype === "string" ? { base: datatype } : datatype, {
    enumeration: [checker.normalize(text)],
    ...holdsQualifiedNames(datatype) &&
      { enumerationKeys: [checker.key(text, values.context)] },
  });
}

/**
 * Clauses for a change of the default or fixed value. Another spelling of the
 * same value is no change.
 */
function describeConstraints(
  versions: Pair<Version>,
  rules: Pair<TextRule>,
): string[] {
  const [was, is] = both((side) => {
    const { constraint, datatype } = rules[side];
    if (!constraint) return undefined;
    const { value, kind, scope } = constraint;
    const checker = checkerOf(datatype);
    const name = holdsQualifiedNames(datatype) && scope.resolve(value.trim());
    const key = name
      ? versions[side].keyOf(name)
      : checker.accepts(value, { scope })
      ? checker.key(value, { scope })
      : value;
    return { kind, value, key, isName: !!name };
  });
  const isSame = was && is && was.kind === is.kind &&
    (was.key === is.key || (was.value === is.value && !is.isName));
  if (isSame) return [];
  return (["fixed", "default"] as const).flatMap((kind) => {
    const [before, after] = [was, is].map((it) =>
      it?.kind === kind ? quoted(it.isName ? it.key : it.value) : undefined
    );
    return describeSetting(`the ${kind} value`, before, after);
  });
}

/** Whether a text that both accept has the same value in both. */
function readAlike(a: Datatype, b: Datatype): boolean {
  const reading = (datatype: Datatype): string => {
    const { item, members, whiteSpace } = checkerOf(datatype);
    if (item) return `list ${reading(item.datatype)}`;
    if (members) return members.map((it) => reading(it.datatype)).join();
    return `${primitiveOf(builtinOf(datatype) ?? "string")} ${whiteSpace}`;
  };
  return reading(a) === reading(b);
}
