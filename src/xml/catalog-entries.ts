/** Reads catalog files, in the OASIS XML format and in the older TR9401 one. */
import { fail, type Place } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { decodeText } from "./decode.ts";
import { type Content, type LoadedDocument, resolveUrl } from "./loader.ts";
import { XML_NAMESPACE } from "./names.ts";
import { parseTree, type XmlElement } from "./tree.ts";

const CATALOG_NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

export type IdentifierKind = "system" | "uri" | "public";

export interface CatalogEntry {
  readonly action: "exact" | "rewrite" | "suffix" | "delegate" | "next";
  /** Missing for `next`. */
  readonly kind?: IdentifierKind;
  /** The identifier to match, or its prefix or suffix. Empty for `next`. */
  readonly key: string;
  /** An absolute URL: the result, the new prefix, or another catalog. */
  readonly target: string;
  /** False under `prefer="system"`. */
  readonly preferPublic: boolean;
  readonly place: Place;
}

type EntrySyntax = readonly [
  action: CatalogEntry["action"],
  kind: IdentifierKind | undefined,
  keyAttribute: string | undefined,
  targetAttribute: string,
];

/** XML Catalogs 1.1 §6.5. */
const ENTRY_SYNTAX = new Map<string, EntrySyntax>([
  ["public", ["exact", "public", "publicId", "uri"]],
  ["system", ["exact", "system", "systemId", "uri"]],
  ["uri", ["exact", "uri", "name", "uri"]],
  [
    "rewriteSystem",
    ["rewrite", "system", "systemIdStartString", "rewritePrefix"],
  ],
  ["rewriteURI", ["rewrite", "uri", "uriStartString", "rewritePrefix"]],
  ["systemSuffix", ["suffix", "system", "systemIdSuffix", "uri"]],
  ["uriSuffix", ["suffix", "uri", "uriSuffix", "uri"]],
  ["delegatePublic", ["delegate", "public", "publicIdStartString", "catalog"]],
  ["delegateSystem", ["delegate", "system", "systemIdStartString", "catalog"]],
  ["delegateURI", ["delegate", "uri", "uriStartString", "catalog"]],
  ["nextCatalog", ["next", undefined, undefined, "catalog"]],
]);

/** TR9401's keywords, with the extensions that Java's resolver reads. */
const KEYWORDS = new Map([
  ["PUBLIC", "public"],
  ["SYSTEM", "system"],
  ["URI", "uri"],
  ["REWRITE_SYSTEM", "rewriteSystem"],
  ["REWRITE_URI", "rewriteURI"],
  ["SYSTEM_SUFFIX", "systemSuffix"],
  ["URI_SUFFIX", "uriSuffix"],
  ["DELEGATE", "delegatePublic"],
  ["DELEGATE_PUBLIC", "delegatePublic"],
  ["DELEGATE_SYSTEM", "delegateSystem"],
  ["DELEGATE_URI", "delegateURI"],
  ["CATALOG", "nextCatalog"],
]);

/** Keywords for SGML's needs, with the number of their arguments. */
const SGML_KEYWORDS = new Map([
  ["DOCUMENT", 1],
  ["SGMLDECL", 1],
  ["DOCTYPE", 2],
  ["DTDDECL", 2],
  ["ENTITY", 2],
  ["LINKTYPE", 2],
  ["NOTATION", 2],
]);

/** The base URL and `prefer` setting that are in force for an entry. */
interface Setting {
  readonly base: string;
  readonly preferPublic: boolean;
}

export function readCatalogEntries(document: LoadedDocument): CatalogEntry[] {
  const { content, file, url } = document;
  const setting = { base: url, preferPublic: true };
  if (isPlainText(content)) {
    return textEntries(decodeText(content, file), file, setting);
  }
  const root = parseTree(content, file);
  if (root.localName !== "catalog" || root.namespace !== CATALOG_NAMESPACE) {
    fail("bad-catalog", "This is not an XML catalog", root, {
      hint: `Its root must be <catalog xmlns="${CATALOG_NAMESPACE}">.`,
    });
  }
  return xmlEntries(root, setting);
}

/** §6.2 and §6.3: spellings that mean the same identifier become equal. */
export function normalizeIdentifier(kind: IdentifierKind, id: string): string {
  if (kind === "public") return id.trim().replace(/\s+/g, " ");
  return id.trim().replace(/[^!-~]+|["<>\\^`{|}]/g, encodeURIComponent)
    .replace(/^file:\/+/, "file:///");
}

/**
 * Whether a catalog is in the TR9401 format, judged by its first visible
 * character. An empty file counts as XML, so that it is refused as empty.
 */
function isPlainText(content: Content): boolean {
  const head = typeof content === "string"
    ? content
    : String.fromCharCode(...content.subarray(0, 1024));
  return (/[!-~]/.exec(head)?.[0] ?? "<") !== "<";
}

function xmlEntries(node: XmlElement, outer: Setting): CatalogEntry[] {
  if (node.namespace !== CATALOG_NAMESPACE) return [];
  const prefer = node.get("prefer");
  const base = node.get("base", XML_NAMESPACE);
  const setting = {
    base: base === undefined ? outer.base : urlOf(base, outer.base, node),
    preferPublic: prefer ? prefer !== "system" : outer.preferPublic,
  };
  const name = node.localName;
  if (name === "catalog" || name === "group") {
    return node.elements.flatMap((child) => xmlEntries(child, setting));
  }
  // The entries of Appendix D serve only SGML, and are ignored. Some tools
  // write them in the catalog's own namespace.
  if (SGML_KEYWORDS.has(name.toUpperCase())) return [];
  const form = ENTRY_SYNTAX.get(name) ??
    failUnknown(name, ENTRY_SYNTAX.keys(), node);
  const need = (attribute: string): string =>
    node.get(attribute) ??
      fail("bad-catalog", `<${name}> needs the attribute ${attribute}`, node);
  const [, , key, target] = form;
  return [entry(form, key ? need(key) : "", need(target), setting, node)];
}

function textEntries(
  text: string,
  file: string,
  setting: Setting,
): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  const tokens = tokensOf(text, file);
  for (const { word, place } of tokens) {
    const keyword = word.toUpperCase();
    const argument = (): string =>
      tokens.next().value?.word ??
        fail("bad-catalog", `${keyword} lacks an argument`, place);
    if (keyword === "BASE") {
      setting = { ...setting, base: urlOf(argument(), setting.base, place) };
    } else if (keyword === "OVERRIDE") {
      setting = { ...setting, preferPublic: /^yes$/i.test(argument()) };
    } else if (SGML_KEYWORDS.has(keyword)) {
      for (let left = SGML_KEYWORDS.get(keyword)!; left > 0; left--) argument();
    } else {
      const form = ENTRY_SYNTAX.get(KEYWORDS.get(keyword) ?? "") ??
        failUnknown(word, KEYWORDS.keys(), place);
      const key = form[0] === "next" ? "" : argument();
      entries.push(entry(form, key, argument(), setting, place));
    }
  }
  return entries;
}

function* tokensOf(
  text: string,
  file: string,
): Generator<{ word: string; place: Place }, undefined> {
  let line = 1;
  let lineStart = 0;
  const lines = text.replace(/\r\n?/g, "\n");
  for (const found of lines.matchAll(/--.*?--|"[^"]*"|'[^']*'|\S+|\n/gs)) {
    const [token] = found;
    if (token !== "\n" && !token.startsWith("--")) {
      const place = { file, line, column: found.index - lineStart + 1 };
      yield { word: token.replace(/^(["'])(.*)\1$/s, "$2"), place };
    }
    if (token.includes("\n")) {
      line += token.split("\n").length - 1;
      lineStart = found.index + token.lastIndexOf("\n") + 1;
    }
  }
}

function entry(
  [action, kind]: EntrySyntax,
  key: string,
  target: string,
  { base, preferPublic }: Setting,
  place: Place,
): CatalogEntry {
  return {
    action,
    kind,
    key: kind ? normalizeIdentifier(kind, key) : key,
    target: urlOf(target, base, place),
    preferPublic,
    place,
  };
}

function urlOf(location: string, base: string, place: Place): string {
  return resolveUrl(location, base) ??
    fail("bad-catalog", `"${location}" is not a valid URL or path`, place);
}

function failUnknown(
  name: string,
  known: Iterable<string>,
  place: Place,
): never {
  const names = [...known];
  const meant = nearest(name, names);
  fail("bad-catalog", `${name} is not a kind of catalog entry`, place, {
    hint: meant ? `Did you mean ${meant}?` : `Use one of ${names.join(", ")}.`,
  });
}
