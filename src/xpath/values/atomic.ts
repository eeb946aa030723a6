/** Items and sequences (§2.1), and the ways from one kind of item to another. */
import type { QName } from "../../xml/names.ts";
import { quoted, raise } from "../error.ts";
import { stringValueOf, XPathNode } from "../tree/node.ts";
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
export type Item = Atomic | XPathNode;
export type Sequence = readonly Item[];

export const EMPTY: readonly never[] = [];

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
  const { value, type: { primitive } } = atomic;
  const isBinary = primitive === "hexBinary" || primitive === "base64Binary";
  return typeof value === "string" && !isBinary ? value : undefined;
}

/** As `fn:string`. */
export function stringOf(item: Item): string {
  if (typeof item === "string") return item;
  if (item instanceof XPathNode) return stringValueOf(item);
  const value = bareOf(item);
  if (typeof value === "string") return value;
  const { primitive } = typeOf(item);
  if (typeof value === "number") return writeFloating(value, primitive);
  if (value instanceof CalendarValue) return writeCalendar(value, primitive);
  if (value instanceof XPathDuration) return writeDuration(value, primitive);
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

/** For messages: `the xs:date "2020-01-01"`, or `the element a:b`. */
export function describeItem(item: Item): string {
  return item instanceof XPathNode
    ? `the ${item.kind} ${item.name.written}`.trimEnd()
    : `the ${typeOf(item).written} ${quoted(stringOf(item))}`;
}

export function describeSequence(items: Sequence): string {
  if (items.length === 0) return "an empty sequence";
  if (items.length === 1) return describeItem(items[0]);
  return `${items.length} items, starting with ${describeItem(items[0])}`;
}

/**
 * Replaces each node by its typed value (§2.4.2). Gives the sequence itself
 * when it has no node.
 */
export function atomize(items: Sequence): readonly Atomic[] {
  let first = 0;
  while (first < items.length && !(items[first] instanceof XPathNode)) first++;
  if (first === items.length) return items as readonly Atomic[];
  const atomics: Atomic[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (!(item instanceof XPathNode)) atomics.push(item);
    else if (!item.annotation?.value) atomics.push(untypedValueOf(item));
    else for (const atomic of item.annotation.value) atomics.push(atomic);
  }
  return atomics;
}

/** Atomizes a node to which validation gave no typed value. */
export function untypedValueOf(node: XPathNode): Atomic {
  const { kind, annotation } = node;
  if (annotation?.isElementOnly) {
    raise("FOTY0012", `The element ${node.name.written} has no simple value`);
  }
  const isString = kind === "comment" || kind === "processing-instruction" ||
    kind === "namespace-node";
  return isString
    ? node.text
    : new TypedValue(UNTYPED_ATOMIC, stringValueOf(node));
}

/** Whether a sequence counts as true in a condition (§2.4.3). */
export function effectiveBooleanValue(items: Sequence): boolean {
  if (items.length === 0) return false;
  const item = items[0];
  if (item instanceof XPathNode) return true;
  if (items.length === 1) {
    const value = bareOf(item);
    if (value instanceof Decimal) return value.digits !== 0n;
    if (typeof value === "string") {
      if (textOf(item) !== undefined) return value !== "";
    } else if (typeof value !== "object") return Boolean(value);
  }
  const found = describeSequence(items);
  raise("FORG0006", `Expected something true or false, but found ${found}`);
}
