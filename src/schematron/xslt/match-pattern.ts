/**
 * Turns a match pattern (XSLT 2.0 §5.5) into an expression for all the nodes
 * that it matches: `a/b[c] | /d` becomes `//a/b[c] | /d`. The XPath engine
 * finds those in its index of names, which is faster than trying the pattern on
 * each node of the document.
 */
import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import {
  ANY_DEPTH,
  type Expression,
  forEachPart,
  pathOf,
  stepOf,
  withOperands,
} from "../../xpath/syntax/expression.ts";
import { CURRENT } from "../rule-set.ts";

const ROOT: Expression = {
  kind: "call",
  name: "root",
  operands: [{ kind: "context" }],
};

export function compileMatchPattern(
  pattern: Expression,
  place: Place,
): Expression {
  const all = fromRoot(withPredicates(pattern, recovering), place);
  let usesCurrent = false;
  forEachPart(pattern, (part) => {
    usesCurrent ||= part.kind === "variable" && part.name === CURRENT;
  });
  if (!usesCurrent) return all;
  // `current()` is the node that is being matched, so each candidate is tried:
  // `for $current in candidates return $current intersect all`.
  const candidates = candidatesOf(all);
  const current: Expression = { kind: "variable", name: CURRENT };
  const body: Expression = { kind: "intersect", operands: [current, all] };
  return { kind: "for", name: CURRENT, operands: [candidates, body] };
}

/**
 * An expression for the nodes that a compiled pattern would match if it had no
 * predicates.
 */
export function candidatesOf(compiled: Expression): Expression {
  return compiled.kind === "for"
    ? compiled.operands[0]
    : withPredicates(compiled, () => []);
}

/**
 * Wraps a predicate so that an error in it only makes that one node fail to match
 * (§5.5.4).
 */
function recovering(predicate: Expression): Expression[] {
  const cannotFail = predicate.kind === "number" || predicate.kind === "last";
  return [cannotFail ? predicate : { kind: "recover", operands: [predicate] }];
}

/** Replaces each predicate with what `change` gives: one predicate, or none. */
function withPredicates(
  pattern: Expression,
  change: (predicate: Expression) => Expression[],
): Expression {
  switch (pattern.kind) {
    case "step":
      return stepOf(
        pattern.axis,
        pattern.test,
        pattern.operands.flatMap(change),
      );
    case "filter": {
      const base = withPredicates(pattern.operands[0], change);
      const [predicate] = change(pattern.operands[1]);
      return predicate ? { kind: "filter", operands: [base, predicate] } : base;
    }
    case "path":
    case "union":
    case "sequence":
      return withOperands(pattern, (part) => withPredicates(part, change));
  }
  return pattern;
}

/** Makes each relative path of the pattern start with `root(.)//`. */
function fromRoot(pattern: Expression, place: Place): Expression {
  switch (pattern.kind) {
    case "root":
    case "call":
    case "variable":
      return pattern;
    case "context":
      return pathOf(ROOT, ANY_DEPTH);
    case "step": {
      const isDocument = pattern.test.node === "document-node";
      if (isDocument) {
        return pathOf(ROOT, stepOf("self", pattern.test, pattern.operands));
      }
      return pathOf(pathOf(ROOT, ANY_DEPTH), pattern);
    }
    case "path":
    case "filter": {
      const [first, second] = pattern.operands;
      return { kind: pattern.kind, operands: [fromRoot(first, place), second] };
    }
    case "union":
    case "intersect":
    case "except":
      return withOperands(pattern, (part) => fromRoot(part, place));
  }
  fail(
    "bad-xpath",
    "This is an expression, but not a pattern of nodes (XTSE0340)",
    place,
    {
      hint:
        "Write a path, and put conditions in brackets, as in item[@price > 0].",
    },
  );
}
