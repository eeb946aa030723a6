/** Reads xjc's binding files for DTDs, whose format is older than JAXB's for schemas. */
import {
  type Diagnostic,
  error,
  hasErrors,
  related,
} from "../../diagnostics/diagnostic.ts";
import type { Loader } from "../../xml/loader.ts";
import { loadOrFail } from "../../xml/locate.ts";
import { readTree, type XmlElement } from "../../xml/tree.ts";
import {
  isJavaIdentifier,
  isQualifiedName,
  isTypeName,
} from "../names/identifiers.ts";
import { checkVocabulary, keywordOf, ROOT } from "./vocabulary.ts";

/** The checked declarations of all the files. Those that have a name are keyed by it. */
export interface DtdBindings {
  /** The root of the first file; missing when there is none. */
  readonly root?: XmlElement;
  readonly options?: XmlElement;
  readonly serializable?: XmlElement;
  readonly superClass?: XmlElement;
  readonly elements: ReadonlyMap<string, XmlElement>;
  readonly interfaces: ReadonlyMap<string, XmlElement>;
  /** The top-level `conversion` and `enumeration` elements. */
  readonly conversions: ReadonlyMap<string, XmlElement>;
}

/**
 * The attributes whose values end up in Java source. Each row holds the
 * element, the attribute, a test of the value, and the noun for the error.
 */
const JAVA_NAMES: readonly [
  string,
  string,
  (text: string) => boolean,
  string,
][] = [
  ["element", "class", isJavaIdentifier, "class name"],
  [
    "attribute",
    "property",
    (text) => isJavaIdentifier(`get${text}`),
    "property name",
  ],
  ["interface", "name", isJavaIdentifier, "interface name"],
  ["enumeration", "name", isJavaIdentifier, "class name"],
  ["conversion", "type", isTypeName, "type"],
  ["conversion", "parse", isMethodName, "method name"],
  ["conversion", "print", isMethodName, "method name"],
  ["xjc:superClass", "name", isQualifiedName, "class name"],
  ["xjc:serializable", "uid", isLong, "long"],
];

/** Throws a `DiagnosticError` for a file that cannot be read. */
export async function readDtdBindings(
  urls: readonly string[],
  loader: Loader,
): Promise<{ bindings?: DtdBindings; diagnostics: Diagnostic[] }> {
  const roots: XmlElement[] = [];
  for (const url of urls) {
    roots.push(await readTree(await loadOrFail(url, loader), loader));
  }
  const diagnostics = roots.flatMap((root) =>
    keywordOf(root) === ROOT
      ? [...checkVocabulary(root), ...checkJavaNames(root)]
      : notForDtds(root)
  );
  if (hasErrors(diagnostics)) return { diagnostics };
  const all = roots.flatMap(({ elements }) => elements);
  const index = (keywords: string[], keyOf = nameOf): Map<string, XmlElement> =>
    indexed(
      all.filter((node) => keywords.includes(keywordOf(node))),
      keyOf,
      diagnostics,
    );
  const only = (keyword: string) => index([keyword], () => "").get("");
  const bindings = {
    root: roots[0],
    options: only("options"),
    serializable: only("xjc:serializable"),
    superClass: only("xjc:superClass"),
    elements: index(["element"]),
    interfaces: index(["interface"]),
    conversions: index(["conversion", "enumeration"]),
  };
  return hasErrors(diagnostics) ? { diagnostics } : { bindings, diagnostics };
}

/** An attribute's value without the white space around it. */
export function valueOf(
  node: XmlElement | undefined,
  attribute: string,
): string | undefined {
  return node?.get(attribute)?.trim();
}

export function nameOf(node: XmlElement): string {
  return valueOf(node, "name") ?? "";
}

/** The words of an attribute's value. */
export function listOf(node: XmlElement, attribute: string): string[] {
  return valueOf(node, attribute)?.split(/\s+/) ?? [];
}

export function childrenOf(
  node: XmlElement | undefined,
  ...keywords: string[]
): XmlElement[] {
  return node?.elements.filter((child) =>
    keywords.includes(keywordOf(child))
  ) ?? [];
}

function indexed(
  nodes: readonly XmlElement[],
  keyOf: (node: XmlElement) => string,
  diagnostics: Diagnostic[],
): Map<string, XmlElement> {
  const byKey = new Map<string, XmlElement>();
  for (const node of nodes) {
    const key = keyOf(node);
    const first = byKey.get(key);
    if (!first) byKey.set(key, node);
    else {
      const message = `<${keywordOf(node)}${
        key && ` name="${key}"`
      }> is given twice`;
      diagnostics.push(error("invalid-binding", message, node, {
        hint: "Merge the two.",
        related: [related("The first is here", first)],
      }));
    }
  }
  return byKey;
}

function checkJavaNames(node: XmlElement): Diagnostic[] {
  const found = node.elements.flatMap(checkJavaNames);
  for (const [keyword, attribute, isRight, what] of JAVA_NAMES) {
    if (keyword !== keywordOf(node)) continue;
    // A conversion without a type is named after its type.
    const written = node.attribute(attribute) ??
      (attribute === "type" ? node.attribute("name") : undefined);
    if (!written || isRight(written.value.trim())) continue;
    found.push(
      error(
        "invalid-binding",
        `"${written.value}" is no Java ${what}`,
        written,
      ),
    );
  }
  return found;
}

function isMethodName(text: string): boolean {
  return text === "new" || isQualifiedName(text);
}

function isLong(text: string): boolean {
  return /^-?(0|[1-9]\d*)$/.test(text) &&
    BigInt.asIntN(64, BigInt(text)) === BigInt(text);
}

/** The error for a file whose root is not that of a binding file for a DTD. */
function notForDtds(root: XmlElement): Diagnostic {
  return error(
    "invalid-binding",
    `A binding file for a DTD has the root <${ROOT}>, not <${root.localName}>`,
    root,
    {
      hint:
        "JAXB's bindings for schemas do not apply to a DTD. See docs/reference/dtd.md for its own.",
    },
  );
}
