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

  constructor(readonly lax: boolean) {}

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

  /** A broken rule that lax loading lets pass. */
  violation(
    code: string,
    message: string,
    place?: Place,
    details?: Details,
  ): void {
    if (!this.lax) this.error(code, message, place, details);
  }

  warn(code: string, message: string, place?: Place, details?: Details): void {
    this.add(warning(code, message, place, details));
  }
}
