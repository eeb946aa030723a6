/**
 * Chooses the name of the generated TypeScript module, and the prefix, for each
 * target namespace. `urn:example:orders:1` gets the module `orders`.
 */
import { cached } from "../../collections/cached.ts";
import { XML_NAMESPACE } from "../../xml/names.ts";
import type { SchemaDocument, SchemaSet } from "../../xsd/components.ts";
import { UniqueNames } from "./identifiers.ts";

export interface Namespace {
  readonly uri: string;
  /** The file's name without its extension. */
  readonly module: string;
  /** The prefix that the schemas use for it, or "". */
  readonly prefix: string;
  /** A unique, telling word for it: its prefix, or else one from its URI. */
  readonly label: string;
  /**
   * Whether documents can use it as the default namespace. That needs qualified
   * elements, and a schema that makes it the default or gives it no prefix.
   */
  readonly unprefixed: boolean;
}

/**
 * Module names that a namespace cannot have: those of our other files, and
 * those that Windows refuses.
 */
const RESERVED_MODULES = [
  ...["mod", "descriptor", "con", "prn", "aux", "nul"],
  ...[..."123456789"].flatMap((digit) => [`com${digit}`, `lpt${digit}`]),
];

/** Keeps paths short, however long a namespace's URI is. */
const MAX_MODULE_LENGTH = 60;

/** Prefixes that say nothing about the namespace. */
const ANONYMOUS_PREFIX = /^(?:tns|ns|this|target|s|q|p|n)?\d*$/i;

/**
 * Describes the target namespaces. Those in `first` come first, and the others
 * follow in the order of their documents.
 */
export function namespacesOf(
  schemas: SchemaSet,
  first: readonly string[],
): Namespace[] {
  const documents = new Map<string, SchemaDocument[]>(
    first.map((uri) => [uri, []]),
  );
  for (const document of schemas.documents) {
    cached(documents, document.targetNamespace, () => []).push(document);
  }
  const uris = [...documents.keys()].filter((it) => documents.get(it)!.length);
  const prefixes = prefixesIn(schemas.documents);
  const modules = new UniqueNames(RESERVED_MODULES).claimAll(uris.map(stemsOf));
  const labels = new UniqueNames(["xs"]).claimAll(uris.map((uri, at) => {
    const prefix = prefixes.get(uri) ?? "";
    return ANONYMOUS_PREFIX.test(prefix)
      ? [modules[at]]
      : [prefix, modules[at]];
  }));
  return uris.map((uri, at) => {
    const prefix = prefixes.get(uri) ?? "";
    const own = documents.get(uri)!;
    const unprefixed = own.every((it) => it.elementsQualified) &&
      (prefix === "" || own[0].node.scope.lookup("") === uri);
    return { uri, module: modules[at], prefix, label: labels[at], unprefixed };
  });
}

/**
 * The best prefix for each namespace. A meaningful prefix beats one like `tns`,
 * and after that the namespace's own schema beats others.
 */
function prefixesIn(
  documents: readonly SchemaDocument[],
): Map<string, string> {
  const best = new Map([[XML_NAMESPACE, { prefix: "xml", rank: Infinity }]]);
  for (const { node, targetNamespace } of documents) {
    for (const [prefix, uri] of node.scope.inScope()) {
      if (prefix === "") continue;
      const rank = (ANONYMOUS_PREFIX.test(prefix) ? 0 : 2) +
        (uri === targetNamespace ? 1 : 0);
      if (rank > (best.get(uri)?.rank ?? -1)) best.set(uri, { prefix, rank });
    }
  }
  return new Map([...best].map(([uri, { prefix }]) => [uri, prefix]));
}

/**
 * Candidate module names for a namespace: the last meaningful part of its URI,
 * and then that part with the one before it and all after it.
 */
function stemsOf(uri: string): string[] {
  if (uri === "") return ["no-namespace"];
  if (uri === XML_NAMESPACE) return ["xml"];
  const parts = uri.replace(/^[a-z]+:(\/\/(www\.)?)?|\.(xsd|wsdl)$/gi, "")
    .split(/[/:#?]/).map(kebab).filter(Boolean);
  const at = parts.findLastIndex((part) =>
    /[a-z]{2}/.test(part) &&
    !/^(xsd|ns|xml|schemas?|main|ver.?\d.*)$/.test(part)
  );
  if (at < 0) return [["ns", ...parts].join("-").slice(0, MAX_MODULE_LENGTH)];
  return [parts.slice(at, at + 1), parts.slice(Math.max(0, at - 1))]
    .map((chosen) => chosen.join("-").slice(0, MAX_MODULE_LENGTH));
}

/** Lower-case ASCII, so that every file system tells the names apart. */
function kebab(text: string): string {
  const words = text.normalize("NFD").replace(/\p{M}/gu, "")
    .match(/[A-Z]?[a-z]+\d*|[A-Z]+(?![a-z])\d*|\d+/g) ?? [];
  return words.join("-").toLowerCase();
}
