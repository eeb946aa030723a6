/**
 * Finds the differences between two versions of a schema set, by walking both
 * side by side from their root elements.
 *
 * A `Site` is one stop of the walk: an element and its type in each version, at
 * a path such as `/order/line`. Comparing a site reports findings, and queues
 * the sites of its children. Each pair of elements is compared only once, so
 * recursive schemas end.
 */
import { compareAttributes } from "./attributes.ts";
import { compareAlternatives, compareAssertions } from "./conditions.ts";
import { compareConstraints } from "./constraints.ts";
import { compareContent } from "./content/compare.ts";
import {
  compareKinds,
  compareNillable,
  compareSubtypes,
  compareText,
} from "./elements.ts";
import type {
  Comparison,
  Finding,
  SharedWildcardSite,
  Site,
} from "./findings.ts";
import {
  namesakeOf,
  reportLoneRoots,
  reportNamespacesAndVersion,
  rootsOf,
  sitesOfLibrary,
} from "./globals.ts";
import { compareGlobalAttributes } from "./shared-wildcards.ts";
import { compareOperations } from "./operations.ts";
import { Identities, type Pair, type Version } from "./versions.ts";

/** A finding, with the other paths at which it was met. */
export interface MergedFinding extends Finding {
  readonly paths: Set<string>;
}

/** The constructor does the whole walk, and leaves the result in the fields. */
export class ComparisonWalk implements Comparison {
  readonly versions: Pair<Version>;
  /** The sites at which both versions have a wildcard. */
  readonly wildcardSites: SharedWildcardSite[] = [];
  readonly findings = new Map<string, MergedFinding>();
  /** Each pair of elements, with each pair of types that was compared for it. */
  readonly sites: Site[] = [];
  readonly #identities = new Identities();
  readonly #seen = new Set<string>();
  #pending: Site[] = [];
  /**
   * Sites that need an `xsi:type`. They are compared last, so that a change is
   * reported at a path without `xsi:type` whenever it has one.
   */
  #retyped: Site[] = [];

  constructor(versions: Pair<Version>) {
    this.versions = versions;
    reportNamespacesAndVersion(this);
    for (const before of rootsOf(versions[0])) {
      const after = namesakeOf(this, 0, before);
      if (!after || after.abstract) continue;
      this.visit({
        parent: undefined,
        path: `/${before.name.localName}`,
        elements: [before, after],
        types: [before.type, after.type],
      });
      this.#drain();
    }
    this.#retyped.unshift(...compareOperations(this), ...sitesOfLibrary(this));
    while (this.#retyped.length > 0) {
      const sites = this.#retyped;
      this.#retyped = [];
      for (const site of sites) this.#compareTypes(site);
      this.#drain();
    }
    reportLoneRoots(this);
    compareGlobalAttributes(this);
  }

  /** Records a finding, or merges it with the same one met at another path. */
  report(finding: Finding): void {
    const { code, message, subjects, path } = finding;
    const name = path.split(/[/@]/).at(-1);
    const risks = finding.risks.map((risk) => ({ ...risk, name }));
    const key = this.#identities.keyOf([code, message, ...subjects]);
    const known = this.findings.get(key);
    known?.risks.push(...risks);
    // Paths through an xsi:type are not listed as further paths: there is one
    // for each subtype, and they tell the reader nothing new.
    if (!path.includes("[xsi:type=")) known?.paths.add(path);
    if (!known) {
      this.findings.set(key, { ...finding, risks, paths: new Set([path]) });
    }
  }

  visit(site: Site): void {
    if (this.#isNew(site.elements)) this.#pending.push(site);
  }

  /**
   * Records this combination of parts, and says whether it is met for the first
   * time.
   */
  #isNew(parts: readonly unknown[]): boolean {
    const { size } = this.#seen;
    return this.#seen.add(this.#identities.keyOf(parts)).size > size;
  }

  /**
   * Compares the pending sites, and those that they add. It goes breadth first,
   * so that each part is named by a shortest path.
   */
  #drain(): void {
    for (const site of this.#pending) this.#compareElements(site);
    this.#pending = [];
  }

  #compareElements(site: Site): void {
    const { elements, types } = site;
    compareNillable(this, site);
    compareConstraints(this, site);
    const hasAlternatives = elements.some((it) => it.alternatives?.length);
    const sites = hasAlternatives ? compareAlternatives(this, site) : [site];
    for (const alternative of sites) this.#compareTypes(alternative);
    // Elements that share their types and these settings have the same
    // subtypes, so those are compared for the first such element only.
    const settings = elements.map(({ block, valueConstraint }) =>
      [...block].join() + valueConstraint?.kind + valueConstraint?.value
    );
    if (!this.#isNew([...types, ...settings])) return;
    for (const subsite of compareSubtypes(this, site)) {
      if (this.#isNew([...subsite.types, ...settings, "xsi:type"])) {
        this.#retyped.push(subsite);
      }
    }
  }

  #compareTypes(site: Site): void {
    this.sites.push(site);
    if (!compareKinds(this, site)) return;
    compareText(this, site);
    if (this.#isNew(site.types)) {
      compareAttributes(this, site);
      compareAssertions(this, site);
    }
    // An element with a fixed value has no children, and so cannot show their changes.
    const isFixed = site.elements.some((it) =>
      it.valueConstraint?.kind === "fixed"
    );
    if (!isFixed && this.#isNew([...site.types, "content"])) {
      compareContent(this, site);
    }
  }
}
