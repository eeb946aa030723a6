/**
 * Works out the global types, elements and attributes of the schemas that are
 * derived from annotated classes. A class's "home" is the namespace of the
 * schema in which its type is written.
 *
 * JAXB's schemagen makes some mistakes here, and `faults` says whether to copy
 * them. With `fixesMisfits` we correct those by which the schema does not fit
 * the XML, and with `fixesAll` also those where JAXB ignores an annotation.
 */
import { type Place, related, warning } from "../../diagnostics/diagnostic.ts";
import { cached } from "../../collections/cached.ts";
import { clark, type QName } from "../../xml/names.ts";
import {
  ANY_TYPE,
  type AttributeProperty,
  builtinNamed,
  type ClassModel,
  type ContentProperty,
  type ElementsProperty,
  isContent,
  type MappedClass,
  type MappedFacet,
  type MappedType,
  type PropertyElement,
  type ReferencesProperty,
  type Type,
  type TypeUse,
} from "../model.ts";
import type { JaxbFaults } from "./faults.ts";

/** The top-level components of one namespace, by local name. */
export interface Globals {
  readonly types: Map<string, MappedType>;
  readonly elements: Map<string, GlobalElement>;
  readonly attributes: Map<string, GlobalAttribute>;
}

export interface GlobalElement {
  readonly place: Place;
  readonly element: PropertyElement;
  /** For a wrapper element, the property whose content replaces its type. */
  readonly wrapped?: ContentProperty;
}

export type GlobalAttribute =
  & TypeUse
  & Pick<AttributeProperty, "isList" | "place">;

/** What the properties that share one global declaration must agree on. */
type SharedUse = TypeUse & { readonly isList: boolean };

const ANY_TEXT = { type: builtinNamed("string"), isList: false };
const PLAIN = { nillable: false, isList: false };

/**
 * Sorts a model's top-level components by namespace. A schema can declare only
 * names of its own namespace, so a property whose name is in another namespace
 * adds a global declaration there.
 */
export class GlobalsByNamespace {
  readonly all = new Map<string, Globals>();
  /** The namespaces in whose schemas each class is written. */
  readonly #homes = new Map<MappedClass, Set<string>>();

  constructor(model: ClassModel, readonly faults: JaxbFaults) {
    const declared = model.elements.filter(({ isScoped }) => !isScoped);
    for (const type of model.types) {
      const { name, element, place } = type;
      if (name) this.of(name.namespace).types.set(name.localName, type);
      if (!element) continue;
      this.#addElement({ element: { name: element, type, ...PLAIN }, place });
    }
    for (const each of declared) {
      const element = {
        ...each,
        isList: faults.staysList(each),
        defaultValue: faults.fixesAll ? each.defaultValue : undefined,
      };
      this.#addElement({ element, place: each.place });
    }
    for (const type of model.types) {
      const home = type.name ?? type.element;
      if (home) this.#addUsed(type, home.namespace);
    }
    for (const { name, type } of declared) {
      this.#addAnonymous(type, name.namespace);
    }
  }

  of(namespace: string): Globals {
    return cached(this.all, namespace, () => ({
      types: new Map(),
      elements: new Map(),
      attributes: new Map(),
    }));
  }

  element({ namespace, localName }: QName): GlobalElement | undefined {
    return this.all.get(namespace)?.elements.get(localName);
  }

  hasAttribute({ namespace, localName }: QName): boolean {
    return this.all.get(namespace)?.attributes.has(localName) ?? false;
  }

  /** Adds the globals that a type needs if it is written inline in `home`. */
  #addAnonymous(type: Type, home: string): void {
    if (type.name || type.kind !== "class") return;
    if (this.faults.fixesMisfits) return this.#addUsed(type, home);
    // JAXB adds no globals for an anonymous type, but it does write a schema
    // for each namespace that the type's references name.
    for (const property of type.properties) {
      if (property.kind !== "references") continue;
      for (const { name } of property.alternatives) this.of(name.namespace);
    }
  }

  /** Adds the globals that a class needs when it is written in `home`. */
  #addUsed(type: Type, home: string): void {
    if (type.kind !== "class" || this.#homes.get(type)?.has(home)) return;
    this.#homes.set(type, new Set(this.#homes.get(type)).add(home));
    for (const property of type.properties) {
      if (property.kind === "attribute") this.#addAttribute(property);
      else if (isContent(property)) this.#addContent(property, type, home);
    }
  }

  #addContent(
    property: ContentProperty,
    owner: MappedClass,
    home: string,
  ): void {
    const { place, wrapper } = property;
    if (wrapper && isForeign(wrapper.name, home)) {
      const element = { ...wrapper, type: ANY_TYPE, isList: false };
      this.#addElement({ place, element, wrapped: property });
      home = wrapper.name.namespace;
    }
    if (property.kind === "map") this.#addAnonymous(property.value, home);
    else if (property.kind === "references") {
      this.#addReferences(property, home);
    } else this.#addForeign(property, owner, home);
  }

  /**
   * Declares globally the property's elements that are in another namespace.
   */
  #addForeign(
    { alternatives, place }: ElementsProperty,
    owner: MappedClass,
    home: string,
  ): void {
    const { faults } = this;
    for (const each of alternatives) {
      const { name, type } = each;
      this.#addAnonymous(type, homeOf(name, home));
      if (!isForeign(name, home)) continue;
      const element = jaxbRefersTo(each, owner)
        ? faults.stripped(each, place)
        : faults.fixesMisfits
        ? each
        : { name, type, ...PLAIN };
      this.#addElement({ place, element });
    }
  }

  #addReferences(
    { alternatives, place }: ReferencesProperty,
    home: string,
  ): void {
    for (const each of alternatives) {
      const { name, type } = each;
      // JAXB writes a schema for the namespace, even one with nothing in it.
      this.of(name.namespace);
      if (!this.faults.fixesMisfits) continue;
      this.#addAnonymous(type, homeOf(name, home));
      if (each.isScoped && isForeign(name, home)) {
        this.#addElement({ place, element: { ...PLAIN, ...each } });
      }
    }
  }

  #addElement(added: GlobalElement): void {
    const { name } = added.element;
    const { elements } = this.of(name.namespace);
    const known = elements.get(name.localName);
    elements.set(name.localName, known ? this.#merged(known, added) : added);
  }

  /** A declaration that fits both uses. */
  #merged(known: GlobalElement, added: GlobalElement): GlobalElement {
    const [first, second] = [known.element, added.element];
    const { name } = first;
    const report = (difference: string) =>
      this.#reportClash("element", name, difference, known, added);
    if (!this.#sameType(first, second) || known.wrapped !== added.wrapped) {
      if (first.type !== ANY_TYPE || known.wrapped) {
        report("types, so it is declared as xs:anyType");
      }
      const element = { name, type: ANY_TYPE, nillable: true, isList: false };
      return { place: known.place, element };
    }
    const nillable = first.nillable ||
      second.nillable && this.faults.fixesMisfits;
    const facets = sharedFacets(first, second, report);
    return { ...known, element: { ...first, nillable, facets } };
  }

  #addAttribute(added: AttributeProperty): void {
    const { name, place } = added;
    if (name.namespace === "") return;
    const { attributes } = this.of(name.namespace);
    const known = attributes.get(name.localName) ?? added;
    const report = (difference: string) =>
      this.#reportClash("attribute", name, difference, known, added);
    if (this.#sameType(known, added)) {
      const facets = sharedFacets(known, added, report);
      attributes.set(name.localName, { ...added, facets });
    } else if (known.type !== ANY_TEXT.type) {
      if (this.faults.fixesAll) report("types, so it is declared as xs:string");
      attributes.set(name.localName, { ...ANY_TEXT, place });
    }
  }

  #sameType(a: SharedUse, b: SharedUse): boolean {
    return a.type === b.type &&
      (a.isList === b.isList || !this.faults.fixesAll);
  }

  #reportClash(
    kind: "element" | "attribute",
    name: QName,
    difference: string,
    known: { place: Place },
    added: { place: Place },
  ): void {
    this.faults.diagnostics.push(warning(
      `ambiguous-${kind}`,
      `The global ${kind} "${
        clark(name)
      }" is used with different ${difference}`,
      added.place,
      {
        hint: "Give the uses one type, or different names.",
        related: [related("another use", known.place)],
      },
    ));
  }
}

/**
 * The facets that two uses of a global declaration have in common. Any other
 * facet could refuse values of the use that lacks it.
 */
function sharedFacets(
  { facets: first = [] }: TypeUse,
  { facets: second = [] }: TypeUse,
  report: (difference: string) => void,
): MappedFacet[] {
  const shared = first.filter(({ name, value }) =>
    second.some((other) => other.name === name && other.value === value)
  );
  if (shared.length < Math.max(first.length, second.length)) {
    report("facets, so it has only those that the uses share");
  }
  return shared;
}

/** True for a name that the schema of `home` cannot declare. */
export function isForeign({ namespace }: QName, home: string): boolean {
  return namespace !== "" && namespace !== home;
}

/** The namespace of the schema that declares an element used in `home`. */
function homeOf(name: QName, home: string): string {
  return isForeign(name, home) ? name.namespace : home;
}

/**
 * Whether a `ref` can stand for the element. It cannot make a global element
 * nillable or a list, or give it a default.
 */
export function isPlain(element: PropertyElement): boolean {
  return !element.nillable && !element.isList &&
    element.defaultValue === undefined;
}

/**
 * Whether JAXB writes a `ref` for an element of another namespace. Otherwise it
 * declares the element locally, which puts it in the wrong namespace.
 */
export function jaxbRefersTo(
  element: PropertyElement,
  owner?: MappedClass,
): boolean {
  return owner?.name !== undefined && isPlain(element);
}
