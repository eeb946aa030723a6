/**
 * Rewrites parsed XPaths into equal ones that indexes and caches can serve.
 *
 * `//line[@id = $x]` is, as written, a visit to every node of the document and
 * a filter on each one's children. Since the predicate ignores positions, it
 * becomes `(/descendant::line)[@id = $x]`. The part in brackets then comes from
 * the index of names, and is the same array each time, which `filters.ts` can
 * index by `@id`.
 */
import {
  type Expression,
  type ExpressionOf,
  pathOf,
  stepOf,
  withOperands,
} from "../syntax/expression.ts";
import type { Analysis } from "./analysis.ts";

export function rewrite(whole: Expression, analysis: Analysis): Expression {
  const visit = (written: Expression): Expression => {
    const expression = withOperands(written, visit);
    if (expression.kind === "step") {
      return withoutPredicates(expression, analysis);
    }
    if (expression.kind !== "path" && expression.kind !== "filter") {
      return expression;
    }
    const { operands } = expression;
    return expression.kind === "path"
      ? rewritePath(operands[0], operands[1], analysis) ?? expression
      : filterOf(operands[0], operands[1], analysis);
  };
  return visit(whole);
}

/** `[a and b]` becomes `[a][b]`. */
function filterOf(
  base: Expression,
  predicate: Expression,
  analysis: Analysis,
): Expression {
  const splits = predicate.kind === "and" &&
    predicate.operands.every((part) => analysis.ignoresPosition(part));
  return (splits ? predicate.operands : [predicate]).reduce(
    (inner, part): Expression => ({ kind: "filter", operands: [inner, part] }),
    base,
  );
}

/**
 * Moves a step's trailing predicates that ignore positions out into filters:
 * `a[1][b]` becomes `(a[1])[b]`.
 */
function withoutPredicates(
  step: ExpressionOf<"step">,
  analysis: Analysis,
): Expression {
  const { axis, test, operands } = step;
  if (operands.length === 0) return step;
  const kept = 1 +
    operands.findLastIndex((predicate) => !analysis.ignoresPosition(predicate));
  if (kept === operands.length) return step;
  return operands.slice(kept).reduce(
    (base, predicate) => filterOf(base, predicate, analysis),
    stepOf(axis, test, operands.slice(0, kept)),
  );
}

/**
 * Rewrites `left/right`: `a/(b[p])` becomes `(a/b)[p]`, `./b` becomes `b`, and
 * `a//b` becomes `a/descendant::b`. Undefined when the path stays as it is.
 */
function rewritePath(
  left: Expression,
  right: Expression,
  analysis: Analysis,
): Expression | undefined {
  if (right.kind === "filter") {
    const [base, predicate] = right.operands;
    if (
      analysis.givesOrderedNodes(base) && analysis.ignoresPosition(predicate)
    ) {
      const path = rewritePath(left, base, analysis) ?? pathOf(left, base);
      return { kind: "filter", operands: [path, predicate] };
    }
  }
  if (left.kind === "context" && right.kind === "step") return right;
  const isAlone = isAnyDepth(left);
  if (!isAlone && !(left.kind === "path" && isAnyDepth(left.operands[1]))) {
    return undefined;
  }
  const deep = atAnyDepth(right, analysis);
  if (!deep) return undefined;
  return left.kind === "path" ? pathOf(left.operands[0], deep) : deep;
}

/** Whether this is `descendant-or-self::node()`, which `//` stands for. */
function isAnyDepth(expression: Expression): boolean {
  return expression.kind === "step" &&
    expression.axis === "descendant-or-self" &&
    !expression.test.node && expression.operands.length === 0;
}

/**
 * Rewrites `x` to give what `.//x` gives without visiting every node. Undefined when
 * it cannot.
 */
function atAnyDepth(
  expression: Expression,
  analysis: Analysis,
): Expression | undefined {
  switch (expression.kind) {
    case "step": {
      const { axis, test, operands } = expression;
      if (operands.length > 0) return undefined;
      if (axis === "attribute") return stepOf("descendant-attribute", test);
      return axis === "child" ? stepOf("descendant", test) : undefined;
    }
    case "union": {
      const operands = expression.operands
        .flatMap((part) => atAnyDepth(part, analysis) ?? []);
      const isWhole = operands.length === expression.operands.length;
      return isWhole ? { kind: "union", operands } : undefined;
    }
    case "filter":
    case "path": {
      const [first, second] = expression.operands;
      const commutes = expression.kind === "filter"
        ? analysis.ignoresPosition(second)
        : second.kind === "step" && !analysis.of(second).usesPosition;
      const deep = commutes ? atAnyDepth(first, analysis) : undefined;
      return deep && { kind: expression.kind, operands: [deep, second] };
    }
  }
  return undefined;
}
