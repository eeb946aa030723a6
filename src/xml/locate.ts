/**
 * Finds and loads a schema or entity that another document refers to, and turns
 * a failure to load it into a diagnostic.
 */
import { fail, type Place } from "../diagnostics/diagnostic.ts";
import { escapeAttribute } from "./escape.ts";
import {
  type LoadedDocument,
  type Loader,
  LoadError,
  type Reference,
  resolveUrl,
} from "./loader.ts";

/** Maps references to URLs, as a `Catalog` does. */
interface ReferenceResolver {
  resolve(reference: Reference): Promise<string | undefined>;
}

/** The URL to load for a reference: the resolver's, the catalog's, or its own. */
export async function locate(
  reference: Reference,
  loader: Loader,
  catalog?: ReferenceResolver,
): Promise<string | undefined> {
  const { location, base } = reference;
  return await loader.resolve?.(reference) ??
    await catalog?.resolve(reference) ??
    (location === undefined ? undefined : resolveUrl(location, base));
}

/** Loads a document, or throws a diagnostic at the place that asked for it. */
export async function loadOrFail(
  url: string,
  loader: Loader,
  place?: Place,
  reference?: Reference,
): Promise<LoadedDocument> {
  if (reference && reachesIntoThisMachine(url, reference)) {
    const message = `The remote document ${reference.base} may not refer to ` +
      `the local file ${url}`;
    fail("remote-document", message, place, {
      hint: "If you trust it, map this location in a catalog.",
    });
  }
  try {
    return await loader.load(url);
  } catch (thrown) {
    failToLoad(thrown, url, place, reference);
  }
}

/** Rethrows a `LoadError` as a diagnostic, and anything else unchanged. */
export function failToLoad(
  thrown: unknown,
  url: string,
  place?: Place,
  reference?: Reference,
): never {
  if (!(thrown instanceof LoadError)) throw thrown;
  const hints = [
    thrown.reason === "remote" && catalogHint(url),
    thrown.hint ?? (thrown.reason === "missing" && missingHint(reference)),
  ].filter(Boolean);
  const details = hints.length > 0 ? { hint: hints.join("\n") } : undefined;
  fail(`${thrown.reason}-document`, thrown.message, place, details);
}

/**
 * Whether a remote document names a local file directly, rather than through a
 * catalog.
 */
function reachesIntoThisMachine(
  url: string,
  { location, base }: Reference,
): boolean {
  return /^(jar:)*https?:/.test(base) &&
    /^(jar:)*(file|maven|classpath):/.test(url) &&
    location !== undefined && url === resolveUrl(location, base);
}

function missingHint(reference: Reference | undefined): string | undefined {
  return reference?.location &&
    `"${reference.location}" is looked up in the catalogs, then relative to ` +
      "the file that names it.";
}

function catalogHint(url: string): string {
  const copy = /[^/?#]+(?=\/*([?#]|$))/.exec(url)?.[0] ?? "schema.xsd";
  return "Save a copy beside your catalog, and add this entry to it: " +
    `<system systemId="${escapeAttribute(url)}" uri="${
      escapeAttribute(copy)
    }"/>`;
}
