/**
 * Content models as regular expressions over element names, stepped by their
 * derivatives: what may follow `a` in `(a, b){2,5}` is `b, (a, b){1,4}`. Counts
 * are never unrolled, and equal expressions are one object, so they serve as
 * the states of an automaton.
 *
 * A "leaf" is an element or a wildcard, and a "key" is an element's expanded
 * name as a string.
 */
import type { Leaf } from "../../sample/terms.ts";
import { cached } from "../../collections/cached.ts";
import type { ElementDeclaration, Origin } from "../../xsd/components.ts";

interface ExpressionNode {
  readonly id: number;
  readonly isEmptiable: boolean;
}

export interface LeafExpression extends ExpressionNode {
  readonly kind: "leaf";
  readonly leaf: Leaf;
  /** The particle, or the open content. */
  readonly origin: Origin;
  /**
   * Decides between leaves that accept the same name: the lowest wins. In XSD
   * 1.1 an element wins over a wildcard, and a wildcard over open content.
   */
  readonly priority: number;
  /**
   * For each name that the leaf accepts, by key, the declaration that applies.
   */
  readonly matches: ReadonlyMap<string, ElementDeclaration>;
}

export interface GroupExpression extends ExpressionNode {
  /** `all` interleaves its parts. */
  readonly kind: "sequence" | "choice" | "all";
  readonly parts: readonly ContentExpression[];
}

export interface RepeatExpression extends ExpressionNode {
  readonly kind: "repeat";
  readonly body: ContentExpression;
  readonly min: number;
  readonly max: number;
}

export type ContentExpression =
  | LeafExpression
  | GroupExpression
  | RepeatExpression;

export interface ExpressionTransition {
  readonly leaf: LeafExpression;
  readonly rest: ContentExpression;
}

export const EMPTY: ContentExpression = {
  kind: "sequence",
  id: 0,
  isEmptiable: true,
  parts: [],
};

/** Matches nothing, not even the absence of children. */
export const IMPOSSIBLE: ContentExpression = {
  kind: "choice",
  id: 1,
  isEmptiable: false,
  parts: [],
};

/**
 * The work limit of one search, counted in parts put into groups. It is needed
 * because nested repeats can match the same children in very many ways.
 */
const MAX_WORK = 1_500_000;

class TooMuchWork extends Error {}

/**
 * Makes expressions in a simplified, shared form, and computes their
 * derivatives.
 */
export class Expressions {
  readonly #known = new Map<string, ContentExpression>();
  readonly #starts = new Map<ContentExpression, Map<string, LeafExpression>>();
  readonly #steps = new Map<string, ExpressionTransition>();
  // `EMPTY` and `IMPOSSIBLE` have the ids 0 and 1.
  #ids = 2;
  #workLeft = Infinity;

  /** The result of a search, or undefined if it takes too much work. */
  bounded<Result>(search: () => Result): Result | undefined {
    this.#workLeft = MAX_WORK;
    try {
      return search();
    } catch (thrown) {
      if (thrown instanceof TooMuchWork) return undefined;
      throw thrown;
    } finally {
      this.#workLeft = Infinity;
    }
  }

  leaf(
    parts: Omit<LeafExpression, keyof ExpressionNode | "kind">,
  ): ContentExpression {
    if (parts.matches.size === 0) return IMPOSSIBLE;
    return { ...parts, kind: "leaf", id: this.#ids++, isEmptiable: false };
  }

  group(
    kind: GroupExpression["kind"],
    given: readonly ContentExpression[],
  ): ContentExpression {
    let parts = given.flatMap((it) => it.kind === kind ? it.parts : [it]);
    this.#workLeft -= parts.length;
    if (this.#workLeft < 0) throw new TooMuchWork();
    if (kind === "choice") parts = [...new Set(parts)];
    else if (parts.includes(IMPOSSIBLE)) return IMPOSSIBLE;
    else parts = parts.filter((part) => part !== EMPTY);
    if (parts.length === 0) return kind === "choice" ? IMPOSSIBLE : EMPTY;
    if (parts.length === 1) return parts[0];
    const ids = parts.map(({ id }) => id);
    if (kind === "choice") ids.sort((a, b) => a - b);
    return cached(this.#known, `${kind} ${ids}`, () => ({
      kind,
      id: this.#ids++,
      isEmptiable: kind === "choice"
        ? parts.some((part) => part.isEmptiable)
        : parts.every((part) => part.isEmptiable),
      parts,
    }));
  }

  repeat(body: ContentExpression, min: number, max: number): ContentExpression {
    if (max === 0 || body === EMPTY) return EMPTY;
    if (body === IMPOSSIBLE) return min === 0 ? EMPTY : IMPOSSIBLE;
    if (max === 1 && (min === 1 || body.isEmptiable)) return body;
    // The counts of `(a{1,3}){2,4}` leave no gap, so it is `a{2,12}`.
    if (body.kind === "repeat" && body.min <= 1) {
      return this.repeat(body.body, min * body.min, max * body.max);
    }
    const least = body.isEmptiable ? 0 : min;
    return cached(this.#known, `${body.id} ${least} ${max}`, () => ({
      kind: "repeat",
      id: this.#ids++,
      isEmptiable: least === 0,
      body,
      min: least,
      max,
    }));
  }

  /**
   * A copy of the expression with each leaf replaced, and with the maximum of
   * each repeat given by `maxOf`.
   */
  map(
    root: ContentExpression,
    replace: (leaf: LeafExpression) => ContentExpression,
    maxOf = (repeat: RepeatExpression) => repeat.max,
  ): ContentExpression {
    const done = new Map<ContentExpression, ContentExpression>();
    const visit = (it: ContentExpression): ContentExpression =>
      cached(done, it, () => {
        if (it.kind === "leaf") return replace(it);
        if (it.kind !== "repeat") {
          return this.group(it.kind, it.parts.map(visit));
        }
        return this.repeat(visit(it.body), it.min, maxOf(it));
      });
    return visit(root);
  }

  /** For each name that can come first, by key, the leaf that accepts it. */
  starts(expression: ContentExpression): ReadonlyMap<string, LeafExpression> {
    return cached(this.#starts, expression, () => {
      const starts = new Map<string, LeafExpression>();
      const visit = (it: ContentExpression): void => {
        if (it.kind === "repeat") return visit(it.body);
        if (it.kind !== "leaf") return openParts(it).forEach(visit);
        for (const key of it.matches.keys()) {
          const rival = starts.get(key);
          if (!rival || it.priority < rival.priority) starts.set(key, it);
        }
      };
      visit(expression);
      return starts;
    });
  }

  /**
   * Consumes one child: the leaf that accepts it, and what may follow.
   * Undefined if the child cannot come first.
   */
  step(
    expression: ContentExpression,
    key: string,
  ): ExpressionTransition | undefined {
    const leaf = this.starts(expression).get(key);
    return leaf && cached(this.#steps, `${expression.id} ${key}`, () => ({
      leaf,
      rest: this.#derive(expression, key, leaf.priority),
    }));
  }

  #derive(
    it: ContentExpression,
    key: string,
    priority: number,
  ): ContentExpression {
    if (it.kind === "leaf") {
      return it.priority === priority && it.matches.has(key)
        ? EMPTY
        : IMPOSSIBLE;
    }
    if (it.kind === "repeat") {
      const turn = this.#derive(it.body, key, priority);
      if (turn === IMPOSSIBLE) return turn;
      const later = this.repeat(it.body, Math.max(it.min - 1, 0), it.max - 1);
      return this.group("sequence", [turn, later]);
    }
    const ways = openParts(it).map((part, i) => {
      const rest = this.#derive(part, key, priority);
      if (rest === IMPOSSIBLE || it.kind === "choice") return rest;
      const before = it.kind === "all" ? it.parts.slice(0, i) : [];
      return this.group(it.kind, [...before, rest, ...it.parts.slice(i + 1)]);
    });
    return this.group("choice", ways);
  }
}

/** The parts in which the first child can stand. */
function openParts(
  { kind, parts }: GroupExpression,
): readonly ContentExpression[] {
  if (kind !== "sequence") return parts;
  const required = parts.findIndex((part) => !part.isEmptiable);
  return required < 0 ? parts : parts.slice(0, required + 1);
}

/** Each leaf once, in the order written. */
export function leavesIn(root: ContentExpression): LeafExpression[] {
  const seen = new Set<ContentExpression>();
  const visit = (it: ContentExpression): void => {
    if (seen.has(it)) return;
    seen.add(it);
    if (it.kind === "repeat") visit(it.body);
    else if (it.kind !== "leaf") it.parts.forEach(visit);
  };
  visit(root);
  return [...seen].filter((it) => it.kind === "leaf");
}
