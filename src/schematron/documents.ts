/**
 * The documents that `doc()` and `document()` read. XPath evaluation is synchronous
 * and loading is not. So a run notes the URLs that it lacks, and is repeated once
 * they are loaded.
 */
import { diagnosticsOf, formatPlace } from "../diagnostics/diagnostic.ts";
import { type Reference, resolveUrl } from "../xml/loader.ts";
import { loadOrFail, locate } from "../xml/locate.ts";
import { XPathError } from "../xpath/error.ts";
import type { XPathNode } from "../xpath/tree/node.ts";
import type { RuleSources } from "./read/files.ts";
import { TreeParser } from "./tree-parser.ts";

/** Thrown through an expression that needs a document which is not loaded yet. */
export class DocumentWanted extends Error {}

export class DocumentStore {
  readonly #loaded: Map<string, XPathNode | XPathError>;
  readonly #wanted = new Set<string>();

  /** The store starts with the documents that `inherited` has loaded. */
  constructor(readonly sources: RuleSources, inherited?: DocumentStore) {
    this.#loaded = new Map(inherited && inherited.#loaded);
  }

  /**
   * Throws the error of a failed load, or `DocumentWanted` if none was tried.
   */
  get(url: string): XPathNode {
    const found = this.#loaded.get(url);
    if (found instanceof XPathError) throw found;
    if (found) return found;
    this.#wanted.add(url);
    throw new DocumentWanted();
  }

  set(url: string, document: XPathNode | XPathError): void {
    this.#loaded.set(url, document);
  }

  /**
   * Loads the documents that the last run lacked, and returns whether there were
   * any.
   */
  async loadWanted(): Promise<boolean> {
    const urls = [...this.#wanted];
    this.#wanted.clear();
    for (const url of urls) await this.load(url);
    return urls.length > 0;
  }

  has(url: string): boolean {
    return this.#loaded.has(url);
  }

  async load(
    location: string,
    base = location,
  ): Promise<XPathNode | XPathError> {
    const url = resolveUrl(location, base) ?? location;
    const found = this.#loaded.get(url) ??
      await this.#read({ kind: "schema", location, base }, url);
    this.#loaded.set(url, found);
    return found;
  }

  /**
   * `own` is the URL to read unless the catalog maps the reference elsewhere.
   */
  async #read(
    reference: Reference,
    own: string,
  ): Promise<XPathNode | XPathError> {
    const { loader, catalog } = this.sources;
    try {
      const mapped = await locate(reference, loader, catalog) ?? own;
      const { url, file, content } = await loadOrFail(
        mapped,
        loader,
        undefined,
        reference,
      );
      const parser = new TreeParser(undefined, { file }, url);
      await parser.read(content, { loader, base: url });
      return parser.finish();
    } catch (thrown) {
      const [{ message, hint, ...place }] = diagnosticsOf(thrown);
      const where = formatPlace(place);
      return new XPathError(
        "FODC0002",
        where ? `${where}: ${message}` : message,
        undefined,
        hint,
      );
    }
  }
}
