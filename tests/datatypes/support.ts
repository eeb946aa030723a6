import assert from "node:assert/strict";
import { checkerOf } from "../../src/datatypes/checker.ts";
import type { Datatype } from "../../src/datatypes/datatype.ts";
import { restrict } from "../../src/datatypes/derive.ts";
import { NamespaceScope } from "../../src/xml/scope.ts";

export const scope = new NamespaceScope(
  NamespaceScope.ROOT,
  new Map([["a", "urn:a"], ["alias", "urn:a"], ["b", "urn:b"]]),
);

/** Each facet is written `name=value`, or `name==value` when it is fixed. */
export function tryRestrict(base: Datatype, ...facets: string[]) {
  return restrict(
    base,
    facets.map((facet) => {
      const [, name, mark, value] = /^(\w+)(==?)(.*)$/s.exec(facet)!;
      return { name, value, fixed: mark === "==", scope };
    }),
  );
}

/** Goes through JSON, as a datatype in generated code does. */
export function restricted(base: Datatype, ...facets: string[]): Datatype {
  const { datatype, problems } = tryRestrict(base, ...facets);
  assert.deepEqual(problems, []);
  return JSON.parse(JSON.stringify(datatype));
}

export function check(datatype: Datatype, text: string) {
  const checker = checkerOf(datatype);
  const problem = checker.check(text, { scope });
  assert.equal(checker.accepts(text, { scope }), problem === undefined, text);
  return problem;
}

export function assertVerdicts(
  datatype: Datatype,
  valid: string[],
  invalid: string[],
) {
  const name = JSON.stringify(datatype);
  for (const text of valid) {
    assert.equal(check(datatype, text)?.message, undefined, `${name} ${text}`);
  }
  for (const text of invalid) {
    assert.ok(check(datatype, text), `${name} should refuse "${text}"`);
  }
}
