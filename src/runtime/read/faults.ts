/**
 * Collects the diagnostics of unmarshalling one document, and decides when to
 * throw them. A strict reading throws if there was any error. A lenient one
 * passes each to the user's `onDiagnostic`.
 */
import {
  type Diagnostic,
  DiagnosticError,
  formatPlace,
} from "../../diagnostics/diagnostic.ts";
import type { UnmarshalOptions } from "./options.ts";

/** A strict reading gives up after this many diagnostics. */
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

  report(diagnostic: Diagnostic): void {
    this.#found.push(diagnostic);
    if (this.#listener) {
      if (this.#listener(diagnostic) === false) this.throw();
    } else if (diagnostic.severity === "error") {
      this.doomed = true;
      if (this.#found.length >= MAX_FAULTS) this.throw();
    }
  }

  /**
   * Notes content that the reader left out. The report is held back, since the
   * validator may report the same place in better words.
   */
  skip(diagnostic: Diagnostic): void {
    this.#skipped.push(diagnostic);
  }

  /**
   * Called at the end of an outermost element. Reports skipped content that the
   * validator did not, and throws if a strict reading has failed.
   */
  settle(): void {
    if (this.#skipped.length > 0 && !this.doomed) {
      const told = new Set(this.#found.map(formatPlace));
      for (const diagnostic of this.#skipped.splice(0)) {
        if (!told.has(formatPlace(diagnostic))) this.report(diagnostic);
      }
    }
    if (this.doomed) this.throw();
  }

  /**
   * Drops the diagnostics between the elements of a stream, so that they do not pile
   * up.
   */
  forget(): void {
    if (this.#found.length > 0) this.#found = [];
  }

  throw(): never {
    this.#thrown = true;
    throw new DiagnosticError(this.#found);
  }

  /**
   * Handles an exception from the parser. For malformed XML, `flush` first reports
   * the faults that were held back, and a strict reading throws them all together.
   */
  rethrow(thrown: unknown, flush: () => void): never {
    if (!(thrown instanceof DiagnosticError) || this.#thrown) throw thrown;
    flush();
    if (this.lenient) throw thrown;
    throw new DiagnosticError([...this.#found, ...thrown.diagnostics]);
  }
}
