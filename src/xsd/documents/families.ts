/** Works out which schema documents are connected by includes and imports. */
import type { SchemaDocument, WsdlDocument } from "../components.ts";
import { importedNamespace, type SchemaSource } from "./source.ts";

/**
 * The files of the schemas that no WSDL holds or reaches, by location or by
 * namespace. A schema inside a WSDL is one whose `node` has a parent.
 */
export function filesOutside(
  wsdls: readonly WsdlDocument[],
  all: readonly SchemaSource[],
): Set<string> {
  const imported = new Set(wsdls.flatMap((it) => [...it.imports.values()]));
  const reached = new Set(
    all.filter(({ node }) => node.parent || imported.has(node)),
  );
  // The set grows as it is walked. A link is an import, include or the like,
  // and has no `targets` if it led to no file.
  for (const { links } of reached) {
    for (const { node, targets } of links) {
      const namespace = importedNamespace(node);
      for (
        const it of targets ?? all.filter((it) => it.namespace === namespace)
      ) {
        reached.add(it);
      }
    }
  }
  return new Set(
    all.filter((it) => !reached.has(it)).map((it) => it.node.file),
  );
}

/** A document and all that it includes or redefines, directly or not. */
export function partsOf(document: SchemaDocument): Set<SchemaDocument> {
  return closure(document, includedBy);
}

/**
 * Maps each document to its family: the documents that are connected to it, in
 * either direction, by references other than imports.
 */
export function familiesOf(
  documents: readonly SchemaDocument[],
): Map<SchemaDocument, ReadonlySet<SchemaDocument>> {
  const neighbours = new Map(documents.map((one) => [one, includedBy(one)]));
  for (const whole of documents) {
    for (const part of includedBy(whole)) neighbours.get(part)!.push(whole);
  }
  const families = new Map<SchemaDocument, ReadonlySet<SchemaDocument>>();
  for (const document of documents) {
    if (families.has(document)) continue;
    const family = closure(document, (member) => neighbours.get(member)!);
    for (const member of family) families.set(member, family);
  }
  return families;
}

function includedBy({ references }: SchemaDocument): SchemaDocument[] {
  return references.flatMap(({ kind, target }) =>
    target && kind !== "import" ? [target] : []
  );
}

function closure(
  start: SchemaDocument,
  next: (document: SchemaDocument) => readonly SchemaDocument[],
): Set<SchemaDocument> {
  const found = new Set([start]);
  for (const document of found) {
    for (const other of next(document)) found.add(other);
  }
  return found;
}
