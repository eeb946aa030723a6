/** Items and sequences (XPath §2.1), and their conversions. */
import { quoted, raise } from "../error.ts";
import { stringValueOf, XPathNode } from "../tree/node.ts";
import {
  type Atomic,
  bareOf,
  textOf,
  TypedValue,
  typeOf,
  writeAtomic,
} from "./atomic.ts";
import { Decimal } from "./decimal.ts";
import { UNTYPED_ATOMIC } from "./types.ts";

export type Item = Atomic | XPathNode;
export type Sequence = readonly Item[];

export const EMPTY: readonly never[] = [];

/** As `fn:string`. */
export function stringOf(item: Item): string {
  if (typeof item === "string") return item;
  return item instanceof XPathNode ? stringValueOf(item) : writeAtomic(item);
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
