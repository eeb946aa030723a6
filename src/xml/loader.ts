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
  /** Equal for one file reached by two paths. */
  readonly identity: string;
  /** The name that diagnostics show. */
  readonly file: string;
  readonly content: Content;
}

/** The engines' only way to a user's files. Locations are absolute URLs. */
export interface Loader {
  /** Rejects with a {@link LoadError}. A second call gives the same document. */
  load(url: string): Promise<LoadedDocument>;
  /** The caller's resolver, asked before catalogs: a URL for `load`, if it has one. */
  resolve?(reference: Reference): Promise<string | undefined>;
}

/** A document that cannot be had. The engine adds the place that asked for it. */
export class LoadError extends Error {
  constructor(
    /** `remote` is a URL that we may not fetch. */
    readonly reason: "missing" | "remote" | "unreadable",
    message: string,
    readonly hint?: string,
  ) {
    super(message);
    this.name = "LoadError";
  }
}

/**
 * Resolves a reference as people write it (spaces, backslashes), also inside
 * `jar:file:...!/`. Undefined when it is no URL reference at all.
 */
export function resolveUrl(location: string, base: string): string | undefined {
  const written = location.trim().replaceAll("\\", "/")
    .replace(/^(?=[a-z]:\/)/i, "file:///");
  const isAbsolute = /^[a-z][a-z0-9+.-]*:/i.test(written);
  if (isAbsolute && written.startsWith("jar:")) {
    const archive = resolveUrl(written.slice("jar:".length), base);
    return archive && `jar:${archive}`;
  }
  if (!isAbsolute && base.startsWith("jar:")) {
    const entryStart = base.indexOf("!/") + 1;
    const entry = parseUrl(written, `file://${base.slice(entryStart)}`);
    return entry && base.slice(0, entryStart) + entry.pathname;
  }
  return parseUrl(written, isAbsolute ? undefined : base)?.href;
}

function parseUrl(location: string, base?: string): URL | undefined {
  return URL.canParse(location, base) ? new URL(location, base) : undefined;
}
