/**
 * The XPath tests of a schema set's assertions and type alternatives, each
 * compiled on first use.
 */
import { cached } from "../../collections/cached.ts";
import type { TestRule } from "../grammar.ts";
import type { LinkedGrammar, LinkedType } from "../linked.ts";
import { childrenSeenBy } from "./reach.ts";
import { CompiledTest } from "./test.ts";

export interface TypeAssertions {
  readonly tests: readonly CompiledTest<TestRule>[];
  /**
   * The local names of the children that the tests can see. Undefined if they
   * may see any child.
   */
  readonly children: ReadonlySet<string> | undefined;
}

const tests = new WeakMap<TestRule, CompiledTest<TestRule>>();
const assertions = new WeakMap<LinkedType, TypeAssertions>();

export function testOf(
  { grammar }: LinkedGrammar,
  index: number,
): CompiledTest<TestRule> {
  const rule = grammar.tests?.[index];
  if (!rule) throw new TypeError(`The grammar has no test ${index}`);
  return cached(
    tests,
    rule,
    () => new CompiledTest(rule, rule.at && grammar.files?.[rule.at[0]]),
  );
}

export function assertionsOf(
  linked: LinkedGrammar,
  type: LinkedType,
): TypeAssertions {
  return assertions.get(type) ?? cached(assertions, type, () => {
    const tests = (type.rule.assertions ?? []).map((index) =>
      testOf(linked, index)
    );
    return {
      tests,
      children: childrenSeenBy(tests.map((test) => test.expression)),
    };
  });
}
