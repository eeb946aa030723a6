/**
 * Turns annotated classes and enums into the type definitions of a schema.
 *
 * JAXB's schemagen makes some mistakes here, and `schema.faults` says whether
 * to copy them. Its `keepWithWarning` returns true if the mistake is to be
 * copied. Its `stripped` and `staysList` do the same for the schema type and
 * the list of an `@XmlValue`, which JAXB drops.
 */
import { cached } from "../../collections/cached.ts";
import { error } from "../../diagnostics/diagnostic.ts";
import { clark } from "../../xml/names.ts";
import type { OutputElement } from "../../xml/writer.ts";
import {
  type AttributeProperty,
  type EnumType,
  isContent,
  isSimple,
  lineageOf,
  type MappedArray,
  type MappedClass,
  type MappedProperty,
  type MappedType,
  propertiesOf,
  type TypeUse,
  valueOf,
  type ValueProperty,
} from "../model.ts";
import type { OutputSchema } from "./document.ts";
import type { GlobalAttribute, GlobalElement } from "./globals.ts";
import { ParticleWriter, type WrittenType } from "./particles.ts";

type OutputElementAttributes = OutputElement["attributes"];

/** A named simple type that is invented for the text of a class. */
interface TextType {
  readonly name: string;
  readonly definition: OutputElement;
}

/** Writes the type definitions and attributes of one schema. */
export class TypeWriter {
  readonly #textTypes = new Map<MappedClass, TextType>();

  constructor(readonly schema: OutputSchema) {}

  /** The named simple types that `#textBase` has had to invent so far. */
  get textTypes(): OutputElement[] {
    return [...this.#textTypes.values()].map(({ definition }) => definition);
  }

  definition(type: MappedType): OutputElement {
    switch (type.kind) {
      case "enum":
        return this.#enumeration(type);
      case "array":
        return this.#array(type);
      case "class": {
        const value = valueOf(type);
        return value ? this.#text(type, value) : this.#complex(type);
      }
    }
  }

  globalElement(element: GlobalElement): OutputElement {
    return this.#particles().globalElement(element);
  }

  globalAttribute(name: string, attribute: GlobalAttribute): OutputElement {
    const type = this.#use(attribute, attribute.isList);
    return this.schema.xs("attribute", { name, type: type.name }, type.inline);
  }

  #particles(owner?: MappedClass): ParticleWriter {
    return new ParticleWriter(
      this.schema,
      (use, isList) => this.#use(use, isList),
      owner,
    );
  }

  /**
   * The type of a property's values: a name, or an inline definition for a
   * list, for facets or for an anonymous type.
   */
  #use(use: TypeUse, isList = false): WrittenType {
    if (!isList && !use.facets?.length) return this.#plainUse(use);
    const derivation = this.#derivation(use, isList);
    return { inline: this.schema.xs("simpleType", {}, derivation) };
  }

  #derivation(use: TypeUse, isList: boolean): OutputElement {
    const { schema } = this;
    if (isList) {
      const item = this.#use(use);
      return schema.xs("list", { itemType: item.name }, item.inline);
    }
    const { name: base, inline } = this.#plainUse(use);
    return schema.xs("restriction", { base }, inline, this.#facets(use));
  }

  #facets({ facets = [] }: TypeUse): OutputElement[] {
    return facets.map(({ name, value }) => this.schema.xs(name, { value }));
  }

  #plainUse({ type, schemaType }: TypeUse): WrittenType {
    const { schema } = this;
    const name = schemaType ?? type.name;
    if (name) return { name: schema.refer(name) };
    const anonymous = type as MappedType;
    if (schema.open.has(anonymous)) {
      schema.report(error(
        "anonymous-cycle",
        `${anonymous.sourceName} holds itself, but its XML type has no name`,
        anonymous.place,
        { hint: "Give it a name in @XmlType." },
      ));
      return {};
    }
    schema.open.add(anonymous);
    const inline = this.definition(anonymous);
    schema.open.delete(anonymous);
    return { inline };
  }

  #define(
    kind: "simpleType" | "complexType",
    type: MappedType,
    attributes: OutputElementAttributes,
    ...content: OutputElement[]
  ): OutputElement {
    return this.schema.xs(
      kind,
      { name: type.name?.localName, ...attributes },
      this.schema.annotation(type.documentation),
      content,
    );
  }

  #enumeration(type: EnumType): OutputElement {
    const { schema } = this;
    const { name: base, inline } = this.#plainUse({ type: type.base });
    const values = type.values.map(({ value, documentation }) =>
      schema.xs("enumeration", { value }, schema.annotation(documentation))
    );
    const restriction = schema.xs("restriction", { base }, inline, values);
    return this.#define("simpleType", type, {}, restriction);
  }

  #array(type: MappedArray): OutputElement {
    const item = this.schema.xs("element", {
      name: "item",
      type: this.#plainUse({ type: type.item }).name,
      nillable: "true",
      minOccurs: "0",
      maxOccurs: "unbounded",
    });
    const sequence = this.schema.xs("sequence", {}, item);
    return this.#define("complexType", type, { final: "#all" }, sequence);
  }

  /** A class with `@XmlValue`, of its own or inherited. */
  #text(type: MappedClass, value: ValueProperty): OutputElement {
    const { schema } = this;
    const wildcard = wildcardOf(type);
    const hasWildcard = wildcard !== undefined &&
      !(type.properties.includes(value) &&
        schema.faults.keepWithWarning(
          "leaves out @XmlAnyAttribute",
          wildcard.place,
        ));
    const text = schema.faults.stripped(value, value.place);
    if (isSimple(type) && !hasWildcard) {
      const derivation = this.#derivation(text, value.isList);
      return this.#define("simpleType", type, {}, derivation);
    }
    const base = type.base
      ? schema.refer(type.base.name!)
      : this.#textBase(type, text);
    const attributes = this.#attributes(type, hasWildcard);
    const extension = schema.xs("extension", { base }, attributes);
    const content = schema.xs("simpleContent", {}, extension);
    const modifiers = type.base ? modifiersOf(type) : {};
    return this.#define("complexType", type, modifiers, content);
  }

  /**
   * The base type for a class's text. An extension needs a named base, so a
   * simple type is invented for a list, for facets or for an anonymous type.
   */
  #textBase(owner: MappedClass, value: ValueProperty): string {
    const { schema } = this;
    const name = value.schemaType ?? value.type.name;
    if (name && !value.facets?.length && !schema.faults.staysList(value)) {
      return schema.refer(name);
    }
    const invented = cached(
      this.#textTypes,
      owner,
      () => this.#textType(owner, value),
    );
    return schema.prefixed(schema.namespace, invented.name);
  }

  #textType(owner: MappedClass, value: ValueProperty): TextType {
    const { schema } = this;
    const { types } = schema.globals.of(schema.namespace);
    const taken = new Set(
      [...this.#textTypes.values()].map(({ name }) => name),
    );
    let name = `${
      (owner.name ?? owner.element)?.localName ?? "anonymous"
    }Value`;
    while (types.has(name) || taken.has(name)) name += "_";
    const derivation = this.#derivation(value, value.isList);
    return { name, definition: schema.xs("simpleType", { name }, derivation) };
  }

  #complex(type: MappedClass): OutputElement {
    const { schema } = this;
    const mixed = this.#isMixed(type) ? "true" : undefined;
    const attributes = { ...modifiersOf(type), mixed };
    const body = [
      this.#particles(type).group(type.properties.filter(isContent)),
      ...this.#attributes(type, wildcardOf(type) !== undefined),
    ];
    if (!type.base) {
      return this.#define("complexType", type, attributes, ...body);
    }
    const base = schema.refer(type.base.name!);
    const extension = schema.xs("extension", { base }, body);
    const derived = schema.xs("complexContent", {}, extension);
    return this.#define("complexType", type, attributes, derived);
  }

  /** An extension that adds elements to mixed content must be mixed too. */
  #isMixed(type: MappedClass): boolean {
    const hasText = ({ properties }: MappedClass) =>
      properties.some((p) =>
        p.kind === "references" && p.isMixed && !p.wrapper
      );
    if (hasText(type)) return true;
    return type.properties.some(isContent) && lineageOf(type).some(hasText) &&
      !this.schema.faults.keepWithWarning(
        "drops the text of the base class",
        type.place,
      );
  }

  #attributes(
    { properties }: MappedClass,
    hasWildcard: boolean,
  ): OutputElement[] {
    const written = properties.filter((p) => p.kind === "attribute")
      .map((attribute) => this.#attribute(attribute));
    if (!hasWildcard) return written;
    const wildcard = { namespace: "##other", processContents: "skip" };
    return [...written, this.schema.xs("anyAttribute", wildcard)];
  }

  #attribute(property: AttributeProperty): OutputElement {
    const { schema } = this;
    const { name } = property;
    const use = property.required ? "required" : undefined;
    const annotation = schema.annotation(property.documentation);
    if (name.namespace !== "") {
      if (!schema.globals.hasAttribute(name)) {
        schema.faults.keepWithWarning(
          `does not declare "${clark(name)}"`,
          property.place,
        );
      }
      const ref = schema.refer(name);
      return schema.xs("attribute", { ref, use }, annotation);
    }
    const type = this.#use(property, property.isList);
    const form = schema.formOf(name, schema.settings.attributeForm);
    const attributes = { name: name.localName, type: type.name, form, use };
    return schema.xs("attribute", attributes, annotation, type.inline);
  }
}

function wildcardOf(type: MappedClass): MappedProperty | undefined {
  return propertiesOf(type).find(({ kind }) => kind === "anyAttribute");
}

function modifiersOf(
  { name, isFinal, isAbstract }: MappedClass,
): OutputElementAttributes {
  return name && {
    final: isFinal ? "extension restriction" : undefined,
    abstract: isAbstract ? "true" : undefined,
  };
}
