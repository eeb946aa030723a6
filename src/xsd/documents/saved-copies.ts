/**
 * Finds the copy that a user saved of a file that cannot be loaded.
 *
 * `Mill.svc?xsd=xsd0` is saved as `Mill.svc-xsd0.xsd`, `xsd0.xsd`, `mill0.xsd`
 * or anything else, so a file name is only a tie-breaker. A candidate must have
 * the wanted namespace. The candidate that is named like the URL wins. Failing
 * that, one that declares a missing name wins, or else the only candidate.
 */
import { diagnosticsOf } from "../../diagnostics/diagnostic.ts";
import { cached } from "../../collections/cached.ts";
import {
  type Content,
  type Loader,
  LoadError,
  resolveUrl,
} from "../../xml/loader.ts";
import { XmlParser } from "../../xml/parser.ts";
import { readTree, type XmlElement } from "../../xml/tree.ts";
import { isXsd, tokenOf } from "../syntax/values.ts";
import { copyNameOf, lastStepOf } from "./copy-names.ts";
import {
  namesDeclaredIn,
  type UndeclaredName,
  undeclaredNamesIn,
} from "./name-index.ts";
import { isWsdlRoot } from "./roots.ts";
import { isWebUrl, type SchemaSource, type UnmetReference } from "./source.ts";

export interface SavedCopy {
  readonly url: string;
  readonly identity: string;
  readonly file: string;
  readonly root: XmlElement;
}

/** What is loaded so far. */
export interface Loaded {
  readonly identities: ReadonlySet<string>;
  readonly namespaces: ReadonlySet<string>;
  /** The names that are used but that no file declares, by namespace. */
  readonly undeclared: ReadonlyMap<string, readonly UndeclaredName[]>;
}

export function surveyOf(
  identities: Iterable<string>,
  roots: readonly XmlElement[],
  schemas: readonly SchemaSource[],
): Loaded {
  return {
    identities: new Set(identities),
    namespaces: new Set(schemas.map(({ namespace }) => namespace)),
    undeclared: undeclaredNamesIn(roots),
  };
}

export class SavedCopies {
  readonly #candidates = new Map<string, Promise<SavedCopy | undefined>>();
  readonly #listings = new Map<string, readonly string[]>();

  /**
   * `sources` are the URLs that the user named, and `hasWsdlSource` says that
   * one is a WSDL. Then `.xml` files are candidates too, since browsers save a
   * service's documents that way. `soapTypes` says that the types of a WSDL's
   * message parts are needed.
   */
  constructor(
    private readonly sources: readonly string[],
    private readonly loader: Loader,
    private readonly hasWsdlSource: boolean,
    private readonly soapTypes: boolean,
  ) {}

  /**
   * Returns several copies when they cannot be told apart. `isNamed` says that the
   * file's name matched the URL.
   */
  async find(
    wanted: UnmetReference,
    { identities, namespaces, undeclared }: Loaded,
  ): Promise<{ copies: SavedCopy[]; isNamed: boolean }> {
    const { kind, namespace, url } = wanted;
    // Whether a name counts as missing when only a WSDL element, such as a
    // message part, uses it.
    const includesWsdlUses = this.soapTypes || kind === "wsdl" || isWebUrl(url);
    const missing = new Set(
      undeclared.get(namespace)?.filter((it) =>
        includesWsdlUses || !it.isInWsdl
      )
        .map(({ key }) => key),
    );
    const isImport = kind === "import";
    // A remote file is wanted even if no name is missing, unless it is an
    // import of a namespace that is already loaded.
    const isAbsent = isWebUrl(url) && !(isImport && namespaces.has(namespace));
    const none = { copies: [], isNamed: false };
    // If nothing needs the file, use no copy: it could change a set that loads
    // without it.
    if (missing.size === 0 && !isAbsent) return none;
    const urls = await this.#urlsAround(wanted.base);
    const names = url === undefined ? [] : namesFor(url);
    const named = await this.#fitting(
      urls.filter((it) => names.includes(simplify(lastStepOf(it)))),
      wanted,
    );
    if (named.length > 0) return { copies: named.slice(0, 1), isNamed: true };
    if (!isWebUrl(url) && !this.hasWsdlSource) return none;
    const mayHoldSchema = this.hasWsdlSource ? /xsd|wsdl|\.xml$/i : /xsd/i;
    const fitting = await this.#fitting(
      urls.filter((it) => mayHoldSchema.test(lastStepOf(it))),
      wanted,
    );
    const fresh = fitting.filter(({ identity }) => !identities.has(identity));
    const [first] = [...missing].map((key) =>
      fresh.filter(({ root }) => namesDeclaredIn(root).includes(key))
    ).filter((helpful) => helpful.length > 0);
    if (first) return { copies: first, isNamed: false };
    if (!isImport && kind !== "wsdl") return none;
    // No candidate declares a missing name. Prefer one that is already loaded.
    const known = fitting.filter(({ identity }) => identities.has(identity));
    const copies = known.length > 0 ? known.slice(0, 1) : fresh;
    return { copies: isAbsent ? copies : [], isNamed: false };
  }

  /**
   * The candidates in order: the sources, the files beside the referring file, and
   * the files beside the sources.
   */
  async #urlsAround(base: string): Promise<string[]> {
    const urls = new Set(this.sources);
    const folders = [base, ...this.sources].map((it) => resolveUrl(".", it));
    for (const folder of new Set(folders)) {
      if (!folder?.startsWith("file:")) continue;
      const listing = this.#listings.get(folder) ??
        [...await this.loader.list?.(folder) ?? []].sort();
      this.#listings.set(folder, listing);
      for (const url of listing) urls.add(url);
    }
    return [...urls];
  }

  /** Reads the files, and keeps those of the wanted kind and namespace. */
  async #fitting(
    urls: readonly string[],
    { kind, namespace, node }: UnmetReference,
  ): Promise<SavedCopy[]> {
    const mayBeChameleon = kind !== "import" && kind !== "wsdl";
    const found = new Map<string, SavedCopy>();
    for (const url of urls) {
      const copy = await cached(this.#candidates, url, () => this.#read(url));
      if (!copy || copy.file === node.file) continue;
      const own = tokenOf(copy.root, "targetNamespace") ?? "";
      const isOfKind = isXsd(copy.root, "schema") ||
        (kind === "wsdl" && isWsdlRoot(copy.root));
      if (isOfKind && (own === namespace || (own === "" && mayBeChameleon))) {
        found.set(copy.identity, copy);
      }
    }
    return [...found.values()];
  }

  /** A file that nobody named may be anything, so its faults are not reported. */
  async #read(url: string): Promise<SavedCopy | undefined> {
    try {
      const document = await this.loader.load(url);
      const { identity, file, content } = document;
      if (!startsAsSchema(content)) return undefined;
      const root = await readTree(document, this.loader, () => false);
      return { url, identity, file, root };
    } catch (thrown) {
      // `diagnosticsOf` rethrows any exception that is not about bad input.
      if (!(thrown instanceof LoadError)) diagnosticsOf(thrown);
    }
  }
}

/**
 * Whether the root element may be that of a schema or WSDL. It stops parsing at
 * the root, since a neighbouring file may be a large document.
 */
function startsAsSchema(content: Content): boolean {
  let root: string | undefined;
  const parser = new XmlParser({
    startElement: ({ localName }) => root ??= localName,
    endElement() {},
    text() {},
  });
  for (let at = 0; !root && at < content.length; at += 1024) {
    parser.write(content.slice(at, at + 1024));
  }
  return !root || ["schema", "definitions", "description"].includes(root);
}

/**
 * The simplified names under which a URL may have been saved. For
 * `Mill.svc?xsd=xsd0`, they include that name itself, `Mill.svc-xsd0`,
 * `Mill-xsd0` and `xsd0`.
 */
function namesFor(url: string): string[] {
  const step = lastStepOf(url);
  const query = /\?([^#]*)/.exec(url)?.[1];
  if (!query) return [simplify(step)];
  const value = query.slice(query.lastIndexOf("=") + 1);
  const stem = step.replace(/\.[^.]*$/, "");
  const wholes = [step + query, step + value, stem + query, stem + value];
  return [copyNameOf(url, ".xsd"), ...wholes, lastStepOf(value)].map(simplify);
}

/**
 * Strips a file name of case, punctuation, and the extensions that people and
 * browsers add.
 */
function simplify(name: string): string {
  return name.toLowerCase().replace(/(\.(xsd|wsdl|xml|txt))+$/, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}
