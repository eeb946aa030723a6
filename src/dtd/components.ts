/**
 * Turns a DTD's declarations into XML Schema components (`c`), so that the
 * validator and the generators need no second model. `<!ELEMENT a (b, c*)>`
 * becomes a global element whose anonymous type is a sequence, and its ATTLIST
 * becomes that type's attribute uses. A `Naming` gives each name that the DTD
 * writes its namespace, if any.
 */
import type { Place } from "../diagnostics/diagnostic.ts";
import { cached } from "../collections/cached.ts";
import type {
  AttributeDefinition,
  ContentParticle,
  ElementType,
} from "../xml/dtd/declarations.ts";
import { clark, type QName } from "../xml/names.ts";
import { NamespaceScope } from "../xml/scope.ts";
import { ANY_ELEMENT, ANY_TYPE, builtinType } from "../xsd/builtins.ts";
import type * as c from "../xsd/components.ts";
import type { Naming } from "./namespaces.ts";
import { addDocumentation, nodeAt } from "./origins.ts";
import type { DtdFile } from "./read.ts";
import type { DtdDocument } from "./written-names.ts";

type DtdDraft<Component> = {
  -readonly [Key in keyof Component]: Component[Key];
};
type DtdContent = Pick<
  c.ComplexType,
  "contentKind" | "simpleType" | "particle"
>;

const NOTHING: ReadonlySet<never> = new Set();
const STRING = builtinType("string");

/** Stands in for a prefixed name whose namespace the DTD does not give. */
const ANY_NAMESPACE: c.Wildcard = {
  kind: "wildcard",
  mode: "except",
  namespaces: [""],
  processContents: "skip",
};

/**
 * Every element is global and has a type of its own. An element that is
 * mentioned but not declared is abstract, since no valid document can hold it
 * (XML 1.0 §3).
 */
export function componentsOf(dtd: DtdFile, naming: Naming): c.SchemaSet {
  return new ComponentBuilder(dtd, naming).build();
}

class ComponentBuilder {
  readonly #documents = new Map<string, DtdDocument>();
  readonly #elements = new Map<string, DtdDraft<c.ElementDeclaration>>();
  readonly #scope: NamespaceScope;

  constructor(readonly dtd: DtdFile, readonly naming: Naming) {
    const prefixes = [...naming.prefixes].filter(([prefix]) =>
      prefix !== "xml"
    );
    this.#scope = new NamespaceScope(NamespaceScope.ROOT, new Map(prefixes));
  }

  build(): c.SchemaSet {
    const { elements, attributes } = this.dtd.declarations;
    const declared = new Map<DtdDraft<c.ElementDeclaration>, ElementType>();
    for (const type of elements) {
      const element = this.#element(type.name, type.place);
      if (element && !declared.has(element)) declared.set(element, type);
    }
    for (const [element, type] of declared) {
      element.abstract = false;
      if (element.node) addDocumentation(element.node, type.comment);
      element.type = this.#type(
        element,
        type.name,
        this.#content(element, type),
      );
    }
    // An ATTLIST may name an element that has no ELEMENT declaration.
    for (const [name, { byName }] of attributes) {
      const [first] = byName.values();
      const element = this.#element(name, first.place);
      if (element?.abstract) element.type = this.#type(element, name, ANY_TYPE);
    }
    return {
      documents: [...this.#documents.values()],
      elements: this.#elements,
      types: new Map(),
      attributes: new Map(),
      groups: new Map(),
      attributeGroups: new Map(),
      notations: new Map(),
    };
  }

  /**
   * A schema document has only one target namespace, so a DTD becomes one
   * document for each namespace that it uses.
   */
  #document(targetNamespace: string): DtdDocument {
    const { url, identity, file, declarations } = this.dtd;
    return cached(this.#documents, targetNamespace, () => ({
      url,
      identity,
      node: nodeAt("schema", { file }, this.#scope),
      targetNamespace,
      elementsQualified: true,
      attributesQualified: false,
      builtIn: false,
      references: [],
      declarations,
      writtenNames: new Map(),
    }));
  }

  #origin(localName: string, place: Place, { document }: c.Origin): c.Origin {
    return {
      node: nodeAt(localName, place, this.#scope, document?.node),
      document,
    };
  }

  /**
   * Finds or creates the element. It stays abstract until `build` meets its
   * declaration. Undefined when its namespace is unknown.
   */
  #element(
    written: string,
    place: Place,
  ): DtdDraft<c.ElementDeclaration> | undefined {
    const name = this.naming.elementName(written, place);
    const known = name && this.#elements.get(clark(name));
    if (!name || known) return known;
    const document = this.#document(name.namespace);
    const element: DtdDraft<c.ElementDeclaration> = {
      kind: "element",
      name,
      ...this.#origin("element", place, { document }),
      type: ANY_TYPE,
      nillable: false,
      abstract: true,
      substitutionMembers: [],
      block: NOTHING,
      final: NOTHING,
      identityConstraints: [],
    };
    this.#elements.set(clark(name), element);
    document.writtenNames.set(element, written);
    return element;
  }

  #content(element: c.Origin, { content, group }: ElementType): DtdContent {
    if (content === "EMPTY") return { contentKind: "empty" };
    // `ANY` has no group, and `(#PCDATA)` has an empty one.
    if (!group) return { contentKind: "mixed", particle: anyDeclared(element) };
    if (group.particles.length === 0) {
      return { contentKind: "simple", simpleType: STRING };
    }
    const contentKind = content === "mixed" ? "mixed" : "elementOnly";
    return { contentKind, particle: this.#particle(group, element) };
  }

  #particle(written: ContentParticle, owner: c.Origin): c.Particle {
    const { occurrence, place } = written;
    const origin = this.#origin(
      "name" in written ? "element" : written.compositor,
      place,
      owner,
    );
    const term: c.Term = "name" in written
      ? this.#element(written.name, place) ?? { ...ANY_NAMESPACE, ...origin }
      : {
        kind: "modelGroup",
        compositor: written.compositor,
        particles: written.particles.map((one) => this.#particle(one, owner)),
        ...origin,
      };
    const min = occurrence === "?" || occurrence === "*" ? 0 : 1;
    const max = occurrence === "+" || occurrence === "*" ? Infinity : 1;
    return { kind: "particle", min, max, term, ...origin };
  }

  #type(
    owner: c.ElementDeclaration,
    written: string,
    { contentKind, simpleType, particle }: DtdContent,
  ): c.TypeDefinition {
    const uses: c.AttributeUse[] = [];
    const type: DtdDraft<c.ComplexType> = {
      kind: "complexType",
      owner,
      node: owner.node,
      document: owner.document,
      base: simpleType ?? ANY_TYPE,
      derivation: simpleType ? "extension" : "restriction",
      abstract: false,
      final: NOTHING,
      block: NOTHING,
      contentKind,
      simpleType,
      particle,
      ownParticle: particle,
      attributeUses: uses,
      ownAttributes: uses,
    };
    const definitions = this.dtd.declarations.attributes.get(written)?.byName;
    for (const definition of definitions?.values() ?? []) {
      const name = this.naming.attributeName(
        written,
        definition.name,
        definition.place,
      );
      // An attribute of an unknown namespace becomes a wildcard. An "implied"
      // one, such as `xmlns`, needs no declaration in a schema.
      if (name === undefined) {
        type.ownAttributeWildcard = ANY_NAMESPACE;
        type.attributeWildcard = type.ownAttributeWildcard;
      } else if (name !== "implied") {
        uses.push(this.#use(name, definition, type));
      }
    }
    const isText = uses.length === 0 && !type.attributeWildcard;
    return simpleType && isText ? simpleType : type;
  }

  #use(
    name: QName,
    definition: AttributeDefinition,
    owner: c.ComplexType,
  ): c.AttributeUse {
    const { keyword, defaultValue, place } = definition;
    const origin = this.#origin("attribute", place, owner);
    const valueConstraint = defaultValue === undefined ? undefined : {
      kind: keyword === "#FIXED" ? "fixed" as const : "default" as const,
      value: defaultValue,
      scope: this.#scope,
    };
    const declaration: DtdDraft<c.AttributeDeclaration> = {
      kind: "attribute",
      name,
      owner,
      type: STRING,
      valueConstraint,
      ...origin,
    };
    declaration.type = attributeType(definition, declaration);
    const required = keyword === "#REQUIRED";
    return {
      kind: "attributeUse",
      declaration,
      required,
      valueConstraint,
      ...origin,
    };
  }
}

/** `ANY` allows text and every declared element. */
function anyDeclared({ node, document }: c.Origin): c.Particle {
  const origin = { kind: "particle", node, document } as const;
  const term = {
    ...ANY_ELEMENT,
    processContents: "strict",
    node,
    document,
  } as const;
  const particles = [{ ...origin, min: 0, max: Infinity, term }];
  return {
    ...origin,
    min: 1,
    max: 1,
    term: {
      kind: "modelGroup",
      compositor: "sequence",
      particles,
      node,
      document,
    },
  };
}

function attributeType(
  { type, values = [] }: AttributeDefinition,
  owner: c.AttributeDeclaration,
): c.SimpleType {
  if (type === "CDATA") return STRING;
  if (type !== "enumeration" && type !== "NOTATION") return builtinType(type);
  return enumerationOf([...new Set(values)], owner, owner);
}

export function enumerationOf(
  values: readonly string[],
  { node, document }: c.Origin,
  owner?: c.AttributeDeclaration,
): c.SimpleType {
  return {
    kind: "simpleType",
    owner,
    node,
    document,
    base: builtinType("NMTOKEN"),
    derivation: "restriction",
    variety: "atomic",
    facets: values.map((value) => (
      {
        kind: "facet",
        name: "enumeration",
        value,
        fixed: false,
        node,
        document,
      }
    )),
    datatype: { base: "NMTOKEN", enumeration: values },
    final: NOTHING,
  };
}
