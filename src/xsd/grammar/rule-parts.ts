/**
 * Converts small parts of schema components (`c`) into the plain records,
 * called "rules", that the validator's grammar (`g`) is made of. These parts
 * refer to no other rule. A namespace becomes its index in the grammar's list.
 */
import { someAtomic } from "../../datatypes/properties.ts";
import { splitList } from "../../datatypes/white-space.ts";
import * as g from "../../validator/grammar.ts";
import type * as c from "../components.ts";
import { textTypeOf } from "../content.ts";
import type { Numbering } from "./numbering.ts";

export type RuleDraft<Rule> = { -readonly [Key in keyof Rule]: Rule[Key] };

type NamespaceNumbering = Numbering<string, string>;

export function pathRule(
  { text, alternatives }: c.IdentityPath,
  namespaces: NamespaceNumbering,
): g.PathRule {
  return {
    text,
    alternatives: alternatives.map(({ descendant, steps, attribute }) => ({
      ...(descendant && { descendant }),
      steps: steps.map((step) => nameTest(step, namespaces)),
      ...(attribute && { attribute: nameTest(attribute, namespaces) }),
    })),
  };
}

function nameTest(
  { namespace, localName }: c.NameTest,
  namespaces: NamespaceNumbering,
): g.NameTestRule {
  const test: RuleDraft<g.NameTestRule> = {};
  if (localName !== undefined) test.name = localName;
  if (namespace !== undefined) test.ns = namespaces.indexOf(namespace);
  return test;
}

export function blockBits(block: ReadonlySet<c.Blocked>): number {
  return (block.has("extension") ? g.EXTENSION : 0) |
    (block.has("restriction") ? g.RESTRICTION : 0);
}

/**
 * A default or fixed value. One that may hold QNames takes along the prefixes
 * that it uses, since the grammar does not keep the schema's XML.
 */
export function valueRule(
  { kind, value, scope }: c.ValueConstraint,
  type: c.TypeDefinition,
): g.ValueRule {
  const rule: RuleDraft<g.ValueRule> = { text: value };
  if (kind === "fixed") rule.fixed = true;
  const datatype = textTypeOf(type)?.datatype;
  if (datatype && someAtomic(datatype, isQualifiedName)) {
    const used = splitList(value)
      .map((item) => item.slice(0, Math.max(0, item.indexOf(":"))));
    rule.prefixes = [...scope.inScope()].filter(([p]) => used.includes(p));
  }
  return rule;
}

function isQualifiedName(builtin: string): boolean {
  return builtin === "QName" || builtin === "NOTATION";
}
