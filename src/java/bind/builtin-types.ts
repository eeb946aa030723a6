/** The Java types of the built-in simple types (JAXB §6.2.2). */
import type { BuiltinName } from "../../datatypes/datatype.ts";
import type { SimpleType } from "../../xsd/components.ts";
import { baseOf } from "../../xsd/derivation.ts";
import { classType, javaType } from "../code/types.ts";
import type { JavaOptions } from "../options.ts";
import type { BoundValue, ExistingAdapter, JdkType } from "./model.ts";

/**
 * A JDK type that JAXB converts by itself. `schemaType` is the built-in type
 * that JAXB assumes for it.
 */
export function leaf(type: string, schemaType?: string): JdkType {
  return { kind: "leaf", type: javaType(type), schemaType };
}

export const STRING: BoundValue = { target: leaf("String", "string") };
export const OBJECT: BoundValue = { target: leaf("Object", "anyType") };
export const BYTES: BoundValue = { target: leaf("byte[]", "base64Binary") };
const INT: BoundValue = { target: leaf("int", "int") };
const LONG: BoundValue = { target: leaf("long", "long") };
const SHORT: BoundValue = { target: leaf("short", "short") };
const QNAME: BoundValue = {
  target: leaf("javax.xml.namespace.QName", "QName"),
};
const CALENDAR: BoundValue = {
  target: leaf("javax.xml.datatype.XMLGregorianCalendar"),
};

/** The first part of the names of the JAXB and Activation APIs. */
export function apiRoot({ target }: JavaOptions): string {
  return target === "javax" ? "javax" : "jakarta";
}

/** The types that need no adapter. */
const PLAIN: Partial<Record<BuiltinName, BoundValue>> = {
  string: STRING,
  anyURI: STRING,
  boolean: { target: leaf("boolean", "boolean") },
  float: { target: leaf("float", "float") },
  double: { target: leaf("double", "double") },
  decimal: { target: leaf("java.math.BigDecimal", "decimal") },
  integer: { target: leaf("java.math.BigInteger", "integer") },
  long: LONG,
  unsignedInt: LONG,
  int: INT,
  unsignedShort: INT,
  short: SHORT,
  unsignedByte: SHORT,
  byte: { target: leaf("byte", "byte") },
  QName: QNAME,
  NOTATION: QNAME,
  duration: { target: leaf("javax.xml.datatype.Duration", "duration") },
  dateTime: CALENDAR,
  time: CALENDAR,
  date: CALENDAR,
  gYearMonth: CALENDAR,
  gYear: CALENDAR,
  gMonthDay: CALENDAR,
  gDay: CALENDAR,
  gMonth: CALENDAR,
  base64Binary: BYTES,
  IDREF: { ...OBJECT, id: "IDREF" },
};

/** The types that pass through one of JAXB's own adapters, with its name. */
const ADAPTED: Partial<Record<BuiltinName, string>> = {
  normalizedString: "NormalizedStringAdapter",
  token: "CollapsedStringAdapter",
  ID: "CollapsedStringAdapter",
  hexBinary: "HexBinaryAdapter",
};

/**
 * The order in which xjc binds the built-in types. It decides the numbers in
 * the names of generated adapters: `Adapter1`, `Adapter2` and so on.
 */
export const BUILTIN_ORDER = ("string boolean float double decimal duration " +
  "dateTime time date gYearMonth gYear gMonthDay gDay gMonth hexBinary " +
  "base64Binary anyURI QName NOTATION normalizedString token language IDREFS " +
  "ENTITIES NMTOKEN NMTOKENS Name NCName ID IDREF ENTITY integer " +
  "nonPositiveInteger negativeInteger long int short byte nonNegativeInteger " +
  "unsignedLong unsignedInt unsignedShort unsignedByte positiveInteger " +
  "anySimpleType").split(" ") as BuiltinName[];

/**
 * The binding of a built-in type, or undefined if it is bound like its base.
 */
export function builtinValue(
  name: BuiltinName,
  options: JavaOptions,
): BoundValue | undefined {
  const adapterName = ADAPTED[name];
  if (!adapterName) return PLAIN[name];
  const isHex = name === "hexBinary";
  const adapter: ExistingAdapter = {
    kind: isHex ? "hexBinary" : "whiteSpace",
    type: classType(
      `${apiRoot(options)}.xml.bind.annotation.adapters.${adapterName}`,
    ),
    javaType: javaType(isHex ? "byte[]" : "String"),
  };
  return { ...STRING, adapter, id: name === "ID" ? "ID" : undefined };
}

/** `int` or `long`, if the bounds of an integer type fit one. */
export function narrowed(type: SimpleType): BoundValue | undefined {
  const lower = bounds(type, "minInclusive", "minExclusive", 1n);
  const upper = bounds(type, "maxInclusive", "maxExclusive", -1n);
  const fits = (bits: bigint) =>
    lower.some((bound) => bound >= -(1n << bits)) &&
    upper.some((bound) => bound < 1n << bits);
  return fits(31n) ? INT : fits(63n) ? LONG : undefined;
}

/**
 * The bounds on one side, from the type and all its bases. Adding `step` makes
 * an exclusive bound inclusive.
 */
function bounds(
  type: SimpleType,
  inclusive: string,
  exclusive: string,
  step: bigint,
): bigint[] {
  const found: bigint[] = [];
  for (let at = type; at.variety; at = baseOf(at) as SimpleType) {
    for (const { name, value } of at.facets) {
      if (name !== inclusive && name !== exclusive) continue;
      const digits = /^\s*\+?(-?\d+)\s*$/.exec(value)?.[1];
      if (digits) found.push(BigInt(digits) + (name === exclusive ? step : 0n));
    }
  }
  return found;
}
