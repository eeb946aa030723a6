/** The document type declaration of the option `doctype` (XML 1.0 §2.8). */
import { findIllegalCharacter } from "../../xml/escape.ts";
import { NOT_IN_PUBLIC_ID } from "../../xml/names.ts";
import type { Encoder } from "./utf-8.ts";

interface DoctypeOptions {
  readonly doctype?: string | {
    readonly systemId: string;
    readonly publicId?: string;
  };
  readonly fragment?: boolean;
}

/** `head` is the start of the root's tag. Empty when no DOCTYPE is asked for. */
export function doctypeOf(
  head: string,
  { doctype, fragment }: DoctypeOptions,
  encoder: Encoder,
): string {
  if (doctype === undefined) return "";
  if (fragment) refuse("cannot go with `fragment`");
  const { systemId, publicId } = typeof doctype === "string"
    ? { systemId: doctype, publicId: undefined }
    : doctype;
  if (typeof systemId !== "string") {
    refuse("must be the DTD's location, or have it as `systemId`");
  }
  // A literal has no escapes, so it must be written as it is.
  const quote = systemId.includes('"') ? "'" : '"';
  if (
    systemId.includes(quote) || findIllegalCharacter(systemId) >= 0 ||
    (encoder.lacks && systemId.search(encoder.lacks) >= 0)
  ) {
    refuse(
      `has a location that cannot be written in ${encoder.name}: escape it as in a URL`,
    );
  }
  if (publicId !== undefined && NOT_IN_PUBLIC_ID.test(publicId)) {
    refuse("has a public id with a character that XML does not allow there");
  }
  const [root] = head.slice(1).split(" ", 1);
  const keyword = publicId === undefined ? "SYSTEM" : `PUBLIC "${publicId}"`;
  return `<!DOCTYPE ${root} ${keyword} ${quote}${systemId}${quote}>\n`;
}

function refuse(problem: string): never {
  throw new TypeError(`In the options of marshal: \`doctype\` ${problem}.`);
}
