/**
 * The changes of a content model that concern one element: it was added, was
 * removed, or may occur a different number of times.
 *
 * They are found by counting each name in the old and the new model, ignoring
 * order. A "side" is a version: 0 is the old and 1 the new. A "leaf" is an
 * element or wildcard of a model, and a "key" is an expanded name as a string.
 * `ContentModels.others` holds the names that stand for whatever only a
 * wildcard accepts.
 */
import type { Wildcard } from "../../xsd/components.ts";
import type { ChangeCode } from "../findings.ts";
import { both, opposite, type Pair, type Side, SIDES } from "../versions.ts";
import { describeWildcardChange } from "../wildcards.ts";
import { tagOf, times } from "../wording.ts";
import { type Child, childrenOf, occurrencesOf } from "./children.ts";
import { type LeafExpression, leavesIn } from "./expressions.ts";
import type { ContentModels } from "./models.ts";

export interface CountChange {
  readonly code: ChangeCode;
  /** The last step of its path. */
  readonly step: string;
  readonly message: string;
  /** The names that it concerns. */
  readonly keys: ReadonlySet<string>;
  readonly leaves: Pair<LeafExpression | undefined>;
  /**
   * The member of a substitution group, if that is what was added or removed.
   */
  readonly substitute?: Child;
  /**
   * Whether to report it even if both models accept the same lists of children.
   */
  readonly isAddedOrRemoved: boolean;
}

/**
 * Makes a test for the children with these names. A declared name counts only
 * where an element particle accepts it, and not where a wildcard does.
 */
export function counter(
  { others }: ContentModels,
  keys: ReadonlySet<string>,
): (child: Child) => boolean {
  return ({ key, leaf }) =>
    keys.has(key) && (leaf.leaf.kind === "element" || others.has(key));
}

/**
 * Goes through the leaves of both models, and takes each name once, at its
 * first leaf. Names that both sides have are counted again. The rest came or
 * went: as a wildcard's names, as a whole element, or as some members of a
 * substitution group.
 */
export function countChanges(content: ContentModels): CountChange[] {
  const leaves = both((side) => leavesIn(content.models[side]));
  const children = both((side) =>
    leaves[side].flatMap(childrenOf).filter(({ key, leaf }) =>
      leaf.leaf.kind === "element" || content.others.has(key)
    )
  );
  const byKey = both((side) =>
    new Map(children[side].toReversed().map((child) => [child.key, child]))
  );
  const changes: CountChange[] = [];
  const done = new Set<string>();
  for (const side of SIDES) {
    const other = byKey[opposite(side)];
    for (const leaf of leaves[side]) {
      const own = childrenOf(leaf).filter((child) =>
        !done.has(child.key) && byKey[side].get(child.key) === child
      );
      for (const { key } of own) done.add(key);
      const kept = own.filter(({ key }) => other.has(key));
      const alone = own.filter(({ key }) => !other.has(key));
      if (kept.length > 0) {
        const pair = both((it) => byKey[it].get(kept[0].key)?.leaf);
        changes.push(...recounted(content, kept, pair));
      }
      if (alone.length === 0) continue;
      if (leaf.leaf.kind === "wildcard") {
        changes.push(wildcardChange(leaves, alone));
      } else if (alone.length === leaf.matches.size) {
        changes.push(cameOrWent(content, side, leaf, alone));
      } else {changes.push(...alone.map((it) =>
          substitution(content, side, it)
        ));}
    }
  }
  return changes;
}

function keysOf(children: readonly Child[]): Set<string> {
  return new Set(children.map(({ key }) => key));
}

/** The change for an element that only `side` has. */
function cameOrWent(
  content: ContentModels,
  side: Side,
  leaf: LeafExpression,
  children: readonly Child[],
): CountChange {
  const keys = keysOf(children);
  const { name } = leaf.leaf.kind === "element"
    ? leaf.leaf
    : children[0].declaration;
  const { min } = occurrencesOf(content.models[side], counter(content, keys));
  const { origin } = leaf;
  const isOptional = "min" in origin && origin.min === 0;
  const kind = min > 0 ? "required " : isOptional ? "optional " : "";
  // When only an element's qualification changed, it is reported as removed and
  // as added. The namespace tells the two messages apart.
  const isQualifiedAnew = [...content.declared.values()].some((it) =>
    it.localName === name.localName && it.namespace !== name.namespace &&
    (it.namespace === "" || name.namespace === "")
  );
  const where = !isQualifiedAnew
    ? ""
    : name.namespace
    ? ` in namespace "${name.namespace}"`
    : " in no namespace";
  return {
    code: side === 0 ? "element-removed" : "element-added",
    step: name.localName,
    message: `The ${kind}element ${tagOf(name)}${where} was ${
      side === 0 ? "removed" : "added"
    }`,
    keys,
    leaves: both((it) => it === side ? leaf : undefined),
    isAddedOrRemoved: true,
  };
}

function substitution(
  content: ContentModels,
  side: Side,
  child: Child,
): CountChange {
  const { leaf, declaration } = child;
  const head = leaf.leaf;
  if (head === declaration || head.kind === "wildcard") {
    return cameOrWent(content, side, leaf, [child]);
  }
  return {
    code: side === 0 ? "element-removed" : "element-added",
    step: declaration.name.localName,
    message: `${tagOf(declaration.name)} can ${
      side === 0 ? "no longer" : "now"
    } stand for ${tagOf(head.name)}`,
    keys: keysOf([child]),
    leaves: both((it) => it === side ? leaf : undefined),
    substitute: child,
    isAddedOrRemoved: true,
  };
}

function wildcardChange(
  leaves: Pair<readonly LeafExpression[]>,
  children: readonly Child[],
): CountChange {
  const open = both((side) =>
    leaves[side].filter(({ leaf }) => leaf.kind === "wildcard")
  );
  const [before, after] = both((side) =>
    open[side].flatMap(({ leaf }): Wildcard[] =>
      leaf.kind === "wildcard" ? [leaf] : []
    )
  );
  return {
    code: "wildcard-changed",
    step: "*",
    message: describeWildcardChange("elements", before, after),
    keys: keysOf(children),
    leaves: both((side) => open[side].at(0)),
    isAddedOrRemoved: true,
  };
}

/** The change in how often these children may occur, if there is one. */
function recounted(
  content: ContentModels,
  children: readonly Child[],
  leaves: Pair<LeafExpression | undefined>,
): CountChange[] {
  const keys = keysOf(children);
  const [was, is] = both((side) =>
    occurrencesOf(content.models[side], counter(content, keys))
  );
  const clauses: string[] = [];
  if (is.min !== was.min) {
    clauses.push(
      is.min === 0
        ? "is now optional"
        : is.min === 1 && was.min === 0
        ? "is now required"
        : `must now occur at least ${times(is.min)} (before: ${
          was.min === 0 ? "optional" : `at least ${times(was.min)}`
        })`,
    );
  }
  if (is.max !== was.max) {
    const limit = is.max === Infinity ? "" : "at most ";
    const former = was.max === Infinity
      ? "no limit"
      : `at most ${times(was.max)}`;
    clauses.push(`may now occur ${limit}${times(is.max)} (before: ${former})`);
  }
  if (clauses.length === 0) return [];
  const { leaf } = children[0].leaf;
  const isElement = leaf.kind === "element";
  const subject = isElement ? tagOf(leaf.name) : "An element for the wildcard";
  return [{
    code: "occurrence-changed",
    step: isElement ? leaf.name.localName : "*",
    message: `${subject} ${clauses.join(" and ")}`,
    keys,
    leaves,
    isAddedOrRemoved: false,
  }];
}
