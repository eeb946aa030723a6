// This file uses only Web APIs, since the package's `./validator` entry point
// runs in browsers with this loader.
import { wholeOf } from "../xml/chunks.ts";
import {
  type LoadedDocument,
  type Loader,
  LoadError,
  type Reference,
  resolveUrl,
  type StreamedContent,
} from "../xml/loader.ts";
import { loadOrFail } from "../xml/locate.ts";
import type { FileType } from "./search/file-types.ts";
import { isInMemory, type Resolver, type Source } from "./source.ts";

/** A document that is to be read in pieces. */
export interface StreamedDocument {
  /** Its name in diagnostics. */
  readonly file: string;
  /** The URL that its references start from. */
  readonly base: string;
  open(): StreamedContent;
}

/** The base URL of relative names, where there is no disk. */
const BASE = "memory:///";

/** Serves documents in memory, and those that a resolver supplies. */
export class MemoryLoader implements Loader {
  readonly resolve?: (reference: Reference) => Promise<string | undefined>;
  protected readonly documents: Map<string, Promise<LoadedDocument>> =
    new Map();

  constructor(resolver?: Resolver) {
    this.resolve = resolver && (async (reference) => {
      const source = await resolver(reference);
      return source ? await this.add(source) : undefined;
    });
  }

  /** The URL that a source has, or would have if it were on disk. */
  urlOf(source: Source): string {
    const location = isInMemory(source) ? source.systemId : String(source);
    return this.urlOfLocation(location);
  }

  /** Makes a source known to `load`, under the URL that is returned. */
  async add(source: Source): Promise<string> {
    const url = this.urlOf(source);
    if (isInMemory(source)) {
      const content = await wholeOf(source.content);
      const document = { url, identity: url, file: source.systemId, content };
      this.documents.set(url, Promise.resolve(document));
    }
    return url;
  }

  /** The URLs that a source stands for: for a folder, its files of this type. */
  async find(source: Source, _type: FileType): Promise<string[]> {
    const supplied = isInMemory(source) ? undefined : await this.resolve?.({
      kind: "schema",
      location: String(source),
      base: BASE,
    });
    return [supplied ?? await this.add(source)];
  }

  load(url: string): Promise<LoadedDocument> {
    const document = this.documents.get(url) ?? this.read(url);
    this.documents.set(url, document);
    return document;
  }

  /**
   * Opens a document for reading in pieces. A source that is a stream can be
   * read only once, so it is buffered whole if `isReadTwice`.
   */
  async stream(source: Source, isReadTwice = false): Promise<StreamedDocument> {
    const base = this.urlOf(source);
    const { file, content } = !isInMemory(source)
      ? await loadOrFail(base, this)
      : {
        file: source.systemId,
        content: isReadTwice ? await wholeOf(source.content) : source.content,
      };
    return { file, base, open: () => content };
  }

  /**
   * Whether a document's DOCTYPE may name this URL. This loader allows every
   * URL, since it serves only what the caller supplied.
   */
  mayRead(
    _url: string,
    _dtdUrls: readonly string[],
    _documentUrl?: string,
  ): boolean {
    return true;
  }

  /** A loader that has what this one has loaded so far, and fetches nothing more. */
  offline(): MemoryLoader {
    return this;
  }

  protected urlOfLocation(location: string): string {
    return resolveUrl(location, BASE) ?? BASE + encodeURIComponent(location);
  }

  protected read(url: string): Promise<LoadedDocument> {
    return Promise.reject(
      new LoadError(
        "missing",
        `${url.replace(BASE, "")} is not among the sources in memory`,
        "Pass it as { systemId, content }, or supply it through the option resolver.",
      ),
    );
  }
}
