/**
 * Works out the "shape" of a complex type: the named properties of the
 * TypeScript object that holds its children, text and attributes. A property
 * that several elements can fill holds "entries", which are `{ name, value }`.
 * A "binding" is a JAXB customisation, such as `<jaxb:property name="...">`.
 */
import type { Customisations } from "../../binding/customisations.ts";
import {
  ATTRIBUTE_PROPERTY,
  ELEMENT_PROPERTY,
  ENTRY_PROPERTY,
  OTHER_ATTRIBUTES_PROPERTY,
  VALUE_PROPERTY,
  WILDCARD_PROPERTY,
} from "../../runtime/descriptor.ts";
import { cached } from "../../collections/cached.ts";
import type {
  AttributeUse,
  ComplexType,
  ElementDeclaration,
  Origin,
  Particle,
  Wildcard,
} from "../../xsd/components.ts";
import { particleWithOpenContent } from "../../xsd/particles.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";
import { toPropertyName, UniqueNames } from "../names/identifiers.ts";
import type { Names } from "../names/names.ts";
import {
  type ChildProperty,
  type ContentShape,
  ContentShaper,
  isSubstitutable,
  NO_CONTENT,
  type PropertyLayout,
  requiredOf,
} from "./content.ts";

/**
 * The schema component behind a property. A complex type is the source of the
 * property that holds its simple or mixed content.
 */
export type PropertySource = Particle | AttributeUse | Wildcard | ComplexType;

export interface ShapeOptions {
  /** A property's name, which is used as it is. */
  readonly nameOf?: (source: PropertySource) => string | undefined;
  /** Makes a group one property of entries, even where it is not repeated. */
  readonly isGrouped?: (particle: Particle) => boolean;
}

export interface ShapeProperty {
  readonly name: string;
  /** One of the `*_PROPERTY` constants, such as `ELEMENT_PROPERTY`. */
  readonly kind: number;
  readonly source: PropertySource;
  /** Whether it is an array. */
  readonly many: boolean;
  readonly required: boolean;
  /** The declarations that fill it, without their substitutes. */
  readonly elements: readonly ElementDeclaration[];
  /** Whether a wildcard fills it. */
  readonly hasWildcard: boolean;
  /**
   * Which particles fill it, counting the content model's element and wildcard
   * particles from 0.
   */
  readonly positions: readonly number[];
}

export interface Shape {
  /** The properties for children come first, in the order of writing. */
  readonly properties: readonly ShapeProperty[];
  /** Which child properties go together. Empty for mixed content. */
  readonly layout: PropertyLayout;
  /** The named property for each one that `layout` refers to. */
  readonly children: ReadonlyMap<ChildProperty, ShapeProperty>;
  /** Whether the children may come in any order, as in `xs:all`. */
  readonly unordered: boolean;
  /** Whether a binding chose any of the names. */
  readonly customised: boolean;
}

/**
 * Makes the shape of each complex type, which includes inherited properties. An
 * unchanged property is the same object as in the base, so whatever is derived
 * from it can be cached.
 */
export class Shaper {
  readonly #contents = new Map<Particle, ContentShape>();
  readonly #attributeCandidates = new Map<string, string[]>();
  /** The latest property made for each child or attribute, for reuse. */
  readonly #latest = new Map<ChildProperty | AttributeUse, ShapeProperty>();

  constructor(
    private readonly names: Names,
    private readonly customisations: Customisations,
    private readonly options: ShapeOptions,
  ) {}

  /**
   * `given` are the names that the properties have in code that was generated
   * earlier, and that we may import the type from.
   */
  shapeOf(type: ComplexType, given?: readonly string[]): Shape {
    const shaper = new ContentShaper(this.#contents, this.options.isGrouped);
    const isMixed = type.contentKind === "mixed";
    const particle = particleWithOpenContent(type);
    const { layout, properties: found } = !particle
      ? NO_CONTENT
      : isMixed
      ? shaper.asOneProperty(particle, true)
      : shaper.shape(particle);
    const required = new Set(requiredOf(layout));
    const origins = isMixed ? [] : found;
    const properties = origins.map((it) => this.#childOf(it, required.has(it)));
    if (isMixed) properties.push(mixedOf(type, found[0]));
    properties.push(...this.#otherPropertiesOf(type));
    for (const property of properties) this.#tellEntriesApart(property);
    const chosen = given?.length === properties.length ? given : undefined;
    const children = new Map<ChildProperty, ShapeProperty>();
    (chosen ?? this.#nameAll(properties)).forEach((name, at) => {
      properties[at] = this.#named(properties[at], name, origins[at]);
      if (at < origins.length) children.set(origins[at], properties[at]);
    });
    return {
      properties,
      layout: isMixed ? NO_CONTENT.layout : layout,
      children,
      unordered: shaper.unordered,
      customised: !!chosen || properties.some((it) => this.#customName(it)),
    };
  }

  #childOf(child: ChildProperty, required: boolean): ShapeProperty {
    const known = this.#latest.get(child);
    return known?.required === required ? known : childOf(child, required);
  }

  #otherPropertiesOf(type: ComplexType): ShapeProperty[] {
    const { simpleType, attributeUses, attributeWildcard } = type;
    const properties = attributeUses.map((use) =>
      this.#latest.get(use) ?? propertyOf(ATTRIBUTE_PROPERTY, use, use.required)
    );
    if (type.contentKind === "simple" && simpleType) {
      properties.unshift(propertyOf(VALUE_PROPERTY, type, true));
    }
    if (attributeWildcard) {
      properties.push(
        propertyOf(OTHER_ATTRIBUTES_PROPERTY, attributeWildcard, false),
      );
    }
    return properties;
  }

  #named(
    property: ShapeProperty,
    name: string,
    child?: ChildProperty,
  ): ShapeProperty {
    if (property.name === name) return property;
    const named = { ...property, name };
    const { source } = property;
    if (child) this.#latest.set(child, named);
    else if (source.kind === "attributeUse") this.#latest.set(source, named);
    return named;
  }

  /**
   * Names the properties. In a clash, custom names win, then the names of
   * elements, then built-in names such as `value`, and last those of
   * attributes.
   */
  #nameAll(properties: readonly ShapeProperty[]): string[] {
    const requests = properties.map((property, at) => {
      const custom = this.#customName(property);
      const isElement = property.source.kind === "particle" &&
        property.source.term.kind === "element";
      const rank = custom ? 0 : isElement ? 1 : 2;
      const candidates = custom
        ? [custom]
        : this.#candidatesFor(property, properties);
      return { at, rank, candidates };
    }).sort((a, b) => a.rank - b.rank);
    const names: string[] = [];
    new UniqueNames().claimAll(requests.map(({ candidates }) => candidates))
      .forEach((name, index) => names[requests[index].at] = name);
    return names;
  }

  /** The names that a property would like, the best first. */
  #candidatesFor(
    { source, kind }: ShapeProperty,
    all: readonly ShapeProperty[],
  ): string[] {
    const { names } = this;
    switch (source.kind) {
      case "complexType":
        return [kind === VALUE_PROPERTY ? "value" : "content"];
      case "wildcard":
        return ["$attributes"];
      case "attributeUse": {
        const { localName } = source.declaration.name;
        return cached(this.#attributeCandidates, localName, () => [
          names.camelCase(localName),
          names.camelCase(`${localName}-Attribute`),
        ]);
      }
    }
    const { term } = source;
    if (term.kind === "wildcard") return ["any"];
    if (term.kind === "modelGroup") return ["entries"];
    const name = names.camelCase(term.name.localName);
    if (term.kind === "group") return [name, `${name}Entries`];
    const first = all[0].elements[0] ?? term;
    return first.name.namespace === term.name.namespace
      ? [name]
      : [name, names.qualifiedCamelCase(term.name)];
  }

  #customName({ source }: ShapeProperty): string | undefined {
    const own = this.options.nameOf?.(source);
    if (own !== undefined || this.customisations.attached.size === 0) {
      return own;
    }
    for (const target of customisablesOf(source)) {
      const name = this.customisations.find("property", target)?.name;
      if (name === undefined) continue;
      const isCapitalised = /^\p{Lu}/u.test(name);
      return isCapitalised ? this.names.camelCase(name) : toPropertyName(name);
    }
  }

  /**
   * Gives distinct entry names to a property's elements that share a local
   * name. Global elements have unique entry names already, so a local one gives
   * way.
   */
  #tellEntriesApart({ kind, elements }: ShapeProperty): void {
    if (kind !== ENTRY_PROPERTY || !elements.some((it) => it.owner)) return;
    const all = elements.flatMap(substitutionGroupOf);
    const byName = Map.groupBy(all, (it) => this.names.entryNameOf(it));
    for (const alike of byName.values()) {
      const { namespace } = (alike.find((it) => !it.owner) ?? alike[0]).name;
      for (const element of alike) {
        if (element.name.namespace === namespace) continue;
        this.names.qualifyEntry(element);
      }
    }
  }
}

/** The places where a binding that names this property may be attached. */
function customisablesOf(source: PropertySource): (Origin | undefined)[] {
  switch (source.kind) {
    case "particle":
      return [source, source.term];
    case "attributeUse":
      return [source, source.declaration];
    case "complexType": {
      // The content may be inherited, and its name with it.
      const chain: Origin[] = [];
      for (let at = source; at.node; at = at.base) {
        const content = at.node.elements.find((it) =>
          it.localName === "simpleContent"
        );
        chain.push(at, { node: content }, { node: content?.elements.at(-1) });
        if (at.base.kind !== "complexType") break;
      }
      return chain;
    }
    default:
      return [source];
  }
}

function propertyOf(
  kind: number,
  source: PropertySource,
  required: boolean,
  child?: ChildProperty,
  many = child?.many ?? false,
): ShapeProperty {
  const terms = new Set(child?.leaves.map(({ term }) => term));
  const elements = [...terms].filter((term) => term.kind === "element");
  const hasWildcard = elements.length < terms.size;
  const positions = child?.positions ?? [];
  return {
    name: "",
    kind,
    source,
    many,
    required,
    elements,
    hasWildcard,
    positions,
  };
}

function childOf(child: ChildProperty, required: boolean): ShapeProperty {
  const { term } = child.particle;
  const kind = child.isGroup || term.kind === "element" && isSubstitutable(term)
    ? ENTRY_PROPERTY
    : term.kind === "wildcard"
    ? WILDCARD_PROPERTY
    : ELEMENT_PROPERTY;
  return propertyOf(kind, child.particle, required, child);
}

function mixedOf(type: ComplexType, child?: ChildProperty): ShapeProperty {
  return propertyOf(ENTRY_PROPERTY, type, false, child, true);
}
