/**
 * Casts XPath's atomic values (Functions and Operators §17). The schema
 * validator's `Checker`s say what text is valid. A "bare" value is one without
 * its type, such as the `bigint` of an `xs:short`.
 */
import { checkerOf } from "../../datatypes/checker.ts";
import type {
  BuiltinName,
  Checker,
  ValueContext,
} from "../../datatypes/datatype.ts";
import { packBase64 } from "../../datatypes/values/binary.ts";
import { isDecimal } from "../../datatypes/values/decimal.ts";
import { isDouble, parseDouble } from "../../datatypes/values/float.ts";
import { inVersion } from "../../datatypes/version.ts";
import { collapse, splitList } from "../../datatypes/white-space.ts";
import { splitQName } from "../../xml/names.ts";
import { NamespaceScope } from "../../xml/scope.ts";
import { quoted, raise, XPathError } from "../error.ts";
import {
  type Atomic,
  type Bare,
  bareOf,
  isNumeric,
  type Numeric,
  QNameValue,
  TypedValue,
  typeOf,
} from "./atomic.ts";
import { describeItem, stringOf } from "./items.ts";
import { Decimal } from "./decimal.ts";
import {
  CalendarValue,
  isCalendarType,
  readCalendar,
  readDuration,
  XPathDuration,
  ZERO,
} from "./temporal.ts";
import {
  type AtomicType,
  atomicType,
  BOOLEAN,
  type CastingType,
  DECIMAL,
  DOUBLE,
  INTEGER,
  isConcrete,
  type SchemaType,
  STRING,
  UNTYPED_ATOMIC,
} from "./types.ts";

const NO_PREFIXES: ValueContext = { scope: NamespaceScope.ROOT };

export function cast(atomic: Atomic, target: AtomicType): Atomic {
  const source = typeOf(atomic);
  if (source === target) return atomic;
  const from = source.castingType;
  const to = target.castingType;
  if (
    from === "string" || from === "untypedAtomic" ||
    to === "string" || to === "untypedAtomic"
  ) {
    return fromText(stringOf(atomic), target);
  }
  const value = convert(bareOf(atomic), from, to);
  if (value === undefined) failNoCast(describeItem(atomic), target);
  const result = withType(target, value);
  // A derived type has facets, which are checked on the result's text.
  if (target.builtin !== to) fromText(stringOf(result), target);
  return result;
}

function failNoCast(what: string, target: AtomicType): never {
  raise("XPTY0004", `Cannot cast ${what} to ${target.written}`);
}

/** Gives a value its type, with a wrapper only if that type needs one. */
export function withType(type: AtomicType, value: Bare): Atomic {
  const isBare = type === DECIMAL || type === DOUBLE || type === STRING ||
    type === INTEGER || type === BOOLEAN;
  return isBare ? value as Atomic : new TypedValue(type, value);
}

export function fromText(text: string, target: AtomicType): Atomic {
  if (target === STRING) return text;
  if (target === UNTYPED_ATOMIC) return new TypedValue(target, text);
  if (target === DECIMAL && isDecimal(text)) return Decimal.parse(text);
  if (target === DOUBLE && isDouble(text)) return parseDouble(text);
  const { castingType } = target;
  if (castingType === "QName" || castingType === "NOTATION") {
    failNoCast("a string that is not a literal", target);
  }
  const checker = checkerFor(target);
  const normalized = checker.normalize(text);
  if (!checker.accepts(normalized, NO_PREFIXES)) {
    raise("FORG0001", `${quoted(text)} is not a valid ${target.written}`);
  }
  return withType(target, readValid(normalized, castingType, NO_PREFIXES));
}

/** The built-in types read text as XSD 1.1 does, with "+INF" and the year 0000. */
function checkerFor({ checker, builtin, base }: SchemaType): Checker {
  if (checker) return checker;
  if (!builtin && base) return checkerFor(base);
  return checkerOf(inVersion(builtin as BuiltinName, "1.1"));
}

function readValid(
  text: string,
  type: CastingType,
  { scope }: ValueContext,
): Bare {
  switch (type) {
    case "boolean":
      return text === "true" || text === "1";
    case "integer":
      return BigInt(text);
    case "decimal":
      return Decimal.parse(text);
    case "double":
      return parseDouble(text.replace("+INF", "INF"));
    case "float":
      return Math.fround(parseDouble(text.replace("+INF", "INF")));
    case "duration":
    case "dayTimeDuration":
    case "yearMonthDuration":
      return readDuration(text);
    case "hexBinary":
      return text.toUpperCase();
    case "base64Binary":
      return packBase64(text);
    case "QName":
    case "NOTATION":
      return readQName(text, (prefix) => scope.lookup(prefix), "FORG0001");
  }
  return isCalendarType(type) ? readCalendar(text, type) : text;
}

export function readQName(
  text: string,
  lookUp: (prefix: string) => string | undefined,
  code: string,
): QNameValue {
  const { prefix, localName } = splitQName(collapse(text)) ??
    raise(code, `${quoted(text)} is not a valid xs:QName`);
  const namespace = lookUp(prefix) ??
    raise("FONS0004", `The prefix ${prefix} is not declared`);
  return new QNameValue(namespace, localName, prefix);
}

/**
 * The typed value of a text that the checker accepts. The values have the
 * nearest built-in type, unless `typeFor` knows an atomic checker's own.
 */
export function typedValueOf(
  checker: Checker,
  text: string,
  context: ValueContext,
  typeFor?: (atomic: Checker) => SchemaType | undefined,
): Atomic[] {
  const member = checker.member(text, context) ?? checker;
  const { item, builtin } = member;
  if (item) {
    return splitList(text)
      .flatMap((part) => typedValueOf(item, part, context, typeFor));
  }
  if (!builtin || /^any(Simple|Atomic)Type$|^error$/.test(builtin)) {
    return [new TypedValue(UNTYPED_ATOMIC, text)];
  }
  const own = typeFor?.(member);
  const type = own && isConcrete(own) ? own : atomicType(builtin);
  const value = readValid(member.normalize(text), type.castingType, context);
  return [withType(type, value)];
}

export function doubleOf(value: Numeric): number {
  return value instanceof Decimal ? value.toNumber() : Number(value);
}

export function decimalOf(value: Numeric): Decimal {
  if (typeof value === "bigint") return new Decimal(value);
  if (typeof value !== "number") return value;
  if (Number.isFinite(value)) return Decimal.exactly(value);
  raise("FOCA0002", `${stringOf(value)} has no exact value`);
}

/** As `fn:number`: NaN for what is no number. */
export function numberOf(atomic: Atomic | undefined): number {
  if (atomic === undefined) return NaN;
  const value = bareOf(atomic);
  if (isNumeric(value)) return doubleOf(value);
  if (typeof value === "boolean") return Number(value);
  const { castingType } = typeOf(atomic);
  if (castingType !== "string" && castingType !== "untypedAtomic") return NaN;
  const text = collapse(stringOf(atomic));
  return text === "+INF" ? Infinity : isDouble(text) ? parseDouble(text) : NaN;
}

export function isCastable(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (thrown) {
    if (thrown instanceof XPathError) return false;
    throw thrown;
  }
}

/** Gives undefined for a cast that the table of §17.1 does not allow. */
function convert(
  value: Bare,
  from: CastingType,
  to: CastingType,
): Bare | undefined {
  if (from === to) return value;
  if (typeof value === "boolean") return convert(BigInt(value), "integer", to);
  if (isNumeric(value)) return convertNumber(value, to);
  if (value instanceof XPathDuration) {
    if (to === "yearMonthDuration") {
      return new XPathDuration(value.months, ZERO);
    }
    if (to === "dayTimeDuration") return new XPathDuration(0n, value.seconds);
    return to === "duration" ? value : undefined;
  }
  if (value instanceof CalendarValue) {
    const allowed = from === "dateTime" || (from === "date" && to !== "time");
    return allowed && isCalendarType(to) ? value.as(to) : undefined;
  }
  if (typeof value !== "string") return undefined;
  if (from === "hexBinary" && to === "base64Binary") {
    return btoa(
      value.replace(/../g, (byte) => String.fromCharCode(parseInt(byte, 16))),
    );
  }
  if (from !== "base64Binary" || to !== "hexBinary") return undefined;
  return atob(value)
    .replace(/[^]/g, (byte) => byte.charCodeAt(0).toString(16).padStart(2, "0"))
    .toUpperCase();
}

function convertNumber(value: Numeric, to: CastingType): Bare | undefined {
  switch (to) {
    case "boolean":
      return Boolean(value instanceof Decimal ? value.digits : value);
    case "double":
      return doubleOf(value);
    case "float":
      return Math.fround(doubleOf(value));
    case "decimal":
      return decimalOf(value);
    case "integer":
      return decimalOf(value).rounded("truncate").digits;
  }
  return undefined;
}
