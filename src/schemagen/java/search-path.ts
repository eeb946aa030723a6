/** Finds Java sources and class files on a class path or a source path. */
import { cached } from "../../collections/cached.ts";
import {
  type Content,
  type LoadedDocument,
  type Loader,
  LoadError,
  resolveUrl,
} from "../../xml/loader.ts";
import { loadOrFail } from "../../xml/locate.ts";

const MANIFEST = "META-INF/MANIFEST.MF";

/** A loader that may also list the files of a jar or folder, as URLs. */
export interface ListingLoader extends Loader {
  entriesOf?(archiveUrl: string): Promise<string[]>;
}

/** Folders and jars in which files are looked for, in order. */
export class SearchPath {
  readonly #listings = new Map<string, Promise<Set<string> | undefined>>();
  readonly #linked = new Map<string, Promise<string[]>>();

  constructor(
    readonly roots: readonly string[],
    readonly loader: ListingLoader,
  ) {}

  /** `path` is relative to a root, with `/` between its parts. */
  async find(path: string): Promise<LoadedDocument | undefined> {
    const encoded = path.split("/").map(encodeURIComponent).join("/");
    const seen = new Set<string>();
    const pending = this.roots.toReversed();
    for (let root; (root = pending.pop());) {
      if (seen.has(root)) continue;
      seen.add(root);
      const document = await this.#findIn(root, encoded);
      if (document) return document;
      pending.push(...(await this.#linkedFrom(root)).toReversed());
    }
    return undefined;
  }

  /** The roots that are not there, or hold no file. */
  async emptyRoots(): Promise<string[]> {
    const empty: string[] = [];
    for (const root of this.roots) {
      try {
        const entries = await this.loader.entriesOf?.(root);
        if (entries?.length === 0) empty.push(root);
      } catch (thrown) {
        if (!(thrown instanceof LoadError)) throw thrown;
        if (thrown.reason === "missing") empty.push(root);
      }
    }
    return empty;
  }

  async #findIn(
    root: string,
    encodedPath: string,
  ): Promise<LoadedDocument | undefined> {
    const url = folderUrl(root) + encodedPath;
    const listing = await cached(this.#listings, root, () => this.#list(root));
    if (listing && !listing.has(url)) return undefined;
    return await loadIfPresent(url, this.loader);
  }

  /** As for javac, the local files in a jar's `Class-Path` come right after it. */
  #linkedFrom(root: string): Promise<string[]> {
    return cached(this.#linked, root, async () => {
      const manifest = isJar(root) && await this.#findIn(root, MANIFEST);
      if (!manifest) return [];
      return classPathIn(manifest.content)
        .flatMap((entry) => resolveUrl(entry, root) ?? [])
        .filter((url) => url.startsWith("file:///"));
    });
  }

  /**
   * Lists a jar once, since most look-ups fail in each of hundreds of jars, and
   * a failed load is slow. A jar that cannot be listed is left for `load` to
   * report.
   */
  async #list(root: string): Promise<Set<string> | undefined> {
    if (!isJar(root) || !this.loader.entriesOf) return undefined;
    try {
      return new Set(await this.loader.entriesOf(root));
    } catch (thrown) {
      if (thrown instanceof LoadError) return undefined;
      throw thrown;
    }
  }
}

/** Throws a diagnostic for a file that is there but cannot be read. */
export async function loadIfPresent(
  url: string,
  loader: Loader,
): Promise<LoadedDocument | undefined> {
  try {
    return await loader.load(url);
  } catch (thrown) {
    if (!(thrown instanceof LoadError)) throw thrown;
    return thrown.reason === "missing" ? undefined : loadOrFail(url, loader);
  }
}

/**
 * The entries of a manifest's `Class-Path`. The JAR File Specification wraps
 * lines by bytes, which can split a character, so lines are joined before they
 * are decoded.
 */
function classPathIn(manifest: Content): string[] {
  const bytes = typeof manifest === "string"
    ? new TextEncoder().encode(manifest)
    : manifest;
  const escaped = Array.from(
    bytes,
    (byte) => byte < 0x80 ? String.fromCharCode(byte) : `%${byte.toString(16)}`,
  ).join("");
  const [main] = escaped.replace(/\r\n?/g, "\n").replaceAll("\n ", "")
    .split("\n\n");
  return /^Class-Path: (.*)/im.exec(main)?.[1].match(/\S+/g) ?? [];
}

function isJar(root: string): boolean {
  return !root.startsWith("jar:") && /\.(jar|zip)$/i.test(root);
}

function folderUrl(root: string): string {
  if (isJar(root)) return `jar:${root}!/`;
  return root.endsWith("/") ? root : `${root}/`;
}
