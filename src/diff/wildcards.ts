/**
 * Helpers for comparing the wildcards of two versions of a schema. A namespace
 * that was renamed between them has an "own" name in each `Version`, and a
 * "common" name that both share. Wildcards are compared by the common names.
 */
import { FOREIGN_NAMESPACE } from "../sample/choices.ts";
import { clark, type QName } from "../xml/names.ts";
import type { Wildcard } from "../xsd/components.ts";
import { describeNamespaces } from "../xsd/describe.ts";
import { allowsName } from "../xsd/wildcards.ts";
import type { Version } from "./versions.ts";

export interface VersionedWildcard {
  readonly version: Version;
  readonly wildcard: Wildcard;
}

/**
 * What a wildcard does with a name: it refuses the name, or checks it against
 * the global declaration that is returned. If no declaration applies, the
 * result is the wildcard's `processContents`.
 */
export function treatmentOf<Declaration>(
  { version, wildcard }: VersionedWildcard,
  globals: ReadonlyMap<string, Declaration>,
  name: QName,
): Declaration | "refused" | Wildcard["processContents"] {
  const declaration = version.find(globals, name);
  if (!allowsName(wildcard, version.ownName(name))) return "refused";
  if (declaration && wildcard.excludesDefined) return "refused";
  if (wildcard.processContents === "skip") return "skip";
  return declaration ?? wildcard.processContents;
}

/**
 * A few names, in their common namespaces (see `Version`), that represent all
 * undeclared names: one in each namespace that a wildcard lists, one in an
 * unlisted namespace, and each name that a wildcard excludes.
 */
export function otherNames(
  wildcards: readonly VersionedWildcard[],
  isTaken: (name: QName) => boolean,
): QName[] {
  if (wildcards.length === 0) return [];
  const listed = wildcards.flatMap(({ version, wildcard }) =>
    wildcard.namespaces.map((it) => version.commonNamespace(it))
  );
  const made = [...new Set([FOREIGN_NAMESPACE, ...listed])].map((namespace) => {
    let name = { namespace, localName: "other" };
    while (isTaken(name)) name = { namespace, localName: `${name.localName}X` };
    return name;
  });
  const excluded = wildcards.flatMap(({ version, wildcard }) =>
    wildcard.excludedNames?.map((name) => version.commonName(name)) ?? []
  );
  return [...made, ...excluded];
}

/** Equal for wildcards that take the same names in the same way. */
export function wildcardKey({ version, wildcard }: VersionedWildcard): string {
  const { mode, namespaces, processContents, excludedNames = [] } = wildcard;
  return JSON.stringify([
    mode,
    processContents,
    namespaces.map((it) => version.commonNamespace(it)).sort(),
    excludedNames.map((name) => version.keyOf(name)).sort(),
    wildcard.excludesDefined ?? false,
    wildcard.excludesSiblings ?? false,
  ]);
}

/** Such as `any namespace but "urn:a" (lax)`. */
export function describeWildcard(wildcard: Wildcard): string {
  const excluded = [
    ...wildcard.excludedNames?.map(clark) ?? [],
    ...wildcard.excludesDefined ? ["##defined"] : [],
    ...wildcard.excludesSiblings ? ["##definedSibling"] : [],
  ];
  const except = excluded.length > 0 ? `, except ${excluded.join(" ")}` : "";
  return `${
    describeNamespaces(wildcard)
  } (${wildcard.processContents}${except})`;
}

/** The sentence for wildcards that came, went or changed. */
export function describeWildcardChange(
  what: "elements" | "attributes",
  before: readonly Wildcard[],
  after: readonly Wildcard[],
): string {
  const [was, is] = [before, after].map((wildcards) =>
    [...new Set(wildcards.map(describeWildcard))].join(" and ")
  );
  if (!was) return `Other ${what} are now allowed, in ${is}`;
  if (!is) return `Other ${what}, in ${was}, are no longer allowed`;
  return `The wildcard for ${what} changed from ${was} to ${is}`;
}
