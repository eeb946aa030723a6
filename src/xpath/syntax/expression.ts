/**
 * A parsed XPath 2.0 expression, as plain JSON data. Every name in it is
 * written as `{namespace}localName`, except for those in no namespace and those
 * of built-in functions, which are bare.
 */

export const FUNCTION_NAMESPACE = "http://www.w3.org/2005/xpath-functions";

export type NodeKind =
  | "document-node"
  | "element"
  | "attribute"
  | "text"
  | "comment"
  | "processing-instruction"
  | "namespace-node";

export const AXES = [
  "child",
  "descendant",
  "attribute",
  "self",
  "descendant-or-self",
  "following-sibling",
  "following",
  "namespace",
  "parent",
  "ancestor",
  "preceding-sibling",
  "preceding",
  "ancestor-or-self",
] as const;

/** `descendant-attribute` is what `//@name` is rewritten to. */
export type Axis = typeof AXES[number] | "descendant-attribute";

/** A part that is missing matches anything. */
export interface NodeTest {
  readonly node?: NodeKind;
  readonly namespace?: string;
  readonly localName?: string;
  /** The type in `element(name, type)`, and whether `?` follows it. */
  readonly type?: string;
  readonly nillable?: boolean;
  /** The test in `document-node(element(name))`. */
  readonly element?: NodeTest;
}

/** With neither `atomic` nor `test`, any item fits. */
export interface SequenceType {
  /** `0` stands for `empty-sequence()`. */
  readonly occurs: "1" | "?" | "*" | "+" | "0";
  readonly atomic?: string;
  readonly test?: NodeTest;
  /** For messages. */
  readonly written: string;
}

export type ComparisonOperator = "eq" | "ne" | "lt" | "le" | "gt" | "ge";
export type ArithmeticOperator = "+" | "-" | "*" | "div" | "idiv" | "mod";

type One = readonly [Expression];
type Two = readonly [Expression, Expression];

/** The fields of each kind of expression. */
interface Shapes {
  string: { value: string; operands?: undefined };
  number: {
    type: "integer" | "decimal" | "double";
    value: string;
    operands?: undefined;
  };
  variable: { name: string; operands?: undefined };
  context: { operands?: undefined };
  root: { operands?: undefined };
  position: { operands?: undefined };
  last: { operands?: undefined };
  sequence: { operands: readonly Expression[] };
  range: { operands: Two };
  /** The operands are the variable's source and the body. */
  for: { name: string; operands: Two };
  some: { name: string; operands: Two };
  every: { name: string; operands: Two };
  if: { operands: readonly [Expression, Expression, Expression] };
  and: { operands: readonly Expression[] };
  or: { operands: readonly Expression[] };
  generalComparison: { operator: ComparisonOperator; operands: Two };
  valueComparison: { operator: ComparisonOperator; operands: Two };
  nodeComparison: { operator: "is" | "<<" | ">>"; operands: Two };
  arithmetic: { operator: ArithmeticOperator; operands: Two };
  unary: { negates: boolean; operands: One };
  union: { operands: readonly Expression[] };
  intersect: { operands: Two };
  except: { operands: Two };
  instance: { type: SequenceType; operands: One };
  treat: { type: SequenceType; operands: One };
  cast: CastShape;
  castable: CastShape;
  path: { operands: Two };
  /** The operands are the predicates. */
  step: { axis: Axis; test: NodeTest; operands: readonly Expression[] };
  filter: { operands: Two };
  call: { name: string; operands: readonly Expression[] };

  // These have no syntax in XPath 2.0. XSLT's instructions are made of them.
  /** A variable that is computed when it is first read. */
  let: { name: string; operands: Two };
  /** The second operand for each item of the first, as `xsl:for-each`. */
  map: { operands: Two };
  /** The function conversion rules (§3.1.5), as the `as` attribute. */
  convert: { type: SequenceType; role: string; operands: One };
  /** A predicate of a pattern: an error goes to the host, and matches nothing. */
  recover: { operands: One };
}

interface CastShape {
  type: string;
  /** Whether `?` follows the type, so that the operand may be empty. */
  optional: boolean;
  /** The namespace of the prefix, when a string literal is cast to a QName. */
  namespace?: string;
  operands: One;
}

export type ExpressionOf<Kind extends keyof Shapes> = {
  [K in Kind]: { readonly kind: K } & Readonly<Shapes[K]>;
}[Kind];

export type Expression = ExpressionOf<keyof Shapes>;

export const CONTEXT_ITEM: Expression = { kind: "context" };

/** What `//` stands for. */
export const ANY_DEPTH: Expression = stepOf("descendant-or-self", {});

export function stepOf(
  axis: Axis,
  test: NodeTest,
  operands: readonly Expression[] = [],
): ExpressionOf<"step"> {
  return { kind: "step", axis, test, operands };
}

export function pathOf(left: Expression, right: Expression): Expression {
  return { kind: "path", operands: [left, right] };
}

export function callOf(name: string, ...operands: Expression[]): Expression {
  return { kind: "call", name, operands };
}

/** Visits an expression and everything within it, outer parts first. */
export function forEachPart(
  expression: Expression,
  visit: (part: Expression) => void,
): void {
  visit(expression);
  const { operands } = expression;
  if (!operands) return;
  for (let i = 0; i < operands.length; i++) forEachPart(operands[i], visit);
}

/** Gives the expression itself when no operand changes. */
export function withOperands(
  expression: Expression,
  change: (operand: Expression) => Expression,
): Expression {
  const old = expression.operands;
  if (!old) return expression;
  let operands: Expression[] | undefined;
  for (let i = 0; i < old.length; i++) {
    const changed = change(old[i]);
    if (changed === old[i]) continue;
    operands ??= old.slice();
    operands[i] = changed;
  }
  return operands ? { ...expression, operands } as Expression : expression;
}
