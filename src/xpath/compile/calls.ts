/**
 * Compiles function calls (XPath 2.0 §3.1.5) to closures, which convert each
 * argument as its parameter's type says.
 *
 * Beside the usual types, a parameter may be "text" (a string, with "" for
 * none), "condition" (the effective boolean value), "existence" (whether there
 * is an item), "collation", or "context" (supplied by us, with no argument). A
 * `role` names the argument in errors. `isCompatible` is XPath 1.0
 * compatibility mode.
 */
import type { BuiltinName } from "../../datatypes/datatype.ts";
import { quoted, raise } from "../error.ts";
import {
  CODEPOINT_COLLATION,
  type FunctionCallContext,
} from "../functions/definition.ts";
import type { Expression, ExpressionOf } from "../syntax/expression.ts";
import { stringValueOf, XPathNode } from "../tree/node.ts";
import { type Atomic, bareOf, isNumeric, typeOf } from "../values/atomic.ts";
import { atomize, type Item, stringOf } from "../values/items.ts";
import { asOperand } from "../values/arithmetic.ts";
import { numberOf } from "../values/cast.ts";
import { atomicType, isSubtype } from "../values/types.ts";
import {
  atomizeOne,
  type Compiled,
  type Compiler,
  failOnType,
  optionalItem,
} from "./compiler.ts";
import type { Evaluator } from "./environment.ts";
import { promoted } from "./sequence-types.ts";

export function compileCall(
  call: ExpressionOf<"call">,
  compiler: Compiler,
): Compiled {
  const { name, operands } = call;
  if (name === "exists") {
    return { form: "boolean", run: compiler.exists(operands[0]) };
  }
  const { parameters, result, body } = compiler.analysis.definitionOf(call);
  const parts: Evaluator<unknown>[] = [];
  if (parameters[0] === "context") {
    const { baseUri } = compiler.options;
    parts.push((_, environment): FunctionCallContext => ({
      environment,
      baseUri,
    }));
  }
  const shown = name.replace(/^\{.*\}/, "");
  for (let i = 0; i < operands.length; i++) {
    const type = parameters[Math.min(parts.length, parameters.length - 1)];
    const role = `Argument ${i + 1} of ${shown}()`;
    parts.push(compileArgument(operands[i], type, role, compiler));
  }
  const form = result === "string" ? "item" : result;
  return { form, run: calling(body as Body, parts) } as Compiled;
}

type Body = (...values: unknown[]) => unknown;

/**
 * Calls with up to three arguments are spelt out, so that they build no array.
 */
function calling(body: Body, parts: Evaluator<unknown>[]): Evaluator<unknown> {
  const [a, b, c] = parts;
  switch (parts.length) {
    case 1:
      return (item, environment) => body(a(item, environment));
    case 2:
      return (item, environment) =>
        body(a(item, environment), b(item, environment));
    case 3:
      return (item, environment) =>
        body(a(item, environment), b(item, environment), c(item, environment));
  }
  return (item, environment) =>
    body(...parts.map((part) => part(item, environment)));
}

function compileArgument(
  operand: Expression,
  type: string,
  role: string,
  compiler: Compiler,
): Evaluator<unknown> {
  switch (type) {
    case "item*":
      return compiler.sequence(operand);
    case "condition":
      return compiler.boolean(operand);
    case "existence":
      return compiler.exists(operand);
    case "text":
      return compileText(operand, role, compiler);
    case "collation":
      return compileCollation(operand, role, compiler);
  }
  const name = type.replace(/[?*]$/, "");
  if (type.endsWith("*")) {
    const run = compiler.sequence(operand);
    const convert = atomicConverter(name, role);
    return (item, environment) => {
      const items = run(item, environment);
      environment.spend(items.length);
      return name === "atomic" ? atomize(items) : atomize(items).map(convert);
    };
  }
  const run = optionalItem(compiler, operand, role);
  const convert = itemConverter(name, role, compiler);
  const isOptional = type.endsWith("?");
  return (item, environment) => {
    const value = convert(run(item, environment));
    if (value === undefined && !isOptional) failOnType(role, "one item", []);
    return value;
  };
}

function compileText(
  operand: Expression,
  role: string,
  compiler: Compiler,
): Evaluator<unknown> {
  if (operand.kind === "string") return () => operand.value;
  const run = optionalItem(compiler, operand, role);
  const convert = itemConverter("string", role, compiler);
  return (item, environment) => {
    const found = run(item, environment);
    if (typeof found === "string") return found;
    if (found instanceof XPathNode && !found.annotation) {
      return stringValueOf(found);
    }
    return convert(found) ?? "";
  };
}

function compileCollation(
  operand: Expression,
  role: string,
  compiler: Compiler,
): Evaluator<void> {
  const run = compileArgument(operand, "string", role, compiler);
  return (item, environment) => {
    const uri = `${run(item, environment)}`;
    const { baseUri } = compiler.options;
    const full = URL.canParse(uri, baseUri) && new URL(uri, baseUri).href;
    if (full === CODEPOINT_COLLATION) return;
    raise(
      "FOCH0002",
      `Only the code point collation is supported, not ${quoted(uri)}`,
    );
  };
}

function itemConverter(
  name: string,
  role: string,
  { options: { isCompatible } }: Compiler,
): (item: Item | undefined) => unknown {
  if (name === "item") return (item) => item;
  if (name === "node" || name === "element") {
    return (item) => {
      const fits = item instanceof XPathNode &&
        (name === "node" || item.kind === name);
      if (fits || item === undefined) return item;
      failOnType(role, name === "node" ? "a node" : "an element", [item]);
    };
  }
  if (isCompatible && name === "string") {
    return (item) => item === undefined ? "" : stringOf(item);
  }
  if (isCompatible && (name === "double" || name === "numeric")) {
    return (item) => numberOf(atomizeOne(item, role));
  }
  const convert = atomicConverter(name, role);
  return (item) => {
    const atomic = atomizeOne(item, role);
    return atomic === undefined ? atomic : convert(atomic);
  };
}

function atomicConverter(
  name: string,
  role: string,
): (atomic: Atomic) => unknown {
  if (name === "atomic") return (atomic) => atomic;
  if (name === "numeric") {
    return (atomic) => {
      const number = asOperand(atomic);
      return isNumeric(bareOf(number))
        ? number
        : failOnType(role, "a number", [atomic]);
    };
  }
  const type = atomicType(name as BuiltinName);
  return (atomic) => {
    const value = promoted(atomic, type);
    if (isSubtype(typeOf(value), type)) return bareOf(value);
    failOnType(role, `an ${type.written}`, [atomic]);
  };
}
