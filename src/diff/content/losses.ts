/**
 * Finds "losses", the lists of children that one side accepts and the other
 * refuses, and attributes each to the change that causes it. Counts explain
 * most: when `b?` becomes `b`, the list without `b` proves it. Each name so
 * explained is then hidden, and the two models are searched for a list that is
 * still refused, such as `a, c` after the two were swapped. If nothing is
 * explained, nothing is hidden, so a verdict of "no loss" always rests on the
 * whole models.
 *
 * A "side" is the old or the new version of a content model. A `CountChange`
 * says that an element was added or removed (then it `isAddedOrRemoved`), or
 * has other bounds. Its `keys` are the names that it concerns.
 */
import { opposite, type Side } from "../versions.ts";
import { type Child, occurrencesOf } from "./children.ts";
import { type CountChange, counter } from "./counts.ts";
import { IMPOSSIBLE, leavesIn } from "./expressions.ts";
import {
  findRefusal,
  indexOfRefusal,
  type Refusal,
  without,
} from "./inclusion.ts";
import type { ContentModels } from "./models.ts";

export interface Loss {
  /** Missing when no list could be found or written. */
  readonly children?: readonly Child[];
  /** Missing when the order or combination of the children is the cause. */
  readonly change?: CountChange;
  readonly refusal?: Refusal;
}

/**
 * The extra cost of a child to avoid. It outweighs the size of all other
 * children, so the cheapest list has as few avoided ones as it can.
 */
const AVOIDED = 2 ** 30;

export function lossesOf(
  content: ContentModels,
  side: Side,
  changes: readonly CountChange[],
): Loss[] {
  const { expressions, models } = content;
  const [from, to] = [models[side], models[opposite(side)]];
  const losses: Loss[] = [];
  // Each explained name goes into one of these sets. The lists searched
  // afterwards never contain an absent name. They may contain hidden ones,
  // which the other model is not shown.
  const absent = new Set<string>();
  const hidden = new Set<string>();
  const gone = changes.filter(({ isAddedOrRemoved }) => isAddedOrRemoved);
  for (
    const change of [
      ...gone,
      ...changes.filter((it) => !it.isAddedOrRemoved),
    ]
  ) {
    const loss = lossByCount(content, side, change, absent);
    if (!loss) continue;
    losses.push(loss);
    const excluded = new Set([...absent, ...change.keys]);
    const canBeAbsent = change.isAddedOrRemoved &&
      occurrencesOf(from, counter(content, change.keys)).max > 0 &&
      occurrencesOf(from, () => false, excluded).min === 0;
    for (const key of change.keys) (canBeAbsent ? absent : hidden).add(key);
  }
  const remaining = without(expressions, from, absent, IMPOSSIBLE);
  for (;;) {
    const refusal = findRefusal(expressions, remaining, to, hidden);
    if (refusal === "included") return losses;
    if (refusal === "undecided") return losses.length > 0 ? losses : [{}];
    const rest = content.listsFor(side).list(refusal.rest);
    const children = rest && [...refusal.children, ...rest];
    if (children && indexOfRefusal(expressions, to, children) < 0) {
      return losses;
    }
    const change = changes.find((it) =>
      explains(it, refusal) && [...it.keys].some((key) => !hidden.has(key))
    );
    losses.push({ children, change, refusal });
    if (!change) return losses;
    for (const key of change.keys) hidden.add(key);
  }
}

/**
 * Whether the change concerns the refused child, or the last of the names that
 * were expected in its place.
 */
function explains({ keys }: CountChange, { refused, expected }: Refusal) {
  return (refused !== undefined && keys.has(refused.key)) ||
    (expected.length > 0 && keys.has(expected[expected.length - 1]));
}

/**
 * A list with more or fewer of the change's elements than the other side
 * allows, if this side accepts such a list.
 */
function lossByCount(
  content: ContentModels,
  side: Side,
  change: CountChange,
  absent: ReadonlySet<string>,
): Loss | undefined {
  const { expressions, models } = content;
  const [from, to] = [models[side], models[opposite(side)]];
  const isCounted = counter(content, change.keys);
  const allowed = occurrencesOf(to, isCounted);
  const avoid = (child: Child) => absent.has(child.key) ? AVOIDED : 0;
  // Children beyond the other side's maximum may still be valid there, if one
  // of its wildcards accepts their name.
  const mayBeAbsorbed = leavesIn(to).some(({ leaf, matches }) =>
    leaf.kind === "wildcard" &&
    [...change.keys].some((it) => matches.has(it) && content.declared.has(it))
  );
  const unless = change.isAddedOrRemoved ? undefined : absent;
  if (occurrencesOf(from, isCounted, unless).max > allowed.max) {
    const children = content.listsFor(side, isCounted, avoid)
      .list(from, allowed.max + 1);
    if (!children) return mayBeAbsorbed ? undefined : { change };
    const refused = children[indexOfRefusal(expressions, to, children)];
    if (!mayBeAbsorbed || (refused && isCounted(refused))) {
      return { children, change };
    }
  }
  if (occurrencesOf(from, isCounted, absent).min >= allowed.min) return;
  const children = content.listsFor(
    side,
    undefined,
    (child) => absent.has(child.key) ? Infinity : +isCounted(child) * AVOIDED,
  ).list(from);
  const isAccepted = children && indexOfRefusal(expressions, to, children) < 0;
  return isAccepted ? undefined : { children, change };
}
