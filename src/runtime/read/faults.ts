/** What becomes of the diagnostics of one reading. */
import {
  type Diagnostic,
  DiagnosticError,
  formatPlace,
} from "../../diagnostics/diagnostic.ts";
import type { UnmarshalOptions } from "./options.ts";

/** A strict reading gives up after so many. */
const MAX_FAULTS = 100;

export class Faults {
  /** Whether reading goes on to give a value, whatever it meets. */
  readonly lenient: boolean;
  /** Whether the reading is bound to throw, so that building values is wasted. */
  doomed = false;
  readonly #listener: UnmarshalOptions["onDiagnostic"];
  #found: Diagnostic[] = [];
  readonly #skipped: Diagnostic[] = [];
  #thrown = false;

  constructor({ onDiagnostic }: UnmarshalOptions) {
    this.#listener = onDiagnostic;
    this.lenient = onDiagnostic !== undefined;
  }

  readonly report = (diagnostic: Diagnostic): void => {
    this.#found.push(diagnostic);
    if (this.#listener) {
      if (this.#listener(diagnostic) === false) this.throw();
    } else if (diagnostic.severity === "error") {
      this.doomed = true;
      if (this.#found.length >= MAX_FAULTS) this.throw();
    }
  };

  /** Notes what is left out. The validator may yet report it, in better words. */
  skip(diagnostic: Diagnostic): void {
    this.#skipped.push(diagnostic);
  }

  /** At the end of an outermost element. */
  settle(): void {
    if (this.#skipped.length > 0 && !this.doomed) {
      const told = new Set(this.#found.map(formatPlace));
      for (const diagnostic of this.#skipped.splice(0)) {
        if (!told.has(formatPlace(diagnostic))) this.report(diagnostic);
      }
    }
    if (this.doomed) this.throw();
  }

  /** Between the elements of a stream. */
  forget(): void {
    if (this.#found.length > 0) this.#found = [];
  }

  throw(): never {
    this.#thrown = true;
    throw new DiagnosticError(this.#found);
  }

  /** When malformed XML stops the parser. `flush` reports the faults that were held back. */
  rethrow(thrown: unknown, flush: () => void): never {
    if (!(thrown instanceof DiagnosticError) || this.#thrown) throw thrown;
    flush();
    if (this.lenient) throw thrown;
    throw new DiagnosticError([...this.#found, ...thrown.diagnostics]);
  }
}
