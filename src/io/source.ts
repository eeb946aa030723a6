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
 * Supplies what a document refers to, ahead of catalogs and the disk. It is the
 * only way for an external entity or DTD to be read. Undefined declines.
 */
export type Resolver = (
  reference: Reference,
) => Source | undefined | Promise<Source | undefined>;

export function isInMemory(source: Source): source is MemorySource {
  return typeof source === "object" && "content" in source;
}
