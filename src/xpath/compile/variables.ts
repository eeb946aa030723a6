/**
 * Compiles variables, and the expressions that bind them, to closures (XPath
 * 2.0 §3.1.2, §3.7, §3.9). A local variable has a "slot", its index in
 * `environment.slots`. Any other is asked of the "host", the code that runs the
 * expression.
 */
import { raise } from "../error.ts";
import type { ExpressionOf } from "../syntax/expression.ts";
import type { Item, Sequence } from "../values/items.ts";
import type { Compiler } from "./compiler.ts";
import { append, type Evaluator } from "./environment.ts";

export function compileVariable(
  { name }: ExpressionOf<"variable">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const slot = compiler.slotOf(name);
  if (slot === undefined) {
    return (_, { host }) =>
      host.variable?.(name) ?? raise("XPDY0002", `$${name} has no value`);
  }
  return (_, { slots }) => {
    const stored = slots[slot];
    if (typeof stored !== "function") return stored;
    const value = stored();
    slots[slot] = value;
    return value;
  };
}

export function compileFor(
  { name, operands }: ExpressionOf<"for">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const source = compiler.sequence(operands[0]);
  const { inner, slot } = compiler.binding(name, false);
  const body = inner.sequence(operands[1]);
  return (item, environment) => {
    const all: Item[] = [];
    const items = source(item, environment);
    for (let i = 0; i < items.length; i++) {
      environment.slots[slot] = [items[i]];
      const more = body(item, environment);
      environment.spend(1 + more.length);
      append(all, more);
    }
    return all;
  };
}

export function compileQuantified(
  { kind, name, operands }: ExpressionOf<"some" | "every">,
  compiler: Compiler,
): Evaluator<boolean> {
  const source = compiler.sequence(operands[0]);
  const { inner, slot } = compiler.binding(name, false);
  const test = inner.boolean(operands[1]);
  // The first item whose test has this value decides the result.
  const settling = kind === "some";
  return (item, environment) => {
    const items = source(item, environment);
    for (let i = 0; i < items.length; i++) {
      environment.slots[slot] = [items[i]];
      environment.spend(1);
      if (test(item, environment) === settling) return settling;
    }
    return !settling;
  };
}

/**
 * Compiles an `xsl:variable` or the like. The value is computed on first use,
 * as in XSLT processors, with the focus of its declaration. Authors rely on
 * that: they guard the use of a variable that could fail, not its declaration.
 */
export function compileLet(
  { name, operands }: ExpressionOf<"let">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const source = compiler.sequence(operands[0]);
  const { inner, slot } = compiler.binding(name, true);
  const body = inner.sequence(operands[1]);
  return (item, environment) => {
    const declared = { position: environment.position, size: environment.size };
    environment.slots[slot] = () => {
      const { position, size } = environment;
      Object.assign(environment, declared);
      try {
        return source(item, environment);
      } finally {
        Object.assign(environment, { position, size });
      }
    };
    return body(item, environment);
  };
}
