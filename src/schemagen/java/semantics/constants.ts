/**
 * Evaluates Java's constant expressions (JLS §15.29), as in
 * `@XmlType(name = PREFIX + "Order")`. A `Constant` is a string, a boolean, a
 * number for `float` and `double`, or an object with a bigint for `char`, `int`
 * and `long`.
 */
import { fail, type Place } from "../../../diagnostics/diagnostic.ts";
import type {
  ExpressionSyntax,
  FieldDeclaration,
} from "../syntax/declarations.ts";
import { integral, parseLiteral } from "./literals.ts";
import type { Constant } from "../syntax/constant.ts";
import { type JavaScope, lookUpField } from "./scopes.ts";

/**
 * Evaluates a constant expression of an annotation at `place`. `open` holds the
 * fields being evaluated, to catch a constant that is defined by itself.
 */
export function evaluate(
  expression: ExpressionSyntax,
  scope: JavaScope,
  place: Place,
  open: readonly FieldDeclaration[] = [],
): Constant {
  const inner = (operand: ExpressionSyntax) =>
    evaluate(operand, scope, place, open);
  let value: Constant | undefined;
  switch (expression.kind) {
    case "literal":
      value = parseLiteral(expression.text);
      break;
    case "constant":
      return expression.value;
    case "cast":
      value = convert(inner(expression.operand), expression.type.name);
      break;
    case "operation":
      value = operate(expression.operator, expression.operands.map(inner));
      break;
    case "name": {
      const { declaration, owner } = lookUpField(expression.name, scope) ??
        failUnknown(expression.name, place);
      const { initializer, type, modifiers } = declaration;
      if (!modifiers.includes("final")) break;
      if (!initializer || open.includes(declaration)) break;
      const given = evaluate(initializer, owner, place, [...open, declaration]);
      value = convert(given, type.name);
    }
  }
  return value ?? fail(
    "not-constant",
    "This annotation has a value that is not a constant expression",
    place,
  );
}

/** String conversion (JLS §5.1.11). */
export function constantText(value: Constant): string {
  if (typeof value === "object") {
    return value.type === "char"
      ? String.fromCharCode(Number(value.value))
      : `${value.value}`;
  }
  if (typeof value !== "number" || !Number.isFinite(value)) return `${value}`;
  const size = Math.abs(value);
  const text = size === 0 || (size >= 1e-3 && size < 1e7)
    ? `${value}`
    : value.toExponential().replace(/e\+?/, "E");
  return text.includes(".") ? text : text.replace(/E|$/, ".0$&");
}

function failUnknown(name: string, place: Place): never {
  fail("unknown-constant", `Cannot find the constant ${name}`, place, {
    hint:
      "Add the class that declares it to the sources or to `classpath` (-cp).",
  });
}

function toNumber(value: Constant): number {
  return Number(typeof value === "object" ? value.value : value);
}

/** Casts a value to the Java type of this name. */
function convert(value: Constant, type: string): Constant {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (type === "float" || type === "double") return toNumber(value);
  const whole = typeof value === "object"
    ? value.value
    : saturated(value, type === "long" ? 64n : 32n);
  if (type === "char" || type === "long") return integral(type, whole);
  const bits = type === "byte" ? 8 : type === "short" ? 16 : 32;
  return integral("int", BigInt.asIntN(bits, whole));
}

/** A floating-point value that does not fit becomes the nearest limit (JLS §5.1.3). */
function saturated(value: number, bits: bigint): bigint {
  const limit = 2n ** (bits - 1n);
  if (Number.isNaN(value)) return 0n;
  if (value >= limit) return limit - 1n;
  return value <= -limit ? -limit : BigInt(Math.trunc(value));
}

/**
 * Applies an operator by Java's rules. Undefined if it does not fit the
 * operands, or for an integer division by zero.
 */
function operate(operator: string, operands: Constant[]): Constant | undefined {
  const [a, b, c] = operands;
  if (operator === "?") return a ? b : c;
  if (operands.length === 1) {
    if (operator === "!") return !a;
    // `+a` is `a * 1`, `-a` is `a * -1`, and `~a` is `a ^ -1`.
    const unit = integral("int", operator === "+" ? 1n : -1n);
    return operate(operator === "~" ? "^" : "*", [a, unit]);
  }
  if (operator === "+" && (typeof a === "string" || typeof b === "string")) {
    return constantText(a) + constantText(b);
  }
  if (typeof a === "object" && typeof b === "object") {
    const isShift = /^(<<|>>)/.test(operator);
    const isLong = a.type === "long" || (!isShift && b.type === "long");
    const result = INTEGRAL[operator]?.(a.value, b.value, isLong ? 64 : 32);
    return result === undefined
      ? COMPARISONS[operator]?.(a.value, b.value)
      : integral(isLong ? "long" : "int", result);
  }
  if (typeof a === "boolean" && typeof b === "boolean") {
    return LOGIC[operator]?.(a, b) ?? COMPARISONS[operator]?.(a, b);
  }
  if (typeof a === "string") return COMPARISONS[operator]?.(a, b);
  const [x, y] = [toNumber(a), toNumber(b)];
  return FLOATING[operator]?.(x, y) ?? COMPARISONS[operator]?.(x, y);
}

type Operators<T, R = T> = Partial<Record<string, (a: T, b: T) => R>>;

const INTEGRAL: Partial<
  Record<string, (a: bigint, b: bigint, bits: number) => bigint | undefined>
> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => b === 0n ? undefined : a / b,
  "%": (a, b) => b === 0n ? undefined : a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b, bits) => a << (b & BigInt(bits - 1)),
  ">>": (a, b, bits) => a >> (b & BigInt(bits - 1)),
  ">>>": (a, b, bits) => BigInt.asUintN(bits, a) >> (b & BigInt(bits - 1)),
};

const FLOATING: Operators<number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

const LOGIC: Operators<boolean> = {
  "&&": (a, b) => a && b,
  "&": (a, b) => a && b,
  "||": (a, b) => a || b,
  "|": (a, b) => a || b,
  "^": (a, b) => a !== b,
};

const COMPARISONS: Operators<Constant | bigint, boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
};
