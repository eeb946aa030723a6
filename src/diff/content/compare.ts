/**
 * Compares the children that an element allows in two versions of a schema.
 *
 * A `Site` is that element and its type in each version, and a "side" is a
 * version: 0 is the old and 1 the new. Each change is reported with its
 * "risks", the ways in which it may make one side's documents invalid on the
 * other. When `a, b?` becomes `a, b`, the change is that `b` is now required,
 * and its risk to old documents is the list of children that has only `a`.
 */
import { wildcardOf } from "../../sample/choices.ts";
import { particleOf, termsOf } from "../../sample/terms.ts";
import { cached } from "../../collections/cached.ts";
import type { Wildcard } from "../../xsd/components.ts";
import { giveChildren, SiteRisks } from "../documents.ts";
import type { Comparison, Finding, Risk, Site } from "../findings.ts";
import { risksOfUndeclared } from "../undeclared.ts";
import { both, type Side, SIDES } from "../versions.ts";
import { describeWildcardChange } from "../wildcards.ts";
import { listed, tagOf } from "../wording.ts";
import { type Child, MAX_CHILDREN } from "./children.ts";
import { type CountChange, countChanges } from "./counts.ts";
import { type Loss, lossesOf } from "./losses.ts";
import {
  type LeafPairing,
  matchesByName,
  matchesByShape,
  siblingsOfMatch,
} from "./matching.ts";
import { ContentModels } from "./models.ts";

const TOO_LONG =
  `A document that shows it needs more than ${MAX_CHILDREN} children in one element.`;
const TOO_COMPLEX = "The content models have too many states to compare.";

/**
 * Reports how the content model changed at a site, and queues each pair of
 * corresponding children to be compared in turn.
 */
export function compareContent(comparison: Comparison, site: Site): void {
  const { versions } = comparison;
  const { types } = site;
  if (types.every((type) => !particleOf(type))) return;
  let models: ContentModels | undefined;
  const content = (): ContentModels => {
    models ??= new ContentModels(
      both((side) => ({ version: versions[side], type: types[side] })),
    );
    return models;
  };
  const childSite = (match: LeafPairing): Site => ({
    parent: site,
    path: `${site.path}/${match.elements[0].name.localName}`,
    elements: match.elements,
    types: both((side) => match.elements[side].type),
    siblings: (side) => (count) =>
      siblingsOfMatch(content(), match, side, count),
  });
  if (
    types.every((it) => termsOf(it).some(({ kind }) => kind === "wildcard"))
  ) {
    // Changes to global elements are checked later at each such place.
    comparison.wildcardSites.push({ kind: "element", site });
  }
  // Models that are written alike accept the same lists of children, so only
  // the children themselves are left to compare.
  const alike = matchesByShape(versions, types);
  if (alike) return alike.forEach((it) => comparison.visit(childSite(it)));

  const findings = new ContentFindings(comparison, site, content());
  for (const match of matchesByName(content())) {
    const child = childSite(match);
    if (match.elements.some(wildcardOf)) findings.addUndeclared(match, child);
    else comparison.visit(child);
  }
  findings.report();
}

/**
 * Collects the findings for one pair of content models. A `CountChange` says
 * that an element was added, was removed, or has other bounds. A `Loss` is a
 * list of children that only one side accepts, and becomes a risk of the count
 * change that explains it. The losses that none explains make one
 * "content-changed" finding.
 */
class ContentFindings {
  readonly #comparison: Comparison;
  readonly #site: Site;
  readonly #content: ContentModels;
  readonly #changes: Map<CountChange, Risk[]>;
  readonly #others: Finding[] = [];

  constructor(comparison: Comparison, site: Site, content: ContentModels) {
    this.#comparison = comparison;
    this.#site = site;
    this.#content = content;
    const changes = countChanges(content);
    this.#changes = new Map(changes.map((change) => [change, []]));
    const unexplained: { side: Side; loss: Loss }[] = [];
    for (const side of SIDES) {
      for (const loss of lossesOf(content, side, changes)) {
        if (!loss.change) unexplained.push({ side, loss });
        else {cached(this.#changes, loss.change, () => []).push(
            this.#risk(side, loss),
          );}
      }
    }
    if (unexplained.length === 0) return;
    const places = both((side) =>
      particleOf(site.types[side]) ?? site.types[side]
    );
    this.#others.push({
      code: "content-changed",
      path: site.path,
      message: this.#describe(unexplained[0].side, unexplained[0].loss),
      places,
      subjects: places,
      risks: unexplained.map(({ side, loss }) => this.#risk(side, loss)),
    });
  }

  /**
   * Records the risks for a child that at least one side accepts through a
   * wildcard, without a declaration.
   */
  addUndeclared(match: LeafPairing, child: Site): void {
    const { versions } = this.#comparison;
    const { leaves, key, elements } = match;
    const risks = SIDES.flatMap((it) => risksOfUndeclared(versions, child, it));
    const [before, after] = both((side): Wildcard[] => {
      const leaf = leaves[side];
      return leaf.kind === "wildcard" ? [leaf] : [];
    });
    const areWildcards = before.length > 0 && after.length > 0;
    if (
      areWildcards && before[0].processContents === after[0].processContents
    ) {
      return;
    }
    const change = [...this.#changes.keys()].find(({ keys, code }) =>
      areWildcards ? code === "wildcard-changed" : keys.has(key)
    );
    if (change) {
      this.#changes.get(change)?.push(...risks);
      return;
    }
    const tag = tagOf(elements[0].name);
    this.#others.push({
      code: "wildcard-changed",
      path: areWildcards ? `${this.#site.path}/*` : child.path,
      message: areWildcards
        ? describeWildcardChange("elements", before, after)
        : `In some positions, ${tag} is now taken by ${
          after.length > 0 ? "a wildcard" : "a declaration"
        } instead of ${after.length > 0 ? "a declaration" : "a wildcard"}`,
      places: leaves,
      subjects: leaves,
      risks,
    });
  }

  report(): void {
    const { path, types } = this.#site;
    for (const [change, risks] of this.#changes) {
      const {
        code,
        step,
        message,
        leaves,
        substitute,
        isAddedOrRemoved,
      } = change;
      if (!isAddedOrRemoved && risks.length === 0) continue;
      const origins = both((side) =>
        leaves[side] && (substitute?.declaration ?? leaves[side].origin)
      );
      this.#comparison.report({
        code,
        path: `${path}/${step}`,
        message,
        places: both((side) => origins[side] ?? types[side]),
        subjects: origins,
        risks,
      });
    }
    for (const finding of this.#others) this.#comparison.report(finding);
  }

  /**
   * The risk is certain when there is a list of children that shows the loss.
   */
  #risk(side: Side, { children, change, refusal }: Loss): Risk {
    const risks = new SiteRisks(this.#comparison.versions, this.#site);
    if (!children) {
      return risks.possible(side, change || refusal ? TOO_LONG : TOO_COMPLEX);
    }
    return risks.certain(
      side,
      (element, version) => giveChildren(element, version, children),
    );
  }

  /** Words a change of order, as in "<c> can no longer follow <a> <b>". */
  #describe(side: Side, { children, refusal }: Loss): string {
    const start = "The order or combination of the children changed";
    if (!refusal) return start;
    const verb = side === 0 ? "can no longer" : "can now";
    const tag = ({ key, declaration }: Child): string =>
      this.#content.others.has(key)
        ? "another element"
        : tagOf(declaration.name);
    const { refused } = refusal;
    const before = refusal.children.slice(0, refused ? -1 : undefined).map(tag);
    if (refused) {
      const last = before.length > 3 ? ["…", ...before.slice(-3)] : before;
      const where = before.length > 0
        ? `follow ${last.join(" ")}`
        : "come first";
      return `${start}: ${tag(refused)} ${verb} ${where}`;
    }
    return children?.length
      ? `${start}: ${listed(before)} ${verb} be all there is`
      : `${start}: the element ${verb} be without children`;
  }
}
