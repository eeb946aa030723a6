import { DiagnosticError } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { wholeOf } from "../xml/chunks.ts";
import {
  type Content,
  type LoadedDocument,
  type Loader,
  LoadError,
  type Reference,
  resolveUrl,
} from "../xml/loader.ts";
import type { Archive } from "./archive.ts";
import { listFolder, readBytes, realPath } from "./files.ts";
import {
  folderOf,
  fromFileUrl,
  isUrl,
  nameOf,
  percentDecoded,
  resolvePath,
  toFileUrl,
} from "./locations.ts";
import { isInMemory, type Resolver, type Source } from "./source.ts";

export interface FileLoaderOptions {
  /** What relative paths start from; by default the current folder. */
  readonly root?: string;
  readonly resolver?: Resolver;
  /** Serves http and https. Without it nothing is fetched. Rejects with a LoadError. */
  readonly remote?: (
    url: string,
  ) => Promise<{ readonly url: string; readonly content: Content }>;
  /** Hears of each file that is read from disk, or found missing there. */
  readonly onRead?: (path: string, bytes: Uint8Array | undefined) => void;
}

/** The default loader: files, entries of jars, and documents in memory. */
export class FileLoader implements Loader {
  readonly resolve?: (reference: Reference) => Promise<string | undefined>;
  readonly #documents = new Map<string, Promise<LoadedDocument>>();
  readonly #archives = new Map<string, Archive>();

  constructor(readonly options: FileLoaderOptions = {}) {
    const { resolver } = options;
    this.resolve = resolver && (async (reference) => {
      const source = await resolver(reference);
      return source ? await this.add(source) : undefined;
    });
  }

  /** The URL that a source has, or would have if it were on disk. */
  urlOf(source: Source): string {
    const location = isInMemory(source) ? source.systemId : String(source);
    return (isUrl(location) && resolveUrl(location, "")) ||
      toFileUrl(resolvePath(location, this.options.root));
  }

  /** Makes a source known to `load`, under the URL that is returned. */
  async add(source: Source): Promise<string> {
    const url = this.urlOf(source);
    if (isInMemory(source)) {
      const content = await wholeOf(source.content);
      const document = { url, identity: url, file: source.systemId, content };
      this.#documents.set(url, Promise.resolve(document));
    }
    return url;
  }

  load(url: string): Promise<LoadedDocument> {
    const document = this.#documents.get(url) ?? this.#read(url);
    this.#documents.set(url, document);
    return document;
  }

  /** A loader that has what this one has loaded so far, and fetches nothing more. */
  offline(): FileLoader {
    if (!this.options.remote) return this;
    const copy = new FileLoader({ ...this.options, remote: undefined });
    for (const entry of this.#documents) copy.#documents.set(...entry);
    return copy;
  }

  /** The `jar:` URLs of an archive's files. */
  async entriesOf(archiveUrl: string): Promise<string[]> {
    const { names } = await this.#open(await this.load(archiveUrl));
    return [...names].map((name) =>
      `jar:${archiveUrl}!/${name.split("/").map(encodeURIComponent).join("/")}`
    );
  }

  async #read(url: string): Promise<LoadedDocument> {
    if (url.startsWith("jar:")) return await this.#readEntry(url);
    const path = fromFileUrl(url);
    if (path !== undefined) return this.#readFile(url, path);
    const { remote } = this.options;
    if (remote && /^https?:/.test(url)) {
      const found = await remote(url);
      return { ...found, identity: found.url, file: found.url };
    }
    throw new LoadError(
      "remote",
      `${url} is not on disk, and no catalog maps it to a file that is`,
    );
  }

  #readFile(url: string, path: string): LoadedDocument {
    const content = readOrRefuse(path);
    this.options.onRead?.(path, content);
    if (content === undefined) {
      const names = listFolder(folderOf(path)).map(({ name }) => name);
      const meant = nearest(nameOf(path), names);
      const hint = meant && `Did you mean ${meant}?`;
      throw new LoadError("missing", `There is no file ${path}`, hint);
    }
    return { url, identity: realPath(path) ?? path, file: path, content };
  }

  async #readEntry(url: string): Promise<LoadedDocument> {
    const cut = url.lastIndexOf("!/");
    if (cut < 0) {
      const hint = "Write it as jar:file:///path/to/a.jar!/path/in/it.xsd.";
      throw new LoadError("unreadable", `${url} names no entry`, hint);
    }
    const jar = await this.load(url.slice("jar:".length, cut));
    const name = percentDecoded(url.slice(cut + "!/".length));
    const content = (await this.#open(jar)).read(name);
    if (content === undefined) {
      throw new LoadError("missing", `${jar.file} holds no ${name}`);
    }
    const identity = `${jar.identity}!/${name}`;
    return { url, identity, file: `${jar.file}!/${name}`, content };
  }

  async #open({ identity, file, content }: LoadedDocument): Promise<Archive> {
    const { Archive } = await import("./archive.ts");
    const bytes = typeof content === "string" ? new Uint8Array() : content;
    const archive = this.#archives.get(identity) ?? new Archive(file, bytes);
    this.#archives.set(identity, archive);
    return archive;
  }
}

function readOrRefuse(path: string): Uint8Array | undefined {
  try {
    return readBytes(path);
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    throw new LoadError("unreadable", thrown.message);
  }
}
