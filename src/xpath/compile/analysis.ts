/**
 * What is known of an XPath expression before it runs: what it gives, and what
 * it depends on. The compiler uses this to rewrite paths and to cache results.
 * For example, `sum(../line/price)` depends only on the context node's parent,
 * so all the siblings can share one result.
 */
import type {
  FunctionDefinition,
  FunctionLibrary,
} from "../functions/definition.ts";
import { BUILTIN_FUNCTIONS } from "../functions/library.ts";
import { raise } from "../error.ts";
import type { Expression, ExpressionOf } from "../syntax/expression.ts";

/**
 * The `reach` of an expression that needs only the root of the context node. It
 * is more levels than a real document has.
 */
export const ROOT = 1e6;
/** The `reach` of one that does not need the context item at all. */
export const NO_CONTEXT = Infinity;

export interface Dependencies {
  /**
   * How many levels above the context node is the node that alone determines the
   * result: 0 for `price`, 1 for `sum(../line/price)`, and {@link ROOT} for
   * `//line`.
   */
  readonly reach: number;
  /**
   * A step such as `ancestor::order`, if its result is all that the expression needs
   * of the context. The reach is then 1.
   */
  readonly ancestor?: ExpressionOf<"step">;
  readonly usesPosition: boolean;
  readonly variables: readonly string[];
  /** Whether computing it can take longer than looking it up. */
  readonly isCostly: boolean;
  /**
   * Whether it calls a function, such as `doc()` or `current-date()`, whose
   * result depends on more than its arguments.
   */
  readonly usesEnvironment: boolean;
}

const INDEPENDENT: Dependencies = {
  reach: NO_CONTEXT,
  usesPosition: false,
  variables: [],
  isCostly: false,
  usesEnvironment: false,
};

const LOCAL: Dependencies = { ...INDEPENDENT, reach: 0 };
const COSTLY: Dependencies = { ...INDEPENDENT, isCostly: true };
const LOCAL_AND_COSTLY: Dependencies = { ...LOCAL, isCostly: true };
const CHEAP_AXES = ["self", "parent", "attribute", "ancestor"];

const BOOLEAN_KINDS = new Set<Expression["kind"]>([
  "and",
  "or",
  "some",
  "every",
  "generalComparison",
  "valueComparison",
  "nodeComparison",
  "instance",
  "castable",
]);

export class Analysis {
  readonly #known = new Map<Expression, Dependencies>();

  constructor(readonly functions: FunctionLibrary | undefined) {}

  definitionOf({ name, operands }: ExpressionOf<"call">): FunctionDefinition {
    return this.functions?.get(`${name}#${operands.length}`) ??
      this.functions?.get(name) ?? BUILTIN_FUNCTIONS.get(name) ??
      raise("XPST0017", `There is no function ${name}()`);
  }

  /** Whether the result is always nodes in document order, each once. */
  givesOrderedNodes(expression: Expression): boolean {
    switch (expression.kind) {
      case "step":
      case "root":
      case "union":
      case "intersect":
      case "except":
        return true;
      case "path":
        return this.givesOrderedNodes(expression.operands[1]);
      case "filter":
        return this.givesOrderedNodes(expression.operands[0]);
    }
    return false;
  }

  /** Whether a predicate's verdict on an item is the same wherever the item stands. */
  ignoresPosition(predicate: Expression): boolean {
    return this.#givesNoNumber(predicate) && !this.of(predicate).usesPosition;
  }

  #givesNoNumber(expression: Expression): boolean {
    switch (expression.kind) {
      case "call": {
        const { result } = this.definitionOf(expression);
        return result === "boolean" || result === "string";
      }
      case "path":
        return this.#givesNoNumber(expression.operands[1]);
      case "recover":
        return this.#givesNoNumber(expression.operands[0]);
    }
    return BOOLEAN_KINDS.has(expression.kind) ||
      this.givesOrderedNodes(expression);
  }

  of(expression: Expression): Dependencies {
    if (!expression.operands?.length) return this.#analyse(expression);
    let found = this.#known.get(expression);
    if (!found) {
      found = this.#analyse(expression);
      this.#known.set(expression, found);
    }
    return found;
  }

  #analyse(expression: Expression): Dependencies {
    switch (expression.kind) {
      case "context":
        return LOCAL;
      case "root":
        return { ...INDEPENDENT, reach: ROOT };
      case "position":
      case "last":
        return { ...LOCAL, usesPosition: true };
      case "variable":
        return { ...INDEPENDENT, variables: [expression.name] };
      case "step":
        return this.#ofStep(expression);
      case "path":
      case "filter":
      case "map": {
        const levels = levelsUp(expression);
        if (levels > 0) return { ...INDEPENDENT, reach: levels };
        const { operands } = expression;
        return join(this.of(operands[0]), withOwnFocus(this.of(operands[1])));
      }
      case "for":
      case "some":
      case "every":
      case "let": {
        const body = this.of(expression.operands[1]);
        const variables = body.variables.filter((one) =>
          one !== expression.name
        );
        const source = this.of(expression.operands[0]);
        return join(source, { ...body, variables, isCostly: true });
      }
      case "call":
        return this.#ofCall(expression);
    }
    return this.#ofAll(expression.operands ?? []);
  }

  #ofAll(operands: readonly Expression[]): Dependencies {
    let all = INDEPENDENT;
    for (let i = 0; i < operands.length; i++) {
      all = join(all, this.of(operands[i]));
    }
    return all;
  }

  #ofStep(step: ExpressionOf<"step">): Dependencies {
    const { axis, operands } = step;
    if (axis === "child" && operands.length === 0) return LOCAL_AND_COSTLY;
    const isUp = axis === "parent" || axis === "ancestor";
    const own = {
      ...INDEPENDENT,
      reach: isUp ? 1 : 0,
      ancestor: axis === "ancestor" && operands.length === 0 ? step : undefined,
      isCostly: !CHEAP_AXES.includes(axis),
    };
    if (operands.length === 0) return own;
    return join(own, withOwnFocus(this.#ofAll(operands)));
  }

  #ofCall(call: ExpressionOf<"call">): Dependencies {
    if (call.name === "root" && call.operands[0].kind === "context") {
      return { ...INDEPENDENT, reach: ROOT };
    }
    const { parameters, result } = this.definitionOf(call);
    const usesEnvironment = parameters[0] === "context";
    const all = this.#ofAll(call.operands);
    const isCostly = usesEnvironment || result === "sequence" ||
      parameters.some((type) => type.endsWith("*"));
    if (!isCostly) return all;
    return join(all, usesEnvironment ? { ...COSTLY, usesEnvironment } : COSTLY);
  }
}

/** Counts the steps of a chain such as `../..`. Gives 0 for anything else. */
function levelsUp(expression: Expression): number {
  if (expression.kind === "step") {
    const { axis, test, operands } = expression;
    return axis === "parent" && !test.node && operands.length === 0 ? 1 : 0;
  }
  if (expression.kind !== "path") return 0;
  const last = levelsUp(expression.operands[1]);
  const first = last && levelsUp(expression.operands[0]);
  return first && first + last;
}

/**
 * The dependencies that an operand passes on when it has a focus of its own, as
 * a predicate does. Its use of the context item and position stays inside.
 */
function withOwnFocus(inner: Dependencies): Dependencies {
  const { variables, isCostly, usesEnvironment } = inner;
  if (variables.length === 0 && !usesEnvironment) {
    return isCostly ? COSTLY : INDEPENDENT;
  }
  return { ...INDEPENDENT, variables, isCostly, usesEnvironment };
}

/** The dependencies of an expression that has both as operands. */
function join(a: Dependencies, b: Dependencies): Dependencies {
  if (a === b || b === INDEPENDENT || (b === COSTLY && a.isCostly)) return a;
  if (a === INDEPENDENT) return b;
  return {
    reach: Math.min(a.reach, b.reach),
    ancestor: commonAncestor(a, b),
    usesPosition: a.usesPosition || b.usesPosition,
    variables: b.variables.length === 0
      ? a.variables
      : [...new Set([...a.variables, ...b.variables])],
    isCostly: a.isCostly || b.isCostly,
    usesEnvironment: a.usesEnvironment || b.usesEnvironment,
  };
}

/** The `ancestor` step that is all that both need of the context, if any. */
function commonAncestor(
  a: Dependencies,
  b: Dependencies,
): Dependencies["ancestor"] {
  if (a.reach === NO_CONTEXT) return b.ancestor;
  if (b.reach === NO_CONTEXT) return a.ancestor;
  const isSame = a.ancestor && b.ancestor &&
    JSON.stringify(a.ancestor.test) === JSON.stringify(b.ancestor.test);
  return isSame ? a.ancestor : undefined;
}
