/**
 * Turns the XML of elements, complex types and particles into components. They
 * share a file because they nest in each other. A `Draft` is a component that
 * is still writable. Each is listed in `context.drafts`, so that a later pass
 * can add what it inherits.
 */
import { splitList } from "../../datatypes/white-space.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { ANY_TYPE } from "../builtins.ts";
import type {
  ComplexType,
  ElementDeclaration,
  GroupDefinition,
  ModelGroup,
  Particle,
  SimpleType,
  Term,
  TypeAlternative,
  TypeDefinition,
} from "../components.ts";
import { childOf, contentOf, flagOf, occursOf } from "../syntax/values.ts";
import type { DocumentContext } from "./context.ts";
import {
  type Draft,
  draftComplexType,
  draftElement,
  draftSimpleType,
} from "./drafts.ts";
import { readOwnAttributes, readValueConstraint } from "./read-attributes.ts";
import { readIdentityConstraints } from "./read-identity.ts";
import {
  deriveFromOriginal,
  readAnonymousSimpleType,
  readFacets,
} from "./read-simple-types.ts";
import { readAssertions, readTest } from "./read-tests.ts";
import { readOpenContent, readWildcard } from "./read-wildcards.ts";

type ParticleOwner = ComplexType | GroupDefinition;

const METHODS = ["extension", "restriction"] as const;
const BLOCKS = [...METHODS, "substitution"] as const;

/** Fills in an element declaration from its node (Structures §3.3.2). */
export function readElement(
  element: Draft<ElementDeclaration>,
  context: DocumentContext,
): void {
  const node = element.node!;
  context.drafts.elements.push(element);
  element.type = readElementType(node, element, context) ?? ANY_TYPE;
  element.nillable = flagOf(node, "nillable") ?? false;
  element.valueConstraint = readValueConstraint(node);
  element.block = context.methods(node, "block", BLOCKS);
  element.identityConstraints = readIdentityConstraints(node, context);
  if (context.isXsd11) {
    if (childOf(node, "alternative")) {
      element.alternatives = readAlternatives(node, element, context);
    }
    if (node.elements.some((child) => child.attribute("ref"))) {
      context.drafts.referringElements.push(element);
    }
  }
  // The remaining properties belong to global elements only.
  if (element.owner) return;
  element.abstract = flagOf(node, "abstract") ?? false;
  element.final = context.methods(node, "final", METHODS);
  if (context.isXsd11) return readHeads(node, element, context);
  element.substitutionHead = context.resolve(
    "elements",
    node,
    "substitutionGroup",
  );
}

/** In XSD 1.1, `substitutionGroup` may list several heads. */
function readHeads(
  node: XmlElement,
  element: Draft<ElementDeclaration>,
  context: DocumentContext,
): void {
  const [first, ...others] = new Set(
    splitList(node.get("substitutionGroup") ?? "")
      .flatMap((text) =>
        context.resolve("elements", node, "substitutionGroup", text) ?? []
      ),
  );
  element.substitutionHead = first;
  if (others.length > 0) element.otherSubstitutionHeads = others;
}

function readAlternatives(
  parent: XmlElement,
  element: ElementDeclaration,
  context: DocumentContext,
): TypeAlternative[] {
  return parent.elements.filter(({ localName }) => localName === "alternative")
    .map((node) => ({
      node,
      document: context.document,
      test: node.attribute("test") && readTest(node, context),
      type: readElementType(node, element, context) ?? ANY_TYPE,
    }));
}

/** The type that the element's own node, or one of its alternatives, gives. */
function readElementType(
  node: XmlElement,
  element: ElementDeclaration,
  context: DocumentContext,
): TypeDefinition | undefined {
  const inline = contentOf(node);
  if (inline?.localName === "simpleType") {
    return readAnonymousSimpleType(inline, element, context);
  }
  if (inline?.localName !== "complexType") {
    return context.resolve("types", node, "type");
  }
  const type = draftComplexType(inline, context.document, undefined, element);
  readComplexType(type, context);
  return type;
}

/**
 * Fills in the properties of a complex type that do not depend on its base
 * (Structures §3.4.2).
 */
export function readComplexType(
  type: Draft<ComplexType>,
  context: DocumentContext,
): void {
  const node = type.node!;
  const wrapper = contentOf(node);
  const hasSimpleContent = wrapper?.localName === "simpleContent";
  const isDerived = hasSimpleContent || wrapper?.localName === "complexContent";
  const body = isDerived ? contentOf(wrapper)! : node;
  type.abstract = flagOf(node, "abstract") ?? false;
  type.final = context.methods(node, "final", METHODS);
  type.block = context.methods(node, "block", METHODS);
  if (isDerived) type.base = context.resolve("types", body, "base") ?? ANY_TYPE;
  if (body.localName === "extension") type.derivation = "extension";
  if (type.redefines) deriveFromOriginal(type, type.redefines, context);
  // The particle, if any, is the first child after annotation and open content.
  const first = childOf(body, "openContent")
    ? body.elements.filter(({ localName }) => localName !== "annotation")[1]
    : contentOf(body);
  if (context.isXsd11 && childOf(body, "assert")) {
    type.assertions = readAssertions(body, context);
  }
  type.ownParticle = first && readParticle(first, type, context);
  context.drafts.complexTypes.set(type, {
    body,
    hasSimpleContent,
    mixed: flagOf(isDerived ? wrapper : node, "mixed") ??
      flagOf(node, "mixed") ?? false,
    prohibited: readOwnAttributes(body, type, context),
    narrowed: hasSimpleContent ? readNarrowed(body, type, context) : undefined,
    openContent: context.isXsd11 ? readOpenContent(body, context) : undefined,
  });
}

/**
 * The anonymous simple type that a restriction of simple content defines, by facets
 * or an inline type.
 */
function readNarrowed(
  body: XmlElement,
  owner: ComplexType,
  context: DocumentContext,
): Draft<SimpleType> | undefined {
  const inline = childOf(body, "simpleType");
  const facets = readFacets(body, context);
  if (!inline && facets.length === 0) return undefined;
  const type = draftSimpleType(body, context.document, undefined, owner);
  if (inline) type.base = readAnonymousSimpleType(inline, type, context);
  type.facets = facets;
  return type;
}

export function readModelGroup(
  node: XmlElement,
  owner: ParticleOwner,
  context: DocumentContext,
): ModelGroup {
  const particles: Particle[] = [];
  for (let i = 0; i < node.elements.length; i++) {
    const particle = readParticle(node.elements[i], owner, context);
    if (particle) particles.push(particle);
  }
  const { document } = context;
  const compositor = node.localName as ModelGroup["compositor"];
  return { kind: "modelGroup", node, document, compositor, particles };
}

/** Undefined when the node is not a particle, or its `ref` does not resolve. */
function readParticle(
  node: XmlElement,
  owner: ParticleOwner,
  context: DocumentContext,
): Particle | undefined {
  const term = readTerm(node, owner, context);
  if (!term) return undefined;
  const min = occursOf(node, "minOccurs");
  const max = occursOf(node, "maxOccurs");
  const { document } = context;
  return { kind: "particle", node, document, min, max, term };
}

function readTerm(
  node: XmlElement,
  owner: ParticleOwner,
  context: DocumentContext,
): Term | undefined {
  switch (node.localName) {
    case "element":
      return node.attribute("ref")
        ? context.resolve("elements", node, "ref")
        : readLocalElement(node, owner, context);
    case "sequence":
    case "choice":
    case "all":
      return readModelGroup(node, owner, context);
    case "group":
      return context.resolve("groups", node, "ref");
    case "any":
      return readWildcard(node, context);
  }
}

function readLocalElement(
  node: XmlElement,
  owner: ParticleOwner,
  context: DocumentContext,
): ElementDeclaration {
  const { document } = context;
  const name = context.localName(node, document.elementsQualified);
  const element = draftElement(node, document, name, owner);
  readElement(element, context);
  return element;
}
