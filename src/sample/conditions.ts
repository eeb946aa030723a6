/**
 * Guesses at the values that the XPath of an assertion or a type alternative asks
 * for. The guesses only steer a search: the validator has the last word.
 */
import type { XPathTest } from "../datatypes/datatype.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SampleElement } from "./tree.ts";
import { valuesAround } from "./values/bounds.ts";

const LITERAL = /"([^"]*)"|'([^']*)'|(?<![\w.$-])(\d+(?:\.\d+)?)/g;
const MAX_HINTED_LENGTH = 100;

/** `@kind = 'a'`, `@size gt 3`, or `@kind` alone. */
const ATTRIBUTE_TEST =
  /(not\s*\(\s*)?@(?:[\w.-]+:)?([\p{L}\p{N}_.-]+)\)?(?:\s*(=|eq\b|[<>]=?|[gl][te]\b)\s*\(?\s*(?:"([^"]*)"|'([^']*)'|(-?[\d.]+)|(true|false)\(\)))?/gu;

/**
 * Texts worth trying: the tests' literals, the neighbours of their numbers,
 * strings of those lengths, and 0, 1 and 2, which help sums to come out.
 */
export function hintsIn(tests: readonly XPathTest[]): string[] {
  if (tests.length === 0) return [];
  const hints = new Set(["0", "1", "2"]);
  for (const { test } of tests) {
    for (const [, double, single, number] of test.matchAll(LITERAL)) {
      const text = double ?? single;
      if (text !== undefined) {
        hints.add(text);
        continue;
      }
      for (const near of valuesAround("integer", [number]).slice(0, 3)) {
        hints.add(near);
      }
      if (Number(number) <= MAX_HINTED_LENGTH) hints.add("a".repeat(+number));
    }
  }
  return [...hints];
}

/** The assertions of an element that the faults point at, or else its alternatives' tests. */
export function testsAtFault(
  { type, declaration }: SampleElement,
  faults: readonly Diagnostic[],
): XPathTest[] {
  const places = faults.flatMap(({ related = [] }) => related);
  const assertions = type.kind === "complexType" ? type.assertions ?? [] : [];
  const failed = assertions.filter(({ node }) =>
    places.some((it) => it.line === node?.line && it.column === node?.column)
  );
  const conditions = failed.length > 0
    ? failed
    : declaration.alternatives ?? [];
  return conditions.flatMap(({ test }) => test ?? []);
}

/**
 * The local names in an XPath, and `*` if it has a wildcard step. The scan is
 * rough, so it also returns function names and other words.
 */
export function namesIn({ test }: XPathTest): string[] {
  return test.match(/[\p{L}_][\p{L}\p{N}_.-]*|(?<=^|[/@:(])\*/gu) ?? [];
}

/**
 * The attributes that would make a simple test true, by local name, each with
 * the text that it needs if that matters.
 */
export function attributesFor(
  { test }: XPathTest,
): Map<string, string | undefined> {
  const attributes = new Map<string, string | undefined>();
  const [firstWay] = test.split(/\sor\s/);
  for (const match of firstWay.matchAll(ATTRIBUTE_TEST)) {
    const [, negated, name, operator, double, single, number, truth] = match;
    if (negated || attributes.get(name) !== undefined) continue;
    const step = { ">": 1, gt: 1, "<": -1, lt: -1 }[operator] ?? 0;
    const text = number === undefined ? truth : `${Number(number) + step}`;
    attributes.set(name, double ?? single ?? text);
  }
  return attributes;
}
