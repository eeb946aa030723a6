import { error, warning } from "../../diagnostics/diagnostic.ts";
import type { OutputElement } from "../../xml/writer.ts";
import {
  type ArrayType,
  type AttributeProperty,
  type ClassType,
  type EnumType,
  isContent,
  isSimple,
  type MappedType,
  type TypeUse,
  valueOf,
  type ValueProperty,
} from "../model.ts";
import type { SchemaDocument } from "./document.ts";
import type { GlobalAttribute } from "./globals.ts";
import { ParticleWriter, type WrittenType } from "./particles.ts";

type Attributes = OutputElement["attributes"];

/** Writes the type definitions and attributes of one schema. */
export class TypeWriter {
  readonly particles: ParticleWriter;

  constructor(readonly schema: SchemaDocument) {
    this.particles = new ParticleWriter(
      schema,
      (use, isList) => this.#use(use, isList),
    );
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

  globalAttribute(name: string, attribute: GlobalAttribute): OutputElement {
    const type = this.#use(attribute, attribute.isList);
    return this.schema.xs("attribute", { name, type: type.name }, type.inline);
  }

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
      schema.diagnostics.push(error(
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
    attributes: Attributes,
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

  #array(type: ArrayType): OutputElement {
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
  #text(type: ClassType, value: ValueProperty): OutputElement {
    const { schema } = this;
    if (isSimple(type)) {
      const use = { type: value.type, facets: value.facets };
      const derivation = this.#derivation(use, value.isList);
      return this.#define("simpleType", type, {}, derivation);
    }
    const extension = schema.xs(
      "extension",
      { base: schema.refer(type.base?.name ?? this.#textBase(value)) },
      this.#attributes(type),
    );
    const content = schema.xs("simpleContent", {}, extension);
    return this.#define("complexType", type, {}, content);
  }

  /** An extension needs a named base, which a list or an anonymous type is not. */
  #textBase(value: ValueProperty) {
    let { type } = value;
    if (value.isList || value.facets?.length || !type.name) {
      this.schema.diagnostics.push(warning(
        "inexact-value",
        `The schema does not describe "${value.sourceName}" exactly: text ` +
          "beside attributes needs a named simple type",
        value.place,
        { hint: "Move the text to a class that has @XmlValue alone." },
      ));
    }
    while (!type.name) {
      type = type.kind === "enum"
        ? type.base
        : valueOf(type as ClassType)!.type;
    }
    return type.name;
  }

  #complex(type: ClassType): OutputElement {
    const { schema } = this;
    const content = type.properties.filter(isContent);
    const isMixed = content.some((property) =>
      property.kind === "references" && property.isMixed && !property.wrapper
    );
    const attributes = {
      final: type.isFinal && type.name ? "extension restriction" : undefined,
      abstract: type.isAbstract && type.name ? "true" : undefined,
      mixed: isMixed ? "true" : undefined,
    };
    const group = this.particles.group(type, content);
    const body = [group, ...this.#attributes(type)];
    if (!type.base) {
      return this.#define("complexType", type, attributes, ...body);
    }
    const base = schema.refer(type.base.name!);
    const extension = schema.xs("extension", { base }, body);
    const derived = schema.xs("complexContent", {}, extension);
    return this.#define("complexType", type, attributes, derived);
  }

  #attributes({ properties }: ClassType): OutputElement[] {
    const written = properties.filter((p) => p.kind === "attribute")
      .map((attribute) => this.#attribute(attribute));
    if (properties.some(({ kind }) => kind === "anyAttribute")) {
      const wildcard = { namespace: "##other", processContents: "skip" };
      written.push(this.schema.xs("anyAttribute", wildcard));
    }
    return written;
  }

  #attribute(property: AttributeProperty): OutputElement {
    const { schema } = this;
    const { name } = property;
    const use = property.required ? "required" : undefined;
    const annotation = schema.annotation(property.documentation);
    if (name.namespace !== "") {
      const ref = schema.refer(name);
      return schema.xs("attribute", { ref, use }, annotation);
    }
    const type = this.#use(property, property.isList);
    const form = schema.formOf(name, schema.settings.attributeForm);
    const attributes = { name: name.localName, type: type.name, form, use };
    return schema.xs("attribute", attributes, annotation, type.inline);
  }
}
