/**
 * The larger parts that only XSD 1.1 needs. An XSD 1.0 set never loads them.
 */
export { subsumptionFault } from "./checks/subsumption.ts";
export { Overrides } from "./documents/overrides.ts";
export { REPRESENTATION_1_1 } from "./syntax/representation-1.1.ts";
export { RULES_1_1 } from "./syntax/rules-1.1.ts";
