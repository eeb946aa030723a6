import {
  type Diagnostic,
  type Place,
  related,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { clark, type QName } from "../../xml/names.ts";
import {
  ANY_TYPE,
  type AttributeProperty,
  builtinNamed,
  type ClassModel,
  type ClassType,
  type ContentProperty,
  isContent,
  type MappedType,
  type PropertyElement,
  type Type,
  type TypeUse,
} from "../model.ts";

/** The top-level components of one namespace, by local name. */
export interface Globals {
  readonly types: Map<string, MappedType>;
  readonly elements: Map<string, GlobalElement>;
  readonly attributes: Map<string, GlobalAttribute>;
}

export interface GlobalElement {
  readonly place: Place;
  /** False when it is there only because a class of another namespace uses it. */
  readonly isDeclared: boolean;
  readonly element: PropertyElement;
  /** The property that it wraps, in place of the element's type. */
  readonly wrapped?: ContentProperty;
}

export type GlobalAttribute = TypeUse & Pick<AttributeProperty, "isList">;

/**
 * Deals a model out to namespaces. A schema can declare names of its own
 * namespace only, so a property in another one adds a global there.
 */
export class GlobalsByNamespace {
  readonly all = new Map<string, Globals>();

  constructor(model: ClassModel, readonly diagnostics: Diagnostic[]) {
    for (const type of model.types) {
      const { name, element, place } = type;
      if (name) this.of(name.namespace).types.set(name.localName, type);
      if (element) this.#declare(element, type, place);
    }
    for (const { name, type, place, isScoped } of model.elements) {
      if (!isScoped) this.#declare(name, type, place);
    }
    const seen = new Set<ClassType>();
    for (const { name, type } of model.elements) {
      if (!type.name) this.#addUsed(type, name.namespace, seen);
    }
    for (const type of model.types) {
      const home = type.name ?? type.element;
      if (home) this.#addUsed(type, home.namespace, new Set());
    }
  }

  of(namespace: string): Globals {
    let globals = this.all.get(namespace);
    if (!globals) {
      globals = {
        types: new Map(),
        elements: new Map(),
        attributes: new Map(),
      };
      this.all.set(namespace, globals);
    }
    return globals;
  }

  element({ namespace, localName }: QName): GlobalElement | undefined {
    return this.all.get(namespace)?.elements.get(localName);
  }

  #declare(name: QName, type: Type, place: Place): void {
    const element = { name, type, nillable: false, isList: false };
    this.#addElement({ element, place, isDeclared: true });
  }

  /** Adds what a type uses, when it is written in the schema of `home`. */
  #addUsed(type: Type, home: string, seen: Set<ClassType>): void {
    if (type.kind !== "class" || seen.has(type)) return;
    seen.add(type);
    for (const property of type.properties) {
      if (property.kind === "attribute") this.#addAttribute(property);
      else if (isContent(property)) this.#addContent(property, home, seen);
    }
  }

  #addContent(
    property: ContentProperty,
    home: string,
    seen: Set<ClassType>,
  ): void {
    const { place, wrapper } = property;
    if (wrapper && isForeign(wrapper.name, home)) {
      const element = { ...wrapper, type: ANY_TYPE, isList: false };
      this.#addElement({
        element,
        place,
        isDeclared: false,
        wrapped: property,
      });
      home = wrapper.name.namespace;
    }
    if (property.kind === "map") return;
    for (const element of property.alternatives) {
      const foreign = isForeign(element.name, home);
      if (foreign && "isScoped" in element) this.of(element.name.namespace);
      else if (foreign) {
        this.#addElement({
          element: { ...element as PropertyElement, schemaType: undefined },
          place,
          isDeclared: false,
        });
      }
      if (element.type.name) continue;
      const inner = foreign ? element.name.namespace : home;
      this.#addUsed(element.type, inner, seen);
    }
  }

  #addElement(added: GlobalElement): void {
    const { name, type, nillable } = added.element;
    const { elements } = this.of(name.namespace);
    const known = elements.get(name.localName);
    if (!known) elements.set(name.localName, added);
    else if (known.element.type !== type || known.wrapped !== added.wrapped) {
      this.#reportClash(known, added);
      elements.set(name.localName, {
        ...known,
        element: { name, type: ANY_TYPE, nillable: true, isList: false },
        wrapped: undefined,
      });
    } else if (nillable && !known.isDeclared) {
      const element = { ...known.element, nillable };
      elements.set(name.localName, { ...known, element });
    }
  }

  #reportClash(known: GlobalElement, added: GlobalElement): void {
    if (known.element.type === ANY_TYPE && !known.wrapped) return;
    this.diagnostics.push(warning(
      "ambiguous-element",
      `The global element "${clark(added.element.name)}" is used with ` +
        "different types, so it is declared as xs:anyType",
      added.place,
      {
        hint: "Give the uses one type, or different names.",
        related: [related("another use", known.place)],
      },
    ));
  }

  #addAttribute(property: AttributeProperty): void {
    const { namespace, localName } = property.name;
    if (namespace === "") return;
    const { attributes } = this.of(namespace);
    const known = attributes.get(localName);
    const agrees = !known || known.type === property.type;
    attributes.set(localName, agrees ? property : ANY_TEXT);
  }
}

const ANY_TEXT = { type: builtinNamed("string"), isList: false };

/** True for a name that the schema of `home` cannot declare. */
export function isForeign({ namespace }: QName, home: string): boolean {
  return namespace !== "" && namespace !== home;
}
