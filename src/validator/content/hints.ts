/**
 * Suggests where an unexpected element belongs: as an attribute, in a child, in
 * an ancestor, or under a derived type.
 *
 * A "leaf" is an element or wildcard particle. Its `term` is the index of its
 * declaration or wildcard.
 */
import type { XmlName } from "../../xml/handler.ts";
import type { ValidatorContext } from "../context.ts";
import { NONE } from "../contract.ts";
import { blockedSteps } from "../derivation.ts";
import type { ValidationFrame } from "../frame.ts";
import { ELEMENT } from "../grammar.ts";
import type { LinkedType } from "../linked.ts";
import { listOf, spellElement, spellType, tag } from "../wording.ts";

export function whereItBelongs(
  context: ValidatorContext,
  parent: ValidationFrame,
  name: XmlName,
): string | undefined {
  const { attributes } = parent.actualType!;
  if (attributes.some(({ rule }) => rule.name === name.localName)) {
    return `"${name.localName}" is an attribute of ${tag(parent.name)}, ` +
      "not an element.";
  }
  return insideChild(context, parent, name) ?? insideAncestor(parent, name) ??
    inDerivedType(context, parent, name);
}

function declares(type: LinkedType, { slot }: XmlName): boolean {
  return type.model.matches(slot).some(({ wildcard }) => wildcard === NONE);
}

function insideChild(
  context: ValidatorContext,
  parent: ValidationFrame,
  name: XmlName,
): string | undefined {
  const { linked } = context;
  const wrappers = parent.cursor.model.leaves
    .filter(({ kind }) => kind === ELEMENT)
    .map(({ term }) => linked.element(term))
    .filter(({ type, abstract }) => !abstract && declares(type, name))
    .map(({ rule }) => spellElement(context, rule));
  return wrappers.length
    ? `It belongs inside ${listOf(wrappers, "or")}.`
    : undefined;
}

function insideAncestor(
  parent: ValidationFrame,
  name: XmlName,
): string | undefined {
  for (let at = parent.parent; at?.actualType; at = at.parent) {
    if (!declares(at.actualType, name)) continue;
    return `It belongs directly in ${tag(at.name)}, outside ` +
      `${tag(parent.name)}.`;
  }
  return undefined;
}

function inDerivedType(
  context: ValidatorContext,
  parent: ValidationFrame,
  name: XmlName,
): string | undefined {
  const { linked } = context;
  const { types } = linked.grammar;
  const subtypes = types.filter((rule, index) =>
    rule.name && rule.extension && !rule.abstract &&
    blockedSteps(types, index, parent.type, 0) === 0 &&
    declares(linked.type(index), name)
  ).map((rule) => spellType(context, rule));
  return subtypes.length
    ? `It is allowed when ${tag(parent.name)} has the xsi:type ` +
      `${listOf(subtypes, "or")}.`
    : undefined;
}
