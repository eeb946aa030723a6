/** Assertions and type alternatives: the part of XSD 1.1 that needs XPath. */
import { provideAssertionCompiler } from "../../datatypes/assertions.ts";
import { provideTestRunner } from "../xpath-tests.ts";
import { XPathTestRunner } from "./runner.ts";
import { FacetAssertion } from "./facet.ts";

/** Lets every validator check the assertions and type alternatives of XSD 1.1. */
export function enableXPathTests(): void {
  provideAssertionCompiler((test, checker) =>
    new FacetAssertion(test, checker)
  );
  provideTestRunner(XPathTestRunner);
}
