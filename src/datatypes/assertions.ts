/**
 * The assertion facet (Datatypes 1.1 §4.3.13). XPath is large and depends on this
 * layer, so it cannot be imported here. Whoever loads a schema with assertions
 * provides the compiler instead.
 */
import type { Checker, ValueContext, XPathTest } from "./datatype.ts";

export interface ValueAssertion {
  holds(text: string, context: ValueContext): boolean;
  /** Why it does not hold, as the part of a message that follows the quoted value. */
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
