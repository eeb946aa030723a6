/**
 * The interface and helpers shared by the files that compile each construct of
 * XPath to a closure, an `Evaluator`. The "host" is the code that uses XPath,
 * such as Schematron or the validator.
 */
import { raise } from "../error.ts";
import type { FunctionLibrary } from "../functions/definition.ts";
import type { Expression } from "../syntax/expression.ts";
import { XPathNode } from "../tree/node.ts";
import type { Atomic } from "../values/atomic.ts";
import {
  atomize,
  describeItem,
  describeSequence,
  type Item,
  type Sequence,
  untypedValueOf,
} from "../values/items.ts";
import { BUILTIN_TYPES, type SchemaType } from "../values/types.ts";
import type { Analysis } from "./analysis.ts";
import type { Evaluator } from "./environment.ts";

export interface CompileOptions {
  /** XPath 1.0 compatibility mode. */
  readonly isCompatible?: boolean;
  /** The host's functions, which must be those that the parser was given. */
  readonly functions?: FunctionLibrary;
  readonly schemaType?: (name: string) => SchemaType | undefined;
  readonly baseUri?: string;
  /** The variables whose values `evaluate` takes as arguments. */
  readonly parameters?: readonly string[];
}

/** A construct's closure in its natural form. Most give one item and need no array. */
export type Compiled =
  | { readonly form: "sequence"; readonly run: Evaluator<Sequence> }
  | { readonly form: "item"; readonly run: Evaluator<Item | undefined> }
  | { readonly form: "boolean"; readonly run: Evaluator<boolean> };

/** Compiles operands, in the variables' scope at one place. */
export interface Compiler {
  readonly options: CompileOptions;
  readonly analysis: Analysis;
  compile(expression: Expression): Compiled;
  sequence(expression: Expression): Evaluator<Sequence>;
  /** The effective boolean value. */
  boolean(expression: Expression): Evaluator<boolean>;
  /** Whether the result has an item, found without making all of it. */
  exists(expression: Expression): Evaluator<boolean>;
  /** The compiler for an operand that runs many times in one evaluation. */
  repeated(): Compiler;
  /**
   * Allocates a slot, an index in the array of local values, for a new
   * variable. Returns it with the compiler for the variable's scope. A lazy
   * variable is computed only when it is first read.
   */
  binding(name: string, isLazy: boolean): { inner: Compiler; slot: number };
  slotOf(name: string): number | undefined;
}

export function typeNamed(name: string, options: CompileOptions): SchemaType {
  return BUILTIN_TYPES.get(name) ?? options.schemaType?.(name) ??
    raise("XPST0051", `There is no type ${name}`);
}

export function failOnType(
  role: string,
  wanted: string,
  found: Sequence,
): never {
  const message = `${role} must be ${wanted}, but is ${
    describeSequence(found)
  }`;
  raise("XPTY0004", message);
}

/**
 * Compiles an operand that may give at most one item. In compatibility mode,
 * further items are ignored. `role` names the operand in errors.
 */
export function optionalItem(
  compiler: Compiler,
  expression: Expression,
  role: string,
): Evaluator<Item | undefined> {
  const compiled = compiler.compile(expression);
  if (compiled.form !== "sequence") return compiled.run;
  const { run } = compiled;
  const { isCompatible } = compiler.options;
  return (item, environment) => {
    const items = run(item, environment);
    if (items.length === 0) return undefined;
    if (items.length > 1 && !isCompatible) failOnType(role, "one item", items);
    return items[0];
  };
}

export function optionalAtomic(
  compiler: Compiler,
  expression: Expression,
  role: string,
): Evaluator<Atomic | undefined> {
  const run = optionalItem(compiler, expression, role);
  return (item, environment) => atomizeOne(run(item, environment), role);
}

export function atomizeOne(
  item: Item | undefined,
  role: string,
): Atomic | undefined {
  if (!(item instanceof XPathNode)) return item;
  if (!item.annotation) return untypedValueOf(item);
  const atomics = atomize([item]);
  if (atomics.length > 1) failOnType(role, "one item", atomics);
  return atomics[0];
}

export function contextItem(item: Item | undefined): Item {
  return item ?? raise("XPDY0002", "There is no context item here");
}

export function contextNode(item: Item | undefined): XPathNode {
  if (item instanceof XPathNode) return item;
  const found = describeItem(contextItem(item));
  raise("XPTY0020", `A step must start at a node, not at ${found}`);
}
