/**
 * The assertion facet (Datatypes 1.1 §4.3.13). XPath is built on this layer and
 * is large, so it is handed in by whoever loads a schema that needs it.
 */
import type { Checker, ValueContext, XPathTest } from "./datatype.ts";

export interface ValueAssertion {
  holds(text: string, context: ValueContext): boolean;
  /** Why it does not hold: what follows the quoted value. */
  explain(text: string, context: ValueContext): string;
}

export type AssertionCompiler = (
  test: XPathTest,
  checker: Checker,
) => ValueAssertion;

let compiler: AssertionCompiler | undefined;

export function provideAssertionCompiler(provided: AssertionCompiler): void {
  compiler = provided;
}

export function compileAssertion(
  test: XPathTest,
  checker: Checker,
): ValueAssertion {
  if (compiler) return compiler(test, checker);
  throw new TypeError(
    "An assertion needs XPath: call enableXPathTests() first",
  );
}
