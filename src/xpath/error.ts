/** A static or dynamic error of XPath. The host adds the place of the expression. */
export class XPathError extends Error {
  constructor(
    /** The specification's code, such as `FORG0001`. */
    readonly code: string,
    message: string,
    /** Where a static error is, as an index in the expression's text. */
    readonly offset?: number,
    readonly hint?: string,
  ) {
    super(message);
    this.name = "XPathError";
  }
}

export function raise(code: string, message: string): never {
  throw new XPathError(code, message);
}

/** The error code for exceeding one of the limits in `limits.ts`. */
export const LIMIT_EXCEEDED = "XPDY0130";

/** Quotes a user's text in a message, cut to a length that can be read. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}
