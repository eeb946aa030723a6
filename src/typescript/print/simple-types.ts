/** The TypeScript type of a simple type. Each is given as the members of a union. */
import type { Datatype } from "../../datatypes/datatype.ts";
import { builtinOf, facetsOf, membersOf } from "../../datatypes/properties.ts";
import { normalize } from "../../datatypes/white-space.ts";
import {
  isTextual,
  type Representation,
  representationOf,
} from "../../runtime/values/representation.ts";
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

  /** Where the type is used: by its name if it has one, or a literal if the value is fixed. */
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

  /** What follows the `=` of its declaration. Enumerated values bring their documentation. */
  declare(type: SimpleType): string {
    const members = this.#define(type);
    const values = type.facets.filter(({ name }) => name === "enumeration");
    const comments = values.map((facet) => comment(documentationOf(facet)));
    const isDocumented = comments.some(Boolean) &&
      members.length === values.length && members.length > 1 &&
      this.#literals(type.datatype);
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
      this.#literals(type.datatype);
    if (literals) return literals;
    return type.memberTypes?.flatMap((member) => this.use(member)) ??
      [TYPES[representationOf(type.datatype, integerStrings)]];
  }

  #literals(datatype: Datatype): string[] | undefined {
    const { enumeration } = facetsOf(datatype);
    if (!enumeration) return undefined;
    if (!builtinOf(datatype)) {
      return isAllText(datatype) ? enumeration.map(quote) : undefined;
    }
    switch (representationOf(datatype, this.model.integerStrings)) {
      case "string":
        return enumeration.map(quote);
      case "bigint":
        return enumeration.map((it) => `${BigInt(it)}n`);
      case "integer":
      case "double": {
        const numbers = enumeration.map(Number);
        return numbers.every(Number.isFinite) ? numbers.map(String) : undefined;
      }
    }
  }
}

function isAllText(datatype: Datatype): boolean {
  if (builtinOf(datatype)) return isTextual(datatype);
  return membersOf(datatype)?.every(isAllText) ?? false;
}
