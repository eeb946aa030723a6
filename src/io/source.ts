import type { Reference, StreamedContent } from "../xml/loader.ts";

/** A document that is not read from disk. */
export interface MemorySource {
  /** Its name in diagnostics, and the path or URL by which others refer to it. */
  readonly systemId: string;
  /** Text, bytes, or a stream of either. */
  readonly content: StreamedContent;
}

/** A path, a URL, or a document in memory. */
export type Source = string | URL | MemorySource;

/**
 * Supplies what a document refers to, ahead of catalogs and the disk, or
 * returns undefined to decline. A document's external entities and DTD are read
 * only through a resolver, unless it is checked against a DTD.
 */
export type Resolver = (
  reference: Reference,
) => Source | undefined | Promise<Source | undefined>;

export function isInMemory(source: Source): source is MemorySource {
  return typeof source === "object" && "content" in source;
}
