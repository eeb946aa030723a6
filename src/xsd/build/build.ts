import type { RestrictionFault } from "../checks/fault.ts";
import type { ComplexContent, TypeDefinition } from "../components.ts";
import type { MissingNamespace } from "../documents/assemble.ts";
import type { SchemaReport } from "../report.ts";
import type { Drafts } from "./drafts.ts";
import type { Symbols } from "./symbols.ts";

/** What the documents of a set share while it is built. */
export interface Build {
  readonly symbols: Symbols;
  /** The components that have been read, but are not yet complete. */
  readonly drafts: Drafts;
  readonly report: SchemaReport;
  /**
   * The files that could not be read, which matter only if a name is missing.
   */
  readonly gaps: readonly MissingNamespace[];
  /** The gaps that were reported as the cause of a missing name. */
  readonly blamed: Set<MissingNamespace>;
  /**
   * Types whose base is invalid, and those derived from them. They are checked no
   * further.
   */
  readonly faulty: Set<TypeDefinition>;
  /** How XSD 1.1 compares a restriction with its base. Absent under XSD 1.0. */
  readonly subsumptionFault?: (
    derived: ComplexContent,
    base: ComplexContent,
    build: Build,
  ) => RestrictionFault | undefined;
}
