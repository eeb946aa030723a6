/**
 * Finds the rules that cannot matter to a document, from the names in it.
 *
 * Published rule sets are mostly prohibitions, such as `not(a/b/c)` or
 * `count(a/b/c) <= 1`. In a document that has no `c` at all they hold on every
 * node, so they need be neither compiled nor run. In the same way a rule whose
 * context ends in `c` matches nothing there.
 */
import type { Expression } from "../xpath/syntax/expression.ts";
import { hasNodesNamed } from "../xpath/tree/indexes.ts";
import { nodeName } from "../xpath/tree/name.ts";
import type { Tree } from "../xpath/tree/node.ts";
import { HOLDS } from "../xpath/values/compare.ts";
import type { SchematronAssertion, SchematronRule } from "./rule-set.ts";
import { candidatesOf } from "./xslt/match-pattern.ts";

/**
 * Names of which a tree must have at least one for a rule or test to matter.
 * Undefined when no such list is known.
 */
export type NeededNames =
  | readonly { readonly kind: "element" | "attribute"; readonly key: string }[]
  | undefined;

/** Whether the tree has one of the names, or no list is known. */
export function mayMatter(names: NeededNames, tree: Tree): boolean {
  if (!names) return true;
  for (let i = 0; i < names.length; i++) {
    if (hasNodesNamed(tree, names[i].kind, names[i].key)) return true;
  }
  return false;
}

export function neededToMatch({ matches }: SchematronRule): NeededNames {
  return neededToSelect(candidatesOf(matches.expression));
}

export function neededToFail(
  { test, isReport }: SchematronAssertion,
): NeededNames {
  return neededToBe(isReport, test.expression);
}

/**
 * The names needed for the expression to have the truth value `value`. In a tree
 * with none of them it has the opposite value, and raises no error.
 */
function neededToBe(value: boolean, expression: Expression): NeededNames {
  switch (expression.kind) {
    case "call": {
      const { name, operands } = expression;
      if (name === "not") return neededToBe(!value, operands[0]);
      const asksForNodes = name === (value ? "exists" : "empty");
      return asksForNodes ? neededToSelect(operands[0]) : undefined;
    }
    case "and":
    case "or":
      // A true `and` or a false `or` needs every operand, so the first one's names
      // suffice. Otherwise any operand can decide, so the names of all are needed.
      return (expression.kind === "and") === value
        ? neededToBe(value, expression.operands[0])
        : anyOf(expression.operands.map((one) => neededToBe(value, one)));
    case "generalComparison":
    case "valueComparison": {
      const { 0: left, 1: right } = expression.operands;
      const counts = left.kind === "call" && left.name === "count";
      if (!counts || right.kind !== "number" || right.type !== "integer") {
        return undefined;
      }
      // The result of `count(x) op n` when `x` is empty.
      const ofNone = HOLDS[expression.operator](0 - Number(right.value));
      return ofNone === value ? undefined : neededToSelect(left.operands[0]);
    }
  }
  return value ? neededToSelect(expression) : undefined;
}

/**
 * The names needed for the expression to select anything. In a tree with none of
 * them it is empty, and raises no error.
 */
function neededToSelect(expression: Expression): NeededNames {
  switch (expression.kind) {
    case "step": {
      const { node: kind, namespace, localName } = expression.test;
      if (kind !== "element" && kind !== "attribute") return undefined;
      if (namespace === undefined || localName === undefined) return undefined;
      return [{ kind, key: nodeName(localName, namespace).key }];
    }
    case "path": {
      const { 0: left, 1: right } = expression.operands;
      return (isPlain(left) ? neededToSelect(right) : undefined) ??
        neededToSelect(left);
    }
    case "filter":
      return neededToSelect(expression.operands[0]);
    case "union":
      return anyOf(expression.operands.map(neededToSelect));
  }
  return undefined;
}

function anyOf(lists: readonly NeededNames[]): NeededNames {
  return lists.includes(undefined)
    ? undefined
    : lists.flatMap((list) => list ?? []);
}

/**
 * Whether an expression gives only nodes of the context node's tree, and cannot
 * raise an error.
 */
function isPlain(expression: Expression): boolean {
  switch (expression.kind) {
    case "root":
    case "context":
      return true;
    case "step":
      return expression.operands.length === 0;
    case "call":
      return expression.name === "root" &&
        expression.operands[0].kind === "context";
    case "path":
    case "union":
      return expression.operands.every(isPlain);
  }
  return false;
}
