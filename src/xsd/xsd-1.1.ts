/**
 * The larger parts that only XSD 1.1 needs. An XSD 1.0 set never loads them.
 */
import type { Xsd11Syntax } from "./syntax/check.ts";
import { REPRESENTATION_1_1 } from "./syntax/representation-1.1.ts";
import { RULES_1_1 } from "./syntax/rules-1.1.ts";

export { subsumptionFault } from "./checks/subsumption.ts";
export { Overrides } from "./documents/overrides.ts";

export const SYNTAX: Xsd11Syntax = {
  rules: RULES_1_1,
  representation: REPRESENTATION_1_1,
};
