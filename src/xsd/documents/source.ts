/** Schema documents as they are read, and their references to other files. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { DocumentReference } from "../components.ts";
import type { SchemaReport } from "../report.ts";
import { checkSyntax, type Xsd11Syntax } from "../syntax/check.ts";
import { isXsd, tokenOf } from "../syntax/values.ts";

/** An `xs:schema` element as read, before a chameleon include gives it a namespace. */
export interface SchemaSource {
  readonly url: string;
  /** Equal for all URLs that lead to one file. */
  readonly identity: string;
  readonly node: XmlElement;
  /** Its own target namespace. */
  readonly namespace: string;
  readonly links: readonly Link[];
}

/** An import, include, redefine or override, and what became of it. */
export interface Link {
  readonly kind: DocumentReference["kind"];
  readonly node: XmlElement;
  /** The schemas of the file that it names; a WSDL may hold several. */
  targets?: readonly SchemaSource[];
  /** Why the file could not be loaded. */
  failure?: Diagnostic;
  /** Whether that file is on a host that we are not allowed to fetch from. */
  isRemote?: boolean;
}

/** A link, or the import of a WSDL, that led to no file. */
export interface UnmetReference {
  readonly kind: Link["kind"] | "wsdl";
  readonly node: XmlElement;
  /** The namespace that the file should have. */
  readonly namespace: string;
  /** The URL of the file that holds the reference. */
  readonly base: string;
  /** Where the file is published; missing when no location is given. */
  readonly url?: string;
  readonly failure?: Diagnostic;
  /** Whether another schema, or a built-in one, has the imported namespace. */
  isSupplied?: boolean;
  /** Local files that could each be the user's download of it. */
  ambiguousCopies?: readonly string[];
}

export function isWebUrl(url: string | undefined): url is `http${string}` {
  return url !== undefined && /^https?:/i.test(url);
}

/** Checks a schema's syntax, and lists its links, as yet unfollowed. */
export function sourceOf(
  node: XmlElement,
  { url, identity }: Pick<SchemaSource, "url" | "identity">,
  isNamedByUser: boolean,
  report: SchemaReport,
  xsd11?: Xsd11Syntax,
): SchemaSource {
  checkSyntax(node, isNamedByUser, report, xsd11);
  const links: Link[] = [];
  for (const child of node.elements) {
    const kind = child.localName;
    if (isLinkKind(kind) && isXsd(child, kind)) {
      links.push({ kind, node: child });
    }
  }
  const namespace = tokenOf(node, "targetNamespace") ?? "";
  return { url, identity, node, namespace, links };
}

function isLinkKind(name: string): name is Link["kind"] {
  return name === "import" || name === "include" || name === "redefine" ||
    name === "override";
}

export function importedNamespace(node: XmlElement): string {
  return tokenOf(node, "namespace") ?? "";
}

/**
 * Turns a failure to load a file into a warning, for when the schemas do not need
 * that file.
 */
export function asUnneeded(
  failure: Diagnostic,
  reason = "no name that is used depends on it",
): Diagnostic {
  const message = `${failure.message}; ${reason}`;
  return { ...failure, severity: "warning", message };
}
