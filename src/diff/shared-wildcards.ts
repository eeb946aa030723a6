/**
 * How adding or removing a global declaration affects the wildcards that look
 * it up.
 *
 * A `Site` is an element and its type in each version of the schema. A "side"
 * is a version: 0 is the old and 1 the new. A "risk" is a way in which a change
 * may make one side's documents invalid on the other. For example,
 * `<note>text</note>` passes a lax wildcard until a new version declares a
 * global `note` as an integer.
 */
import { wildcardOf } from "../sample/choices.ts";
import { termsOf } from "../sample/terms.ts";
import { clark, type QName } from "../xml/names.ts";
import type { TypeDefinition } from "../xsd/components.ts";
import {
  attributeRuleAt,
  attributeWildcardOf,
  risksOfAttribute,
} from "./attributes.ts";
import { matchesByName, siblingsOfMatch } from "./content/matching.ts";
import { ContentModels } from "./content/models.ts";
import { SiteRisks } from "./documents.ts";
import type { Comparison, Risk, Site } from "./findings.ts";
import { risksOfUndeclared } from "./undeclared.ts";
import { compareValues } from "./values/compare.ts";
import { both, opposite, type Side, SIDES } from "./versions.ts";
import { treatmentOf } from "./wildcards.ts";

/** No more sites are tried once a name has this many risks. */
const MAX_SITES_TRIED = 5;

/**
 * The risks of a global element that only one side declares. A lax wildcard
 * accepts any content under an undeclared name, but validates it once the name
 * is declared.
 */
export function risksUnderWildcards(
  comparison: Comparison,
  name: QName,
): Risk[] {
  const { versions, wildcardSites } = comparison;
  const treatmentsAt = ({ types }: Site, side: Side) =>
    termsOf(types[side]).flatMap((wildcard) => {
      const version = versions[side];
      return wildcard.kind === "wildcard"
        ? treatmentOf({ version, wildcard }, version.schemas.elements, name)
        : [];
    });
  const declaring = versions[0].find(versions[0].schemas.elements, name)
    ? 0
    : 1;
  // The side that does not declare the name, and so leaves its content free.
  const free = opposite(declaring);
  const sites = wildcardSites.filter(({ kind, site }) =>
    kind === "element" &&
    treatmentsAt(site, free).some((it) => it === "lax" || it === "skip") &&
    treatmentsAt(site, declaring).some((it) => it !== "skip")
  ).map(({ site }) => site);
  const risks: Risk[] = [];
  for (const parent of sites) {
    if (risks.length >= MAX_SITES_TRIED) break;
    const content = new ContentModels(
      both((side) => ({ version: versions[side], type: parent.types[side] })),
      [name],
    );
    for (const match of matchesByName(content)) {
      const { elements, leaves } = match;
      const isMeant = match.key === clark(name) &&
        leaves[declaring].kind === "wildcard" && wildcardOf(elements[free]) &&
        !wildcardOf(elements[declaring]);
      if (!isMeant) continue;
      const site: Site = {
        parent,
        path: `${parent.path}/${name.localName}`,
        elements,
        types: both((side) => elements[side].type),
        siblings: (side) => (count) =>
          siblingsOfMatch(content, match, side, count),
      };
      risks.push(...risksOfUndeclared(versions, site, free));
    }
    const declaration = versions[declaring].find(
      versions[declaring].schemas.elements,
      name,
    );
    const isExcluded = declaration?.abstract ||
      termsOf(parent.types[declaring]).some((it) =>
        it.kind === "wildcard" && it.excludesDefined
      );
    if (isExcluded) {
      const doubt = "A wildcard took this name while it was not declared.";
      risks.push(new SiteRisks(versions, parent).possible(free, doubt));
    }
  }
  return risks;
}

/**
 * Compares global attributes at the places where a wildcard looks them up.
 * Their explicit uses are compared with the types that have them.
 */
export function compareGlobalAttributes(comparison: Comparison): void {
  const { versions, wildcardSites } = comparison;
  for (const side of SIDES) {
    const other = versions[opposite(side)];
    for (const attribute of versions[side].schemas.attributes.values()) {
      const name = versions[side].commonName(attribute.name);
      const namesake = other.find(other.schemas.attributes, name);
      if (namesake && side === 1) continue;
      const looksUp = (type: TypeDefinition): boolean =>
        attributeWildcardOf(type)?.excludesDefined ||
        attributeRuleAt(versions[side], type, name)?.origin === attribute;
      const sites = wildcardSites
        .filter(({ kind, site }) =>
          kind === "attribute" && looksUp(site.types[side])
        )
        .map(({ site }) => site);
      for (const site of sites) {
        const [before, after] = both((it) =>
          attributeRuleAt(versions[it], site.types[it], name)
        );
        if (namesake) {
          if (before && after?.origin === namesake) {
            compareValues(comparison, site, [before, after]);
          }
          continue;
        }
        const verb = side === 0 ? "removed" : "added";
        comparison.report({
          code: `attribute-${verb}`,
          path: `${site.path}/@${name.localName}`,
          message:
            `The global attribute ${name.localName}, which a wildcard looks up, was ${verb}`,
          places: both((it) => it === side ? attribute : undefined),
          subjects: [attribute],
          risks: risksOfAttribute(versions, site, name),
        });
      }
    }
  }
}
