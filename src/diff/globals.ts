/**
 * Compares what only the top of a schema set has: its namespaces, its XSD
 * version and its root elements.
 *
 * A "side" is a version of the set: 0 is the old and 1 the new. Each change is
 * reported with its "risks", the ways in which it may make one side's documents
 * invalid on the other. A risk's `attempts` are documents that may prove it. A
 * `Site` is a pair of elements, with their types, to be compared.
 */
import { Builder } from "../sample/builder.ts";
import { FOREIGN_NAMESPACE, undeclaredElement } from "../sample/choices.ts";
import { inDocumentOrder, outermostElements } from "../sample/roots.ts";
import { MAX_ELEMENTS } from "../sample/sampler.ts";
import { elementsIn } from "../sample/tree.ts";
import { ANY_ELEMENT } from "../xsd/builtins.ts";
import type { ElementDeclaration, TypeDefinition } from "../xsd/components.ts";
import type { Attempt, Comparison, Site } from "./findings.ts";
import { risksUnderWildcards } from "./shared-wildcards.ts";
import {
  both,
  opposite,
  type Pair,
  type Side,
  SIDES,
  type Version,
} from "./versions.ts";
import { tagOf } from "./wording.ts";

const MAX_ROOTS_TRIED = 20;

/**
 * The global elements that can be a root, starting with those that no other
 * element contains.
 */
export function rootsOf({ schemas }: Version): ElementDeclaration[] {
  return [
    ...new Set([...outermostElements(schemas), ...inDocumentOrder(schemas)]),
  ];
}

/**
 * The other side's global element of this name, allowing for renamed
 * namespaces.
 */
export function namesakeOf(
  { versions }: Comparison,
  side: Side,
  { name }: ElementDeclaration,
): ElementDeclaration | undefined {
  const other = versions[opposite(side)];
  return other.find(other.schemas.elements, versions[side].commonName(name));
}

/** Reports each renamed namespace, and a change of the XSD version. */
export function reportNamespacesAndVersion(comparison: Comparison): void {
  const { versions } = comparison;
  const documentOf = (side: Side, namespace?: string) =>
    versions[side].schemas.documents
      .find((it) => it.targetNamespace === (namespace ?? it.targetNamespace));
  for (const rename of versions[0].renamed) {
    const [was, is] = rename.map((it) => it ? `"${it}"` : "none");
    comparison.report({
      code: "namespace-changed",
      path: "/",
      message: `The namespace is now ${is} (was ${was}); ` +
        "the rest is compared as if it were the same",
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

/**
 * Reports the global elements that can be a root on one side only. Such an
 * element also matters wherever a wildcard looks it up, so call this after the
 * content models are compared, when those places are known.
 */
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

/**
 * A site for a pair of types that no element has. Documents show them through a
 * made-up root with an `xsi:type`.
 */
export function siteOfTypes(path: string, types: Pair<TypeDefinition>): Site {
  const name = { namespace: FOREIGN_NAMESPACE, localName: "value" };
  const elements = both((side) =>
    undeclaredElement(name, { ...ANY_ELEMENT, node: types[side].node })
  );
  return { parent: undefined, path, elements, types };
}

/**
 * A site for each named type, if the old schemas have no global element. Such a
 * set is a library, and its users depend on its types.
 */
export function sitesOfLibrary(
  { versions: [before, after] }: Comparison,
): Site[] {
  if (before.schemas.elements.size > 0 || before.schemas.wsdls) return [];
  return [...before.schemas.types.values()].flatMap((type) => {
    const { name } = type;
    const namesake = name &&
      after.find(after.schemas.types, before.commonName(name));
    return namesake
      ? siteOfTypes(`type ${name.localName}`, [type, namesake])
      : [];
  });
}
