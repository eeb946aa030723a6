/**
 * Whether one content model accepts every list of children that another does.
 *
 * The models are regular expressions over element names ("keys"). The state of
 * a model is the expression for what may still follow. Both are stepped through
 * the same children until one cannot follow: from `a, b?` to `a, b`, the child
 * `a` leads to the states `b?` and `b`. Only the first may end there, so the
 * list `a` is refused. If no reachable pair of states shows a refusal, the
 * inclusion holds.
 */
import { cached } from "../../collections/cached.ts";
import { type Child, childrenOf, occurrencesOf } from "./children.ts";
import {
  type ContentExpression,
  EMPTY,
  type Expressions,
  type IMPOSSIBLE,
  leavesIn,
} from "./expressions.ts";

/** The start of a list that one model accepts and the other refuses. */
export interface Refusal {
  readonly children: readonly Child[];
  /** What the accepting model still takes after them. */
  readonly rest: ContentExpression;
  /** The child that is refused; missing when the list ends too early. */
  readonly refused?: Child;
  /** The keys of the names that the refusing model takes there. */
  readonly expected: readonly string[];
}

interface InclusionVisit {
  readonly states: readonly [ContentExpression, ContentExpression];
  readonly previous?: InclusionVisit;
  readonly child?: Child;
}

/** Past this many pairs of states, the comparison is left undecided. */
const MAX_STATES = 40_000;

/**
 * Steps both models through the same children, breadth first, until `to` cannot
 * follow `from`. Children with an `ignored` name are hidden from `to`.
 */
export function findRefusal(
  expressions: Expressions,
  from: ContentExpression,
  to: ContentExpression,
  ignored: ReadonlySet<string>,
): Refusal | "included" | "undecided" {
  const shown = without(expressions, from, ignored, EMPTY);
  const other = without(expressions, to, ignored, EMPTY);
  if (!hasCompetition(other) && covers(other, shown)) return "included";
  return expressions.bounded(() =>
    search(expressions, [from, other], ignored)
  ) ?? "undecided";
}

function search(
  expressions: Expressions,
  states: InclusionVisit["states"],
  ignored: ReadonlySet<string>,
): Refusal | "included" | "undecided" {
  const first: InclusionVisit = { states };
  const visits = new Map([["", first]]);
  for (const visit of visits.values()) {
    const [state, otherState] = visit.states;
    const expected = () => [...expressions.starts(otherState).keys()];
    if (state.isEmptiable && !otherState.isEmptiable) {
      return { children: pathTo(visit), rest: EMPTY, expected: expected() };
    }
    if (visits.size > MAX_STATES) return "undecided";
    for (const [child, rest] of transitionsOf(expressions, state)) {
      const otherRest = ignored.has(child.key)
        ? otherState
        : expressions.step(otherState, child.key)?.rest;
      if (!otherRest) {
        const children = [...pathTo(visit), child];
        return { children, rest, refused: child, expected: expected() };
      }
      const next: InclusionVisit = {
        states: [rest, otherRest],
        previous: visit,
        child,
      };
      cached(visits, `${rest.id} ${otherRest.id}`, () => next);
    }
  }
  return "included";
}

export function* transitionsOf(
  expressions: Expressions,
  state: ContentExpression,
): Generator<[Child, ContentExpression]> {
  for (const [key, leaf] of expressions.starts(state)) {
    const declaration = leaf.matches.get(key);
    const rest = expressions.step(state, key)?.rest;
    if (declaration && rest) yield [{ key, leaf, declaration }, rest];
  }
}

function pathTo(visit: InclusionVisit): Child[] {
  const children: Child[] = [];
  for (
    let at: InclusionVisit | undefined = visit;
    at?.child;
    at = at.previous
  ) {
    children.push(at.child);
  }
  return children.reverse();
}

/** The model with `replacement` in place of the children that have these names. */
export function without(
  expressions: Expressions,
  model: ContentExpression,
  keys: ReadonlySet<string>,
  replacement: typeof EMPTY | typeof IMPOSSIBLE,
): ContentExpression {
  if (keys.size === 0) return model;
  return expressions.map(model, (leaf) => {
    const matches = new Map([...leaf.matches].filter(([k]) => !keys.has(k)));
    if (matches.size === leaf.matches.size) return leaf;
    const rest = expressions.leaf({ ...leaf, matches });
    return replacement === EMPTY ? expressions.repeat(rest, 0, 1) : rest;
  });
}

/**
 * The index of the first child that the model refuses, the list's length if the
 * model needs more children, or -1 if it accepts the list. A list that takes
 * too much work to check counts as refused, and the validator decides later.
 */
export function indexOfRefusal(
  expressions: Expressions,
  model: ContentExpression,
  children: readonly Child[],
): number {
  const run = (): number => {
    let state = model;
    for (let i = 0; i < children.length; i++) {
      const next = expressions.step(state, children[i].key);
      if (!next) return i;
      state = next.rest;
    }
    return state.isEmptiable ? -1 : children.length;
  };
  return expressions.bounded(run) ?? children.length;
}

/**
 * Whether leaves of different priority accept the same name. Such a model may
 * accept less than its shape suggests, so `covers` cannot be trusted with it.
 */
function hasCompetition(model: ContentExpression): boolean {
  const leaves = leavesIn(model);
  if (!leaves.some(({ leaf }) => leaf.document?.xsdVersion === "1.1")) {
    return false;
  }
  const priorities = new Map<string, number>();
  return leaves.flatMap(childrenOf).some(({ key, leaf: { priority } }) =>
    cached(priorities, key, () => priority) !== priority
  );
}

/**
 * Whether `wide` accepts all that `narrow` does, judged by shape alone. It may
 * miss an inclusion but never invents one. It decides cases with too many
 * states for stepping: counts in the thousands, and a large `xs:all`.
 */
function covers(wide: ContentExpression, narrow: ContentExpression): boolean {
  if (narrow === EMPTY) return wide.isEmptiable;
  if (takesAnyOrder(wide, narrow)) return true;
  if (narrow.kind === "choice") {
    return narrow.parts.every((part) => covers(wide, part));
  }
  if (narrow.kind === "repeat" && narrow.max === 1) {
    return wide.isEmptiable && covers(wide, narrow.body);
  }
  switch (wide.kind) {
    case "leaf":
      return narrow.kind === "leaf" &&
        [...narrow.matches.keys()].every((key) => wide.matches.has(key));
    case "choice":
      return wide.parts.some((part) => covers(part, narrow));
    case "repeat":
      return (narrow.kind === "repeat" && narrow.min >= wide.min &&
        narrow.max <= wide.max && covers(wide.body, narrow.body)) ||
        (wide.min <= 1 && covers(wide.body, narrow));
    case "all":
      return false;
    case "sequence": {
      const parts = narrow.kind === "sequence" ? narrow.parts : [narrow];
      let next = 0;
      for (const part of wide.parts) {
        if (next < parts.length && covers(part, parts[next])) next++;
        else if (!part.isEmptiable) return false;
      }
      return next === parts.length;
    }
  }
}

/**
 * Whether `wide` accepts its children in any order, as `xs:all` and a repeated
 * choice do, and the counts in `narrow` all lie within its limits.
 */
function takesAnyOrder(
  wide: ContentExpression,
  narrow: ContentExpression,
): boolean {
  if (wide.kind !== "all" && wide.kind !== "repeat") return false;
  const named = new Set<string>();
  for (const part of wide.kind === "all" ? wide.parts : [wide]) {
    const { body, min, max } = part.kind === "repeat"
      ? part
      : { body: part, min: 1, max: 1 };
    const leaves = body.kind === "choice" ? body.parts : [body];
    if (!leaves.every((leaf) => leaf.kind === "leaf")) return false;
    const keys = new Set(leaves.flatMap(({ matches }) => [...matches.keys()]));
    if ([...keys].some((key) => named.has(key))) return false;
    for (const key of keys) named.add(key);
    const range = occurrencesOf(narrow, ({ key }) => keys.has(key));
    if (range.min < min || range.max > max) return false;
  }
  return leavesIn(narrow).flatMap(childrenOf).every(({ key }) =>
    named.has(key)
  );
}
