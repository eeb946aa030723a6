/**
 * Compares the keys, keyrefs and uniqueness constraints of an element in two
 * versions of a schema.
 *
 * A constraint that only one version has may refuse documents of the other. To
 * prove that, we build such documents. For a new unique `@id` in `item`, we
 * find a route of elements down to an `item`, write that element twice, and
 * give both the same `id`.
 *
 * A "side" is a version: 0 is the old and 1 the new. A `Site` is an element and
 * its type in each version.
 */
import type { Style } from "../sample/builder.ts";
import { fieldOf, passes } from "../sample/keys.ts";
import type { SampleElement } from "../sample/tree.ts";
import type {
  IdentityConstraint,
  IdentityPath,
  NameTest,
  TypeDefinition,
} from "../xsd/components.ts";
import { childrenOf } from "./content/children.ts";
import { leavesIn } from "./content/expressions.ts";
import { siblingsOf } from "./content/matching.ts";
import { ContentModels } from "./content/models.ts";
import {
  documentAlong,
  type DocumentRecipe,
  routesTo,
  variedStyles,
} from "./documents.ts";
import type { RouteStep } from "./route.ts";
import type { Attempt, Comparison, Risk, Site } from "./findings.ts";
import { IDENTITY_FAULTS } from "./observers.ts";
import {
  both,
  opposite,
  type Pair,
  type Side,
  SIDES,
  type Version,
} from "./versions.ts";

/** The most routes to selected elements that are tried for one constraint. */
const MAX_ROUTES = 12;
/** The search for routes stops growing at this many partial ones. */
const MAX_SEARCHED = 3000;

/**
 * Reports each constraint that was added, removed or changed on the element at
 * `site`.
 */
export function compareConstraints(comparison: Comparison, site: Site): void {
  const { versions } = comparison;
  const all = both((side) => site.elements[side].identityConstraints);
  if (all[0].length === 0 && all[1].length === 0) return;
  const keys = both((side) => all[side].map((it) => keyOf(versions[side], it)));
  const [onlyOld, onlyNew] = both((side) =>
    all[side].filter((_, i) => !keys[opposite(side)].includes(keys[side][i]))
  );
  const namesake = (it: IdentityConstraint, among: typeof onlyOld) =>
    among.find(({ name }) => name.localName === it.name.localName);
  const changes: Pair<IdentityConstraint | undefined>[] = [
    ...onlyOld.map((it) => [it, namesake(it, onlyNew)] as const),
    ...onlyNew.filter((it) => !namesake(it, onlyOld))
      .map((it) => [undefined, it] as const),
  ];
  for (const pair of changes) {
    const [was, is] = pair.map((it) => it && describeConstraint(it));
    const name = (pair[1] ?? pair[0])?.name.localName;
    comparison.report({
      code: "constraint-changed",
      path: site.path,
      message: !was || !is
        ? `The constraint ${name}, ${was ?? is}, was ${
          is ? "added" : "removed"
        }`
        : was === is
        ? `The constraint ${name} refers to a key that changed`
        : `The constraint ${name} is now ${is} (was ${was})`,
      places: both((side) => pair[side] ?? site.elements[side]),
      subjects: pair,
      risks: SIDES.flatMap((side) => {
        const added = pair[opposite(side)];
        const isImplied = !added ||
          all[side].some((it) => implies(versions, side, it, added));
        return isImplied ? [] : riskOf(versions, site, side, added);
      }),
    });
  }
}

function describeConstraint(constraint: IdentityConstraint): string {
  const { category, selector, fields, referencedKey } = constraint;
  const what = `(${
    fields.map(({ text }) => text).join(", ")
  }) in ${selector.text}`;
  if (category === "unique") return `a unique ${what}`;
  if (category === "key") return `a key ${what}`;
  return `a reference ${what} to ${referencedKey?.name.localName}`;
}

function pathKeys(version: Version, { alternatives }: IdentityPath): string[] {
  const testKey = ({ namespace, localName }: NameTest) =>
    `{${namespace === undefined ? "*" : version.commonNamespace(namespace)}}` +
    (localName ?? "*");
  return alternatives.map(({ descendant, steps, attribute }) =>
    (descendant ? "//" : "") + steps.map(testKey).join("/") +
    (attribute ? `/@${testKey(attribute)}` : "")
  ).sort();
}

/** Equal for constraints that differ only in their names and prefixes. */
function keyOf(version: Version, constraint: IdentityConstraint): string {
  const { category, selector, fields, referencedKey } = constraint;
  return JSON.stringify([
    category,
    [selector, ...fields].map((path) => pathKeys(version, path)),
    referencedKey && keyOf(version, { ...referencedKey, category: "key" }),
  ]);
}

/**
 * Whether documents that satisfy `own` also satisfy `added`. They do if `own`
 * is at least as strict, has the same fields, and selects at least the same
 * elements.
 */
function implies(
  versions: Pair<Version>,
  side: Side,
  own: IdentityConstraint,
  added: IdentityConstraint,
): boolean {
  const [version, other] = [versions[side], versions[opposite(side)]];
  const fields = (of: Version, { fields }: IdentityConstraint) =>
    fields.map((field) => pathKeys(of, field).join("|")).sort().join();
  const selected = pathKeys(version, own.selector);
  return own.category !== "keyref" &&
    (added.category === "unique" || added.category === own.category) &&
    pathKeys(other, added.selector).every((it) => selected.includes(it)) &&
    fields(version, own) === fields(other, added);
}

/**
 * The risk that `added`, a constraint of the other version, refuses documents
 * of `side`. It comes with candidate documents that may prove it.
 */
function riskOf(
  versions: Pair<Version>,
  site: Site,
  side: Side,
  added: IdentityConstraint,
): Risk {
  const version = versions[side];
  const { renamed } = versions[opposite(side)];
  // The constraint's paths must use this side's names for renamed namespaces.
  const ownTest = (test: NameTest): NameTest =>
    test.namespace
      ? { ...test, namespace: renamed.get(test.namespace) ?? test.namespace }
      : test;
  const [selector, ...fields] = [added.selector, ...added.fields].map((
    path,
  ) => ({
    ...path,
    alternatives: path.alternatives.map((it) => ({
      ...it,
      steps: it.steps.map(ownTest),
      attribute: it.attribute && ownTest(it.attribute),
    })),
  }));
  function* attempts(): Generator<Attempt> {
    const [toScope] = routesTo(site, side);
    for (const below of routesBelow(version, site.types[side], selector)) {
      const route = [...toScope, ...below];
      for (const recipe of recipesOf(fields, toScope.length, route.length)) {
        const root = documentAlong(version, route, recipe)?.root;
        if (root) yield { root, faultIn: root, codes: IDENTITY_FAULTS };
      }
    }
  }
  const doubt = "No document was found that breaks the constraint.";
  return { side, site, attempts, doubt, rule: added };
}

/**
 * Recipes for documents that may break a constraint. A selected element occurs
 * once, to show a missing field or an unresolved reference, or twice with equal
 * fields, to show a duplicate. It may be an ancestor that can repeat, so each
 * step of the route below the constraint's own element is doubled in turn.
 */
function* recipesOf(
  fields: readonly IdentityPath[],
  firstStepBelow: number,
  routeLength: number,
): Generator<DocumentRecipe> {
  const recipe = (style: Style, doubled?: number): DocumentRecipe => {
    let first: (string | undefined)[] | undefined;
    const edit = (element: SampleElement): void => {
      const values = fields.map((field) => fieldOf(element, field)[0]?.value);
      first ??= values.map((value) => value?.text);
      for (const [i, value] of values.entries()) {
        if (!value) continue;
        value.text = first[i] ?? value.text;
        value.isFixed = true;
      }
    };
    return { style, doubled, edit };
  };
  for (const style of variedStyles(3)) {
    yield recipe(style);
    for (let doubled = routeLength - 1; doubled >= firstStepBelow; doubled--) {
      yield recipe(style, doubled);
    }
  }
}

/**
 * The shortest routes from an element of this type to those that a selector
 * picks. The search is breadth first, and `matched` counts the selector's steps
 * that a route has passed.
 */
function routesBelow(
  version: Version,
  start: TypeDefinition,
  { alternatives }: IdentityPath,
): RouteStep[][] {
  const routes: RouteStep[][] = [];
  for (const { descendant, steps } of alternatives) {
    const pending = [{ route: [] as RouteStep[], type: start, matched: 0 }];
    const seen = steps.map(() => new Set<TypeDefinition>());
    for (const { route, type, matched } of pending) {
      if (matched === steps.length) routes.push(route);
      if (routes.length >= MAX_ROUTES) return routes;
      if (matched === steps.length || seen[matched].has(type)) continue;
      if (pending.length > MAX_SEARCHED) continue;
      seen[matched].add(type);
      for (const step of stepsInto(version, type)) {
        const longer = { route: [...route, step], type: step.type };
        if (passes(step.declaration.name, steps[matched])) {
          pending.push({ ...longer, matched: matched + 1 });
        }
        if (descendant && matched === 0) pending.push({ ...longer, matched });
      }
    }
  }
  return routes;
}

function stepsInto(version: Version, parent: TypeDefinition): RouteStep[] {
  const content = new ContentModels([{ version, type: parent }]);
  return leavesIn(content.models[0]).flatMap(childrenOf).flatMap((child) => {
    const { key, leaf: { leaf }, declaration } = child;
    const siblings = (count: number) =>
      siblingsOf(content, 0, { key, leaf }, count);
    return [declaration.type, ...version.choices.subtypesOf(declaration)]
      .map((type) => ({ declaration, type, siblings }));
  });
}
