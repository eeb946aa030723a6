/**
 * The symbol spaces of a schema set (Structures §2.5). A global component is
 * entered as a "draft": it has its name, and is filled in from its XML later.
 */
import { clark, type QName, XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { XsdVersion } from "../../datatypes/datatype.ts";
import { builtinTypeIn } from "../builtins.ts";
import type {
  AttributeDeclaration,
  AttributeGroup,
  ElementDeclaration,
  GroupDefinition,
  IdentityConstraint,
  Notation,
  SchemaDocument,
  TypeDefinition,
} from "../components.ts";
import { builtInDocument } from "../documents/built-in.ts";
import type { Overrides } from "../documents/overrides.ts";
import { tokenOf } from "../syntax/values.ts";
import {
  draftAttribute,
  draftAttributeGroup,
  draftComplexType,
  draftElement,
  draftGroup,
  draftSimpleType,
} from "./drafts.ts";
import type { Duplicates } from "./duplicates.ts";

export interface Spaces {
  types: TypeDefinition;
  elements: ElementDeclaration;
  attributes: AttributeDeclaration;
  groups: GroupDefinition;
  attributeGroups: AttributeGroup;
  notations: Notation;
  identityConstraints: IdentityConstraint;
}

export type Space = keyof Spaces;
export type Global = Spaces[Space];

const SPACE_OF: Readonly<Record<Global["kind"], Space>> = {
  simpleType: "types",
  complexType: "types",
  element: "elements",
  attribute: "attributes",
  group: "groups",
  attributeGroup: "attributeGroups",
  notation: "notations",
  identityConstraint: "identityConstraints",
};

export class Symbols {
  /** Each is keyed by `clark(name)`, which is `{namespace}localName`. */
  readonly tables: { readonly [S in Space]: Map<string, Spaces[S]> } = {
    types: new Map(),
    elements: new Map(),
    attributes: new Map(),
    groups: new Map(),
    attributeGroups: new Map(),
    notations: new Map(),
    identityConstraints: new Map(),
  };
  /** The top-level drafts, which are still to be read. */
  readonly declared: Global[] = [];
  /** The namespaces for which `supply` has been called. */
  readonly #supplied = new Set<string>();

  constructor(
    readonly documents: SchemaDocument[],
    readonly duplicates: Duplicates,
    readonly overrides: Overrides | undefined,
    readonly version: XsdVersion,
  ) {}

  find<S extends Space>(space: S, name: QName): Spaces[S] | undefined {
    if (space === "types" && name.namespace === XSD_NAMESPACE) {
      const builtin = builtinTypeIn(this.version, name.localName);
      if (builtin) return builtin as Spaces[S];
    }
    const table = this.tables[space];
    const found = table.get(clark(name));
    if (found || !this.supply(name.namespace)) return found;
    return table.get(clark(name));
  }

  /**
   * Declares the components of a namespace for which we have a schema built in,
   * such as `xml:` or SOAP encoding. The user's own declarations win. Returns
   * false if there is no such schema, or it was supplied before.
   */
  supply(namespace: string): boolean {
    if (this.#supplied.has(namespace)) return false;
    this.#supplied.add(namespace);
    const document = builtInDocument(namespace);
    if (!document) return false;
    this.documents.push(document);
    this.declareAllIn(document);
    return true;
  }

  /**
   * The children of an `xs:schema` or `xs:redefine`, with each overridden one
   * replaced by its override.
   */
  declarationsIn(
    parent: XmlElement,
    document: SchemaDocument,
  ): readonly XmlElement[] {
    return this.overrides?.declarationsIn(parent, document) ?? parent.elements;
  }

  declareAllIn(document: SchemaDocument): void {
    for (const node of this.declarationsIn(document.node, document)) {
      const draft = draftGlobal(node, document);
      if (!draft || isBuiltinType(draft, this.version)) continue;
      if (this.enter(draft)) this.declared.push(draft);
    }
  }

  /** Adds a component to its table. Returns false when the name is taken. */
  enter(component: Global): boolean {
    const table = this.tableOf(component);
    const key = clark(component.name!);
    const first = table.get(key);
    if (first) this.duplicates.judge(component, first);
    else table.set(key, component);
    return !first;
  }

  tableOf(component: Global): Map<string, Global> {
    return this.tables[SPACE_OF[component.kind]];
  }
}

/** Undefined for a child of `xs:schema` that declares nothing. */
export function draftGlobal(
  node: XmlElement,
  document: SchemaDocument,
): Global | undefined {
  const localName = tokenOf(node, "name");
  if (localName === undefined) return undefined;
  const name = { namespace: document.targetNamespace, localName };
  switch (node.localName) {
    case "element":
      return draftElement(node, document, name);
    case "complexType":
      return draftComplexType(node, document, name);
    case "simpleType":
      return draftSimpleType(node, document, name);
    case "attribute":
      return draftAttribute(node, document, name);
    case "group":
      return draftGroup(node, document, name);
    case "attributeGroup":
      return draftAttributeGroup(node, document, name);
    case "notation":
      return { kind: "notation", node, document, name };
  }
}

/**
 * The schema for schemas declares the built-in types too. Those declarations are
 * ignored in favour of ours.
 */
function isBuiltinType({ kind, name }: Global, version: XsdVersion): boolean {
  return name!.namespace === XSD_NAMESPACE && SPACE_OF[kind] === "types" &&
    builtinTypeIn(version, name!.localName) !== undefined;
}
