/**
 * Turns schema documents into components. Every global component is first
 * declared as an empty, writable "draft", so that references resolve in any
 * order. Then each draft is filled in from its XML element.
 */
import { cached } from "../../collections/cached.ts";
import { XML_NAMESPACE } from "../../xml/names.ts";
import type {
  AttributeGroup,
  GroupDefinition,
  Origin,
  SchemaDocument,
} from "../components.ts";
import { describe } from "../describe.ts";
import { importedNamespace } from "../documents/source.ts";
import { contentOf, occursOf } from "../syntax/values.ts";
import { excludingAttribute } from "../syntax/versions.ts";
import type { Build } from "./build.ts";
import { DocumentContext } from "./context.ts";
import type { Draft } from "./drafts.ts";
import { readAttribute, readOwnAttributes } from "./read-attributes.ts";
import {
  readComplexType,
  readElement,
  readModelGroup,
} from "./read-content.ts";
import {
  resolveConstraintReferences,
  resolveKeyReference,
} from "./read-identity.ts";
import { readSimpleType } from "./read-simple-types.ts";
import { applyRedefinitions } from "./redefine.ts";
import type { Global } from "./symbols.ts";

type GroupDraft = Draft<GroupDefinition> | Draft<AttributeGroup>;

/**
 * `leavesFirst` lists each document after those that it refers to, so that a
 * redefinition of a redefinition is applied last.
 */
export function readComponents(
  leavesFirst: readonly SchemaDocument[],
  build: Build,
): void {
  const { symbols, drafts } = build;
  for (const document of symbols.documents) symbols.declareAllIn(document);
  for (const document of leavesFirst) applyRedefinitions(document, build);
  // Our built-in schema stands in for a missing xml.xsd.
  if (leavesFirst.some(lacksXmlSchema)) symbols.supply(XML_NAMESPACE);

  const contexts = new Map<SchemaDocument, DocumentContext>();
  const contextOf = (origin: Origin): DocumentContext => {
    // Only built-in components lack a document, and those are never read.
    const document = origin.document!;
    return cached(
      contexts,
      document,
      () => new DocumentContext(document, build),
    );
  };
  // The default attribute group must exist, even if no type uses it.
  for (const document of build.report.version === "1.1" ? leavesFirst : []) {
    // A `vc:` attribute may have hidden the whole document.
    if (
      document.node.elements.length === 0 &&
      excludingAttribute(document.node, build.report)
    ) continue;
    contextOf({ document }).resolve(
      "attributeGroups",
      document.node,
      "defaultAttributes",
    );
  }
  for (const draft of symbols.declared) readGlobal(draft, contextOf(draft));
  for (const element of drafts.referringElements) {
    resolveConstraintReferences(element, contextOf(element));
  }
  for (const constraint of drafts.identityConstraints) {
    if (constraint.category !== "keyref") continue;
    resolveKeyReference(constraint, contextOf(constraint));
  }
}

/** Whether a document imports the `xml:` namespace and got no file for it. */
function lacksXmlSchema({ references }: SchemaDocument): boolean {
  return references.some(({ kind, node, target }) =>
    kind === "import" && !target && importedNamespace(node) === XML_NAMESPACE
  );
}

function readGlobal(draft: Global, context: DocumentContext): void {
  switch (draft.kind) {
    case "element":
      return readElement(draft, context);
    case "complexType":
      return readComplexType(draft, context);
    case "simpleType":
      return readSimpleType(draft, context);
    case "attribute":
      return readAttribute(draft, context);
    case "group":
    case "attributeGroup":
      return draft.redefines
        ? readRedefinedGroup(draft, draft.redefines, context)
        : readGroup(draft, context);
  }
}

function readGroup(draft: GroupDraft, context: DocumentContext): void {
  if (draft.kind === "group") {
    draft.group = readModelGroup(contentOf(draft.node!)!, draft, context);
    context.drafts.groups.push(draft);
  } else {
    readOwnAttributes(draft.node!, draft, context);
    context.drafts.attributeGroups.push(draft);
  }
}

/**
 * Reads a redefined group, in which a reference to its own name means the
 * original (src-redefine.6 and 7).
 */
function readRedefinedGroup(
  draft: GroupDraft,
  original: Global,
  context: DocumentContext,
): void {
  const group = context.build.symbols.find(
    draft.kind === "group" ? "groups" : "attributeGroups",
    draft.name,
  )!;
  context.redefinition = { group, original, uses: [] };
  readGroup(draft, context);
  const [use, second] = context.redefinition.uses;
  context.redefinition = undefined;
  if (!use) return void context.drafts.restrictingGroups.push(draft);
  const isOnce = occursOf(use, "minOccurs") === 1 &&
    occursOf(use, "maxOccurs") === 1;
  if (isOnce && !second) return;
  context.report.violation(
    "invalid-redefine",
    `The redefinition of ${describe(draft)} must use the original exactly once`,
    second ?? use,
    { hint: "Keep one reference to it, with no minOccurs or maxOccurs." },
  );
}
