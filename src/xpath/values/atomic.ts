/** How the atomic values of XPath 2.0 (§2.1) are held and written as text. */
import type { QName } from "../../xml/names.ts";
import { Decimal } from "./decimal.ts";
import {
  CalendarValue,
  writeCalendar,
  writeDuration,
  XPathDuration,
} from "./temporal.ts";
import {
  type AtomicType,
  atomicType,
  BOOLEAN,
  type CastingType,
  DECIMAL,
  DOUBLE,
  INTEGER,
  STRING,
  UNTYPED_ATOMIC,
} from "./types.ts";

export class QNameValue implements QName {
  constructor(
    readonly namespace: string,
    readonly localName: string,
    readonly prefix: string,
  ) {}
}

export type Numeric = number | bigint | Decimal;

/** A value without its type. Binary values are their canonical text. */
export type Bare =
  | string
  | boolean
  | Numeric
  | CalendarValue
  | XPathDuration
  | QNameValue;

export class TypedValue {
  constructor(readonly type: AtomicType, readonly value: Bare) {}
}

/**
 * The five commonest types need no wrapper: a `string` is an `xs:string`, a
 * `boolean` an `xs:boolean`, a `number` an `xs:double`, a `bigint` an
 * `xs:integer` and a `Decimal` an `xs:decimal`.
 */
export type Atomic = string | boolean | Numeric | TypedValue;

export function typed(type: CastingType, value: Bare): TypedValue {
  return new TypedValue(atomicType(type), value);
}

export function bareOf(atomic: Atomic): Bare {
  return atomic instanceof TypedValue ? atomic.value : atomic;
}

export function typeOf(atomic: Atomic): AtomicType {
  switch (typeof atomic) {
    case "string":
      return STRING;
    case "boolean":
      return BOOLEAN;
    case "number":
      return DOUBLE;
    case "bigint":
      return INTEGER;
  }
  return atomic instanceof TypedValue ? atomic.type : DECIMAL;
}

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "bigint" || typeof value === "number" ||
    value instanceof Decimal;
}

export function isUntyped(atomic: Atomic): boolean {
  return atomic instanceof TypedValue && atomic.type === UNTYPED_ATOMIC;
}

/** The text of a string, a URI or an untyped value, which all compare as strings. */
export function textOf(atomic: Atomic): string | undefined {
  if (typeof atomic === "string") return atomic;
  if (!(atomic instanceof TypedValue)) return undefined;
  const { value, type: { castingType } } = atomic;
  const isBinary = castingType === "hexBinary" ||
    castingType === "base64Binary";
  return typeof value === "string" && !isBinary ? value : undefined;
}

/** The value, cast to `xs:string`. */
export function writeAtomic(atomic: Atomic): string {
  const value = bareOf(atomic);
  if (typeof value === "string") return value;
  const { castingType } = typeOf(atomic);
  if (typeof value === "number") return writeFloating(value, castingType);
  if (value instanceof CalendarValue) return writeCalendar(value, castingType);
  if (value instanceof XPathDuration) return writeDuration(value, castingType);
  if (!(value instanceof QNameValue)) return value.toString();
  return value.prefix ? `${value.prefix}:${value.localName}` : value.localName;
}

/** The double with the fewest digits that is the same float. */
export function shortestSingle(value: number): number {
  for (let digits = 1; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

function writeFloating(value: number, type: CastingType): string {
  if (!Number.isFinite(value)) return `${value}`.replace("Infinity", "INF");
  if (value === 0) return Object.is(value, -0) ? "-0" : "0";
  if (type === "float") value = shortestSingle(value);
  const size = Math.abs(value);
  if (size >= 1e-6 && size < 1e6) return `${value}`;
  const [digits, exponent] = value.toExponential().split("e");
  return `${digits}${digits.includes(".") ? "" : ".0"}E${Number(exponent)}`;
}
