import { DiagnosticError } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import {
  type Content,
  type LoadedDocument,
  LoadError,
  resolveUrl,
} from "../xml/loader.ts";
import type { TreeStore } from "../xml/tree.ts";
import type { Archive } from "./archive.ts";
import { isConfinedTo } from "./confinement.ts";
import {
  type FolderEntry,
  listFolder,
  readBytes,
  readChunks,
  realPath,
  statusOf,
} from "./files.ts";
import { compileGlob, isGlob } from "./glob.ts";
import {
  folderOf,
  fromFileUrl,
  isArchive,
  isUrl,
  nameOf,
  percentDecoded,
  resolvePath,
  slashed,
  toFileUrl,
} from "./locations.ts";
import { MemoryLoader, type StreamedDocument } from "./memory-loader.ts";
import type { FileType } from "./search/file-types.ts";
import { isInMemory, type Resolver, type Source } from "./source.ts";

/**
 * What the class path is wanted for. With `lookUp`, a missing dependency is
 * left out, since a look-up that needed it reports its own failure. With
 * `dependencies`, all of them must be present, and the project's own classes
 * are left out.
 */
export type ClasspathUse = "lookUp" | "dependencies";

/** Knows the class path, and where `maven:` and `classpath:` URLs lead. */
export interface ArtifactFinder {
  /** The URLs of the class path's jars and folders, in order. */
  classpath(use: ClasspathUse): readonly string[];
  /** A `file:` or `jar:` URL. Rejects with a LoadError. */
  locate(url: string): Promise<string>;
}

/**
 * Watch mode's cache, which spares reading and parsing unchanged files again.
 */
export interface KeptInputs extends TreeStore {
  /** A file's present bytes. Undefined when nothing is there. */
  readBytes(path: string): Uint8Array | undefined;
}

export interface FileLoaderOptions {
  /** What relative paths start from; by default the current folder. */
  readonly root?: string;
  readonly resolver?: Resolver;
  /** Serves http and https. Without it nothing is fetched. Rejects with a LoadError. */
  readonly remote?: (
    url: string,
  ) => Promise<{ readonly url: string; readonly content: Content }>;
  /** Called once, when an artifact or the class path is first needed. */
  readonly artifacts?: (loader: FileLoader) => Promise<ArtifactFinder>;
  /** True for a file on disk that is to count as missing. */
  readonly isHidden?: (path: string) => boolean;
  /** Called for each file that is read from disk, or found missing there. */
  readonly onRead?: (path: string, bytes: Uint8Array | undefined) => void;
  /** Called for each folder that is listed, even if it is missing. */
  readonly onList?: (folder: string) => void;
  readonly kept?: KeptInputs;
}

const ARTIFACT_URL = /^(maven|classpath):/;

/**
 * Reads schemas and other documents by URL: files, entries of jars, Maven
 * artifacts, remote documents, and those in memory. Each gets an `identity`,
 * which is equal for two URLs that lead to the same document.
 */
export class FileLoader extends MemoryLoader {
  readonly #archives = new Map<string, Archive>();
  #artifacts?: Promise<ArtifactFinder>;

  constructor(readonly options: FileLoaderOptions = {}) {
    super(options.resolver);
  }

  get trees(): TreeStore | undefined {
    return this.options.kept;
  }

  override async find(source: Source, type: FileType): Promise<string[]> {
    if (isInMemory(source)) return [await this.add(source)];
    const url = this.urlOf(source);
    const path = fromFileUrl(url);
    if (path === undefined) return await this.#findInArchive(url, type);
    const isPattern = !isUrl(String(source)) && isGlob(String(source));
    if (!isPattern && statusOf(path)?.kind !== "folder") return [url];
    const { FileSearch } = await import("./search/file-search.ts");
    const root = resolvePath(this.options.root ?? ".");
    const { files } = await new FileSearch({ root, type })
      .find([slashed(isPattern ? String(source) : path)]);
    return files.map(toFileUrl);
  }

  override async stream(
    source: Source,
    isReadTwice = false,
  ): Promise<StreamedDocument> {
    const base = this.urlOf(source);
    const path = isInMemory(source) ? undefined : fromFileUrl(base);
    return path !== undefined && statusOf(path)?.kind === "file"
      ? { file: path, base, open: () => readChunks(path) }
      : await super.stream(source, isReadTwice);
  }

  override mayRead(
    url: string,
    dtdUrls: readonly string[],
    documentUrl?: string,
  ): boolean {
    return isConfinedTo(url, { root: this.options.root, dtdUrls, documentUrl });
  }

  override offline(): FileLoader {
    if (!this.options.remote) return this;
    const copy = new FileLoader({ ...this.options, remote: undefined });
    for (const entry of this.documents) copy.documents.set(...entry);
    return copy;
  }

  /** The URLs of the class path's jars and folders. Rejects with a LoadError. */
  async classpath(use: ClasspathUse = "lookUp"): Promise<readonly string[]> {
    return (await this.#finder())?.classpath(use) ?? [];
  }

  /** Where a `maven:` or `classpath:` URL leads; any other URL as it is. */
  async locateArtifact(url: string): Promise<string> {
    const finder = ARTIFACT_URL.test(url) ? await this.#finder() : undefined;
    return await finder?.locate(url) ?? url;
  }

  /** The URL of a file in a jar or folder, whether or not it is there. */
  urlWithin(container: string, name: string): string {
    const path = name.split("/").map(encodeURIComponent).join("/");
    return this.isFolder(container)
      ? container.replace(/\/?$/, "/") + path
      : `jar:${container}!/${path}`;
  }

  /**
   * Whether the URL names a folder on disk. A missing path counts as one,
   * unless its name is that of an archive.
   */
  isFolder(url: string): boolean {
    const path = fromFileUrl(url);
    if (path === undefined) return false;
    return (statusOf(path)?.kind ?? (isArchive(url) ? "file" : "folder")) ===
      "folder";
  }

  /** The names of the files in a jar or folder, or only those under one of its folders. */
  async namesIn(container: string, folder = ""): Promise<string[]> {
    const path = fromFileUrl(container);
    if (path === undefined || !this.isFolder(container)) {
      const { names } = await this.#open(await this.load(container));
      return [...names].filter((name) => name.startsWith(folder));
    }
    const { walk } = await import("./walk.ts");
    const { onList, isHidden } = this.options;
    const top = resolvePath(path);
    const start = resolvePath(folder, top);
    onList?.(start);
    return walk(start, (child, { kind }) => {
      if (kind === "folder") onList?.(child);
      return !isHidden?.(child);
    }).map((file) => file.slice(top.length + 1));
  }

  /** The URLs of the files in a folder on disk, but not of those in its folders. */
  list(folderUrl: string): Promise<string[]> {
    const path = fromFileUrl(folderUrl);
    if (path === undefined) return Promise.resolve([]);
    const folder = resolvePath(path);
    const { onList, isHidden } = this.options;
    const files = entriesIfListable(folder)?.filter(({ kind }) =>
      kind === "file"
    );
    if (files) onList?.(folder);
    return Promise.resolve(
      (files ?? []).map(({ name }) => resolvePath(name, folder))
        .filter((file) => !isHidden?.(file)).map(toFileUrl),
    );
  }

  /** The URLs of the files in a jar or folder. */
  async entriesOf(container: string): Promise<string[]> {
    const names = await this.namesIn(container);
    return names.map((name) => this.urlWithin(container, name));
  }

  protected override urlOfLocation(location: string): string {
    const { root = "." } = this.options;
    const base = toFileUrl(resolvePath(root)).replace(/\/?$/, "/");
    return (isUrl(location) && resolveUrl(location, base)) ||
      toFileUrl(resolvePath(location, root));
  }

  protected override async read(url: string): Promise<LoadedDocument> {
    if (url.startsWith("jar:")) return await this.#readEntry(url);
    const path = fromFileUrl(url);
    if (path !== undefined) return this.#readFile(url, path);
    const located = await this.locateArtifact(url);
    if (located !== url) return await this.load(located);
    const { remote } = this.options;
    if (remote && /^https?:/.test(url)) {
      const found = await remote(url);
      const { url: address, content } = found;
      // The hash is part of the identity because two redirect targets may
      // differ only in their queries, which the address leaves out.
      const { sha256 } = await import("./hash.ts");
      const identity = `${address} ${await sha256(content)}`;
      const document = { url: address, identity, file: address, content };
      if (!this.documents.has(address)) {
        this.documents.set(address, Promise.resolve(document));
      }
      return document;
    }
    throw new LoadError(
      "remote",
      `${url} is not on disk, and no catalog maps it to a file that is`,
    );
  }

  #finder(): Promise<ArtifactFinder> | undefined {
    return this.#artifacts ??= this.options.artifacts?.(this);
  }

  /**
   * Expands a URL that points inside a jar or an artifact. Its entry may be a
   * glob, or a folder if it ends in a slash.
   */
  async #findInArchive(url: string, type: FileType): Promise<string[]> {
    const [, outer, written] = /^(?:jar:)?(.*)!\/(.*)$/.exec(url) ?? [];
    const entry = percentDecoded(written ?? "");
    const glob = isGlob(entry) ? compileGlob(entry) : undefined;
    if (outer === undefined || !(glob || /(^|\/)$/.test(entry))) return [url];
    const container = await this.locateArtifact(outer);
    const folder = glob?.base ?? entry;
    const names = (await this.namesIn(container, folder)).filter((name) =>
      glob ? glob.matches(name.slice(folder.length)) : type.paths.test(name)
    );
    if (names.length === 0) return [url];
    return names.map((name) => this.urlWithin(container, name));
  }

  #readFile(url: string, path: string): LoadedDocument {
    const isHidden = this.options.isHidden?.(path);
    const content = isHidden
      ? undefined
      : readOrRefuse(path, this.options.kept);
    this.options.onRead?.(path, content);
    if (content === undefined) {
      throw new LoadError(
        "missing",
        `There is no file ${path}`,
        isHidden
          ? "The file on disk is the output of an execution that no longer writes it."
          : () => didYouMeanFile(path),
      );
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
    const archive = await this.#open(jar);
    const content = archive.read(name);
    if (content === undefined) {
      const meant = [...archive.names].find((n) => nameOf(n) === nameOf(name));
      const hint = meant && `Did you mean ${meant}?`;
      throw new LoadError("missing", `${jar.file} holds no ${name}`, hint);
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

function readOrRefuse(path: string, kept?: KeptInputs): Uint8Array | undefined {
  try {
    return kept ? kept.readBytes(path) : readBytes(path);
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    throw new LoadError("unreadable", thrown.message);
  }
}

function didYouMeanFile(path: string): string | undefined {
  const names = entriesIfListable(folderOf(path))?.map(({ name }) => name);
  const meant = nearest(nameOf(path), names ?? []);
  return meant && `Did you mean ${meant}?`;
}

/** Undefined when the system or Deno does not let us list the folder. */
function entriesIfListable(folder: string): FolderEntry[] | undefined {
  try {
    return listFolder(folder);
  } catch {
    return undefined;
  }
}
