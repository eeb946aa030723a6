/**
 * Pairs the particles of an old and a new content model that take the same
 * child, so that their declarations can be compared in turn.
 *
 * A "side" is a version: 0 is the old and 1 the new. A "leaf" is an element or
 * a wildcard, and a "key" is an expanded name as a string. A name alone may not
 * decide: from `a, b, a` to `a, b?, a`, the first `a` must pair with the first.
 * "Stepping" settles that, by feeding the same children to both models, as
 * automata, and noting which two leaves take each child.
 */
import {
  isLeaf,
  type Leaf,
  openContentOf,
  particleOf,
  partsOf,
} from "../../sample/terms.ts";
import { cached } from "../../collections/cached.ts";
import type {
  ElementDeclaration,
  Particle,
  TypeDefinition,
} from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import type { Siblings } from "../route.ts";
import { both, type Pair, type Side, type Version } from "../versions.ts";
import { wildcardKey } from "../wildcards.ts";
import { type Child, childrenOf } from "./children.ts";
import { type ContentExpression, leavesIn } from "./expressions.ts";
import { transitionsOf } from "./inclusion.ts";
import type { ContentModels } from "./models.ts";

export interface LeafPairing {
  readonly key: string;
  readonly leaves: Pair<Leaf>;
  readonly elements: Pair<ElementDeclaration>;
  /**
   * The children that come before this one, and what may follow it. It is set
   * when the pair was found by stepping, since other positions may pair the
   * name differently.
   */
  readonly context?: {
    readonly before: Pair<readonly Child[]>;
    readonly rest: Pair<ContentExpression>;
  };
}

/**
 * Past this many pairs of states, the search returns the matches found so far.
 */
const MAX_STATES = 5000;

/**
 * Pairs the particles by position if both models are written alike, which is
 * the usual case and needs no automata. Otherwise returns undefined.
 */
export function matchesByShape(
  versions: Pair<Version>,
  types: Pair<TypeDefinition>,
): LeafPairing[] | undefined {
  const matches: LeafPairing[] = [];
  const areAlike = (leaves: Pair<Leaf>): boolean => {
    const [a, b] = leaves;
    if (a.kind === "wildcard" || b.kind === "wildcard") {
      return a.kind === "wildcard" && b.kind === "wildcard" &&
        wildcardKey({ version: versions[0], wildcard: a }) ===
          wildcardKey({ version: versions[1], wildcard: b });
    }
    const before = versions[0].choices.elementsFor(a);
    const after = versions[1].choices.elementsFor(b);
    return before.length === after.length && before.every((element, i) => {
      const key = versions[0].keyOf(element.name);
      matches.push({ key, leaves, elements: [element, after[i]] });
      return key === versions[1].keyOf(after[i].name);
    });
  };
  const isSame = (
    a: Particle | undefined,
    b: Particle | undefined,
  ): boolean => {
    if (!a || !b) return a === b;
    if (a.min !== b.min || a.max !== b.max) return false;
    if (isLeaf(a.term) && isLeaf(b.term)) return areAlike([a.term, b.term]);
    const [before, after] = [partsOf(a.term), partsOf(b.term)];
    return modelGroupOf(a.term)?.compositor ===
        modelGroupOf(b.term)?.compositor &&
      before.length === after.length &&
      before.every((part, i) => isSame(part, after[i]));
  };
  const [was, is] = both((side) => openContentOf(types[side]));
  const isOpenAlike = was && is
    ? was.mode === is.mode && areAlike([was.wildcard, is.wildcard])
    : was === is;
  const isAlike = isOpenAlike &&
    isSame(particleOf(types[0]), particleOf(types[1]));
  return isAlike ? matches : undefined;
}

/**
 * Pairs the particles by the names that they accept. Where several particles of
 * one model accept a name, both models are stepped through together to see
 * which particles meet.
 */
export function matchesByName(content: ContentModels): LeafPairing[] {
  const byKey = both((side) => {
    const children = new Map<string, Child[]>();
    for (const child of leavesIn(content.models[side]).flatMap(childrenOf)) {
      cached(children, child.key, () => []).push(child);
    }
    return children;
  });
  const isAmbiguous = byKey.some((children) =>
    [...children.values()].some(({ length }) => length > 1)
  );
  const stepped = isAmbiguous
    ? content.expressions.bounded(() => matchesByStepping(content))
    : undefined;
  const matches = stepped?.matches ?? [];
  const met = new Set(
    matches.filter(({ leaves }) => leaves[0].kind === leaves[1].kind)
      .map(({ key }) => key),
  );
  for (const [key, before] of byKey[0]) {
    if (stepped?.isWhole && met.has(key)) continue;
    for (const a of before) {
      for (const b of byKey[1].get(key) ?? []) {
        const isLikely = a.leaf.leaf.kind === b.leaf.leaf.kind;
        if (!stepped?.isWhole || isLikely) matches.push(matchOf([a, b]));
      }
    }
  }
  return matches;
}

function matchOf(
  children: Pair<Child>,
  context?: LeafPairing["context"],
): LeafPairing {
  return {
    key: children[0].key,
    leaves: both((side) => children[side].leaf.leaf),
    elements: both((side) => children[side].declaration),
    context,
  };
}

/** `isWhole` says that every reachable pair of states was visited. */
function matchesByStepping(
  { expressions, models }: ContentModels,
): { matches: LeafPairing[]; isWhole: boolean } {
  // A high maxOccurs adds many states but hardly ever a new pair. Treating it
  // as unbounded loses no pair.
  const start = both((side) =>
    expressions.map(
      models[side],
      (leaf) => leaf,
      ({ min, max }) => max > min + 20 ? Infinity : max,
    )
  );
  const visits = new Map([["", {
    rest: start,
    before: both((): Child[] => []),
  }]]);
  const matches = new Map<string, LeafPairing>();
  for (const { rest: states, before } of visits.values()) {
    if (visits.size > MAX_STATES) break;
    for (const [child, next] of transitionsOf(expressions, states[0])) {
      const { key } = child;
      const step = expressions.step(states[1], key);
      const declaration = step?.leaf.matches.get(key);
      if (!step || !declaration) continue;
      const pair: Pair<Child> = [child, { key, leaf: step.leaf, declaration }];
      const rest: Pair<ContentExpression> = [next, step.rest];
      const name = `${child.leaf.id} ${step.leaf.id} ${key}`;
      cached(matches, name, () => matchOf(pair, { before, rest }));
      cached(visits, `${next.id} ${step.rest.id}`, () => ({
        rest,
        before: both((side) => [...before[side], pair[side]]),
      }));
    }
  }
  return { matches: [...matches.values()], isWhole: visits.size <= MAX_STATES };
}

/**
 * A list of children that the model at `index` accepts, in which `count`
 * children have this name and match this particle.
 */
export function siblingsOf(
  content: ContentModels,
  index: number,
  { key, leaf }: { key: string; leaf: Leaf },
  count: number,
): Siblings | undefined {
  const isCounted = (child: Child): boolean =>
    child.key === key && (child.leaf.leaf === leaf ||
      (count > 1 && child.leaf.leaf.kind === "element"));
  const children = content.listsFor(index, isCounted)
    .list(content.models[index], count);
  const indexes = children?.flatMap((child, i) => isCounted(child) ? i : []);
  return children && { children, indexes: indexes?.slice(0, count) ?? [] };
}

export function siblingsOfMatch(
  content: ContentModels,
  { key, leaves, context }: LeafPairing,
  side: Side,
  count: number,
): Siblings | undefined {
  const leaf = leaves[side];
  if (!context || count > 1) {
    return siblingsOf(content, side, { key, leaf }, count);
  }
  const child = leavesIn(content.models[side]).flatMap(childrenOf)
    .find((it) => it.key === key && it.leaf.leaf === leaf);
  const before = context.before[side];
  const after = content.listsFor(side).list(context.rest[side]);
  if (!child || !after) return undefined;
  return { children: [...before, child, ...after], indexes: [before.length] };
}
