/**
 * Compares the attributes that an element allows in two versions of a schema.
 *
 * A `Site` is that element and its type in each version, and a "side" is a
 * version: 0 is the old and 1 the new. Each change is reported with its
 * "risks", the ways in which it may make one side's documents invalid on the
 * other. Each risk is later put to the proof with example documents.
 */
import { clark, type QName } from "../xml/names.ts";
import type {
  AttributeDeclaration,
  AttributeUse,
  TypeDefinition,
  Wildcard,
} from "../xsd/components.ts";
import { giveAttribute, SiteRisks, variedStyles } from "./documents.ts";
import type { Comparison, Risk, Site } from "./findings.ts";
import { risksOfObservers } from "./observers.ts";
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
import {
  describeWildcardChange,
  otherNames,
  treatmentOf,
  wildcardKey,
} from "./wildcards.ts";

function usesOf(type: TypeDefinition): readonly AttributeUse[] {
  return type.kind === "complexType" ? type.attributeUses : [];
}

export function attributeWildcardOf(
  type: TypeDefinition,
): Wildcard | undefined {
  return type.kind === "complexType" ? type.attributeWildcard : undefined;
}

function ruleOf(origin: AttributeUse | AttributeDeclaration): TextRule {
  const { name, type } = origin.kind === "attribute"
    ? origin
    : origin.declaration;
  const constraint = origin.valueConstraint;
  return { datatype: type.datatype, type, constraint, origin, attribute: name };
}

/**
 * The rule that a type applies to an attribute's text, or undefined if the type
 * refuses the attribute. `name` is in its "common" namespace, the one name that
 * both versions use for a namespace that was renamed.
 */
export function attributeRuleAt(
  version: Version,
  type: TypeDefinition,
  name: QName,
): TextRule | undefined {
  const use = usesOf(type)
    .find((it) => version.keyOf(it.declaration.name) === clark(name));
  if (use) return ruleOf(use);
  const wildcard = attributeWildcardOf(type);
  const treatment = wildcard &&
    treatmentOf({ version, wildcard }, version.schemas.attributes, name);
  if (typeof treatment === "object") return ruleOf(treatment);
  if (treatment !== "skip" && treatment !== "lax") return undefined;
  const attribute = version.ownName(name);
  return { datatype: "string", origin: wildcard, attribute };
}

export function compareAttributes(comparison: Comparison, site: Site): void {
  const { versions } = comparison;
  const uses = both((side) =>
    new Map(
      usesOf(site.types[side])
        .map((use) => [versions[side].keyOf(use.declaration.name), use]),
    )
  );
  for (const [key, before] of uses[0]) {
    const after = uses[1].get(key);
    if (after) compareUses(comparison, site, [before, after]);
    else reportLoneUse(comparison, site, before, 0);
  }
  for (const [key, use] of uses[1]) {
    if (!uses[0].has(key)) reportLoneUse(comparison, site, use, 1);
  }
  compareWildcards(comparison, site);
}

function compareUses(
  comparison: Comparison,
  site: Site,
  uses: Pair<AttributeUse>,
): void {
  const { localName } = uses[1].declaration.name;
  const report = (message: string, risks: Risk[]): void =>
    comparison.report({
      code: "attribute-use-changed",
      path: `${site.path}/@${localName}`,
      message: `The attribute ${localName} is ${message}`,
      places: uses,
      subjects: uses,
      risks,
    });
  const { required, inheritable = false } = uses[1];
  if (uses[0].required !== required) {
    const risks = new SiteRisks(comparison.versions, site);
    report(required ? "now required" : "now optional", [
      risks.certain(required ? 0 : 1),
    ]);
  }
  if ((uses[0].inheritable ?? false) !== inheritable) {
    const risks = new SiteRisks(comparison.versions, site);
    const doubt = "The type alternatives of descendants may depend on it.";
    const recipes = () => variedStyles(12).map((style) => ({ style }));
    report(
      inheritable ? "now inheritable" : "no longer inheritable",
      SIDES.map((side) => risks.possible(side, doubt, recipes)),
    );
  }
  compareValues(comparison, site, both((side) => ruleOf(uses[side])));
}

/** An attribute that only one side declares. */
function reportLoneUse(
  comparison: Comparison,
  site: Site,
  use: AttributeUse,
  side: Side,
): void {
  const { versions } = comparison;
  const { name } = use.declaration;
  const risks = risksOfAttribute(
    versions,
    site,
    versions[side].commonName(name),
  );
  // Without the declaration, the other side has no default and no type for the
  // attribute. Keys and assertions ("observers") may then see another value.
  if (use.valueConstraint || attributeWildcardOf(site.types[opposite(side)])) {
    risks.push(...risksOfObservers(versions, site, name));
  }
  if (use.required) {
    risks.unshift(new SiteRisks(versions, site).certain(opposite(side)));
  }
  comparison.report({
    code: side === 0 ? "attribute-removed" : "attribute-added",
    path: `${site.path}/@${name.localName}`,
    message: `The ${use.required ? "required" : "optional"} attribute ` +
      `${name.localName} was ${side === 0 ? "removed" : "added"}`,
    places: both((it) => it === side ? use : site.types[it]),
    subjects: [use],
    risks,
  });
}

/**
 * The risks to the documents of either side that have this attribute. `name` is
 * in its common namespace.
 */
export function risksOfAttribute(
  versions: Pair<Version>,
  site: Site,
  name: QName,
): Risk[] {
  const [before, after] = both((side) =>
    attributeRuleAt(versions[side], site.types[side], name)
  );
  if (before && after) {
    return SIDES.flatMap((it) =>
      risksOfValue(versions, site, [before, after], it)
    );
  }
  const rule = before ?? after;
  if (!rule) return [];
  const { datatype, constraint, attribute = name } = rule;
  const risks = new SiteRisks(versions, site);
  return [risks.certain(before ? 0 : 1, (element, { values }) => {
    const text = constraint
      ? values.constant(datatype, constraint)
      : values.one(datatype, name.localName);
    if (text === undefined) return false;
    giveAttribute(element, attribute, text, datatype);
  })];
}

/**
 * Reports a change to `xs:anyAttribute`. Its risks come from trying each global
 * attribute, and a few made-up names that represent all others.
 */
function compareWildcards(comparison: Comparison, site: Site): void {
  const { versions } = comparison;
  const { types } = site;
  const [before, after] = both((side) => {
    const wildcard = attributeWildcardOf(types[side]);
    return wildcard ? [{ version: versions[side], wildcard }] : [];
  });
  if (before[0] && after[0]) {
    // Changes to global attributes are checked later at each such place.
    comparison.wildcardSites.push({ kind: "attribute", site });
  }
  if (before.map(wildcardKey)[0] === after.map(wildcardKey)[0]) return;
  const isDeclared = (name: QName): boolean =>
    SIDES.some((side) =>
      usesOf(types[side])
        .some((it) => versions[side].keyOf(it.declaration.name) === clark(name))
    );
  const globals = versions.flatMap((version) =>
    [...version.schemas.attributes.values()]
      .map(({ name }) => version.commonName(name))
  );
  const isTaken = (name: QName) =>
    isDeclared(name) || globals.some((it) => clark(it) === clark(name));
  const risks = [...otherNames([...before, ...after], isTaken), ...globals]
    .filter((name) => !isDeclared(name))
    .flatMap((name) => risksOfAttribute(versions, site, name));
  const wildcards = both((side) => attributeWildcardOf(types[side]));
  const [was, is] = both((side) => [wildcards[side] ?? []].flat());
  comparison.report({
    code: "wildcard-changed",
    path: `${site.path}/@*`,
    message: describeWildcardChange("attributes", was, is),
    places: both((side) => wildcards[side] ?? types[side]),
    subjects: wildcards.map((wildcard) => wildcard?.node),
    risks,
  });
}
