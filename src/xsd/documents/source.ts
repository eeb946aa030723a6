import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { DocumentReference } from "../components.ts";
import type { Report } from "../report.ts";
import { checkSyntax } from "../syntax/check.ts";
import { isXsd, tokenOf } from "../syntax/values.ts";

/** An `xs:schema` element as read, before a chameleon takes its namespaces. */
export interface SchemaSource {
  readonly url: string;
  readonly identity: string;
  readonly node: XmlElement;
  /** Its own target namespace. */
  readonly namespace: string;
  readonly links: readonly Link[];
}

/** An import, include or redefine, and what became of it. */
export interface Link {
  readonly kind: DocumentReference["kind"];
  readonly node: XmlElement;
  /** The schemas of the file that it names; a WSDL may hold several. */
  targets?: readonly SchemaSource[];
  /** Why the file could not be loaded. */
  failure?: Diagnostic;
}

/** Checks a schema's syntax, and lists its links, as yet unfollowed. */
export function sourceOf(
  node: XmlElement,
  { url, identity }: Pick<SchemaSource, "url" | "identity">,
  isNamedByUser: boolean,
  report: Report,
): SchemaSource {
  checkSyntax(node, isNamedByUser, report);
  const links: Link[] = [];
  for (const child of node.elements) {
    const kind = child.localName;
    if (kind !== "import" && kind !== "include" && kind !== "redefine") {
      continue;
    }
    if (isXsd(child, kind)) links.push({ kind, node: child });
  }
  const namespace = tokenOf(node, "targetNamespace") ?? "";
  return { url, identity, node, namespace, links };
}

export function importedNamespace(node: XmlElement): string {
  return tokenOf(node, "namespace") ?? "";
}
