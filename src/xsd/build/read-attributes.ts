/**
 * Turns `xs:attribute` and references to attribute groups into components
 * (Structures §3.2 and §3.6). A `Draft` is a component that is still writable,
 * and its `node` is the XML that declares it. Inherited attributes are added in
 * a later pass.
 */
import type { XmlElement } from "../../xml/tree.ts";
import type {
  AttributeDeclaration,
  AttributeGroup,
  AttributeUse,
  ComplexType,
  ValueConstraint,
} from "../components.ts";
import { flagOf, tokenOf } from "../syntax/values.ts";
import type { DocumentContext } from "./context.ts";
import { type Draft, draftAttribute, EMPTY_LIST } from "./drafts.ts";
import { simpleTypeOf } from "./read-simple-types.ts";
import { readWildcard } from "./read-wildcards.ts";

export function readAttribute(
  attribute: Draft<AttributeDeclaration>,
  context: DocumentContext,
): void {
  attribute.type = simpleTypeOf(attribute.node!, "type", attribute, context);
  attribute.valueConstraint = readValueConstraint(attribute.node!);
  if (context.isXsd11) {
    attribute.inheritable = flagOf(attribute.node!, "inheritable");
  }
  context.drafts.attributes.push(attribute);
}

/**
 * Gives the owner the attributes and group references that are written in
 * `body`. Its `attributeWildcard` becomes the local `xs:anyAttribute`, which a
 * later pass combines with those of its groups and base. Returns the prohibited
 * uses.
 */
export function readOwnAttributes(
  body: XmlElement,
  owner: Draft<ComplexType | AttributeGroup>,
  context: DocumentContext,
): readonly AttributeUse[] {
  const own: (AttributeUse | AttributeGroup)[] = [];
  let prohibited: readonly AttributeUse[] = EMPTY_LIST;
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
      owner.attributeWildcard = readWildcard(node, context);
    }
  }
  const defaults = context.isXsd11 && defaultAttributesOf(owner, context);
  if (defaults && !own.includes(defaults)) own.push(defaults);
  owner.ownAttributes = own;
  return prohibited;
}

function defaultAttributesOf(
  { kind, node }: ComplexType | AttributeGroup,
  context: DocumentContext,
): AttributeGroup | undefined {
  if (kind !== "complexType" || !node) return undefined;
  if (flagOf(node, "defaultAttributesApply") === false) return undefined;
  return context.resolve(
    "attributeGroups",
    context.document.node,
    "defaultAttributes",
  );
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
  const use: Draft<AttributeUse> = {
    kind: "attributeUse",
    node,
    document: context.document,
    declaration,
    required: tokenOf(node, "use") === "required",
    valueConstraint: isReference
      ? readValueConstraint(node)
      : declaration.valueConstraint,
  };
  if (context.isXsd11) use.inheritable = flagOf(node, "inheritable");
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
