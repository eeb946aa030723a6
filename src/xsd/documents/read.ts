/**
 * Reads the files that the user named, and every file that they refer to, each
 * once. Each `xs:schema` in them becomes a `SchemaSource`, whose "links" are
 * its imports, includes, redefines and overrides.
 *
 * A reference that leads to no file is "unmet". Once all else is read, we look
 * beside the user's files for a "saved copy" of each, such as the download of a
 * URL that we may not fetch.
 */
import {
  type Diagnostic,
  diagnosticsOf,
  type Place,
} from "../../diagnostics/diagnostic.ts";
import type { Catalog } from "../../xml/catalog.ts";
import {
  type LoadedDocument,
  type Loader,
  type Reference,
  resolveUrl,
} from "../../xml/loader.ts";
import { loadOrFail, locate } from "../../xml/locate.ts";
import {
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "../../xml/names.ts";
import { readTree, type TreeStore, type XmlElement } from "../../xml/tree.ts";
import type { SchemaReport } from "../report.ts";
import type { Xsd11Syntax } from "../syntax/check.ts";
import { isXsd, tokenOf } from "../syntax/values.ts";
import { isKnownNamespace } from "./built-in.ts";
import { filesOutside } from "./families.ts";
import { isWsdlRoot, schemasIn, wsdlImportsIn } from "./roots.ts";
import {
  importedNamespace,
  isWebUrl,
  type Link,
  type SchemaSource,
  sourceOf,
  type UnmetReference,
} from "./source.ts";
import type { WsdlDocument } from "../components.ts";

/** A loader that may also keep the trees of the files that it has loaded. */
type SchemaLoader = Loader & { readonly trees?: TreeStore };

interface ParsedFile {
  readonly document: LoadedDocument;
  readonly root: XmlElement;
  sources?: readonly SchemaSource[];
}

/**
 * Connects a reference to its file once that is found. The file is undefined when it
 * is malformed.
 */
type Join = (file: ParsedFile | undefined) => Promise<void>;

/** Namespaces for which no saved copy is sought, since the built-in schemas serve. */
const NEVER_COPIED = [XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE];

export class SourceReader {
  /** The schemas of every file. */
  readonly all: SchemaSource[] = [];
  readonly wsdls: WsdlDocument[] = [];
  /** The schemas of the files that the user named, and of what their WSDLs import. */
  readonly #entrySchemas: SchemaSource[] = [];
  /** How many of `all` have had their links followed. */
  #followed = 0;
  /**
   * Each file that was read, or undefined if it is malformed. A file has one
   * identity, however many URLs lead to it.
   */
  readonly #byIdentity = new Map<string, ParsedFile | undefined>();
  readonly #byUrl = new Map<string, readonly SchemaSource[]>();
  /** Maps the URL of a local copy to the URL of its original. */
  readonly #originalUrls = new Map<string, string>();
  /**
   * The references that led to no file, each with the function that connects it if a
   * copy turns up.
   */
  readonly #unmet = new Map<UnmetReference, Join>();

  constructor(
    readonly loader: SchemaLoader,
    readonly catalog: Catalog | undefined,
    readonly report: SchemaReport,
    /** Whether to also load the schemas that only a WSDL's messages need. */
    readonly soapTypes = false,
    readonly xsd11?: Xsd11Syntax,
  ) {}

  get unmet(): UnmetReference[] {
    return [...this.#unmet.keys()];
  }

  get fileRoots(): XmlElement[] {
    return [...this.#byIdentity.values()].flatMap((it) => it ? [it.root] : []);
  }

  /**
   * Returns the schemas of `urls` and of what their WSDLs import. Schemas that
   * only a schema's links reach are in `all`.
   */
  async read(urls: readonly string[]): Promise<SchemaSource[]> {
    const files: (ParsedFile | undefined)[] = [];
    for (const url of urls) files.push(await this.#open(url));
    // xjc does not check the rules in a WSDL's schemas, so many published
    // services break some. Those violations are only warnings, except in files
    // that no WSDL reaches.
    const hasWsdlSource = files.some((file) => file && isWsdlRoot(file.root));
    const isExcused = hasWsdlSource && this.report.violations === "error";
    if (isExcused) this.report.violations = "warning";
    for (const file of files) await this.#addEntryFile(file);
    await this.#followLinks();
    await this.#useSavedCopies(urls, hasWsdlSource);
    if (isExcused) this.report.beStrictIn(filesOutside(this.wsdls, this.all));
    return this.#entrySchemas;
  }

  async #open(url: string, at?: Place) {
    try {
      return await this.#parse(await loadOrFail(url, this.loader, at));
    } catch (thrown) {
      this.#record(thrown);
    }
  }

  async #addEntryFile(file: ParsedFile | undefined, askedAt?: Place) {
    if (file) this.#entrySchemas.push(...await this.#sourcesOf(file, askedAt));
  }

  /** The list grows as links are followed. */
  async #followLinks(): Promise<void> {
    while (this.#followed < this.all.length) {
      const source = this.all[this.#followed++];
      for (const link of source.links) await this.#follow(link, source);
    }
  }

  async #follow(link: Link, from: SchemaSource): Promise<void> {
    const { kind, node } = link;
    const reference = referenceOf(node, from.url);
    const url = await this.#locate(reference, node);
    link.targets = url === undefined ? undefined : this.#byUrl.get(url);
    if (link.targets) return;
    const place = node.attribute("schemaLocation") ?? node;
    const join: Join = async (file) => {
      link.failure = undefined;
      link.targets = file ? await this.#sourcesOf(file, place) : [];
    };
    const namespace = kind === "import"
      ? importedNamespace(node)
      : from.namespace;
    const wanted = { kind, node, namespace, base: from.url };
    const failure = await this.#fetch(url, wanted, place, join);
    link.failure = failure;
    link.isRemote = isWebUrl(url) && failure?.code === "remote-document";
    if (url && link.targets) this.#byUrl.set(url, link.targets);
  }

  /**
   * Loads a reference's file and connects it. On failure it records the reference as
   * unmet, and returns the reason.
   */
  async #fetch(
    url: string | undefined,
    wanted: UnmetReference,
    place: Place,
    join: Join,
  ): Promise<Diagnostic | undefined> {
    if (url === undefined) return void this.#unmet.set(wanted, join);
    const reference = referenceOf(wanted.node, wanted.base);
    const { location, base } = reference;
    const published = this.#originalUrls.get(base);
    const original = location && resolveUrl(location, published ?? base);
    let document: LoadedDocument;
    try {
      document = await loadOrFail(url, this.loader, place, reference);
    } catch (thrown) {
      let [failure] = diagnosticsOf(thrown);
      const isUncopied = failure.code === "missing-document" &&
        published !== undefined && isWebUrl(original);
      if (isUncopied) {
        const { withOriginal } = await import("./copy-names.ts");
        failure = withOriginal(failure, original, published);
      }
      const unmet = { ...wanted, url: isUncopied ? original : url, failure };
      this.#unmet.set(unmet, join);
      return failure;
    }
    if (isWebUrl(original) && !isWebUrl(document.url)) {
      this.#originalUrls.set(document.url, original);
    }
    await join(await this.#parse(document));
  }

  /**
   * Looks for local copies of the unmet references. They are added one at a
   * time, since one copy may declare the names that another was wanted for.
   * `hasWsdlSource` says that the user named a WSDL.
   */
  async #useSavedCopies(urls: readonly string[], hasWsdlSource: boolean) {
    // A reference with no `failure` gave no URL to load. A copy is then sought
    // only when the user named a WSDL.
    const isWorthSeeking = ({ namespace, failure }: UnmetReference) =>
      !NEVER_COPIED.includes(namespace) &&
      (failure ? failure.code !== "unreadable-document" : hasWsdlSource);
    if (this.report.failed || !this.unmet.some(isWorthSeeking)) {
      return this.#noteSupplied();
    }
    const { SavedCopies, surveyOf } = await import("./saved-copies.ts");
    const { warnOfGuess } = await import("./copy-names.ts");
    const saved = new SavedCopies(
      urls,
      this.loader,
      hasWsdlSource,
      this.soapTypes,
    );
    const survey = () =>
      surveyOf(this.#byIdentity.keys(), this.fileRoots, this.all);
    let loaded = survey();
    for (const [wanted, join] of this.#unmet) {
      if (!isWorthSeeking(wanted)) continue;
      const { copies, isNamed } = await saved.find(wanted, loaded);
      if (copies.length > 1) {
        wanted.ambiguousCopies = copies.map(({ file }) => file);
      }
      if (copies.length !== 1) continue;
      const [copy] = copies;
      // Unless its file name matches the URL, a new copy is only a guess.
      if (!isNamed && !loaded.identities.has(copy.identity)) {
        warnOfGuess(wanted, copy.file, this.report);
      }
      this.#unmet.delete(wanted);
      if (isWebUrl(wanted.url)) this.#originalUrls.set(copy.url, wanted.url);
      await join(await this.#open(copy.url, wanted.node));
      await this.#followLinks();
      if (!loaded.identities.has(copy.identity)) loaded = survey();
    }
    this.#noteSupplied();
  }

  /** Marks each unmet import whose namespace another schema supplies. */
  #noteSupplied(): void {
    for (const unmet of this.#unmet.keys()) {
      const { kind, namespace } = unmet;
      unmet.isSupplied = (kind === "import" || isXsd(unmet.node, "import")) &&
        (isKnownNamespace(namespace) ||
          this.all.some((it) => it.namespace === namespace));
    }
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
      file = { document, root: await this.#treeOf(document) };
    } catch (thrown) {
      this.#record(thrown);
    }
    this.#byIdentity.set(identity, file);
    return file;
  }

  #treeOf(document: LoadedDocument): Promise<XmlElement> {
    const { loader } = this;
    const parse = () => readTree(document, loader, holdsProse);
    // With a resolver, a tree also depends on the entities that it supplies.
    return loader.trees && !loader.resolve
      ? loader.trees.treeOf(document, parse)
      : parse();
  }

  /** `askedAt` is the reference that led here, unless the user named the file. */
  async #sourcesOf(
    file: ParsedFile,
    askedAt: Place | undefined,
  ): Promise<readonly SchemaSource[]> {
    if (file.sources) return file.sources;
    const { document, root } = file;
    const isNamedByUser = !askedAt;
    file.sources = schemasIn(root, askedAt, this.report)
      .map((node) =>
        sourceOf(node, document, isNamedByUser, this.report, this.xsd11)
      );
    this.all.push(...file.sources);
    if (isWsdlRoot(root)) await this.#followWsdlImports(root, document.url);
    return file.sources;
  }

  async #followWsdlImports(root: XmlElement, base: string): Promise<void> {
    const wsdl: WsdlDocument = { root, imports: new Map() };
    this.wsdls.push(wsdl);
    for (const node of wsdlImportsIn(root, this.soapTypes)) {
      const url = await this.#locate(referenceOf(node, base), node);
      const join: Join = (file) => {
        if (file) wsdl.imports.set(node, file.root);
        return this.#addEntryFile(file, node);
      };
      const namespace = tokenOf(node, "namespace") ??
        tokenOf(root, "targetNamespace") ?? "";
      const wanted = { kind: "wsdl", node, namespace, base } as const;
      const failure = await this.#fetch(url, wanted, node, join);
      const mayBeMet = failure?.code === "missing-document" ||
        (failure?.code === "remote-document" && isWebUrl(url));
      if (failure && !mayBeMet) this.report.add(failure);
    }
  }

  #record(thrown: unknown): void {
    for (const diagnostic of diagnosticsOf(thrown)) this.report.add(diagnostic);
  }
}

function referenceOf(node: XmlElement, base: string): Reference {
  const isInXsd = node.namespace === XSD_NAMESPACE;
  const location = tokenOf(node, isInXsd ? "schemaLocation" : "location") ||
    undefined;
  const namespace = tokenOf(node, "namespace");
  return { kind: "schema", location, namespace, base };
}

/**
 * Whether blank text in the element is kept. Elsewhere it is only indentation, and
 * would be half of all nodes.
 */
function holdsProse({ localName }: XmlElement): boolean {
  return localName === "documentation" || localName === "appinfo";
}
