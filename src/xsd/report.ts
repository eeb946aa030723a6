import {
  type Details,
  type Diagnostic,
  error,
  formatPlace,
  type Place,
  warning,
} from "../diagnostics/diagnostic.ts";

/** Gathers the faults of a schema set, each once though a file may be read twice. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  failed = false;
  readonly #seen = new Set<string>();

  /** What a broken rule is, when it leaves the schema a meaning. */
  constructor(public violations: Diagnostic["severity"] | "ignored") {}

  add(diagnostic: Diagnostic): void {
    const key = `${formatPlace(diagnostic)} ${diagnostic.message}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.diagnostics.push(diagnostic);
    this.failed ||= diagnostic.severity === "error";
  }

  /** A fault that leaves the schema without a meaning. */
  error(code: string, message: string, place?: Place, details?: Details): void {
    this.add(error(code, message, place, details));
  }

  /** A broken rule that xjc's `-nv` lets pass. */
  violation(
    code: string,
    message: string,
    place?: Place,
    details?: Details,
  ): void {
    const severity = this.violations;
    if (severity === "ignored") return;
    this.add({ ...error(code, message, place, details), severity });
  }

  warn(code: string, message: string, place?: Place, details?: Details): void {
    this.add(warning(code, message, place, details));
  }
}
