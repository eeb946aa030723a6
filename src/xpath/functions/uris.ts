/**
 * Functions on URIs and documents (Functions and Operators §7.4.10 to §8,
 * §15.5.4).
 *
 * `define` takes the parameters' types, the form of the result, the body, and a
 * default for the last argument. Parameters after `|` are optional, and
 * "context" is supplied without an argument. The "host" is the code that runs
 * the expression, and loads its documents.
 */
import { faultOfUri } from "../../datatypes/values/text.ts";
import { resolveUrl } from "../../xml/loader.ts";
import { quoted, raise, XPathError } from "../error.ts";
import { CONTEXT_ITEM } from "../syntax/expression.ts";
import type { XPathNode } from "../tree/node.ts";
import { type Atomic, typed } from "../values/atomic.ts";
import {
  define,
  type FunctionCallContext,
  type FunctionDefinition,
} from "./definition.ts";
import { xmlAttribute } from "./nodes.ts";

/** Defines a function that percent-encodes whatever `unsafe` matches. */
function escaping(unsafe: RegExp): FunctionDefinition {
  const escape = (run: string) =>
    Array.from(
      new TextEncoder().encode(run),
      (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`,
    ).join("");
  return define(
    "text",
    "string",
    (text: string) => text.replace(unsafe, escape),
  );
}

/** The five parts of RFC 3986, each with its delimiter. */
const URI_PARTS = /^([^:/?#]+:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#[^]*)?$/;

/**
 * Resolves a reference as RFC 3986 §5.2 says. `URL` is not used, since it would
 * also change case and escape characters.
 */
function resolve(relative: string, base: string): string {
  const [, scheme, host, path, query, fragment = ""] =
    URI_PARTS.exec(relative) ?? [];
  if (scheme) return relative;
  const [, baseScheme = "", baseHost = "", basePath, baseQuery] =
    URI_PARTS.exec(base) ?? [];
  if (!host && !path) {
    return baseScheme + baseHost + basePath + (query ?? baseQuery ?? "") +
      fragment;
  }
  const folder = basePath.replace(/[^/]*$/, "") || (baseHost && "/");
  const merged = host || path.startsWith("/") ? path : folder + path;
  const kept: string[] = [];
  const segments = merged.replace(/(^|\/)(\.\.?)$/, "$1$2/").split("/");
  for (const segment of segments) {
    if (segment !== "." && segment !== "..") kept.push(segment);
    else if (segment === ".." && (kept.length > 1 || kept[0])) kept.pop();
  }
  return baseScheme + (host ?? baseHost) + kept.join("/") + (query ?? "") +
    fragment;
}

function resolveUri(
  { baseUri }: FunctionCallContext,
  relative: string | undefined,
  base = baseUri,
): Atomic | undefined {
  if (relative === undefined) return undefined;
  const isAbsolute = (uri: string) => /^[a-z][a-z0-9+.-]*:/i.test(uri);
  if (faultOfUri(relative)) raise("FORG0002", `${quoted(relative)} is no URI`);
  if (isAbsolute(relative)) return uriOf(relative);
  if (base === undefined) raise("FONS0005", "There is no base URI");
  if (faultOfUri(base) || !/^[^#]*:\/[^#]*$/.test(base) || !isAbsolute(base)) {
    raise("FORG0002", `${quoted(base)} cannot be a base URI`);
  }
  return uriOf(resolve(relative, base));
}

function uriOf(uri: string | undefined): Atomic | undefined {
  return uri === undefined ? undefined : typed("anyURI", uri);
}

export function baseUriOf(origin: XPathNode): string | undefined {
  const bases: string[] = [];
  for (let node: XPathNode | undefined = origin; node; node = node.parent) {
    const own = xmlAttribute(node, "base");
    if (own !== undefined) bases.push(own);
  }
  return bases.reduceRight<string | undefined>(
    (base, own) => base === undefined ? own : resolve(own, base),
    origin.tree.url,
  );
}

export function documentAt(
  { environment: { host }, baseUri }: FunctionCallContext,
  location: string,
): XPathNode {
  const url = faultOfUri(location) && /^[:%]/.test(location)
    ? undefined
    : resolveUrl(location, baseUri ?? "unknown:/");
  if (url === undefined) {
    raise("FODC0005", `${quoted(location)} is no document's URL`);
  }
  return host.document?.(url) ??
    raise("FODC0002", `No document can be read here, such as ${quoted(url)}`);
}

function isAvailable(context: FunctionCallContext, location?: string): boolean {
  try {
    return location !== undefined &&
      documentAt(context, location) !== undefined;
  } catch (thrown) {
    if (thrown instanceof XPathError) return false;
    throw thrown;
  }
}

export const URI_FUNCTIONS = {
  "encode-for-uri": escaping(/[^\w.~-]+/g),
  "iri-to-uri": escaping(/[^!-~]+|[<>"{}|\\^`]/g),
  "escape-html-uri": escaping(/[^ -~]+/g),
  "resolve-uri": define("context string? | string", "item", resolveUri),
  "static-base-uri": define(
    "context",
    "item",
    ({ baseUri }: FunctionCallContext) => uriOf(baseUri),
  ),
  "base-uri": define(
    "| node?",
    "item",
    (node?: XPathNode) => node && uriOf(baseUriOf(node)),
    CONTEXT_ITEM,
  ),
  "document-uri": define(
    "node?",
    "item",
    (node?: XPathNode) =>
      uriOf(node?.kind === "document-node" ? node.tree.url : undefined),
  ),
  doc: define(
    "context string?",
    "item",
    (context: FunctionCallContext, location?: string) =>
      location === undefined ? undefined : documentAt(context, location),
  ),
  "doc-available": define("context string?", "boolean", isAvailable),
};
