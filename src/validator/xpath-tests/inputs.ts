/**
 * Lists the values that a failed test looked at, for its error message. These are
 * the paths from the element, and aggregates of such paths. For `sum(line/@net) =
 * total` they are `sum(line/@net)` and `total`.
 */
import { quote } from "../../datatypes/explain/wording.ts";
import { collapse } from "../../datatypes/white-space.ts";
import {
  CompiledXPath,
  type CompileOptions,
  Environment,
  type Expression,
  type Item,
  type Sequence,
  stringOf,
  XPathError,
  XPathNode,
} from "../../xpath/mod.ts";

const MAX_INPUTS = 8;
const MAX_ITEMS = 5;

const TOTALS = ["count", "sum", "avg", "min", "max", "string-length"];

/** Returns a phrase for each input, such as `@low is "5"`. */
export function describeInputs(
  expression: Expression,
  options: CompileOptions,
  node: XPathNode | undefined,
  value: Sequence,
): string[] {
  const found = new Set<string>();
  for (const [label, input] of inputsOf(expression)) {
    // A facet's message already starts with the value.
    if (!node && label === "$value") continue;
    try {
      const items = new CompiledXPath(input, options).evaluate(
        node,
        new Environment(),
        [value],
      );
      found.add(`${label} ${describeItems(items)}`);
    } catch (thrown) {
      // Skip an input that needs one of the test's variables, or that raised the
      // error.
      if (!(thrown instanceof XPathError)) throw thrown;
    }
  }
  return [...found].slice(0, MAX_INPUTS);
}

function inputsOf(expression: Expression): [string, Expression][] {
  const label = labelOf(expression);
  if (label !== undefined) return [[label, expression]];
  const { kind, operands = [] } = expression;
  // The later operands of these have a focus of their own.
  const hasFocus = kind === "path" || kind === "filter";
  return (hasFocus ? operands.slice(0, 1) : operands).flatMap(inputsOf);
}

/**
 * A short text for a path or an aggregate of one, with prefixes dropped and
 * predicates shortened. Undefined for any other expression.
 */
function labelOf(expression: Expression): string | undefined {
  switch (expression.kind) {
    case "context":
      return ".";
    case "variable":
      return expression.name === "value" ? "$value" : undefined;
    case "step": {
      const { axis, test: { localName, node }, operands } = expression;
      if (axis === "descendant-or-self" && !node) return "";
      const isNamed = node === "element" || node === "attribute";
      const name = localName ?? (isNamed ? "*" : `${node ?? "node"}()`);
      const start = axis === "child"
        ? ""
        : axis === "attribute"
        ? "@"
        : `${axis}::`;
      return start + name + operands.map(labelOfPredicate).join("");
    }
    case "path": {
      const labels = expression.operands.map(labelOf);
      return labels.includes(undefined) ? undefined : labels.join("/");
    }
    case "call": {
      const { name, operands } = expression;
      const label = TOTALS.includes(name) ? labelOf(operands[0]) : undefined;
      return label && `${name}(${label})`;
    }
  }
}

function labelOfPredicate(predicate: Expression): string {
  return predicate.kind === "number" ? `[${predicate.value}]` : "[...]";
}

function describeItems(items: Sequence): string {
  if (items.length === 0) return "is absent";
  if (items.some(hasChildElements)) {
    return items.length === 1 ? "is present" : `occurs ${items.length} times`;
  }
  const shown = items.slice(0, MAX_ITEMS).map((item) =>
    item instanceof XPathNode ? quote(collapse(stringOf(item))) : stringOf(item)
  );
  if (items.length === 1) return `is ${shown[0]}`;
  const more = items.length > MAX_ITEMS
    ? ` and ${items.length - MAX_ITEMS} more`
    : "";
  return `is (${shown.join(", ")}${more})`;
}

function hasChildElements(item: Item): boolean {
  return item instanceof XPathNode &&
    item.children.some(({ kind }) => kind === "element");
}
