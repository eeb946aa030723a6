/**
 * Decides which JavaScript type holds an atomic value. The generator uses this
 * too, so that its types agree with the runtime.
 */
import { derivesFrom, primitiveOf } from "../../datatypes/builtins.ts";
import type { Datatype, FacetsInForce } from "../../datatypes/datatype.ts";
import { builtinOf, facetsOf } from "../../datatypes/properties.ts";

export type Representation =
  | "string"
  | "boolean"
  | "integer"
  | "bigint"
  | "double"
  | "hex"
  | "base64"
  | "qname";

/** The most decimal digits that always fit 53 bits. */
export const SAFE_DIGITS = 15;

/**
 * With `integerStrings`, an integer type that does not fit a number is held as
 * a string rather than a bigint.
 */
export function representationOf(
  atomic: Datatype,
  integerStrings: boolean,
): Representation {
  const builtin = builtinOf(atomic)!;
  switch (primitiveOf(builtin)) {
    case "boolean":
      return "boolean";
    case "float":
    case "double":
      return "double";
    case "hexBinary":
      return "hex";
    case "base64Binary":
      return "base64";
    case "QName":
    case "NOTATION":
      return "qname";
    case "decimal":
      if (!derivesFrom(builtin, "integer")) return "string";
      if (fitsNumber(facetsOf(atomic))) return "integer";
      return integerStrings ? "string" : "bigint";
    default:
      return "string";
  }
}

/** Whether a value of the type has one spelling only, once white space is normalised. */
export function isTextual(atomic: Datatype): boolean {
  const primitive = primitiveOf(builtinOf(atomic)!);
  return primitive === undefined || primitive === "string" ||
    primitive === "anyURI";
}

function fitsNumber(facets: FacetsInForce): boolean {
  const { totalDigits = Infinity, enumeration } = facets;
  if (totalDigits <= SAFE_DIGITS) return true;
  const bounds = enumeration ?? [
    facets.minInclusive ?? within(facets.minExclusive, 1n),
    facets.maxInclusive ?? within(facets.maxExclusive, -1n),
  ];
  return bounds.every((bound) => Number.isSafeInteger(Number(bound)));
}

function within(bound: string | undefined, step: bigint): bigint | undefined {
  return bound === undefined ? undefined : BigInt(bound) + step;
}
