import type { XsdVersion } from "../datatype.ts";

/** A pattern that breaks the grammar of Datatypes, appendix F. */
export class PatternError extends Error {
  constructor(
    message: string,
    /** Counts characters from 1. */
    readonly position: number,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/**
 * The limit on nested brackets, which protects the call stack. Real patterns
 * stay far below it.
 */
const MAX_DEPTH = 200;

/** Reads a pattern by code points. */
export class PatternCursor {
  readonly #characters: readonly string[];
  #depth = 0;
  at = 0;

  constructor(
    pattern: string,
    /** Called for a fault that leaves the pattern's meaning clear. */
    readonly tolerate?: (fault: PatternError) => void,
    /** Further characters that may be escaped, such as `$` in XPath. */
    readonly moreEscapes: string = "",
    readonly version: XsdVersion = "1.0",
  ) {
    this.#characters = [...pattern];
  }

  /** Gives the empty string past the end of the pattern. */
  peek(ahead = 0): string {
    return this.#characters[this.at + ahead] ?? "";
  }

  next(): string {
    return this.#characters[this.at++] ?? "";
  }

  take(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  takeWhile(allowed: RegExp): string {
    let taken = "";
    while (allowed.test(this.peek())) taken += this.next();
    return taken;
  }

  nested<Result>(read: () => Result): Result {
    if (++this.#depth > MAX_DEPTH) {
      this.fail(`brackets nest more than ${MAX_DEPTH} deep`, this.at);
    }
    const result = read();
    this.#depth--;
    return result;
  }

  fail(message: string, at: number, hint?: string): never {
    throw new PatternError(message, at + 1, hint);
  }
}
