/** Builds the error for a response that is not a SOAP envelope. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { SoapError } from "../errors.ts";
import type { Post } from "./post.ts";

/**
 * Names the likeliest cause. `post` is the HTTP request, `text` is the body of
 * its response, and `diagnostics` say why that could not be read.
 */
export function noEnvelopeError(
  post: Post,
  { ok, status, statusText, headers }: Response,
  text: string,
  diagnostics: readonly Diagnostic[],
): SoapError {
  // The envelope's own tags lie near the ends, so only those are searched.
  const isBegun = /<(\S+:)?Envelope\s/.test(text.slice(0, 1000)) &&
    !isHtml(text);
  const isEnded = /<\/(\S+:)?Envelope\s*>/.test(text.slice(-1000));
  if (diagnostics[0].code === "cut-off" || (isBegun && !isEnded)) {
    return post.error("cut-off", "got an answer that is cut off", {
      diagnostics,
    });
  }
  const page = isHtml(text) ? "an HTML page" : undefined;
  const location = headers.get("Location");
  if (location && status >= 300 && status < 400) {
    return post.error(
      "http",
      `was redirected to ${location}. A call is never repeated: make that the endpoint`,
    );
  }
  if (!ok && !isBegun) {
    const name = `${status} ${statusText}`.trim();
    return post.error(
      "http",
      `got the HTTP error ${name}${page ? `, with ${page}` : ""}`,
    );
  }
  if (page || text.trim() === "") {
    return post.error(
      "not-soap",
      `got ${page ?? "an empty answer"} in place of a SOAP envelope`,
    );
  }
  return post.error("not-soap", "got an answer that is no SOAP envelope", {
    diagnostics,
  });
}

export function isHtml(text: string): boolean {
  const start = text.slice(0, 1000).replace(/<\?xml.*?\?>|<!--.*?-->/gs, "");
  return /^\s*<(!doctype\s+html|html|head|body|title|h1|br)\b/i.test(start);
}
