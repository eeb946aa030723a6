/**
 * Recognises the commonest tests of type alternatives without XPath: an attribute
 * that is compared with literals, as `@kind = 'a'`, `@kind eq 'a' or @kind eq 'b'`
 * and `@n = (1, 2)`.
 */
import type { XPathTest } from "../datatypes/datatype.ts";
import { type QName, splitQName, XML_NAMESPACE } from "../xml/names.ts";

export interface SimpleComparison {
  readonly attribute: QName;
  /** The test holds when the attribute has one of these. */
  readonly values: readonly string[];
  /** Whether they are whole numbers, and not text. */
  readonly isNumeric: boolean;
}

const LITERAL = String.raw`'[^']*'|"[^"]*"|\d+`;
const LITERALS = String
  .raw`${LITERAL}|\(\s*(?:${LITERAL})(?:\s*,\s*(?:${LITERAL}))*\s*\)`;
const ATTRIBUTE = String.raw`@([^\s=!<>()'",|/[*]+)`;
const EQUALS = String.raw`(?:\s*=\s*|\s+eq\s*)`;
/**
 * One comparison and the `or` after it. The attribute and literals are groups 1
 * and 2, or groups 4 and 3 when the literals come first.
 */
const COMPARISON = String
  .raw`\s*(?:${ATTRIBUTE}${EQUALS}(${LITERALS})|(${LITERALS})${EQUALS}${ATTRIBUTE})\s*(?:or\b|$)`;

export function simpleComparisonOf(
  { test, prefixes }: XPathTest,
): SimpleComparison | undefined {
  const found = [...test.matchAll(new RegExp(COMPARISON, "gy"))];
  const names = new Set(found.map((parts) => parts[1] ?? parts[4]));
  const isWhole = found.map(([text]) => text).join("") === test;
  const name = isWhole && names.size === 1 && splitQName([...names][0]);
  if (!name) return undefined;
  const literals = found.flatMap((parts) =>
    (parts[2] ?? parts[3]).match(new RegExp(LITERAL, "g")) ?? []
  );
  const numbers = literals.filter((literal) => /^\d/.test(literal));
  const isNumeric = numbers.length > 0;
  if (isNumeric && numbers.length < literals.length) return undefined;
  const namespace = name.prefix === "xml"
    ? XML_NAMESPACE
    : new Map(prefixes).get(name.prefix) ?? "";
  return {
    attribute: { namespace, localName: name.localName },
    values: literals.map((literal) =>
      isNumeric ? `${BigInt(literal)}` : literal.slice(1, -1)
    ),
    isNumeric,
  };
}
