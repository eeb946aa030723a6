/** Reads the sources and every file that they refer to, each once. */
import { diagnosticsOf, type Place } from "../../diagnostics/diagnostic.ts";
import type { Catalog } from "../../xml/catalog.ts";
import type { LoadedDocument, Loader, Reference } from "../../xml/loader.ts";
import { loadOrFail, locate } from "../../xml/locate.ts";
import { readTree, type XmlElement } from "../../xml/tree.ts";
import type { Report } from "../report.ts";
import { tokenOf } from "../syntax/values.ts";
import { isWsdlRoot, schemasIn, wsdlImportsIn } from "./roots.ts";
import { type Link, type SchemaSource, sourceOf } from "./source.ts";

interface ParsedFile {
  readonly document: LoadedDocument;
  readonly root: XmlElement;
  sources?: readonly SchemaSource[];
}

export class SourceReader {
  /** The schemas of the sources, and of what their WSDLs import. */
  readonly #roots: SchemaSource[] = [];
  readonly #all: SchemaSource[] = [];
  readonly #byIdentity = new Map<string, ParsedFile | undefined>();
  readonly #byUrl = new Map<string, readonly SchemaSource[]>();

  constructor(
    readonly loader: Loader,
    readonly catalog: Catalog | undefined,
    readonly report: Report,
  ) {}

  async read(urls: readonly string[]): Promise<SchemaSource[]> {
    const files: (ParsedFile | undefined)[] = [];
    for (const url of urls) files.push(await this.#open(url));
    // xjc checks no rule in a WSDL's schemas, so services publish ones that break some.
    const isService = files.every((file) => file && isWsdlRoot(file.root));
    if (isService && this.report.violations === "error") {
      this.report.violations = "warning";
    }
    for (const file of files) await this.#addRoot(file);
    // The list grows as links are followed.
    for (const source of this.#all) {
      for (const link of source.links) await this.#follow(link, source.url);
    }
    return this.#roots;
  }

  async #open(url: string, at?: Place, reference?: Reference) {
    try {
      const document = await loadOrFail(url, this.loader, at, reference);
      return await this.#parse(document);
    } catch (thrown) {
      this.#record(thrown);
    }
  }

  async #addRoot(file: ParsedFile | undefined, askedAt?: Place) {
    if (file) this.#roots.push(...await this.#sourcesOf(file, askedAt));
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
    const file = await this.#parse(document);
    link.targets = file ? await this.#sourcesOf(file, place) : [];
    this.#byUrl.set(url, link.targets);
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

  /** Undefined when the file is malformed. */
  async #parse(document: LoadedDocument): Promise<ParsedFile | undefined> {
    const { identity } = document;
    if (this.#byIdentity.has(identity)) return this.#byIdentity.get(identity);
    let file: ParsedFile | undefined;
    try {
      file = {
        document,
        root: await readTree(document, this.loader, holdsProse),
      };
    } catch (thrown) {
      this.#record(thrown);
    }
    this.#byIdentity.set(identity, file);
    return file;
  }

  async #sourcesOf(
    file: ParsedFile,
    askedAt: Place | undefined,
  ): Promise<readonly SchemaSource[]> {
    if (file.sources) return file.sources;
    const { document, root } = file;
    file.sources = schemasIn(root, askedAt, this.report)
      .map((node) => sourceOf(node, document, !askedAt, this.report));
    this.#all.push(...file.sources);
    await this.#followWsdlImports(root, document.url);
    return file.sources;
  }

  async #followWsdlImports(root: XmlElement, base: string): Promise<void> {
    for (const node of wsdlImportsIn(root)) {
      const reference = referenceOf(node, "location", base);
      const url = await this.#locate(reference, node);
      if (url === undefined) continue;
      await this.#addRoot(await this.#open(url, node, reference), node);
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

/** Elsewhere blank text is indentation, and half of all the nodes. */
function holdsProse({ localName }: XmlElement): boolean {
  return localName === "documentation" || localName === "appinfo";
}
