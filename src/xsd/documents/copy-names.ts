/**
 * File names for local copies of remote documents, and the hints and warnings about
 * such copies.
 */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { escapeAttribute } from "../../xml/escape.ts";
import type { SchemaReport } from "../report.ts";
import type { UnmetReference } from "./source.ts";

/** The last step of a URL's path, unescaped. */
export function lastStepOf(url: string): string {
  const step = url.replace(/[?#].*/s, "").split("/").findLast(Boolean) ?? "";
  try {
    return decodeURIComponent(step);
  } catch {
    return step;
  }
}

/**
 * A name that is valid on any file system: `Ferry.svc-xsd0.xsd` for
 * `http://host/Ferry.svc?xsd=xsd0`.
 */
export function copyNameOf(url: string, extension: string): string {
  const query = /\?([^#]*)/.exec(url)?.[1] ?? "";
  const values = query.split("&").map((it) => it.replace(/^[^=]*=/, ""));
  const stem = [lastStepOf(url), ...values].filter(Boolean).join("-")
    .replace(/[^\p{L}\p{N}_.-]+/gu, "-").replace(/^[.-]+/, "")
    .replace(/[.-](xsd|wsdl)$/i, "");
  // File systems limit a name's length. The end is kept, since the URLs of one
  // service differ there.
  return (stem.slice(-100) || "schema") + extension;
}

/** The hint on how to map all URLs under `site` to a local folder. */
export function siteHint(site: string): string {
  return `For a site with many files, copy ${site} to the folder vendor, save ` +
    "this beside that folder as catalog.xml, and name it in --catalog or catalogs:\n" +
    '  <catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">\n' +
    `    <rewriteSystem systemIdStartString="${escapeAttribute(site)}" ` +
    'rewritePrefix="vendor/"/>\n  </catalog>';
}

/**
 * Adds a hint that says where a missing file is published. This is for a local
 * copy that refers to a neighbour by a relative path, when the neighbour was
 * not copied too. `original` and `referrer` are the published URLs of the
 * neighbour and of the copy.
 */
export function withOriginal(
  failure: Diagnostic,
  original: string,
  referrer: string,
): Diagnostic {
  let site = new URL(".", referrer);
  while (!original.startsWith(site.href) && site.pathname !== "/") {
    site = new URL("..", site);
  }
  const hint = `It is published at ${original}. Save it beside the file that ` +
    `names it.\n${siteHint(site.href)}`;
  return { ...failure, hint };
}

/**
 * Warns that `file` was taken for a reference that could not be loaded, though
 * its name does not match the URL.
 */
export function warnOfGuess(
  { node, url, namespace }: UnmetReference,
  file: string,
  report: SchemaReport,
): void {
  report.warn(
    "saved-copy",
    `${file} is used for ${
      url ?? `"${namespace}"`
    }, since it has that namespace`,
    node,
    { hint: "If it is the right file, add it to the sources to confirm it." },
  );
}
