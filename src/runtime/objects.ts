/**
 * Small helpers for the JavaScript values that are read from XML or written to
 * it, whose types are known only at run time.
 */
import type { Holder, Markup } from "./data.ts";

export type Data = Record<string, unknown> & Holder;

/** Stands for a value that could not be read. */
export const UNREADABLE: unique symbol = Symbol("unreadable");

/** The index of a value that is not in an array. */
export const SINGLE = -1;

const OPAQUE_CLASSES = [Promise, Map, Set, Date, ArrayBuffer];

/** Whether it is an object with properties, not an array or bytes. */
export function isData(value: unknown): value is Data {
  return typeof value === "object" && value !== null &&
    !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/**
 * Whether it is an object, such as a `Map` or a `Date`, whose contents are not in
 * its properties.
 */
export function isOpaque(value: object): boolean {
  return !isPlain(value) && OPAQUE_CLASSES.some((it) => value instanceof it);
}

export function isEmptyArray(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/**
 * Whether it is a plain object rather than a class instance. The last test accepts
 * plain objects from other realms.
 */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null ||
    Object.getPrototypeOf(prototype) === null &&
      Object.hasOwn(prototype, "isPrototypeOf");
}

/**
 * Gives a new constructor of plain objects. They differ from `{}` only in size: the
 * engine learns how many properties each constructor's objects get, whereas `{}` has
 * room for four, and puts further ones in a second allocation.
 */
export function plainConstructor(): new () => Data {
  function Plain(): void {}
  Plain.prototype = Object.prototype;
  return Plain as unknown as new () => Data;
}

/**
 * Sets an own property, safely even if the name came from a document and is
 * `__proto__`.
 */
export function setOwn(
  target: object,
  name: string,
  value: unknown,
  enumerable = true,
): void {
  if (enumerable && name !== "__proto__") (target as Data)[name] = value;
  else {
    const how = { value, enumerable, writable: true, configurable: true };
    Object.defineProperty(target, name, how);
  }
}

/** `note`, or `note[2]`: a step of an object path, and the key in `$markup`. */
export function stepOf(property: string, index: number): string {
  return index === SINGLE ? property : `${property}[${index}]`;
}

/**
 * What the document said about a property's primitive value, such as its
 * `xsi:type`. The object that holds the value keeps that in `$markup`.
 */
export function markupOf(
  holder: Holder,
  property: string,
  index: number,
): Markup | undefined {
  return holder.$markup?.[stepOf(property, index)];
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  const name = !isPlain(value) && value.constructor?.name;
  return name ? `an instance of ${name}` : "an object";
}

/** What a user's function threw, for a message. */
export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
