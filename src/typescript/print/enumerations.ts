/**
 * Prints the values of an enumeration as a constant that has the name of its
 * type, so that programs can list them:
 * `export const Size = ["S", "M"] as const;`.
 */
import { builtinOf, facetsOf } from "../../datatypes/properties.ts";
import { representationOf } from "../../runtime/values/representation.ts";
import { collapse } from "../../datatypes/white-space.ts";
import type { SimpleType, TypeDefinition } from "../../xsd/components.ts";
import type { TypeScriptModel } from "../model.ts";
import type { SimpleTypes } from "./simple-types.ts";
import { comment, indent, quote } from "./text.ts";

export class Enumerations {
  constructor(
    private readonly model: TypeScriptModel,
    private readonly simple: SimpleTypes,
  ) {}

  /** The statement that follows the declaration of the type `name`, if it has values. */
  constantOf(type: SimpleType, name: string): string | undefined {
    const values = this.#valuesOf(type);
    if (!values) return undefined;
    const unique = [...new Set(values)];
    const line = unique.join(", ");
    // A longer list would not fit on the line beside the name.
    const items = line.length <= 50
      ? line
      : `\n${unique.map((it) => `${indent(it)},\n`).join("")}`;
    return comment("Every value of the enumeration, in the schema's order.") +
      `export const ${name} = [${items}] as const;`;
  }

  /** Undefined where no constant can stand for the values. */
  #valuesOf(type: SimpleType): string[] | undefined {
    if (this.model.adapters.treeOf(type) !== undefined) return undefined;
    const { datatype, memberTypes } = type;
    if (facetsOf(datatype).enumeration) {
      const isName = builtinOf(datatype) &&
        representationOf(datatype, false) === "qname";
      return isName ? namesOf(type) : this.simple.literals(datatype);
    }
    const parts = memberTypes?.map((member) => this.#valuesOf(member));
    return parts?.every((it) => it !== undefined) ? parts.flat() : undefined;
  }
}

/**
 * The literals of an enumeration of QNames. Prefixes are resolved where the
 * nearest enumeration was written.
 */
function namesOf(type: TypeDefinition): string[] | undefined {
  if (type.kind !== "simpleType") return undefined;
  const own = type.facets.filter(({ name }) => name === "enumeration");
  if (own.length === 0) return namesOf(type.base);
  return own.flatMap(({ node, value }) => {
    const name = node?.scope.resolve(collapse(value));
    if (!name) return [];
    const [namespace, localName] = [name.namespace, name.localName].map(quote);
    return `{ namespace: ${namespace}, localName: ${localName} }`;
  });
}
