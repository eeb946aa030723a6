/** Finds and decodes external entities (XML 1.0 §4.3). */
import { fail, type Place } from "../../diagnostics/diagnostic.ts";
import { decodeXml, normalizeLineEnds } from "../decode.ts";
import { codePointName, findIllegalCharacter } from "../escape.ts";
import type { LoadedDocument, Loader } from "../loader.ts";
import { loadOrFail } from "../locate.ts";
import { TEXT_DECLARATION } from "../scanning/comments-and-instructions.ts";
import {
  RESTRICTED_CHARACTER,
  translateLineEnds,
} from "../scanning/characters.ts";
import type {
  DtdDeclarations,
  ExternalId,
  ExternalText,
  SubsetChooser,
} from "./declarations.ts";
import { LineCounter } from "./line-counter.ts";

/** Where external entities come from. Only `load` or `loader.resolve` can supply one. */
export interface EntitySource {
  readonly loader: Loader;
  /** The document's URL. */
  readonly base: string;
  /**
   * Loads an entity, instead of `loader.resolve`. Rejects with a
   * `DiagnosticError`.
   */
  load?(id: ExternalId, place: Place): Promise<LoadedDocument>;
  /**
   * Gives an external subset that is read once and shared. It is used only for
   * a document whose internal subset declares nothing.
   */
  sharedSubset?(id: ExternalId, place: Place): Promise<DtdDeclarations>;
  /** Gives a DTD to use in place of the document's external subset. */
  readonly chooseSubset?: SubsetChooser;
}

/**
 * Undefined when `loader.resolve` is missing or gives no URL for the entity.
 */
export async function loadExternal(
  id: ExternalId,
  place: Place,
  source: EntitySource,
): Promise<LoadedDocument | undefined> {
  if (source.load) return await source.load(id, place);
  const { systemId: location, publicId, base = source.base } = id;
  const { loader } = source;
  const reference = { kind: "entity", location, publicId, base } as const;
  const url = await loader.resolve?.(reference);
  return url === undefined ? undefined : await loadOrFail(url, loader, place);
}

/**
 * Decodes and checks an external entity. The document's XML version applies to
 * all its entities (XML 1.1 §4.3.4).
 */
export function externalTextOf(
  { url, file, content }: LoadedDocument,
  isXml11: boolean,
): ExternalText {
  const decoded = decodeXml(content, file);
  const start = { file, line: 1, column: 1 };
  const declared = textDeclarationOf(decoded, start, isXml11);
  const whole = normalizeLineEnds(
    isXml11 ? translateLineEnds(decoded) : decoded,
  );
  const lines = new LineCounter(whole, start);
  const illegal = findIllegalCharacter(whole);
  const bad = illegal < 0 && isXml11
    ? whole.search(RESTRICTED_CHARACTER)
    : illegal;
  if (bad >= 0) {
    const name = codePointName(whole.charCodeAt(bad));
    const message = `XML cannot hold the character ${name}`;
    fail("malformed-xml", message, lines.placeAt(bad), { hint: "Remove it." });
  }
  const from = normalizeLineEnds(declared).length;
  return { url, text: whole.slice(from), ...lines.placeAt(from), file };
}

/** The `<?xml …?>` at the start of an entity, or "" if it has none. */
function textDeclarationOf(text: string, at: Place, isXml11: boolean): string {
  if (!/^<\?xml[ \t\r\n?]/.test(text)) return "";
  const [declaration, , version] = TEXT_DECLARATION.exec(text) ?? fail(
    "malformed-xml",
    "The text declaration is malformed",
    at,
    {
      hint: 'Write it as <?xml version="1.0" encoding="UTF-8"?>. In a DTD or ' +
        "an entity it must name the encoding, and cannot say standalone.",
    },
  );
  if (version === "1.1" && !isXml11) {
    const message = "An XML 1.0 document cannot use an entity in XML 1.1";
    const hint = "Declare the same version in both.";
    fail("malformed-xml", message, at, { hint });
  }
  return declaration;
}
