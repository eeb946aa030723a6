/** The lexical structure of XPath 2.0 (appendix A.2). */
import { NC_NAME_PART, NC_NAME_START } from "../../xml/names.ts";
import { quoted, XPathError } from "../error.ts";

/** A keyword is a `name`: only the parser knows where one can stand. */
export type TokenKind = "name" | "string" | "number" | "symbol" | "end";

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const PAIRS = new Set(["//", "::", "..", "!=", "<=", ">=", "<<", ">>"]);

function namePattern(name: string, flags: string): RegExp {
  return new RegExp(`${name}(?::(?:${name}|\\*))?|\\*:${name}`, flags);
}

// The pattern for all Unicode names is slow to compile, so it is built only for
// an expression that is not ASCII.
const ASCII_NAME = namePattern("[A-Za-z_][\\w.-]*", "y");
let anyName: RegExp | undefined;

function anyNamePattern(): RegExp {
  anyName ??= namePattern(`[${NC_NAME_START}][${NC_NAME_PART}]*`, "uy");
  return anyName;
}

/** Reads one token at a time; the fields describe the current one. */
export class Tokens {
  kind: TokenKind = "end";
  /** The token as written, or the value of a string literal. */
  text = "";
  start = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  #end = 0;
  readonly #name: RegExp;

  constructor(readonly source: string) {
    this.#name = /[\u0080-\uffff]/.test(source) ? anyNamePattern() : ASCII_NAME;
    this.advance();
  }

  /** Moves on, and gives the text of the token that was current. */
  advance(): string {
    const { source, text } = this;
    const at = this.#skipSpace(this.#end);
    this.previousEnd = this.#end;
    this.start = at;
    if (at >= source.length) this.#found("end", at);
    else if (source[at] === "'" || source[at] === '"') this.#readString(at);
    else if (this.#matches(this.#name, at)) {
      this.#found("name", this.#name.lastIndex);
    } else if (this.#matches(NUMBER, at)) {
      this.#found("number", NUMBER.lastIndex);
      if (/[A-Za-z_.]/.test(source.charAt(this.#end))) {
        this.fail("A space must follow this number");
      }
    } else {
      this.#found("symbol", at + (PAIRS.has(source.slice(at, at + 2)) ? 2 : 1));
    }
    return text;
  }

  /** Whether the current token is this symbol or keyword. */
  is(text: string): boolean {
    return this.text === text && this.kind !== "string";
  }

  /** Whether the next token starts with this text. */
  precedes(text: string): boolean {
    return this.source.startsWith(text, this.#skipSpace(this.#end));
  }

  take(text: string): boolean {
    const found = this.is(text);
    if (found) this.advance();
    return found;
  }

  expect(text: string): void {
    if (!this.take(text)) this.expected(`"${text}"`);
  }

  expected(wanted: string): never {
    const found = this.kind === "end" ? "the end" : quoted(this.text);
    const rest = this.source.slice(this.start);
    const isLater = /^(\|\|?|!|=?>|\$[\w.-]+\s*:=|[{#])/.test(rest) &&
      /\|\||!(?!=)|=>|:=|[{#]/.test(this.source);
    const hint = isLater
      ? "This looks like XPath 3. Only XPath 2.0 is supported."
      : undefined;
    const message = `Expected ${wanted}, but found ${found}`;
    throw new XPathError("XPST0003", message, this.start, hint);
  }

  fail(message: string, code = "XPST0003", at = this.start): never {
    throw new XPathError(code, message, at);
  }

  #matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.source);
  }

  #found(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.text = this.source.slice(this.start, end);
    this.#end = end;
  }

  #readString(start: number): void {
    const { source } = this;
    const quote = source[start];
    let end = source.indexOf(quote, start + 1);
    while (end >= 0 && source.charAt(end + 1) === quote) {
      end = source.indexOf(quote, end + 2);
    }
    if (end < 0) this.fail("This string is not closed");
    this.kind = "string";
    this.text = source.slice(start + 1, end).replaceAll(quote + quote, quote);
    this.#end = end + 1;
  }

  /** Gives the index after any white space and comments, which may nest. */
  #skipSpace(at: number): number {
    const { source } = this;
    let depth = 0;
    let opened = at;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code <= 0x20) continue;
      if (code === 0x28 && source.startsWith("(:", at)) {
        if (depth === 0) opened = at;
        depth++;
        at++;
      } else if (depth === 0) return at;
      else if (source.startsWith(":)", at)) {
        depth--;
        at++;
      }
    }
    if (depth > 0) this.fail("This comment is not closed", "XPST0003", opened);
    return at;
  }
}
