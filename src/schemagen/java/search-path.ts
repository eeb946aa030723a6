import { cached } from "../../validator/cached.ts";
import {
  type LoadedDocument,
  type Loader,
  LoadError,
} from "../../xml/loader.ts";
import { loadOrFail } from "../../xml/locate.ts";

/** A loader that may also list the files of a jar, as `jar:` URLs. */
export interface ListingLoader extends Loader {
  entriesOf?(archiveUrl: string): Promise<string[]>;
}

/** Folders and jars in which files are looked for, in order. */
export class SearchPath {
  readonly #listings = new Map<string, Promise<Set<string> | undefined>>();

  constructor(
    readonly roots: readonly string[],
    readonly loader: ListingLoader,
  ) {}

  /** `path` is relative to a root, with `/` between its parts. */
  async find(path: string): Promise<LoadedDocument | undefined> {
    const encoded = path.split("/").map(encodeURIComponent).join("/");
    for (const root of this.roots) {
      const url = folderUrl(root) + encoded;
      const listing = await cached(
        this.#listings,
        root,
        () => this.#list(root),
      );
      if (listing && !listing.has(url)) continue;
      const document = await loadIfPresent(url, this.loader);
      if (document) return document;
    }
    return undefined;
  }

  /**
   * Most look-ups fail, in each of hundreds of jars, and a failed load is dear.
   * A jar that cannot be listed is left for `load` to report.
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

function isJar(root: string): boolean {
  return !root.startsWith("jar:") && /\.(jar|zip)$/i.test(root);
}

function folderUrl(root: string): string {
  if (isJar(root)) return `jar:${root}!/`;
  return root.endsWith("/") ? root : `${root}/`;
}
