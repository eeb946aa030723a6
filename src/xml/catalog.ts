/**
 * Looks up schema locations, namespaces and public identifiers in OASIS XML
 * catalogs, which map them to other URLs, usually of local copies.
 */
import { DiagnosticError, type Place } from "../diagnostics/diagnostic.ts";
import {
  type CatalogEntry,
  type IdentifierKind,
  normalizeIdentifier,
  readCatalogEntries,
} from "./catalog-entries.ts";
import { type Loader, type Reference, resolveUrl } from "./loader.ts";
import { loadOrFail } from "./locate.ts";

interface CatalogQuery {
  readonly kind: IdentifierKind;
  readonly id: string;
  /**
   * Whether a system identifier was given too. Public entries under
   * `prefer="system"` then do not apply.
   */
  readonly hasSystemId: boolean;
  /**
   * Whether a rewritten URL must stay under its prefix. Any document can name
   * an entity, so `..` in one must not lead elsewhere.
   */
  readonly isConfined: boolean;
}

/** A catalog file, and the entry that named it. */
type CatalogLink = { readonly target: string; readonly place?: Place };

/** Reads the catalogs; those that they link to are read when first needed. */
export async function loadCatalog(
  urls: readonly string[],
  loader: Loader,
): Promise<Catalog> {
  const catalog = new Catalog(urls.map((target) => ({ target })), loader);
  for (const root of catalog.roots) await catalog.entriesOf(root);
  return catalog;
}

/** Resolution as XML Catalogs 1.1 §7 lays it down. */
export class Catalog {
  readonly #files = new Map<string, readonly CatalogEntry[]>();
  /** Why a linked catalog could not be loaded, by its URL. */
  readonly #skipped = new Map<string, DiagnosticError>();

  constructor(
    readonly roots: readonly CatalogLink[],
    readonly loader: Loader,
  ) {}

  /** The URL that the catalogs give for a reference, if any. */
  async resolve(reference: Reference): Promise<string | undefined> {
    for (const query of queriesFor(reference)) {
      const found = await this.#search(this.roots, query, new Set());
      if (found) return found;
    }
    // A skipped catalog is the likely reason that a URL has no entry.
    const [failure] = this.#skipped.values();
    if (failure && /^https?:/i.test(reference.location ?? "")) throw failure;
    return undefined;
  }

  async entriesOf(link: CatalogLink): Promise<readonly CatalogEntry[]> {
    const entries = this.#files.get(link.target) ?? await this.#read(link);
    this.#files.set(link.target, entries);
    return entries;
  }

  /** §8: a linked catalog that cannot be loaded, or is no catalog, is skipped. */
  async #read(
    { target, place }: CatalogLink,
  ): Promise<readonly CatalogEntry[]> {
    try {
      return readCatalogEntries(await loadOrFail(target, this.loader, place));
    } catch (thrown) {
      if (!place || !(thrown instanceof DiagnosticError)) throw thrown;
      this.#skipped.set(target, thrown);
      return [];
    }
  }

  /**
   * Searches the catalogs in order. Returns undefined if none matches, and null
   * if a delegation found nothing, which ends the whole search. `visited` holds
   * the catalogs already searched, and `delegating` those whose delegations led
   * here. Both stop cycles.
   */
  async #search(
    links: readonly CatalogLink[],
    query: CatalogQuery,
    visited: Set<string>,
    delegating: ReadonlySet<string> = new Set(),
  ): Promise<string | null | undefined> {
    for (const link of links) {
      if (visited.has(link.target)) continue;
      visited.add(link.target);
      const entries = await this.entriesOf(link);
      const found = directMatch(entries, query);
      if (found !== undefined) return found;
      const delegates = matching(entries, "delegate", query);
      if (delegates.length > 0) {
        // §7.1.2: delegation starts afresh, with the one identifier alone.
        const alone = { ...query, hasSystemId: false };
        const trail = new Set([...delegating, link.target]);
        return await this.#search(delegates, alone, new Set(trail), trail) ??
          null;
      }
      const next = entries.filter(({ action }) => action === "next");
      const further = await this.#search(next, query, visited, delegating);
      if (further !== undefined) return further;
    }
    return undefined;
  }
}

/**
 * Tools disagree on whether a schema location is a system identifier or a URI,
 * and on what a namespace is (to xjc, a public identifier), so all are tried.
 */
function* queriesFor(reference: Reference): Generator<CatalogQuery> {
  const { namespace, publicId, base } = reference;
  // §7.1.1: a system identifier of the form `urn:publicid:` counts as the
  // public identifier that it wraps.
  const wrapped = unwrapUrn(reference.location ?? "");
  const location = wrapped === undefined ? reference.location : undefined;
  const hasSystemId = location !== undefined;
  const isConfined = reference.kind === "entity";
  const query = (kind: IdentifierKind, id: string): CatalogQuery => (
    { kind, id: normalizeIdentifier(kind, id), hasSystemId, isConfined }
  );
  const absolute = hasSystemId ? resolveUrl(location, base) : undefined;
  for (const id of new Set([reference.location, absolute])) {
    if (id) yield* [query("system", id), query("uri", id)];
  }
  for (const id of [publicId, wrapped, namespace]) {
    if (id) yield query("public", unwrapUrn(id) ?? id);
  }
  // A location on disk names one exact file, so it wins over an entry for its
  // namespace.
  if (namespace && !/^(file|jar):/.test(absolute ?? "")) {
    yield* [query("uri", namespace), query("system", namespace)];
  }
}

const UNWRAPPED: Readonly<Record<string, string>> = {
  "+": " ",
  ":": "//",
  ";": "::",
};

/** §6.4: `urn:publicid:-:Acme:XSD+V:EN` is `-//Acme//XSD V//EN`. */
function unwrapUrn(id: string): string | undefined {
  return /^urn:publicid:(.*)/is.exec(id.trim())?.[1].replace(
    /[+:;]|%(2[357BF]|3[ABF])/gi,
    (token) => UNWRAPPED[token] ?? decodeURIComponent(token),
  );
}

function directMatch(
  entries: readonly CatalogEntry[],
  query: CatalogQuery,
): string | undefined {
  const [exact] = matching(entries, "exact", query);
  if (exact) return exact.target;
  const [rewrite] = matching(entries, "rewrite", query);
  if (rewrite) {
    const rewritten = rewrite.target + query.id.slice(rewrite.key.length);
    const url = resolveUrl(rewritten, rewrite.target);
    if (!query.isConfined || url?.startsWith(rewrite.target)) return url;
  }
  return matching(entries, "suffix", query)[0]?.target;
}

/** The entries of one action that match, the longest key first. */
function matching(
  entries: readonly CatalogEntry[],
  action: CatalogEntry["action"],
  { kind, id, hasSystemId }: CatalogQuery,
): CatalogEntry[] {
  return entries.filter((entry) => {
    if (entry.action !== action || entry.kind !== kind) return false;
    if (kind === "public" && hasSystemId && !entry.preferPublic) return false;
    if (action === "exact") return id === entry.key;
    return action === "suffix"
      ? id.endsWith(entry.key)
      : id.startsWith(entry.key);
  }).sort((a, b) => b.key.length - a.key.length);
}
