/** Reads attributes, their groups and wildcards (Structures §3.2, §3.6, §3.10). */
import { splitList } from "../../datatypes/white-space.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type {
  AttributeDeclaration,
  AttributeGroup,
  AttributeUse,
  ComplexType,
  SchemaDocument,
  ValueConstraint,
  Wildcard,
} from "../components.ts";
import { tokenOf } from "../syntax/values.ts";
import type { DocumentContext } from "./context.ts";
import { type Draft, draftAttribute, NONE } from "./drafts.ts";
import { simpleTypeOf } from "./read-simple-types.ts";

export function readAttribute(
  attribute: Draft<AttributeDeclaration>,
  context: DocumentContext,
): void {
  attribute.type = simpleTypeOf(attribute.node!, "type", attribute, context);
  attribute.valueConstraint = readValueConstraint(attribute.node!);
  context.drafts.attributes.push(attribute);
}

/**
 * Gives the owner its own attributes and, for now, its local wildcard as its
 * `attributeWildcard`. Returns the prohibited uses.
 */
export function readOwnAttributes(
  body: XmlElement,
  owner: Draft<ComplexType | AttributeGroup>,
  context: DocumentContext,
): readonly AttributeUse[] {
  const own: (AttributeUse | AttributeGroup)[] = [];
  let prohibited: readonly AttributeUse[] = NONE;
  for (const node of body.elements) {
    if (node.localName === "attribute") {
      const use = readUse(node, owner, context);
      if (!use) continue;
      if (tokenOf(node, "use") !== "prohibited") own.push(use);
      else prohibited = [...prohibited, use];
    } else if (node.localName === "attributeGroup") {
      const group = context.resolve("attributeGroups", node, "ref");
      if (group) own.push(group);
    } else if (node.localName === "anyAttribute") {
      owner.attributeWildcard = readWildcard(node, context.document);
    }
  }
  owner.ownAttributes = own;
  return prohibited;
}

export function readValueConstraint(
  node: XmlElement,
): ValueConstraint | undefined {
  const fixed = node.get("fixed");
  const value = fixed ?? node.get("default");
  if (value === undefined) return undefined;
  const kind = fixed === undefined ? "default" : "fixed";
  return { kind, value, scope: node.scope };
}

export function readWildcard(
  node: XmlElement,
  document: SchemaDocument,
): Wildcard {
  const value = tokenOf(node, "namespace") ?? "##any";
  const own = document.targetNamespace;
  const listed = value === "##any"
    ? []
    : value === "##other"
    ? ["", own]
    : splitList(value).map((item) =>
      item === "##targetNamespace" ? own : item === "##local" ? "" : item
    );
  const processContents = tokenOf(node, "processContents") ?? "strict";
  return {
    kind: "wildcard",
    node,
    document,
    mode: value === "##any" || value === "##other" ? "except" : "only",
    namespaces: [...new Set(listed)],
    processContents: processContents as Wildcard["processContents"],
  };
}

function readUse(
  node: XmlElement,
  owner: ComplexType | AttributeGroup,
  context: DocumentContext,
): AttributeUse | undefined {
  const isReference = node.attribute("ref") !== undefined;
  const declaration = isReference
    ? context.resolve("attributes", node, "ref")
    : readLocalAttribute(node, owner, context);
  if (!declaration) return undefined;
  const use: AttributeUse = {
    kind: "attributeUse",
    node,
    document: context.document,
    declaration,
    required: tokenOf(node, "use") === "required",
    valueConstraint: isReference
      ? readValueConstraint(node)
      : declaration.valueConstraint,
  };
  if (isReference) context.drafts.attributeReferences.push(use);
  return use;
}

function readLocalAttribute(
  node: XmlElement,
  owner: ComplexType | AttributeGroup,
  context: DocumentContext,
): AttributeDeclaration {
  const { document } = context;
  const name = context.localName(node, document.attributesQualified);
  const attribute = draftAttribute(node, document, name, owner);
  readAttribute(attribute, context);
  return attribute;
}
