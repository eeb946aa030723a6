// Compares two loaded versions of a schema set: first the documents that they
// accept, then the code that they generate. `judge` decides which of the
// changes fail the comparison.
import { diffSchemaSets } from "../../diff/diff.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import type { LoadResult } from "../../xsd/load.ts";
import type { DiffSettings } from "../options/diff.ts";
import { judge, type SchemaDiff } from "./changes.ts";

export async function compareLoaded(
  before: LoadResult,
  after: LoadResult,
  settings: DiffSettings,
): Promise<SchemaDiff> {
  const distinct = new Map(
    [...before.diagnostics, ...after.diagnostics]
      .map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]),
  );
  const ofLoading = [...distinct.values()];
  if (!before.schemas || !after.schemas) {
    return { ok: false, changes: [], diagnostics: ofLoading };
  }
  const sets = [before.schemas, after.schemas] as const;
  const found = await diffSchemaSets(sets);
  const { changes, diagnostics } =
    found.changes.size === 0 && areWrittenAlike(...sets)
      ? { changes: [], diagnostics: [] }
      : await (await import("./code-effects.ts")).addCodeEffects(sets, found);
  const judged = judge(changes, settings);
  return {
    ...judged,
    diagnostics: [...ofLoading, ...diagnostics, ...judged.diagnostics],
  };
}

/**
 * Whether the documents have the same elements and attributes. Schemas that
 * differ only in text, such as documentation, give the same classes and types,
 * so no code need be generated to compare them.
 */
function areWrittenAlike(a: SchemaSet, b: SchemaSet): boolean {
  return a.documents.length === b.documents.length &&
    a.documents.every(({ node }, i) => areAlike(node, b.documents[i].node));
}

function areAlike(a: XmlElement, b: XmlElement): boolean {
  const isSame = a.localName === b.localName && a.namespace === b.namespace &&
    a.attributes.length === b.attributes.length &&
    a.elements.length === b.elements.length;
  if (!isSame || prefixesOf(a) !== prefixesOf(b)) return false;
  for (let i = 0; i < a.attributes.length; i++) {
    const [own, other] = [a.attributes[i], b.attributes[i]];
    const isEqual = own.localName === other.localName &&
      own.namespace === other.namespace && own.value === other.value;
    if (!isEqual) return false;
  }
  for (let i = 0; i < a.elements.length; i++) {
    if (!areAlike(a.elements[i], b.elements[i])) return false;
  }
  return true;
}

/**
 * The prefixes in scope, as text, where they may differ from the parent's. They
 * decide what a value such as `type="p:T"` refers to.
 */
function prefixesOf({ localName, parent, scope }: XmlElement): string {
  // In a WSDL, a schema also inherits prefixes from elements that are not compared.
  const isInherited = scope === parent?.scope && localName !== "schema";
  return isInherited ? "" : JSON.stringify([...scope.inScope()]);
}
