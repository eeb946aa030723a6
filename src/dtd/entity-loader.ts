/** Finds the files that DTDs and documents name, and decides which may be read. */
import {
  DiagnosticError,
  diagnosticsOf,
  fail,
  type Place,
} from "../diagnostics/diagnostic.ts";
import type { Catalog } from "../xml/catalog.ts";
import type { ExternalId } from "../xml/dtd/declarations.ts";
import { escapeAttribute } from "../xml/escape.ts";
import { type LoadedDocument, type Loader, resolveUrl } from "../xml/loader.ts";
import { loadOrFail } from "../xml/locate.ts";

export interface EntityAccess {
  readonly loader: Loader;
  readonly catalog?: Catalog;
  /**
   * Whether a document may read this file just by naming it. When this is
   * missing, it may read any file.
   */
  readonly mayRead?: (url: string) => boolean;
}

/**
 * Loads external entities. A document may be untrusted, so it can read only
 * what `mayRead`, a catalog or the resolver grants. A file that a catalog maps
 * is trusted, and may load its modules from anywhere. That holds only for
 * locations that are written in that file: a document can override its
 * parameter entities, and so make it declare an entity of the document's
 * choosing.
 */
export class EntityLoader {
  /** The URL of each file that was loaded, by its identity. */
  readonly loaded: Map<string, string> = new Map();
  readonly #trustedUrls = new Set<string>();

  /** `base` is the URL of the document, or of a DTD that is read by itself. */
  constructor(readonly access: EntityAccess, readonly base: string) {}

  trusts(url: string): boolean {
    return this.#trustedUrls.has(url);
  }

  readonly load = async (
    id: ExternalId,
    place: Place,
  ): Promise<LoadedDocument> => {
    const { loader, catalog, mayRead } = this.access;
    const { systemId: location, publicId, base = this.base } = id;
    const reference = { kind: "entity", location, publicId, base } as const;
    const supplied = await loader.resolve?.(reference);
    const mapped = supplied ?? await catalog?.resolve(reference);
    const url = mapped ?? resolveUrl(location, base) ?? fail(
      "invalid-location",
      `The location "${location}" is neither a path nor a URL`,
      place,
    );
    // An escaped slash could lead out of a prefix that a catalog rewrites.
    const isTrusted = mapped === undefined
      ? id.isWrittenInBase && this.trusts(base)
      : supplied === undefined && !/%2f|%5c/i.test(mapped);
    if (supplied === undefined && !isTrusted && mayRead?.(url) === false) {
      failForbidden(id, place);
    }
    const loaded = await loadOrFail(url, loader, place, reference)
      .catch((thrown) => failUnread(thrown, id));
    if (isTrusted) this.#trustedUrls.add(loaded.url);
    this.loaded.set(loaded.identity, loaded.url);
    return loaded;
  };
}

/**
 * The message is the same whether the file exists or not, so that a document cannot
 * probe the disk.
 */
function failForbidden({ systemId }: ExternalId, place: Place): never {
  fail(
    "external-entity",
    `"${systemId}" is outside the folders that this document may read from`,
    place,
    {
      hint: "A document may read only under the project's root and beside a " +
        "DTD that you name. If you trust it, map this location in a catalog: " +
        `<system systemId="${
          escapeAttribute(systemId)
        }" uri="path/to/the/file"/>`,
    },
  );
}

/** Rethrows a load failure, with a further hint if a DOCTYPE named the DTD. */
function failUnread(thrown: unknown, { base, systemId }: ExternalId): never {
  const [first] = diagnosticsOf(thrown);
  if (base !== undefined || !/\.dtd$/i.test(systemId)) throw thrown;
  const other = "Or name a copy of the DTD as the schema, in place of doctype.";
  const hint = first.hint ? `${first.hint}\n${other}` : other;
  throw new DiagnosticError([{ ...first, hint }]);
}
