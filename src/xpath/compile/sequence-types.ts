/**
 * Compiles `instance of`, `treat as`, `cast as` and `castable as` (XPath 2.0
 * §3.10) to closures, and applies the function conversion rules (§3.1.5). A
 * `role` names a value in errors.
 */
import { raise } from "../error.ts";
import type { ExpressionOf, SequenceType } from "../syntax/expression.ts";
import { XPathNode } from "../tree/node.ts";
import {
  type Atomic,
  bareOf,
  isNumeric,
  isUntyped,
  TypedValue,
  typeOf,
} from "../values/atomic.ts";
import {
  atomize,
  describeSequence,
  type Item,
  type Sequence,
} from "../values/items.ts";
import { cast, isCastable, readQName } from "../values/cast.ts";
import {
  DOUBLE,
  FLOAT,
  isConcrete,
  isSubtype,
  type SchemaType,
  STRING,
} from "../values/types.ts";
import {
  type CompileOptions,
  type Compiler,
  failOnType,
  optionalAtomic,
  typeNamed,
} from "./compiler.ts";
import type { Evaluator } from "./environment.ts";
import { matcherOf } from "./steps.ts";

/** The fewest and the most items that each occurrence indicator allows. */
const COUNTS = {
  "0": [0, 0],
  "1": [1, 1],
  "?": [0, 1],
  "*": [0, Infinity],
  "+": [1, Infinity],
};

export function sequenceMatcher(
  type: SequenceType,
  options: CompileOptions,
): (items: Sequence) => boolean {
  const [min, max] = COUNTS[type.occurs];
  const fits = itemMatcher(type, options);
  return (items) =>
    items.length >= min && items.length <= max && items.every(fits);
}

function itemMatcher(
  { atomic, test }: SequenceType,
  options: CompileOptions,
): (item: Item) => boolean {
  if (test) {
    const matches = matcherOf(test, options);
    return (item) => item instanceof XPathNode && matches(item);
  }
  if (atomic === undefined) return () => true;
  const type = typeNamed(atomic, options);
  return (item) =>
    !(item instanceof XPathNode) && isSubtype(typeOf(item), type);
}

export function compileTreat(
  { type, operands }: ExpressionOf<"treat">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const run = compiler.sequence(operands[0]);
  const matches = sequenceMatcher(type, compiler.options);
  return (item, environment) => {
    const items = run(item, environment);
    if (matches(items)) return items;
    raise(
      "XPDY0050",
      `Cannot treat ${describeSequence(items)} as ${type.written}`,
    );
  };
}

/** Casts an untyped value, and promotes numbers and URIs. Others stay as they are. */
export function promoted(atomic: Atomic, wanted: SchemaType): Atomic {
  if (!isConcrete(wanted)) return atomic;
  if (isUntyped(atomic)) return cast(atomic, wanted);
  const type = typeOf(atomic);
  if (isSubtype(type, wanted)) return atomic;
  const widens = wanted === DOUBLE ||
    (wanted === FLOAT && type.castingType !== "double");
  const promotes = (widens && isNumeric(bareOf(atomic))) ||
    (wanted === STRING && type.castingType === "anyURI");
  return promotes ? cast(atomic, wanted) : atomic;
}

/** Converts a value to a declared type, as XSLT's `as` attribute does. */
export function compileConvert(
  { type, role, operands }: ExpressionOf<"convert">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const run = compiler.sequence(operands[0]);
  const matches = sequenceMatcher(type, compiler.options);
  const wanted = type.atomic && typeNamed(type.atomic, compiler.options);
  return (item, environment) => {
    let items = run(item, environment);
    if (wanted) {
      items = atomize(items).map((atomic) => promoted(atomic, wanted));
    }
    return matches(items) ? items : failOnType(role, type.written, items);
  };
}

function casterOf(
  { type, optional, namespace, operands }: ExpressionOf<"cast" | "castable">,
  options: CompileOptions,
): (atomic: Atomic | undefined) => Atomic | undefined {
  const target = typeNamed(type, options);
  if (!isConcrete(target)) raise("XPST0080", `Nothing can be cast to ${type}`);
  // Only a string literal can be cast to a QName. The parser has already
  // resolved its prefix, to `namespace`.
  const makesName = target.castingType === "QName" ||
    target.castingType === "NOTATION";
  return (atomic) => {
    if (atomic === undefined) {
      if (optional) return undefined;
      failOnType(`A value cast to ${target.written}`, "one item", []);
    }
    return makesName && typeof atomic === "string" &&
        operands[0].kind === "string"
      ? new TypedValue(
        target,
        readQName(atomic, (prefix) =>
          namespace ?? (prefix ? undefined : ""), "FORG0001"),
      )
      : cast(atomic, target);
  };
}

export function compileCast(
  expression: ExpressionOf<"cast">,
  compiler: Compiler,
): Evaluator<Atomic | undefined> {
  const { written } = typeNamed(expression.type, compiler.options);
  const role = `A value cast to ${written}`;
  const run = optionalAtomic(compiler, expression.operands[0], role);
  const convert = casterOf(expression, compiler.options);
  return (item, environment) => convert(run(item, environment));
}

export function compileCastable(
  expression: ExpressionOf<"castable">,
  compiler: Compiler,
): Evaluator<boolean> {
  const run = compiler.sequence(expression.operands[0]);
  const convert = casterOf(expression, compiler.options);
  return (item, environment) => {
    const atomics = atomize(run(item, environment));
    return atomics.length < 2 && isCastable(() => convert(atomics.at(0)));
  };
}
