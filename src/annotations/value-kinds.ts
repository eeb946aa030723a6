import type { BuiltinValues } from "./value-types.ts";

/** What `typeof` says of a value, with objects told apart. */
export type ValueKind =
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "bytes"
  | "object";

const NAMES: Record<ValueKind, (keyof BuiltinValues)[]> = {
  string: [
    "string",
    "normalizedString",
    "token",
    "language",
    "Name",
    "NCName",
    "NMTOKEN",
    "ID",
    "IDREF",
    "anyURI",
    "decimal",
    "date",
    "dateTime",
    "time",
    "duration",
    "gYear",
    "gYearMonth",
    "gMonth",
    "gMonthDay",
    "gDay",
  ],
  number: [
    "byte",
    "short",
    "int",
    "unsignedByte",
    "unsignedShort",
    "unsignedInt",
    "float",
    "double",
  ],
  bigint: [
    "long",
    "unsignedLong",
    "integer",
    "positiveInteger",
    "nonNegativeInteger",
    "negativeInteger",
    "nonPositiveInteger",
  ],
  boolean: ["boolean"],
  bytes: ["base64Binary", "hexBinary"],
  object: ["QName"],
};

/** By the name of a built-in type. */
export const VALUE_KINDS: ReadonlyMap<string, string> = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) =>
    names.map((name) => [name, kind])
  ),
);

export function kindOfValue(value: unknown): string {
  return value instanceof Uint8Array ? "bytes" : typeof value;
}
