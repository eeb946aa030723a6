/**
 * The JSON Schema of an XSD simple type's values, as the runtime's `toJson`
 * writes them. The type's `Codec` tells which kind of JavaScript value it has.
 * A type is "adapted" if the user's own code parses it, and its JSON is then
 * the XML text.
 */
import { BUILTINS, primitiveOf } from "../../datatypes/builtins.ts";
import type { BuiltinName, FacetsInForce } from "../../datatypes/datatype.ts";
import { builtinOf, facetsOf, someAtomic } from "../../datatypes/properties.ts";
import {
  simpleToJson,
  SPECIAL_DOUBLES,
} from "../../runtime/json/simple-values.ts";
import { Codec } from "../../runtime/values/codec.ts";
import { isTextual } from "../../runtime/values/representation.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { SimpleType, ValueConstraint } from "../../xsd/components.ts";
import type { TypeScriptModel } from "../model.ts";
import { decimalRules } from "./decimals.ts";
import { anyOf, type JsonSchema, withRules } from "./json-schema.ts";
import { FORMS, translatePatterns } from "./patterns.ts";

/** Each method returns a `$ref`, and makes sure that its target is written. */
export interface JsonSchemaDefinitions {
  ofType(type: SimpleType): JsonSchema | undefined;
  shared(name: "QName"): JsonSchema;
}

export class SimpleSchemas {
  constructor(
    private readonly model: TypeScriptModel,
    private readonly definitions: JsonSchemaDefinitions,
  ) {}

  /**
   * The schema at a place of use: a reference if the type has a name, or else
   * its definition, together with any default or fixed value.
   */
  use(type: SimpleType, constraint?: ValueConstraint): JsonSchema {
    const schema = this.definitions.ofType(type) ?? this.define(type);
    if (!constraint || this.#isAdapted(type)) return schema;
    const json = this.#jsonOf(type, constraint.value, constraint.scope);
    const isOnly = constraint.kind === "fixed" && this.#hasOneJson(type);
    return { ...schema, [isOnly ? "const" : "default"]: json };
  }

  define(type: SimpleType): JsonSchema {
    const { datatype, itemType, memberTypes } = type;
    const facets = facetsOf(datatype);
    if (this.model.adapters.indexOf(type) !== undefined) {
      return builtinOf(datatype) ? this.#text(type) : { type: "string" };
    }
    if (itemType) {
      const { length, minLength = length, maxLength = length } = facets;
      const items = this.use(itemType);
      return { type: "array", items, minItems: minLength, maxItems: maxLength };
    }
    const schema = memberTypes ? this.#union(memberTypes) : this.#atomic(type);
    const values = this.#enumerationOf(type);
    if (!values) return schema;
    const hasOneType = schema.anyOf === undefined;
    return { type: hasOneType ? schema.type : undefined, enum: values };
  }

  #enumerationOf(type: SimpleType): unknown[] | undefined {
    const { datatype, memberTypes } = type;
    const { enumeration } = facetsOf(datatype);
    // `enum` is right only if each value has one JSON form. An atomic value is
    // read as the enumeration spells it, but a union's value keeps its
    // spelling.
    const isExact = memberTypes
      ? memberTypes.every((it) => this.#hasOneJson(it))
      : !someAtomic(datatype, (it) => it === "QName" || it === "NOTATION");
    if (!enumeration || !isExact) return undefined;
    const texts = enumeration.map((text) =>
      JSON.stringify(this.#jsonOf(type, text))
    );
    return [...new Set(texts)].map((text) => JSON.parse(text));
  }

  /**
   * Where members overlap, `toJson` may have to say which one a value belongs
   * to. It then writes `{ $member, value }`, so that form is allowed too.
   */
  #union(members: readonly SimpleType[]): JsonSchema {
    const branches = members.map((member) => this.use(member));
    const kinds = members.map((it) =>
      this.#isAdapted(it) ? "adapter" : this.#codecOf(it).kind
    );
    const mayOverlap = kinds.some((it) =>
      !["string", "integer", "boolean", "qname"].includes(it)
    );
    const taggedMember = {
      type: "object",
      properties: { $member: { type: "integer" }, value: {} },
      required: ["$member", "value"],
      additionalProperties: false,
    };
    return anyOf(mayOverlap ? [...branches, taggedMember] : branches);
  }

  #atomic(type: SimpleType): JsonSchema {
    const facets = facetsOf(type.datatype);
    const { length, minLength = length, maxLength = length } = facets;
    const lengths = (ofBytes: (count: number) => number) => ({
      minLength: minLength && ofBytes(minLength),
      maxLength: maxLength && ofBytes(maxLength),
    });
    switch (this.#codecOf(type).kind) {
      case "boolean":
        return { type: "boolean" };
      case "integer":
        return { type: "integer", ...digitsOf(facets), ...boundsOf(facets) };
      case "double":
        return this.#double(type, facets);
      case "qname":
        return this.definitions.shared("QName");
      case "hex":
        return {
          ...formOf("hexBinary"),
          contentEncoding: "base16",
          ...lengths((count) => 2 * count),
        };
      case "base64":
        return {
          ...formOf("base64Binary"),
          contentEncoding: "base64",
          ...lengths((count) => 4 * Math.ceil(count / 3)),
        };
      case "bigint":
        return withRules(formOf("integer"), numberRulesOf(type));
      default:
        return this.#text(type);
    }
  }

  #double(type: SimpleType, facets: FacetsInForce): JsonSchema {
    const { checker } = this.#codecOf(type);
    const context = { scope: NamespaceScope.ROOT };
    // A pattern may refuse this spelling but accept another of the same value,
    // so with a pattern every special value is allowed.
    const specials = SPECIAL_DOUBLES.filter((text) =>
      facets.pattern || checker.accepts(text, context)
    );
    const number = { type: "number", ...boundsOf(facets) };
    return anyOf(specials.length > 0 ? [number, { enum: specials }] : [number]);
  }

  /** The text of an atomic type. */
  #text(type: SimpleType): JsonSchema {
    const { datatype } = type;
    const builtin = builtinOf(datatype) ?? "string";
    const facets = facetsOf(datatype);
    const { length, minLength = length, maxLength = length } = facets;
    const { pattern = [], enumeration } = facets;
    const isText = isTextual(datatype);
    if (isText && enumeration) {
      return { type: "string", enum: [...new Set(enumeration)] };
    }
    // An enumerated value is read as the enumeration spells it, and that
    // spelling need not match the pattern.
    const patterns = enumeration ? [] : pattern;
    return withRules(
      { ...formOf(builtin), ...isText && { minLength, maxLength } },
      [
        ...patterns.map((step) => ({ pattern: translatePatterns(step) })),
        ...primitiveOf(builtin) === "decimal" ? numberRulesOf(type) : [],
      ],
    );
  }

  #isAdapted(type: SimpleType): boolean {
    return this.model.adapters.treeOf(type) !== undefined;
  }

  /** Whether equal values always have equal JSON. */
  #hasOneJson(type: SimpleType): boolean {
    if (this.#isAdapted(type) || !builtinOf(type.datatype)) return false;
    const { kind } = this.#codecOf(type);
    return kind === "string" ? isTextual(type.datatype) : kind !== "double";
  }

  #codecOf({ datatype }: SimpleType): Codec {
    const { integerStrings } = this.model;
    return new Codec(datatype, undefined, { integerStrings, adapters: [] });
  }

  /** The JSON for a value as the schema writes it in a facet or a default. */
  #jsonOf(
    type: SimpleType,
    text: string,
    scope = NamespaceScope.ROOT,
  ): unknown {
    const codec = this.#codecOf(type);
    const isValid = codec.checker.accepts(text, { scope });
    const { builtin } = codec.checker;
    // A type's own pattern may refuse the spelling of a value that it enumerates.
    if (!isValid && (!builtin || codec.kind === "qname")) return text;
    return simpleToJson(codec, codec.parse(text, { scope }));
  }
}

/**
 * A string with the lexical form of this built-in type, or of its nearest base
 * that has a pattern.
 */
function formOf(builtin: BuiltinName): JsonSchema {
  for (let at: BuiltinName | undefined = builtin; at; at = BUILTINS[at].base) {
    if (FORMS[at]) return { type: "string", pattern: `^${FORMS[at]}$` };
  }
  return { type: "string" };
}

/**
 * The rules for a number that JSON holds as a string. Of a built-in type's own
 * bounds, only those that fix the sign (-1, 0 and 1) are kept, since bounds of
 * 64 bits would make long patterns for little gain.
 */
function numberRulesOf({ datatype }: SimpleType): JsonSchema[] {
  const written: FacetsInForce = typeof datatype === "string" ? {} : datatype;
  const facets = facetsOf(datatype);
  const bound = (name: "minInclusive" | "maxInclusive") =>
    written[name] ??
      ((facets[name]?.length ?? 0) <= 2 ? facets[name] : undefined);
  return decimalRules({
    ...written,
    minInclusive: bound("minInclusive"),
    maxInclusive: bound("maxInclusive"),
  });
}

/** `totalDigits` as bounds, if a double can hold them exactly. */
function digitsOf({ totalDigits = Infinity }: FacetsInForce): JsonSchema {
  if (totalDigits > 15) return {};
  return { minimum: 1 - 10 ** totalDigits, maximum: 10 ** totalDigits - 1 };
}

/**
 * The bounds, less those that are infinite or that `totalDigits` makes
 * needless.
 */
function boundsOf(facets: FacetsInForce): JsonSchema {
  const limit = 10 ** (facets.totalDigits ?? Infinity);
  const bounds = Object.entries({
    minimum: facets.minInclusive,
    exclusiveMinimum: facets.minExclusive,
    maximum: facets.maxInclusive,
    exclusiveMaximum: facets.maxExclusive,
  }).map(([keyword, text]) => [keyword, Number(text)] as const);
  return Object.fromEntries(bounds.filter(([, it]) => Math.abs(it) < limit));
}
