/**
 * How an XPath function is declared, for the built-in library and for "hosts"
 * such as Schematron, which add their own.
 */
import type { Environment } from "../compile/environment.ts";
import type { Expression } from "../syntax/expression.ts";
import type { Item, Sequence } from "../values/items.ts";

export const CODEPOINT_COLLATION =
  "http://www.w3.org/2005/xpath-functions/collation/codepoint";

export interface FunctionCallContext {
  readonly environment: Environment;
  readonly baseUri: string | undefined;
}

interface Results {
  boolean: boolean;
  string: string;
  /** One item or none. */
  item: Item | undefined;
  sequence: Sequence;
}

export interface FunctionDefinition {
  readonly parameters: readonly string[];
  /** The fewest arguments that a call may have. */
  readonly minimum: number;
  readonly isVariadic: boolean;
  readonly result: keyof Results;
  readonly body: (...values: never[]) => unknown;
  /**
   * The default for the last argument, such as `.` in `name()`. If the function
   * has no parameters, this expression replaces the whole call.
   */
  readonly implied?: Expression;
}

/** By name, or by `name#arity` where one name has several definitions. */
export type FunctionLibrary = ReadonlyMap<string, FunctionDefinition>;

/**
 * The signature lists the parameters' types, with `|` before those that may be
 * left out and `...` after one that repeats. The body receives:
 *
 * - for a built-in type, such as `date` or `integer`, the bare value;
 * - for `atomic`, `numeric`, `item`, `node` and `element`, the item;
 * - with `?` after the type also undefined, and with `*` an array;
 * - for `text`, an `xs:string?`, with "" for the empty sequence;
 * - for `condition`, the effective boolean value, and for `existence`, whether
 *   the argument has an item;
 * - for `collation`, nothing: only the default one is let through;
 * - for `context`, which comes first and takes no argument, a `FunctionCallContext`.
 *   The result of a function without it depends on its arguments alone.
 */
export function define<Result extends keyof Results>(
  signature: string,
  result: Result,
  body: (...values: never[]) => Results[Result],
  implied?: Expression,
): FunctionDefinition {
  const words = signature.split(" ").filter((word) => word !== "");
  const parameters = words.filter((word) => word !== "|" && word !== "...");
  const required = words.includes("|") ? words.indexOf("|") : parameters.length;
  const minimum = required - (words[0] === "context" ? 1 : 0);
  const isVariadic = words.includes("...");
  return { parameters, minimum, isVariadic, result, body, implied };
}

export function arityOf(
  { parameters, minimum, isVariadic }: FunctionDefinition,
): { min: number; max: number } {
  const count = parameters.length - (parameters[0] === "context" ? 1 : 0);
  return { min: minimum, max: isVariadic ? Infinity : count };
}
