/**
 * Prints the TypeScript type of a simple type, as the list of a union's
 * members. An enumeration gives `['"S"', '"M"']`, and `xs:int` gives
 * `["number"]`. A type with an "adapter", the user's own parser, has the type
 * that the adapter returns. In the printed code, `$` is the runtime's module.
 */
import { checkerOf } from "../../datatypes/checker.ts";
import type { Datatype } from "../../datatypes/datatype.ts";
import { builtinOf, facetsOf, membersOf } from "../../datatypes/properties.ts";
import { normalize } from "../../datatypes/white-space.ts";
import {
  isTextual,
  type Representation,
  representationOf,
} from "../../runtime/values/representation.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import type { SimpleType, ValueConstraint } from "../../xsd/components.ts";
import { documentationOf } from "../../xsd/documentation.ts";
import type { TypeScriptModel } from "../model.ts";
import { arrayOf, comment, indent, quote, reference, union } from "./text.ts";

const TYPES: Record<Representation, string> = {
  string: "string",
  boolean: "boolean",
  integer: "number",
  bigint: "bigint",
  double: "number",
  hex: "Uint8Array",
  base64: "Uint8Array",
  qname: "$.QName",
};

export class SimpleTypes {
  constructor(private readonly model: TypeScriptModel) {}

  /**
   * The type at a place of use: a literal for a fixed text, or else its name if
   * it has one, or else its definition.
   */
  use(type: SimpleType, constraint?: ValueConstraint): string[] {
    const { datatype } = type;
    const isLiteral = constraint?.kind === "fixed" && builtinOf(datatype) &&
      isTextual(datatype) && this.model.adapters.indexOf(type) === undefined;
    if (isLiteral) {
      const { whiteSpace = "preserve" } = facetsOf(datatype);
      return [quote(normalize(constraint.value, whiteSpace))];
    }
    const declared = this.model.names.types.get(type);
    return declared ? [reference(declared.id)] : this.#define(type);
  }

  /**
   * The text after the `=` of the type's declaration. Each enumerated value is
   * printed with its documentation.
   */
  declare(type: SimpleType): string {
    const members = this.#define(type);
    const values = type.facets.filter(({ name }) => name === "enumeration");
    const comments = values.map((facet) => comment(documentationOf(facet)));
    const isDocumented = comments.some(Boolean) &&
      members.length === values.length && members.length > 1 &&
      this.literals(type.datatype);
    if (!isDocumented) return union(members);
    return members.map((it, at) => `\n${indent(`${comments[at]}| ${it}`)}`)
      .join("");
  }

  #define(type: SimpleType): string[] {
    const { adapters, integerStrings } = this.model;
    const index = adapters.indexOf(type);
    if (index !== undefined) {
      return [`$.Adapted<${reference(adapters.references[index].id)}>`];
    }
    if (type.itemType) return [arrayOf(this.use(type.itemType)).slice(1)];
    const literals = adapters.treeOf(type) === undefined &&
      this.literals(type.datatype);
    if (literals) return literals;
    return type.memberTypes?.flatMap((member) => this.use(member)) ??
      [TYPES[representationOf(type.datatype, integerStrings)]];
  }

  /** The literal types of an enumeration, if every value has one. */
  literals(datatype: Datatype): string[] | undefined {
    const literals = facetsOf(datatype).enumeration
      ?.map((text) => this.#literal(datatype, text));
    return literals?.every((it) => it !== undefined) ? literals : undefined;
  }

  /** Undefined for a value that no literal type can stand for. */
  #literal(datatype: Datatype, text: string): string | undefined {
    const members = membersOf(datatype);
    if (members) return this.#memberLiteral(members, text);
    if (!builtinOf(datatype)) return undefined;
    switch (representationOf(datatype, this.model.integerStrings)) {
      case "string":
        return quote(checkerOf(datatype).normalize(text));
      case "bigint":
        return `${BigInt(text)}n`;
      case "integer":
      case "double":
        return Number.isFinite(Number(text)) ? `${Number(text)}` : undefined;
    }
  }

  /** A union is read as its first member that fits. */
  #memberLiteral(
    members: readonly Datatype[],
    text: string,
  ): string | undefined {
    if (!members.every((it) => this.#hasLiterals(it))) return undefined;
    const context = { scope: NamespaceScope.ROOT };
    const member = members.find((it) => checkerOf(it).accepts(text, context));
    return member && this.#literal(member, text);
  }

  /** Whether a union reads each value of this member as one and the same primitive. */
  #hasLiterals(member: Datatype): boolean {
    if (!builtinOf(member)) {
      return membersOf(member)?.every((it) => this.#hasLiterals(it)) ?? false;
    }
    const type = TYPES[representationOf(member, this.model.integerStrings)];
    return isTextual(member) || type === "number" || type === "bigint";
  }
}
