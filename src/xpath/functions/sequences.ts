/**
 * Functions on booleans and sequences, and `error` (Functions and Operators §3,
 * §9, §15).
 *
 * `define` takes the parameters' types, the form of the result, and the body.
 * Parameters after `|` are optional. A "condition" arrives as its effective
 * boolean value, and an "existence" as whether it has any item.
 */
import { raise } from "../error.ts";
import { addTo } from "../../collections/add-to.ts";
import { stringValueOf, XPathNode } from "../tree/node.ts";
import { type Atomic, type QNameValue, typeOf } from "../values/atomic.ts";
import {
  atomize,
  describeSequence,
  type Item,
  type Sequence,
} from "../values/items.ts";
import { hashOf, isSameValue, orderOf } from "../values/compare.ts";
import { define, type FunctionDefinition } from "./definition.ts";
import { windowOf } from "./strings.ts";

function distinctValues(atomics: readonly Atomic[]): Sequence {
  const hasFloats = atomics.some((one) => typeOf(one).castingType === "float");
  const seen = new Map<string | number, Atomic[]>();
  return atomics.filter((atomic) => {
    const hash = hashOf(atomic, hasFloats);
    if (seen.get(hash)?.some((other) => isSameValue(atomic, other))) {
      return false;
    }
    addTo(seen, hash, atomic);
    return true;
  });
}

function deepEqual(a: Sequence, b: Sequence): boolean {
  return a.length === b.length && a.every((item, i) => isDeepEqual(item, b[i]));
}

function isDeepEqual(a: Item, b: Item): boolean {
  if (!(a instanceof XPathNode) || !(b instanceof XPathNode)) {
    return !(a instanceof XPathNode) && !(b instanceof XPathNode) &&
      isSameValue(a, b);
  }
  if (a.kind !== b.kind || a.name.key !== b.name.key) return false;
  const hasSameAttributes = a.attributes.length === b.attributes.length &&
    a.attributes.every((one) =>
      b.attributes.some((other) => isDeepEqual(one, other))
    );
  if (!hasSameAttributes) return false;
  if (a.annotation?.value || b.annotation?.value) {
    return deepEqual(atomize([a]), atomize([b]));
  }
  if (a.kind !== "element" && a.kind !== "document-node") {
    return stringValueOf(a) === stringValueOf(b);
  }
  const contentOf = ({ children, annotation }: XPathNode) =>
    children.filter(({ kind }) =>
      kind === "element" || (kind === "text" && !annotation?.isElementOnly)
    );
  return deepEqual(contentOf(a), contentOf(b));
}

/**
 * Defines a function such as `exactly-one`, which checks a sequence's length.
 */
function counted(
  code: string,
  wanted: string,
  fits: (count: number) => boolean,
): FunctionDefinition {
  return define("item*", "sequence", (items: Sequence) => {
    if (fits(items.length)) return items;
    raise(code, `Expected ${wanted}, but found ${describeSequence(items)}`);
  });
}

export const SEQUENCE_FUNCTIONS = {
  true: define("", "boolean", () => true),
  false: define("", "boolean", () => false),
  boolean: define("condition", "boolean", (holds: boolean) => holds),
  not: define("condition", "boolean", (holds: boolean) => !holds),
  exists: define("existence", "boolean", (exists: boolean) => exists),
  empty: define("existence", "boolean", (exists: boolean) => !exists),
  data: define("atomic*", "sequence", (atomics: Sequence) => atomics),
  "index-of": define(
    "atomic* atomic | collation",
    "sequence",
    (atomics: Atomic[], wanted: Atomic) =>
      atomics.flatMap((atomic, index) =>
        orderOf(atomic, wanted, false) === 0 ? [BigInt(index + 1)] : []
      ),
  ),
  "distinct-values": define("atomic* | collation", "sequence", distinctValues),
  "insert-before": define(
    "item* integer item*",
    "sequence",
    (items: Sequence, position: bigint, inserts: Sequence) => {
      const index = Math.max(0, Number(position) - 1);
      return items.slice(0, index).concat(inserts, items.slice(index));
    },
  ),
  remove: define(
    "item* integer",
    "sequence",
    (items: Sequence, position: bigint) =>
      items.filter((_, index) => index + 1 !== Number(position)),
  ),
  reverse: define("item*", "sequence", (items: Sequence) => items.toReversed()),
  subsequence: define(
    "item* double | double",
    "sequence",
    (items: Sequence, start: number, length?: number) =>
      items.slice(...windowOf(start, length)),
  ),
  unordered: define("item*", "sequence", (items: Sequence) => items),
  "zero-or-one": counted("FORG0003", "at most one item", (count) => count < 2),
  "one-or-more": counted("FORG0004", "at least one item", (count) => count > 0),
  "exactly-one": counted("FORG0005", "one item", (count) => count === 1),
  "deep-equal": define("item* item* | collation", "boolean", deepEqual),
  trace: define("item* string", "sequence", (items: Sequence) => items),
  error: define(
    "| QName? string item*",
    "item",
    (code?: QNameValue, description = "error() was called") =>
      raise(code?.localName ?? "FOER0000", description),
  ),
};
