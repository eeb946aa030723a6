/** `xs:redefine` (Structures §4.2.2). */
import { clark } from "../../xml/names.ts";
import { nearest } from "../../diagnostics/nearest.ts";
import type { SchemaDocument } from "../components.ts";
import { describe } from "../describe.ts";
import { partsOf } from "./copies.ts";
import { draftGlobal, type Global, type Symbols } from "./symbols.ts";

/** Puts each redefinition in its original's place, for every document. */
export function applyRedefinitions(
  document: SchemaDocument,
  symbols: Symbols,
): void {
  for (const { kind, node, target } of document.references) {
    if (kind !== "redefine" || !target) continue;
    for (const child of node.elements) {
      const draft = draftGlobal(child, document);
      if (draft) replace(draft, target, symbols);
    }
  }
}

function replace(draft: Global, target: SchemaDocument, symbols: Symbols) {
  const table = symbols.tableOf(draft);
  const key = clark(draft.name!);
  const original = table.get(key);
  if (original?.kind !== draft.kind) return refuse(draft, target, symbols);
  if (original.document === draft.document || !isIn(original, target)) {
    return symbols.refuseDuplicate(draft, original);
  }
  table.set(key, Object.assign(draft, { redefines: original }));
  symbols.declared.push(draft);
}

function isIn({ document }: Global, target: SchemaDocument): boolean {
  return document === target || partsOf(target).has(document!);
}

function refuse(draft: Global, target: SchemaDocument, symbols: Symbols) {
  const candidates = [...symbols.tableOf(draft).values()]
    .filter((other) => other.kind === draft.kind && isIn(other, target));
  const meant = nearest(
    draft.name!.localName,
    candidates.map(({ name }) => name!.localName),
  );
  symbols.report.error(
    "invalid-redefine",
    `Cannot redefine ${describe(draft)}: ` +
      `the redefined schema has no ${draft.kind} of that name`,
    draft.node,
    {
      hint: meant
        ? `Did you mean "${meant}"?`
        : "Declare a new component outside xs:redefine.",
    },
  );
}
