/** Reads the sources and every file that they refer to, each once. */
import { diagnosticsOf, type Place } from "../../diagnostics/diagnostic.ts";
import type { Catalog } from "../../xml/catalog.ts";
import type { LoadedDocument, Loader, Reference } from "../../xml/loader.ts";
import { loadOrFail, locate } from "../../xml/locate.ts";
import { readTree, type XmlElement } from "../../xml/tree.ts";
import type { Report } from "../report.ts";
import { tokenOf } from "../syntax/values.ts";
import { schemasIn, wsdlImportsIn } from "./roots.ts";
import { type Link, type SchemaSource, sourceOf } from "./source.ts";

export class SourceReader {
  /** The schemas of the sources, and of what their WSDLs import. */
  readonly #roots: SchemaSource[] = [];
  readonly #all: SchemaSource[] = [];
  readonly #byIdentity = new Map<string, readonly SchemaSource[]>();
  readonly #byUrl = new Map<string, readonly SchemaSource[]>();

  constructor(
    readonly loader: Loader,
    readonly catalog: Catalog | undefined,
    readonly report: Report,
  ) {}

  async read(urls: readonly string[]): Promise<SchemaSource[]> {
    for (const url of urls) await this.#readRoot(url);
    // The list grows as links are followed.
    for (const source of this.#all) {
      for (const link of source.links) await this.#follow(link, source.url);
    }
    return this.#roots;
  }

  async #readRoot(url: string, at?: Place, reference?: Reference) {
    try {
      const document = await loadOrFail(url, this.loader, at, reference);
      this.#roots.push(...await this.#parse(document, at));
    } catch (thrown) {
      this.#record(thrown);
    }
  }

  async #follow(link: Link, base: string): Promise<void> {
    const reference = referenceOf(link.node, "schemaLocation", base);
    const url = await this.#locate(reference, link.node);
    if (url === undefined) return;
    link.targets = this.#byUrl.get(url);
    if (link.targets) return;
    const place = link.node.attribute("schemaLocation") ?? link.node;
    let document: LoadedDocument;
    try {
      document = await loadOrFail(url, this.loader, place, reference);
    } catch (thrown) {
      [link.failure] = diagnosticsOf(thrown);
      return;
    }
    this.#byUrl.set(url, link.targets = await this.#parse(document, place));
  }

  async #locate(reference: Reference, node: XmlElement) {
    try {
      const url = await locate(reference, this.loader, this.catalog);
      if (url !== undefined || reference.location === undefined) return url;
      this.report.error(
        "invalid-location",
        `The location "${reference.location}" is neither a path nor a URL`,
        node,
      );
    } catch (thrown) {
      this.#record(thrown);
    }
  }

  async #parse(
    document: LoadedDocument,
    askedAt: Place | undefined,
  ): Promise<readonly SchemaSource[]> {
    const known = this.#byIdentity.get(document.identity);
    if (known) return known;
    const sources: SchemaSource[] = [];
    this.#byIdentity.set(document.identity, sources);
    try {
      const root = await readTree(document, this.loader);
      for (const node of schemasIn(root, askedAt, this.report)) {
        sources.push(sourceOf(node, document, this.report));
      }
      this.#all.push(...sources);
      await this.#followWsdlImports(root, document.url);
    } catch (thrown) {
      this.#record(thrown);
    }
    return sources;
  }

  async #followWsdlImports(root: XmlElement, base: string): Promise<void> {
    for (const node of wsdlImportsIn(root)) {
      const reference = referenceOf(node, "location", base);
      const url = await this.#locate(reference, node);
      if (url !== undefined) await this.#readRoot(url, node, reference);
    }
  }

  #record(thrown: unknown): void {
    for (const diagnostic of diagnosticsOf(thrown)) this.report.add(diagnostic);
  }
}

function referenceOf(
  node: XmlElement,
  locationAttribute: string,
  base: string,
): Reference {
  const location = tokenOf(node, locationAttribute) || undefined;
  const namespace = tokenOf(node, "namespace");
  return { kind: "schema", location, namespace, base };
}
