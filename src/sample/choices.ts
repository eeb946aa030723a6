/**
 * What a sample document may write where the schema has an element or a
 * wildcard: members of a substitution group, subtypes, and made-up names.
 */
import { cached } from "../collections/cached.ts";
import { clark, type QName } from "../xml/names.ts";
import { ANY_TYPE } from "../xsd/builtins.ts";
import type {
  ElementDeclaration,
  SchemaSet,
  TypeDefinition,
  Wildcard,
} from "../xsd/components.ts";
import { baseOf, isDerivedFrom } from "../xsd/derivation.ts";
import { substitutionGroupOf } from "../xsd/substitution.ts";
import { allowsName, allowsNamespace } from "../xsd/wildcards.ts";
import type { Leaf } from "./terms.ts";

/** A namespace that no real schema has (RFC 6963). */
export const FOREIGN_NAMESPACE = "urn:example:other";

const NOTHING: ReadonlySet<never> = new Set();
const wildcardsOfUndeclared = new WeakMap<ElementDeclaration, Wildcard>();

/** Stands in for the declaration of an element that a wildcard matches without one. */
export function undeclaredElement(
  name: QName,
  wildcard: Wildcard,
): ElementDeclaration {
  const element: ElementDeclaration = {
    kind: "element",
    name,
    node: wildcard.node,
    type: ANY_TYPE,
    nillable: false,
    abstract: false,
    substitutionMembers: [],
    block: NOTHING,
    final: NOTHING,
    identityConstraints: [],
  };
  wildcardsOfUndeclared.set(element, wildcard);
  return element;
}

/** The wildcard of an {@link undeclaredElement}. */
export function wildcardOf(element: ElementDeclaration): Wildcard | undefined {
  return wildcardsOfUndeclared.get(element);
}

/** The types that an element can have without `xsi:type`. */
export function selectableTypes(
  { type, alternatives = [] }: ElementDeclaration,
): TypeDefinition[] {
  const types = alternatives.map((alternative) => alternative.type);
  return alternatives.some(({ test }) => !test) ? types : [...types, type];
}

export function isAbstract(type: TypeDefinition): boolean {
  return type.kind === "complexType" && type.abstract;
}

export class Choices {
  readonly #schemas: SchemaSet;
  readonly #elements = new Map<Leaf, readonly ElementDeclaration[]>();
  readonly #subtypes = new Map<ElementDeclaration, TypeDefinition[]>();
  #derived: Map<TypeDefinition, TypeDefinition[]> | undefined;

  constructor(schemas: SchemaSet) {
    this.#schemas = schemas;
  }

  /** The elements to write where a particle has this term. */
  elementsFor(leaf: Leaf): readonly ElementDeclaration[] {
    return cached(
      this.#elements,
      leaf,
      () =>
        leaf.kind === "element"
          ? substitutionGroupOf(leaf).filter(({ abstract }) => !abstract)
          : this.#matching(leaf),
    );
  }

  /** The schema's other types that an `xsi:type` on the element may name. */
  subtypesOf(element: ElementDeclaration): readonly TypeDefinition[] {
    const { type, block, alternatives } = element;
    // An `xsi:type` would have to fit whichever alternative applies.
    if (alternatives?.length) return [];
    const derived = this.#derivedTypes().get(type);
    if (!derived) return [];
    return cached(this.#subtypes, element, () => {
      const own = type.kind === "complexType" ? type.block : [];
      const blocked = new Set([...block, ...own]);
      return derived.filter((it) =>
        !isAbstract(it) && isDerivedFrom(it, type, blocked)
      );
    });
  }

  /**
   * Maps each type that the schemas define to the named types derived from it,
   * directly or not.
   */
  #derivedTypes(): Map<TypeDefinition, TypeDefinition[]> {
    if (this.#derived) return this.#derived;
    const derived = new Map<TypeDefinition, TypeDefinition[]>();
    for (const type of this.#schemas.types.values()) {
      for (let at = baseOf(type); at?.node; at = baseOf(at)) {
        cached(derived, at, () => []).push(type);
      }
    }
    this.#derived = derived;
    return derived;
  }

  /**
   * The elements to write for a wildcard: the global elements that it allows,
   * if it is strict, then a made-up one. A strict wildcard accepts the made-up
   * one only with an `xsi:type`.
   */
  #matching(wildcard: Wildcard): ElementDeclaration[] {
    const { elements } = this.#schemas;
    const declared =
      wildcard.processContents !== "strict" || wildcard.excludesDefined
        ? []
        : [...elements.values()]
          .filter(({ name, abstract }) =>
            !abstract && allowsName(wildcard, name)
          );
    const namespace = wildcard.mode === "only"
      ? wildcard.namespaces[0]
      : FOREIGN_NAMESPACE;
    if (!allowsNamespace(wildcard, namespace)) return declared;
    let name = { namespace, localName: "extension" };
    while (elements.has(clark(name)) || !allowsName(wildcard, name)) {
      name = { namespace, localName: `${name.localName}X` };
    }
    return [...declared, undeclaredElement(name, wildcard)];
  }
}
