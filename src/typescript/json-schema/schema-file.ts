/**
 * Writes `schema.json`, a JSON Schema 2020-12 (the dialect of OpenAPI 3.1) for
 * the JSON that the runtime's `toJson` makes of an XML document. Its root
 * accepts any document. `$defs` has each generated type under its name, and
 * each global element as `elements.name`.
 *
 * A complex type becomes an object, whose properties its "shape" lists. An
 * "entry" is `{ name, value }`, for a place where several elements can stand.
 * Properties that start with `$` keep what else the XML said, such as `$type`
 * for `xsi:type`.
 */
import {
  ATTRIBUTE_PROPERTY,
  ELEMENT_PROPERTY,
  OTHER_ATTRIBUTES_PROPERTY,
  VALUE_PROPERTY,
  WILDCARD_ENTRY,
  WILDCARD_PROPERTY,
} from "../../runtime/descriptor.ts";
import { typeTableOf } from "../../xsd/alternatives.ts";
import { ANY_TYPE } from "../../xsd/builtins.ts";
import type {
  ComplexType,
  ElementDeclaration,
  Origin,
  TypeDefinition,
} from "../../xsd/components.ts";
import { isErrorType } from "../../xsd/content.ts";
import { documentationOf } from "../../xsd/documentation.ts";
import { particleWithOpenContent } from "../../xsd/particles.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";
import type { TypeScriptModel } from "../model.ts";
import { isSubstitutable } from "../shapes/content.ts";
import type { ShapeProperty } from "../shapes/shape.ts";
import { Subtypes } from "../subtypes.ts";
import { choiceRules, occurrencesOf } from "./content.ts";
import {
  anyOf,
  type JsonSchema,
  referenceTo,
  withRules,
} from "./json-schema.ts";
import { SHARED_DEFINITIONS, type SharedName } from "./shared.ts";
import { SimpleSchemas } from "./simple-types.ts";

export function printJsonSchema(model: TypeScriptModel): string {
  return JSON.stringify(new SchemaFile(model).build(), undefined, 2) + "\n";
}

class SchemaFile {
  /** `build` calls these in turn. Each may add more, which avoids recursion. */
  readonly #definitions = new Map<string, () => JsonSchema>();
  readonly #simple: SimpleSchemas;
  readonly #subtypes: Subtypes;

  constructor(private readonly model: TypeScriptModel) {
    this.#subtypes = new Subtypes(model.schemas);
    this.#simple = new SimpleSchemas(model, {
      ofType: (type) =>
        model.names.types.has(type) ? this.#own(type) : undefined,
      shared: (name) => this.#shared(name),
    });
  }

  build(): JsonSchema {
    const { names } = this.model;
    const roots = [...names.elementKeys].map(([element, key]) =>
      this.#entry(
        names.entryNameOf(element),
        this.#define(
          `elements.${key}`,
          () => described(this.#valueOf(element), element),
        ),
      )
    );
    for (const type of names.types.keys()) this.#own(type);
    const $defs: Record<string, JsonSchema> = {};
    for (const [name, make] of this.#definitions) $defs[name] = make();
    return {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      description: "A document with any root, as { name, value }.",
      ...anyOf(roots),
      $defs,
    };
  }

  #define(name: string, make: () => JsonSchema): JsonSchema {
    if (!this.#definitions.has(name)) this.#definitions.set(name, make);
    return referenceTo(name);
  }

  /** A reference to a definition that is the same for all schemas. */
  #shared(name: SharedName): JsonSchema {
    if (name === "AnyContent") this.#shared("AnyElement");
    return this.#define(`xml.${name}`, () => SHARED_DEFINITIONS[name]);
  }

  /** A reference to the definition of the type itself, without its subtypes. */
  #own(type: TypeDefinition): JsonSchema {
    return this.#define(`${this.model.typeKey(type)}`, () =>
      described(
        type.kind === "simpleType"
          ? this.#simple.define(type)
          : this.#complex(type),
        type,
        type.owner,
      ));
  }

  #complex(type: ComplexType): JsonSchema {
    const shape = this.model.shapes.get(type);
    if (!shape) return this.#shared("AnyContent");
    const tag = type.name && this.model.names.tagOf(type);
    const object = this.#object(type, shape.properties, {
      $type: tag && { const: tag },
    });
    return withRules(object, choiceRules(shape));
  }

  /** `reserved` has the schemas of the `$type` and `$nil` properties. */
  #object(
    type: ComplexType,
    properties: readonly ShapeProperty[],
    reserved: JsonSchema,
  ): JsonSchema {
    const required = properties.filter((it) => it.required).map((it) =>
      it.name
    );
    return {
      type: "object",
      properties: {
        ...reserved,
        ...Object.fromEntries(
          properties.map((it) => [it.name, this.#property(it, type)]),
        ),
      },
      required: required.length > 0 ? required : undefined,
      patternProperties: {
        "^\\$xmlns$": this.#shared("Strings"),
        "^\\$markup$": this.#shared("Markup"),
        "^\\$(s|noNamespaceS)chemaLocation$": { type: "string" },
        ...this.model.schemas.xsdVersion === "1.1" && {
          "^\\$order$": { type: "array", items: { type: "string" } },
          "^\\$alternative$": { type: "string" },
        },
      },
      additionalProperties: false,
    };
  }

  #property(property: ShapeProperty, owner: ComplexType): JsonSchema {
    const { source, many, positions } = property;
    const items = this.#itemOf(property);
    const origins = source.kind === "particle"
      ? [source, source.term]
      : source.kind === "attributeUse"
      ? [source, source.declaration]
      : [];
    if (!many) return described(items, ...origins);
    const content = particleWithOpenContent(owner);
    const { min = 0, max = 0 } = source.kind === "particle" && content
      ? occurrencesOf(positions, content)
      : {};
    return described({
      type: "array",
      items,
      minItems: min || undefined,
      maxItems: max > 0 && max < Infinity ? max : undefined,
    }, ...origins);
  }

  /** The schema of a property's value, or of each item if it is an array. */
  #itemOf({ kind, source, elements, hasWildcard }: ShapeProperty): JsonSchema {
    if (source.kind === "attributeUse") {
      return this.#simple.use(source.declaration.type, source.valueConstraint);
    }
    if (kind === OTHER_ATTRIBUTES_PROPERTY) return this.#shared("Strings");
    if (kind === WILDCARD_PROPERTY) return this.#shared("AnyElement");
    if (kind === ELEMENT_PROPERTY) {
      return anyOf(distinct(elements.map((it) => this.#valueOf(it))));
    }
    const isOwn = source.kind === "complexType";
    if (isOwn && kind === VALUE_PROPERTY && source.simpleType) {
      return this.#simple.use(source.simpleType);
    }
    return anyOf(distinct([
      ...isOwn ? [{ type: "string" }] : [],
      ...elements.map((element) => this.#entriesOf(element)),
      ...hasWildcard
        ? [this.#entry(WILDCARD_ENTRY, this.#shared("AnyElement"))]
        : [],
    ]));
  }

  /** The schema for an entry of the element, or of any of its substitutes. */
  #entriesOf(head: ElementDeclaration): JsonSchema {
    const { names } = this.model;
    const entryOf = (element: ElementDeclaration): JsonSchema => {
      const key = names.elementKeys.get(element);
      const value = key
        ? referenceTo(`elements.${key}`)
        : this.#valueOf(element);
      return this.#entry(names.entryNameOf(element), value);
    };
    if (!isSubstitutable(head)) return entryOf(head);
    const name = `entries.${names.entryNameOf(head).replace(":", "..")}`;
    return this.#define(
      name,
      () =>
        anyOf(
          substitutionGroupOf(head).filter((it) => !it.abstract).map(entryOf),
        ),
    );
  }

  #entry(name: string, value: JsonSchema): JsonSchema {
    return {
      type: "object",
      properties: {
        name: { const: name },
        value,
        $markup: this.#shared("Markup"),
      },
      required: ["name", "value"],
      additionalProperties: false,
    };
  }

  /**
   * The schema of an element's value. It allows for type alternatives,
   * `xsi:nil` and subtypes, which must have a `$type`.
   */
  #valueOf(element: ElementDeclaration): JsonSchema {
    if (element.alternatives) {
      const types = typeTableOf(element).map(({ type }) => type).filter((it) =>
        !isErrorType(it)
      );
      return anyOf(
        distinct(
          types.map((type) =>
            this.#valueOf({ ...element, type, alternatives: undefined })
          ),
        ),
      );
    }
    const { type, nillable, valueConstraint } = element;
    if (type.kind === "simpleType" || type === ANY_TYPE) {
      const value = type.kind === "simpleType"
        ? this.#simple.use(type, valueConstraint)
        : this.#shared("AnyContent");
      return nillable ? anyOf([value, { type: "null" }]) : value;
    }
    const family = [
      type,
      ...this.#subtypes.of(element).filter((it) => it !== type),
    ]
      .filter((it) => it.kind === "complexType")
      .filter((it) => !it.abstract && this.model.shapes.has(it));
    const tagged = (of: ComplexType, schema: JsonSchema): JsonSchema =>
      of === type ? schema : { ...schema, type: "object", required: ["$type"] };
    const values = () => anyOf(family.map((it) => tagged(it, this.#own(it))));
    const isShared = family.length > 1 && element.block.size === 0;
    const key = this.model.typeKey(type);
    const value = isShared
      ? this.#define(`${key}.orSubtype`, values)
      : values();
    if (!nillable) return value;
    const nils = family.filter(hasAttributes).map((it) =>
      tagged(it, this.#nil(it))
    );
    return anyOf([value, { type: "null" }, ...nils]);
  }

  /** A nil element that has attributes. */
  #nil(type: ComplexType): JsonSchema {
    return this.#define(`${this.model.typeKey(type)}.nil`, () => {
      const attributes = (this.model.shapes.get(type)?.properties ?? [])
        .filter(({ kind }) =>
          kind === ATTRIBUTE_PROPERTY || kind === OTHER_ATTRIBUTES_PROPERTY
        );
      const tag = type.name && this.model.names.tagOf(type);
      const reserved = { $nil: { const: true }, $type: tag && { const: tag } };
      const object = this.#object(type, attributes, reserved);
      return {
        ...object,
        required: ["$nil", ...object.required as string[] ?? []],
      };
    });
  }
}

function hasAttributes(type: ComplexType): boolean {
  return type.attributeUses.length > 0 || type.attributeWildcard !== undefined;
}

/** Adds a `description` from the first origin that has documentation. */
function described(
  schema: JsonSchema,
  ...origins: readonly (Origin | undefined)[]
): JsonSchema {
  for (const origin of origins) {
    const description = origin && documentationOf(origin);
    if (description) return { description, ...schema };
  }
  return schema;
}

function distinct(schemas: readonly JsonSchema[]): JsonSchema[] {
  if (schemas.length < 2) return [...schemas];
  return [...new Map(schemas.map((it) => [JSON.stringify(it), it])).values()];
}
