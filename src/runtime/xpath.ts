/**
 * The part of the runtime that needs XPath: the assertions and type alternatives
 * of XSD 1.1. Only code that is generated from such schemas imports it.
 *
 * @module
 */
import { enableXPathTests } from "../validator/xpath-tests/mod.ts";
import { TypeAlternatives } from "./alternatives.ts";
import { Model } from "./model.ts";

export type { OtherThan, Otherwise } from "./alternative-types.ts";

/** For generated code. It must run before a document is read or written. */
export function enableXPath(): void {
  enableXPathTests();
  Model.Alternatives = TypeAlternatives;
}
