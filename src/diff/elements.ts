/**
 * Compares an element in two versions of a schema: whether it can be nil, the
 * types that it can have, and its text.
 *
 * A `Site` is that element and its type in each version, and a "side" is a
 * version: 0 is the old and 1 the new. Each change is reported with its
 * "risks", the ways in which it may make one side's documents invalid on the
 * other. "Observers" are the keys and assertions that look at a value.
 */
import type { Datatype } from "../datatypes/datatype.ts";
import { isAbstract } from "../sample/choices.ts";
import { particleOf } from "../sample/terms.ts";
import { ANY_TYPE } from "../xsd/builtins.ts";
import type {
  ElementDeclaration,
  Origin,
  TypeDefinition,
} from "../xsd/components.ts";
import { textTypeOf } from "../xsd/content.ts";
import { isDerivedFrom } from "../xsd/derivation.ts";
import { describe } from "../xsd/describe.ts";
import { isEmptiable, leavesOf } from "../xsd/particles.ts";
import { giveText, SiteRisks } from "./documents.ts";
import type { Comparison, Site } from "./findings.ts";
import { declaresKeys, risksOfObservers } from "./observers.ts";
import { risksOfUndeclared } from "./undeclared.ts";
import {
  compareValues,
  risksOfValue,
  type TextRule,
} from "./values/compare.ts";
import {
  both,
  opposite,
  type Pair,
  type Side,
  SIDES,
  type Version,
} from "./versions.ts";
import { listed, tagOf } from "./wording.ts";

export function compareNillable(comparison: Comparison, site: Site): void {
  const { versions } = comparison;
  const { elements } = site;
  const [was, is] = both((side) => elements[side].nillable);
  const isFixed = both((side) =>
    elements[side].valueConstraint?.kind === "fixed"
  );
  if (was === is && (!is || isFixed[0] === isFixed[1])) return;
  // This is the side on which the element can be nil. Of two nillable elements,
  // only the one without a fixed value can be.
  const side = (was === is ? isFixed[1] : was) ? 0 : 1;
  const type = concreteTypeOf(versions[side], elements[side]);
  const risk = new SiteRisks(versions, { ...site, types: [type, type] })
    .certain(side, (element) => {
      Object.assign(element, { isNil: true, value: undefined, children: [] });
    });
  const { name } = elements[1];
  // The field of a key may not be nillable (Structures §3.11.4, clause 4.2.3).
  const hasKeys = was !== is && declaresKeys(versions[side].schemas);
  const observed = (hasKeys ? risksOfObservers(versions, site, name) : [])
    .filter((it) => it.side !== side);
  comparison.report({
    code: "nillable-changed",
    path: site.path,
    message: `${tagOf(name)} can ${side === 0 ? "no longer" : "now"} be nil`,
    places: elements,
    subjects: elements,
    risks: [risk, ...observed],
  });
}

function concreteTypeOf(
  { choices }: Version,
  element: ElementDeclaration,
): TypeDefinition {
  const { type } = element;
  return isAbstract(type) ? choices.subtypesOf(element)[0] ?? type : type;
}

/**
 * Reports the types that `xsi:type` may name on one side only. Returns a site
 * for each type that it may name on both.
 */
export function compareSubtypes(comparison: Comparison, site: Site): Site[] {
  const { versions } = comparison;
  const sites: Site[] = [];
  for (const side of SIDES) {
    const other = opposite(side);
    const unusable: Site[] = [];
    const report = (
      lost: readonly Site[],
      message: string,
      places: Pair<Origin>,
    ) =>
      comparison.report({
        code: side === 0 ? "subtype-removed" : "subtype-added",
        path: lost.length === 1 ? lost[0].path : site.path,
        message,
        places,
        subjects: lost.map(({ types }) => types[side]),
        risks: lost.map((it) => new SiteRisks(versions, it).certain(side)),
      });
    for (const type of versions[side].choices.subtypesOf(site.elements[side])) {
      if (!type.name) continue;
      const name = versions[side].commonName(type.name);
      const namesake = versions[other].find(
        versions[other].schemas.types,
        name,
      );
      const subsite: Site = {
        ...site,
        path: `${site.path}[xsi:type=${name.localName}]`,
        types: both((it) => it === side ? type : namesake ?? type),
      };
      if (!namesake) {
        const verb = side === 0 ? "removed" : "added";
        const places = both((it) => it === side ? type : site.elements[it]);
        report([subsite], `The subtype ${name.localName} was ${verb}`, places);
      } else if (mayName(site.elements[other], namesake)) sites.push(subsite);
      else unusable.push(subsite);
    }
    if (unusable.length === 0) continue;
    const names = unusable.flatMap(({ types }) =>
      types[side].name?.localName ?? []
    );
    report(
      unusable,
      `xsi:type can ${side === 0 ? "no longer" : "now"} name ${
        listed(names, "or")
      } ` +
        `in place of ${site.elements[side].type.name?.localName}`,
      site.elements,
    );
  }
  return sites;
}

/** Whether an `xsi:type` on the element may name this type. */
function mayName(element: ElementDeclaration, type: TypeDefinition): boolean {
  const own = element.type.kind === "complexType" ? element.type.block : [];
  return !isAbstract(type) &&
    isDerivedFrom(type, element.type, new Set([...element.block, ...own]));
}

/**
 * Reports a type that is abstract, or is `xs:anyType`, on one side only.
 * Returns whether the text, attributes and children of the two types can be
 * compared.
 */
export function compareKinds(comparison: Comparison, site: Site): boolean {
  const { versions } = comparison;
  const { types, elements, path } = site;
  const [was, is] = both((side) => isAbstract(types[side]));
  if (was !== is) {
    const type = describe(types[is ? 1 : 0]);
    comparison.report({
      code: "abstract-changed",
      path,
      message: is
        ? `The ${type} is now abstract, so xsi:type is required`
        : `The ${type} is no longer abstract, or no longer used here`,
      places: types,
      subjects: types,
      risks: [new SiteRisks(versions, site).certain(is ? 0 : 1)],
    });
  }
  if (was || is) return false;
  if ((types[0] === ANY_TYPE) === (types[1] === ANY_TYPE)) return true;
  comparison.report({
    code: "type-changed",
    path,
    message: `${tagOf(elements[1].name)} ${
      types[1] === ANY_TYPE ? "may now" : "can no longer"
    } have any content`,
    places: elements,
    subjects: elements,
    risks: SIDES.flatMap((side) => risksOfUndeclared(versions, site, side)),
  });
  return false;
}

const NO_TEXT: Datatype = { base: "string", length: 0 };
const BLANK_TEXT: Datatype = { base: "token", length: 0 };

const CONTENT_KINDS = {
  empty: "empty",
  simple: "a simple value",
  elementOnly: "elements only",
  mixed: "elements mixed with text",
};

function contentKindOf(type: TypeDefinition): keyof typeof CONTENT_KINDS {
  return type.kind === "simpleType" ? "simple" : type.contentKind;
}

/** The text of the element when it has no children. */
function textRuleOf({ types, elements }: Site, side: Side): TextRule {
  const type = textTypeOf(types[side]);
  const kind = contentKindOf(types[side]);
  const origin = elements[side];
  const datatype = type?.datatype ??
    (kind === "mixed" ? "string" : kind === "empty" ? NO_TEXT : BLANK_TEXT);
  return { datatype, type, constraint: origin.valueConstraint, origin };
}

export function compareText(comparison: Comparison, site: Site): void {
  const { versions } = comparison;
  const { types, path } = site;
  const kinds = both((side) => contentKindOf(types[side]));
  const rules = both((side) => textRuleOf(site, side));
  if (kinds[0] === kinds[1]) return compareValues(comparison, site, rules);
  const particles = both((side) => particleOf(types[side]));
  const hasText = kinds.some((kind) => kind === "simple" || kind === "mixed");
  const hasChildren = particles.some((it) => it && leavesOf(it).length > 0);
  // Between empty and element-only content, the added or removed children are
  // reported on their own, and that describes the change.
  if (!hasText && hasChildren) return;
  const mayBeChildless = particles.every((it) => !it || isEmptiable(it));
  const risks = SIDES.flatMap((side) => {
    if (mayBeChildless) return risksOfValue(versions, site, rules, side);
    const losesText = kinds[opposite(side)] === "elementOnly" &&
      kinds[side] === "mixed";
    if (!losesText) return [];
    return new SiteRisks(versions, site)
      .certain(side, (element) => giveText(element, "text"));
  });
  risks.push(...risksOfObservers(versions, site, site.elements[0].name));
  const places = both((side) =>
    types[side].node ? types[side] : site.elements[side]
  );
  const [was, is] = kinds.map((kind) => CONTENT_KINDS[kind]);
  comparison.report({
    code: "type-changed",
    path,
    message: `The content is now ${is} (was ${was})`,
    places,
    subjects: places,
    risks,
  });
}
