/** Compares what only the top of a schema set has: its namespaces and global declarations. */
import { wildcardOf } from "../sample/choices.ts";
import { inDocumentOrder, outermostElements } from "../sample/roots.ts";
import { describeNamespace, type QName } from "../xml/names.ts";
import type { ElementDeclaration } from "../xsd/components.ts";
import { attributeRuleAt, risksOfAttribute } from "./attributes.ts";
import { matchesByName, siblingsOfMatch } from "./content/matching.ts";
import { ContentModels } from "./content/models.ts";
import { termsOf } from "../sample/terms.ts";
import { Builder } from "../sample/builder.ts";
import { MAX_ELEMENTS } from "../sample/sampler.ts";
import { elementsIn } from "../sample/tree.ts";
import { SiteRisks } from "./documents.ts";
import type { Attempt, Comparison, Risk, Site } from "./findings.ts";
import { risksOfUndeclared } from "./undeclared.ts";
import { compareValues } from "./values/compare.ts";
import { both, opposite, type Side, SIDES, type Version } from "./versions.ts";
import { treatmentOf } from "./wildcards.ts";
import { tagOf } from "./wording.ts";

const MAX_ROOTS_TRIED = 20;
const MAX_OPENINGS_TRIED = 5;

/** The global elements of a side, those meant as roots first. */
export function rootsOf({ schemas }: Version): ElementDeclaration[] {
  return [
    ...new Set([...outermostElements(schemas), ...inDocumentOrder(schemas)]),
  ];
}

export function namesakeOf(
  { versions }: Comparison,
  side: Side,
  { name }: ElementDeclaration,
): ElementDeclaration | undefined {
  const other = versions[opposite(side)];
  return other.find(other.schemas.elements, versions[side].commonName(name));
}

export function reportSettings(comparison: Comparison): void {
  const { versions } = comparison;
  const documentOf = (side: Side, namespace?: string) =>
    versions[side].schemas.documents
      .find((it) => it.targetNamespace === (namespace ?? it.targetNamespace));
  for (const rename of versions[0].renamed) {
    const [was, is] = rename.map(describeNamespace);
    comparison.report({
      code: "namespace-changed",
      path: "/",
      message: `The names in ${was} are now in ${is}; ` +
        "the rest is compared as if documents had been moved over",
      places: both((side) => documentOf(side, rename[side])),
      subjects: rename,
      risks: SIDES.map((side) => ({
        side,
        attempts: () => documentsUsing(versions[side], rename[side]),
        doubt: "No document was found that uses the namespace.",
      })),
    });
  }
  const [was, is] = both((side) => versions[side].schemas.xsdVersion ?? "1.0");
  if (was === is) return;
  comparison.report({
    code: "xsd-version-changed",
    path: "/",
    message: `The schemas are now read as XSD ${is} (was ${was})`,
    places: both((side) => documentOf(side)),
    subjects: [],
    risks: [{
      side: was === "1.1" ? 0 : 1,
      attempts: () => [],
      doubt:
        "XSD 1.1 allows a few more values, such as +INF and the year 0000.",
    }],
  });
}

function* documentsUsing(
  version: Version,
  namespace: string,
): Generator<Attempt> {
  const roots = rootsOf(version);
  const own = roots.filter(({ name }) => name.namespace === namespace);
  for (const detail of ["minimal", "full"] as const) {
    for (const element of [...own, ...roots].slice(0, MAX_ROOTS_TRIED)) {
      if (version.sizes.ofElement(element) > MAX_ELEMENTS) continue;
      const root = new Builder(version, { detail }).build(element);
      const isUsed = elementsIn(root).some(({ declaration, attributes }) =>
        [declaration, ...attributes].some((it) =>
          it.name.namespace === namespace
        )
      );
      if (isUsed) yield { root, isVerbatim: true };
    }
  }
}

/** The global elements that can be a root on one side only. Needs the openings. */
export function reportLoneRoots(comparison: Comparison): void {
  const { versions } = comparison;
  for (const side of SIDES) {
    for (const element of versions[side].schemas.elements.values()) {
      const namesake = namesakeOf(comparison, side, element);
      if (namesake && (element.abstract || !namesake.abstract)) continue;
      const name = versions[side].commonName(element.name);
      const tag = tagOf(name);
      const risks = namesake ? [] : risksUnderWildcards(comparison, name);
      if (!element.abstract) {
        const attempts = () => documentsOf(versions[side], element);
        risks.unshift({ side, attempts });
      } else if (risks.length === 0) continue;
      const verb = side === 0 ? "removed" : "added";
      comparison.report({
        code: `root-${verb}`,
        path: `/${name.localName}`,
        message: namesake
          ? `${tag} is ${side === 0 ? "now" : "no longer"} abstract`
          : `The global element ${tag} was ${verb}`,
        places: both((it) => it === side ? element : namesake),
        subjects: [element],
        risks,
      });
    }
  }
}

function documentsOf(version: Version, element: ElementDeclaration): Attempt[] {
  if (version.sizes.ofElement(element) > MAX_ELEMENTS) return [];
  return [{ root: new Builder(version, { detail: "minimal" }).build(element) }];
}

/** A lax wildcard lets any content pass under a name, until that name is declared. */
function risksUnderWildcards(comparison: Comparison, name: QName): Risk[] {
  const { versions, openings } = comparison;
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
  const free = opposite(declaring);
  const sites = openings.filter(({ kind, site }) =>
    kind === "element" &&
    treatmentsAt(site, free).some((it) => it === "lax" || it === "skip") &&
    treatmentsAt(site, declaring).some((it) => it !== "skip")
  ).map(({ site }) => site);
  const risks: Risk[] = [];
  for (const parent of sites) {
    if (risks.length >= MAX_OPENINGS_TRIED) break;
    const content = new ContentModels(
      both((side) => ({ version: versions[side], type: parent.types[side] })),
      [name],
    );
    for (const match of matchesByName(content)) {
      const { elements, leaves } = match;
      const isMeant = versions[free].keyOf(elements[free].name) ===
          versions[free].keyOf(versions[free].ownName(name)) &&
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

/** Global attributes matter, beyond their uses, where wildcards look them up. */
export function compareGlobalAttributes(comparison: Comparison): void {
  const { versions, openings } = comparison;
  for (const side of SIDES) {
    const other = versions[opposite(side)];
    for (const attribute of versions[side].schemas.attributes.values()) {
      const name = versions[side].commonName(attribute.name);
      const namesake = other.find(other.schemas.attributes, name);
      if (namesake && side === 1) continue;
      const sites = openings.filter(({ kind, site }) =>
        kind === "attribute" &&
        attributeRuleAt(versions[side], site.types[side], name)?.origin ===
          attribute
      ).map(({ site }) => site);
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
            `The global attribute ${name.localName}, which a wildcard takes, was ${verb}`,
          places: both((it) => it === side ? attribute : undefined),
          subjects: [attribute],
          risks: risksOfAttribute(versions, site, name),
        });
      }
    }
  }
}
