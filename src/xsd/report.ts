import type { XsdVersion } from "../datatypes/datatype.ts";
import {
  type Details,
  type Diagnostic,
  error,
  formatPlace,
  type Place,
  warning,
} from "../diagnostics/diagnostic.ts";

/**
 * Gathers the faults of a schema set. Each is kept only once, even when its
 * file is read twice.
 */
export class SchemaReport {
  readonly diagnostics: Diagnostic[] = [];
  failed = false;
  /** How many faults were found, including the repeated and the ignored ones. */
  count = 0;
  /** Whether a document uses a construct of XSD 1.1, or asks for that version. */
  wantsXsd11 = false;
  readonly #seen = new Set<string>();
  /** The broken rules that were reported as warnings. */
  readonly #excused = new Set<Diagnostic>();
  #strictFiles: ReadonlySet<string | undefined> = new Set();

  constructor(
    /** How to report a broken rule that still leaves the schema usable. */
    public violations: Diagnostic["severity"] | "ignored",
    /** The version by whose rules the set is judged. */
    readonly version: XsdVersion = "1.0",
  ) {}

  add(diagnostic: Diagnostic): void {
    this.count++;
    const key = `${formatPlace(diagnostic)} ${diagnostic.message}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.diagnostics.push(diagnostic);
    this.failed ||= diagnostic.severity === "error";
  }

  /** Takes back some diagnostics, for a better one to take their place. */
  withdraw(test: (diagnostic: Diagnostic) => boolean): Diagnostic[] {
    const all = this.diagnostics.splice(0);
    for (const one of all) if (!test(one)) this.diagnostics.push(one);
    return all.filter(test);
  }

  /**
   * Makes violations in these files errors, including those already reported as
   * warnings.
   */
  beStrictIn(files: ReadonlySet<string | undefined>): void {
    this.#strictFiles = files;
    this.diagnostics.forEach((found, at) => {
      if (!this.#excused.has(found) || !files.has(found.file)) return;
      this.diagnostics[at] = { ...found, severity: "error" };
      this.failed = true;
    });
  }

  /** Reports a fault that makes the schema unusable. */
  error(code: string, message: string, place?: Place, details?: Details): void {
    this.add(error(code, message, place, details));
  }

  /**
   * Reports a broken rule that leaves the schema usable, and which xjc's `-nv`
   * tolerates. `violations` decides its severity.
   */
  violation(
    code: string,
    message: string,
    place?: Place,
    details?: Details,
  ): void {
    if (this.violations === "ignored") {
      this.count++;
      return;
    }
    const isStrict = this.#strictFiles.has(place?.file);
    const severity = isStrict ? "error" : this.violations;
    const diagnostic = { ...error(code, message, place, details), severity };
    if (severity === "warning") this.#excused.add(diagnostic);
    this.add(diagnostic);
  }

  warn(code: string, message: string, place?: Place, details?: Details): void {
    this.add(warning(code, message, place, details));
  }
}
