/** The assertion facet: a test of `$value`, with no context item. */
import type { ValueAssertion } from "../../datatypes/assertions.ts";
import type {
  Checker,
  ValueContext,
  XPathTest,
} from "../../datatypes/datatype.ts";
import { typedValueOf } from "../../xpath/mod.ts";
import { CompiledTest } from "./test.ts";

export class FacetAssertion implements ValueAssertion {
  readonly #test: CompiledTest;

  constructor(test: XPathTest, readonly checker: Checker) {
    this.#test = new CompiledTest(test);
  }

  holds(text: string, context: ValueContext): boolean {
    return this.#test.holds(
      undefined,
      typedValueOf(this.checker, text, context),
    );
  }

  explain(text: string, context: ValueContext): string {
    return this.#test.explain(
      undefined,
      typedValueOf(this.checker, text, context),
    );
  }
}
