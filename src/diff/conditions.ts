/**
 * Compares the assertions and type alternatives of an element in two versions
 * of a schema. A `Site` is that element and its type in each version, and a
 * "side" is a version: 0 is the old and 1 the new.
 *
 * Whether one XPath implies another cannot be decided, so tests are compared as
 * written. A change is reported with a "risk" that it refuses one side's
 * documents, and with recipes for random documents that may prove it. Their
 * values favour "hints" from the tests, such as 4, 5 and 6 for `@n > 5`.
 */
import type { XPathTest } from "../datatypes/datatype.ts";
import { hintsIn } from "../sample/conditions.ts";
import type { Assertion } from "../xsd/components.ts";
import { SiteRisks, variedStyles } from "./documents.ts";
import type { Comparison, Site } from "./findings.ts";
import { ASSERTION_FAULTS } from "./observers.ts";
import { both, opposite, type Pair, SIDES, type Version } from "./versions.ts";

/**
 * How many random documents are tried, to find one that an assertion refuses.
 */
const SAMPLES_TRIED = 60;

/** Equal for tests that differ only in white space and in their prefixes. */
function keyOf(version: Version, xpath: XPathTest | undefined): string {
  if (!xpath) return "";
  const { test, prefixes = [], defaultNamespace = "" } = xpath;
  const namespaces = new Map(prefixes);
  const tokens = test.match(
    /"[^"]*"|'[^']*'|[\p{L}_][\p{L}\p{N}_.-]*:?|[\d.]+|\S/gu,
  );
  const spelt = tokens?.map((token) => {
    if (/^["']/.test(token)) return JSON.stringify(token.slice(1, -1));
    const namespace = token.endsWith(":") && namespaces.get(token.slice(0, -1));
    return namespace ? `{${version.commonNamespace(namespace)}}` : token;
  });
  return `${version.commonNamespace(defaultNamespace)} ${spelt?.join(" ")}`;
}

function oneLine({ test }: XPathTest): string {
  return `"${test.trim().replace(/\s+/g, " ")}"`;
}

export function compareAssertions(comparison: Comparison, site: Site): void {
  const { versions } = comparison;
  const all = both((side) => {
    const type = site.types[side];
    return (type.kind === "complexType" && type.assertions) || [];
  });
  if (all[0].length === 0 && all[1].length === 0) return;
  const keys = both((side) =>
    all[side].map((it) => keyOf(versions[side], it.test))
  );
  const [onlyOld, onlyNew] = both((side) =>
    all[side].filter((_, i) => !keys[opposite(side)].includes(keys[side][i]))
  );
  const changes: Pair<Assertion | undefined>[] =
    onlyOld.length === 1 && onlyNew.length === 1
      ? [[onlyOld[0], onlyNew[0]]]
      : [
        ...onlyOld.map((it) => [it, undefined] as const),
        ...onlyNew.map((it) => [undefined, it] as const),
      ];
  const hints = hintsIn(all.flat().map(({ test }) => test));
  const recipes = () =>
    variedStyles(SAMPLES_TRIED, hints).map((style) => ({ style }));
  const doubt = "No document was found that breaks the assertion, " +
    "and XPath cannot be compared in general.";
  const risks = new SiteRisks(versions, site);
  for (const pair of changes) {
    const [was, is] = pair.map((it) => it && oneLine(it.test));
    comparison.report({
      code: "assertion-changed",
      path: site.path,
      message: was && is
        ? `The assertion is now ${is} (was ${was})`
        : `The assertion ${was ?? is} was ${is ? "added" : "removed"}`,
      places: both((side) => pair[side] ?? site.types[side]),
      subjects: pair,
      risks: SIDES.flatMap((side) => {
        const rule = pair[opposite(side)];
        if (!rule) return [];
        const risk = risks.possible(side, doubt, recipes, ASSERTION_FAULTS);
        return { ...risk, rule };
      }),
    });
  }
}

/**
 * Reports a change in the tests of the type alternatives. Returns a site for
 * each alternative whose test both versions have.
 */
export function compareAlternatives(
  comparison: Comparison,
  site: Site,
): Site[] {
  const { versions } = comparison;
  const { elements } = site;
  const tables = both((side) => {
    const { alternatives = [], type } = elements[side];
    const hasDefault = alternatives.some(({ test }) => !test);
    return hasDefault
      ? alternatives
      : [...alternatives, { type, test: undefined }];
  });
  const keys = both((side) =>
    tables[side].map((it) => keyOf(versions[side], it.test))
  );
  if (keys[0].join("\n") !== keys[1].join("\n")) {
    const hints = hintsIn(tables.flat().flatMap(({ test }) => test ?? []));
    const recipes = () =>
      variedStyles(SAMPLES_TRIED / 4, hints).map((style) => ({ style }));
    const doubt = "No document was found that the other alternatives refuse, " +
      "and XPath cannot be compared in general.";
    const [was, is] = both((side) =>
      tables[side].flatMap(({ test }) => test ? oneLine(test) : []).join(
        ", ",
      ) ||
      "none"
    );
    comparison.report({
      code: "alternatives-changed",
      path: site.path,
      message: `The tests of the type alternatives are now ${is} (were ${was})`,
      places: elements,
      subjects: elements,
      risks: SIDES.flatMap((side) =>
        tables[side].map(({ type }) =>
          new SiteRisks(versions, { ...site, types: [type, type] })
            .possible(side, doubt, recipes)
        )
      ),
    });
  }
  return tables[0].flatMap(({ type, test }, i) => {
    const other = tables[1][keys[1].indexOf(keys[0][i])];
    const path = site.path + (test ? `[${oneLine(test).slice(1, -1)}]` : "");
    return other ? { ...site, path, types: [type, other.type] as const } : [];
  });
}
