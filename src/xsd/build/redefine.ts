/**
 * Applies `xs:redefine` to the tables of global names (Structures §4.2.2). A
 * "draft" is a component that has its name, but is yet to be read from its XML.
 */
import { didYouMean } from "../../diagnostics/nearest.ts";
import { clark } from "../../xml/names.ts";
import type { SchemaDocument } from "../components.ts";
import { describe } from "../describe.ts";
import { partsOf } from "../documents/families.ts";
import type { Build } from "./build.ts";
import { draftGlobal, type Global } from "./symbols.ts";

/**
 * Puts each of a document's redefinitions in its original's place. The tables
 * are shared, so every document then sees the redefinition.
 */
export function applyRedefinitions(
  document: SchemaDocument,
  build: Build,
): void {
  for (const { kind, node, target } of document.references) {
    if (kind !== "redefine" || !target) continue;
    for (
      const child of build.symbols.declarationsIn(node, document)
    ) {
      const draft = draftGlobal(child, document);
      if (draft) replace(draft, target, build);
    }
  }
}

/**
 * `target` is the document that the `xs:redefine` names. The original must come
 * from there, or from a document that it includes.
 */
function replace(draft: Global, target: SchemaDocument, build: Build): void {
  const { symbols } = build;
  const table = symbols.tableOf(draft);
  const key = clark(draft.name!);
  const original = table.get(key);
  if (original?.kind !== draft.kind) return refuse(draft, target, build);
  const home = original.document!;
  const isInTarget = home === target || partsOf(target).has(home);
  if (home === draft.document || !isInTarget) {
    return symbols.duplicates.refuse(draft, original);
  }
  table.set(key, Object.assign(draft, { redefines: original }));
  symbols.declared.push(draft);
}

function refuse(draft: Global, target: SchemaDocument, build: Build): void {
  const parts = partsOf(target);
  const candidates = [...build.symbols.tableOf(draft).values()]
    .filter(({ kind, document }) => kind === draft.kind && parts.has(document!))
    .map(({ name }) => name!.localName);
  build.report.error(
    "invalid-redefine",
    `Cannot redefine ${describe(draft)}: ` +
      `the redefined schema has no ${draft.kind} of that name`,
    draft.node,
    {
      hint: didYouMean(draft.name!.localName, candidates) ??
        "Declare a new component outside xs:redefine.",
    },
  );
}
