/** Parses XPath 2.0 (appendix A.1) into a tree, by precedence climbing. */
import { LIMIT_EXCEEDED } from "../error.ts";
import { MAX_EXPRESSION_DEPTH } from "../limits.ts";
import {
  ANY_DEPTH,
  type ArithmeticOperator,
  AXES,
  type Axis,
  type ComparisonOperator,
  CONTEXT_ITEM,
  type Expression,
  pathOf,
  type SequenceType,
  stepOf,
} from "./expression.ts";
import { NameAndTypeParser, type StaticContext } from "./names-and-types.ts";
import { PrimaryParser } from "./primaries.ts";

/** Throws an `XPathError` with the offset of the first static error. */
export function parseXPath(source: string, context: StaticContext): Expression {
  const parser = new ExpressionParser(source, context);
  const expression = parser.sequence();
  parser.expectEnd();
  return expression;
}

export function parseSequenceType(
  source: string,
  context: StaticContext,
): SequenceType {
  const parser = new NameAndTypeParser(source, context);
  const type = parser.sequenceType();
  parser.expectEnd();
  return type;
}

/**
 * The operators by precedence, from the loosest to the tightest. Operators in a
 * row that starts with `!` do not chain, so `a = b = c` is an error.
 */
const ROWS = [
  "or",
  "and",
  "! = != < <= > >= eq ne lt le gt ge is << >>",
  "! to",
  "+ -",
  "* div idiv mod",
  "| union",
  "intersect except",
  "! instance",
  "! treat",
  "! castable",
  "! cast",
];

const OPERATORS = new Map(ROWS.flatMap((row, level) => {
  const chains = !row.startsWith("! ");
  return row.split(" ").slice(chains ? 0 : 1)
    .map((operator) => [operator, { level, chains }] as const);
}));

const GENERAL_COMPARISONS: Readonly<Record<string, ComparisonOperator>> = {
  "=": "eq",
  "!=": "ne",
  "<": "lt",
  "<=": "le",
  ">": "gt",
  ">=": "ge",
};

const STEP_SYMBOLS = new Set(["*", "@", ".", "..", "$", "("]);

class ExpressionParser extends PrimaryParser {
  #depth = 0;

  sequence(): Expression {
    const first = this.single();
    if (!this.tokens.is(",")) return first;
    const operands = [first];
    while (this.tokens.take(",")) operands.push(this.single());
    return { kind: "sequence", operands };
  }

  protected single(): Expression {
    const outer = this.#depth;
    this.#descend();
    const expression = this.#keywordExpression() ?? this.#operators(0);
    this.#depth = outer;
    return expression;
  }

  /**
   * Counts one level of nesting against the limit. A chain such as `a/b/c` or
   * `a + b + c` nests in the tree, so each link counts.
   */
  #descend(): void {
    this.#depth++;
    if (this.#depth <= MAX_EXPRESSION_DEPTH) return;
    const message =
      `The expression nests more than ${MAX_EXPRESSION_DEPTH} deep`;
    this.tokens.fail(message, LIMIT_EXCEEDED);
  }

  #keywordExpression(): Expression | undefined {
    const { tokens } = this;
    const { text } = tokens;
    if (tokens.kind !== "name") return undefined;
    if (text === "if" && tokens.precedes("(")) return this.#conditional();
    const binds = text === "for" || text === "some" || text === "every";
    if (!binds || !tokens.precedes("$")) return undefined;
    tokens.advance();
    return this.#bindings(text);
  }

  #bindings(kind: "for" | "some" | "every"): Expression {
    const { tokens } = this;
    this.#descend();
    const name = this.variableName();
    tokens.expect("in");
    const source = this.single();
    this.rangeVariables.push(name);
    const hasMore = tokens.take(",");
    if (!hasMore) tokens.expect(kind === "for" ? "return" : "satisfies");
    const body = hasMore ? this.#bindings(kind) : this.single();
    this.rangeVariables.pop();
    return { kind, name, operands: [source, body] };
  }

  #conditional(): Expression {
    const { tokens } = this;
    tokens.advance();
    tokens.expect("(");
    const condition = this.sequence();
    tokens.expect(")");
    tokens.expect("then");
    const then = this.single();
    tokens.expect("else");
    return { kind: "if", operands: [condition, then, this.single()] };
  }

  /**
   * Parses an operand, and the operators after it whose level (their index in
   * `ROWS`) is at least `loosest`. Each right operand is parsed one level
   * tighter, so in `a + b * c - d` the `+` takes `b * c` and leaves the `-`.
   * `tightest` keeps an operator that does not chain from following its own
   * row.
   */
  #operators(loosest: number): Expression {
    const { tokens } = this;
    const outer = this.#depth;
    let left = this.#unary();
    for (let tightest = ROWS.length; tokens.kind !== "string";) {
      const found = OPERATORS.get(tokens.text);
      if (!found || found.level < loosest || found.level > tightest) break;
      tightest = found.chains ? found.level : found.level - 1;
      this.#descend();
      left = this.#operation(left, tokens.advance(), found.level);
    }
    this.#depth = outer;
    return left;
  }

  #operation(left: Expression, operator: string, level: number): Expression {
    const { tokens } = this;
    switch (operator) {
      case "instance":
      case "treat":
        tokens.expect(operator === "treat" ? "as" : "of");
        return { kind: operator, type: this.sequenceType(), operands: [left] };
      case "cast":
      case "castable":
        tokens.expect("as");
        return this.castTo(operator, left);
      case "and":
      case "or":
      case "union":
      case "|": {
        const kind = operator === "|" ? "union" : operator;
        const operands = [left];
        do operands.push(this.#operators(level + 1)); while (
          tokens.take(operator)
        );
        return { kind, operands };
      }
    }
    return binary(operator, [left, this.#operators(level + 1)]);
  }

  #unary(): Expression {
    const { tokens } = this;
    if (!tokens.is("-") && !tokens.is("+")) return this.#path();
    let negates = false;
    while (tokens.is("-") || tokens.is("+")) {
      if (tokens.advance() === "-") negates = !negates;
    }
    return { kind: "unary", negates, operands: [this.#path()] };
  }

  #path(): Expression {
    const { tokens } = this;
    const outer = this.#depth;
    const isAbsolute = tokens.is("/") || tokens.is("//");
    let path: Expression = isAbsolute ? { kind: "root" } : this.#step();
    while (tokens.is("/") || tokens.is("//")) {
      if (tokens.advance() === "//") path = pathOf(path, ANY_DEPTH);
      else if (isAbsolute && path.kind === "root" && !this.#atStep()) break;
      this.#descend();
      path = pathOf(path, this.#step());
    }
    this.#depth = outer;
    return path;
  }

  #atStep(): boolean {
    const { kind, text } = this.tokens;
    return kind === "symbol" ? STEP_SYMBOLS.has(text) : kind !== "end";
  }

  #step(): Expression {
    const { tokens } = this;
    let primary = this.#primary();
    if (primary) {
      for (const predicate of this.#predicates()) {
        primary = { kind: "filter", operands: [primary, predicate] };
      }
      return primary;
    }
    if (tokens.take("..")) return stepOf("parent", {}, this.#predicates());
    const axis = this.#axis();
    if (this.atKindTest()) {
      const test = this.kindTest();
      const implied = test.node === "attribute" ? "attribute" : "child";
      return stepOf(axis ?? implied, test, this.#predicates());
    }
    const test = this.nameTest(
      axis === "attribute"
        ? axis
        : axis === "namespace"
        ? "namespace-node"
        : "element",
    );
    return stepOf(axis ?? "child", test, this.#predicates());
  }

  #axis(): Axis | undefined {
    const { tokens } = this;
    if (tokens.take("@")) return "attribute";
    if (tokens.kind !== "name" || !tokens.precedes("::")) return undefined;
    const axis = AXES.find((name) => name === tokens.text) ??
      tokens.fail(`There is no axis ${tokens.text}`);
    tokens.advance();
    tokens.advance();
    return axis;
  }

  #predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.tokens.take("[")) {
      this.#descend();
      predicates.push(this.sequence());
      this.tokens.expect("]");
    }
    return predicates;
  }

  #primary(): Expression | undefined {
    const { tokens } = this;
    switch (tokens.kind) {
      case "string":
        return { kind: "string", value: tokens.advance() };
      case "number":
        return this.number();
      case "name":
        return tokens.precedes("(") && !this.atKindTest()
          ? this.call()
          : undefined;
    }
    if (tokens.is("$")) return this.variable();
    if (tokens.take(".")) return CONTEXT_ITEM;
    if (!tokens.take("(")) return undefined;
    if (tokens.take(")")) return { kind: "sequence", operands: [] };
    const inner = this.sequence();
    tokens.expect(")");
    return inner;
  }
}

function binary(
  written: string,
  operands: readonly [Expression, Expression],
): Expression {
  switch (written) {
    case "to":
      return { kind: "range", operands };
    case "intersect":
    case "except":
      return { kind: written, operands };
    case "is":
    case "<<":
    case ">>":
      return { kind: "nodeComparison", operator: written, operands };
    case "eq":
    case "ne":
    case "lt":
    case "le":
    case "gt":
    case "ge":
      return { kind: "valueComparison", operator: written, operands };
  }
  const operator = GENERAL_COMPARISONS[written];
  return operator
    ? { kind: "generalComparison", operator, operands }
    : { kind: "arithmetic", operator: written as ArithmeticOperator, operands };
}
