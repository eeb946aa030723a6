import type { RestrictionFault } from "../checks/fault.ts";
import type { ComplexContent, TypeDefinition } from "../components.ts";
import type { MissingNamespace } from "../documents/assemble.ts";
import type { SchemaReport } from "../report.ts";
import type { Drafts } from "./drafts.ts";
import type { Symbols } from "./symbols.ts";

/**
 * What the documents of a schema set share while their XML is turned into
 * components.
 */
export interface Build {
  readonly symbols: Symbols;
  /** The components that have been read, but are not yet complete. */
  readonly drafts: Drafts;
  readonly report: SchemaReport;
  /**
   * The files that could not be loaded, each with the namespace that it should
   * have supplied. One is an error only if a name from there is then missing.
   */
  readonly unloadedFiles: readonly MissingNamespace[];
  /** Those that were reported as the cause of a missing name. */
  readonly reportedUnloadedFiles: Set<MissingNamespace>;
  /**
   * Types whose base is invalid, and those derived from them. They are checked no
   * further.
   */
  readonly faulty: Set<TypeDefinition>;
  /**
   * Says why `derived` does not restrict `base` by the rule of XSD 1.1, or
   * returns undefined if it does. Absent under XSD 1.0.
   */
  readonly subsumptionFault?: (
    derived: ComplexContent,
    base: ComplexContent,
    build: Build,
  ) => RestrictionFault | undefined;
}
