import type { QName } from "../xml/names.ts";

/**
 * XML Schema's built-in types, by the kind of JavaScript value that a field
 * holds for them. Dates and decimals keep their text, so that nothing is lost.
 */
const NAMES = {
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
} as const;

interface KindValues {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  bytes: Uint8Array;
  object: QName;
}

/**
 * The built-in types of XML Schema by name, and their values.
 *
 * @internal
 */
export type BuiltinValues = {
  [Kind in keyof KindValues as (typeof NAMES)[Kind][number]]: KindValues[Kind];
};

/** The kind of value of each built-in type, by the type's name. */
export const VALUE_KINDS: ReadonlyMap<string, string> = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) =>
    names.map((name) => [name, kind])
  ),
);

/** What `typeof` says of a value, with bytes told from other objects. */
export function kindOfValue(value: unknown): string {
  return value instanceof Uint8Array ? "bytes" : typeof value;
}
