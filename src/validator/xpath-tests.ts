/**
 * Where assertions and type alternatives join the validator. They need XPath,
 * which is large, so `xpath-tests/` is loaded only for a grammar that has tests.
 */
import type { ValueContext } from "../datatypes/datatype.ts";
import type { Attributes } from "../xml/handler.ts";
import type { AttributeChecker } from "./attributes.ts";
import type { ValidatorContext } from "./context.ts";
import type { ValidationFrame } from "./frame.ts";
import type { LinkedType } from "./linked.ts";

/** Follows one document. */
export interface TestRunner {
  /** The type that an element's alternatives choose; undefined, after a report, for `xs:error`. */
  chooseType(
    frame: ValidationFrame,
    attributes: Attributes,
  ): LinkedType | undefined;
  /** Called after the attributes are checked. */
  startElement(frame: ValidationFrame, attributes: Attributes): void;
  /** Takes the text of an element that does not have simple content. */
  text(frame: ValidationFrame, value: string): void;
  /** `value` is that of simple content, when that is valid. */
  endElement(
    frame: ValidationFrame,
    value: string | undefined,
    context: ValueContext,
  ): void;
}

type TestRunnerClass = new (
  context: ValidatorContext,
  attributes: AttributeChecker,
) => TestRunner;

let Runner: TestRunnerClass | undefined;

export function provideTestRunner(provided: TestRunnerClass): void {
  Runner = provided;
}

export function testRunnerFor(
  context: ValidatorContext,
  attributes: AttributeChecker,
): TestRunner | undefined {
  if (!context.linked.grammar.tests) return undefined;
  if (Runner) return new Runner(context, attributes);
  throw new TypeError(
    "This grammar needs XPath: call enableXPathTests() first",
  );
}
