/** What the content and the attributes of a type may be. */
import { builtinOf } from "../datatypes/properties.ts";
import { clark } from "../xml/names.ts";
import type { AttributeUse, SimpleType, TypeDefinition } from "./components.ts";
import { isEmptiable } from "./particles.ts";

/** A simple type itself, or the simple content of a complex one. */
export function textTypeOf(type: TypeDefinition): SimpleType | undefined {
  return type.kind === "simpleType" ? type : type.simpleType;
}

/** Whether the content is mixed, and may be text with no element. */
export function isEmptiableMixed(type: TypeDefinition): boolean {
  return type.kind === "complexType" && type.contentKind === "mixed" &&
    isEmptiable(type.particle!);
}

export function isId({ datatype }: SimpleType): boolean {
  return builtinOf(datatype) === "ID";
}

/** A type has at most one attribute use for each key. */
export function keyOfUse({ declaration }: AttributeUse): string {
  return clark(declaration.name);
}

/** Whether it is `xs:error`, which no element or attribute can have. */
export function isErrorType(type: TypeDefinition): boolean {
  return type.kind === "simpleType" && type.datatype === "error";
}
