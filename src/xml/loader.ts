/** A document's text or bytes. */
export type Content = string | Uint8Array;

/** A document's text or bytes, whole or in pieces. */
export type StreamedContent =
  | Content
  | ReadableStream<Uint8Array>
  | ReadableStream<string>
  | AsyncIterable<Content>
  | Iterable<Content>;

/** What one document says about another that it needs. */
export interface Reference {
  /** `schema` for an import, include or redefine; `entity` for a DTD or an external entity. */
  readonly kind: "schema" | "entity";
  /** The location as written, if there is one. */
  readonly location?: string;
  /** The namespace of an import. */
  readonly namespace?: string;
  /** The public identifier of an entity. */
  readonly publicId?: string;
  /** The URL of the document that refers. */
  readonly base: string;
}

export interface LoadedDocument {
  /** The base for relative references; after a redirect, the final URL. */
  readonly url: string;
  /** Identifies the file, even when it is reached by two paths. */
  readonly identity: string;
  /** The name that diagnostics show. */
  readonly file: string;
  readonly content: Content;
}

/**
 * The only way in which compilers and validators reach a user's files.
 * Locations are absolute URLs.
 */
export interface Loader {
  /** Rejects with a {@link LoadError}. A second call gives the same document. */
  load(url: string): Promise<LoadedDocument>;
  /** The caller's resolver, asked before catalogs: a URL for `load`, if it has one. */
  resolve?(reference: Reference): Promise<string | undefined>;
  /** The URLs of the files in a folder, where the loader can list it. */
  list?(folderUrl: string): Promise<string[]>;
}

/** A document cannot be loaded. The caller adds the place that asked for it. */
export class LoadError extends Error {
  readonly #hint: string | (() => string | undefined) | undefined;

  /**
   * `hint` may be a function, so that a costly one is worked out only when it
   * is needed. Many missing files are never reported.
   */
  constructor(
    /** `remote` is a URL that we may not fetch. */
    readonly reason: "missing" | "remote" | "unreadable",
    message: string,
    hint?: string | (() => string | undefined),
  ) {
    super(message);
    this.name = "LoadError";
    this.#hint = hint;
  }

  get hint(): string | undefined {
    return typeof this.#hint === "function" ? this.#hint() : this.#hint;
  }
}

/**
 * Resolves a reference as people write it (spaces, backslashes), also inside
 * `jar:…!/`, `maven:…!/` and `classpath:`. As in Java, `file:lib/a.jar` is
 * relative. Undefined when it is no URL reference at all.
 */
export function resolveUrl(location: string, base: string): string | undefined {
  const written = location.trim().replaceAll("\\", "/")
    .replace(/^(?=[a-z]:\/)/i, "file:///");
  if (written.startsWith("jar:")) {
    const archive = resolveUrl(written.slice("jar:".length), base);
    return archive && `jar:${archive}`;
  }
  if (/^file:(?!\/|[a-z]:)/i.test(written) && base.startsWith("file:")) {
    return parseUrl(written.slice("file:".length), base)?.href;
  }
  if (/^[a-z][a-z0-9+.-]*:/i.test(written)) return parseUrl(written)?.href;
  const container = /^(jar|maven):.*?!(?=\/)|^classpath:/.exec(base)?.[0];
  if (container === undefined) return parseUrl(written, base)?.href;
  const inside = base.slice(container.length).replace(/^\/*/, "/");
  const entry = parseUrl(written, `file://${inside}`);
  return entry && container + entry.pathname;
}

function parseUrl(location: string, base?: string): URL | undefined {
  try {
    return new URL(location, base);
  } catch {
    return undefined;
  }
}
