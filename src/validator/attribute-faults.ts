/** The messages for what can be wrong with attributes. */
import { nearest } from "../diagnostics/nearest.ts";
import type { XmlName } from "../xml/handler.ts";
import { describeNamespace, XSI_NAMESPACE } from "../xml/names.ts";
import type { ValidatorContext } from "./context.ts";
import type { ValidationFrame } from "./frame.ts";
import { ELEMENT } from "./grammar.ts";
import type { LinkedAttribute, LinkedType } from "./linked.ts";
import type { ValidityFault } from "./reporter.ts";
import { XSI_NAMES } from "./vocabulary.ts";
import { describeWildcard, listOf, spellAttribute, tag } from "./wording.ts";

/**
 * For an attribute that the type does not allow. `absent` are the declared ones
 * that the element lacks, one of which may have been meant.
 */
export function unexpected(
  context: ValidatorContext,
  frame: ValidationFrame,
  type: LinkedType,
  absent: readonly LinkedAttribute[],
  name: XmlName,
): ValidityFault {
  const label = labelOf(frame, name);
  const meant = meantBy(name, absent);
  if (meant?.rule.name === name.localName) {
    const { namespace } = context.linked.nameOf(meant.rule);
    return {
      code: "wrong-namespace",
      message: `${label} is in ${describeNamespace(name.namespace)}, ` +
        `but belongs in ${describeNamespace(namespace)}`,
      hint: `Write ${spellAttribute(context, meant.rule)}. ` +
        "An attribute is in a namespace only when it has a prefix.",
      rule: ["The schema declares it here", meant.rule.at],
    };
  }
  const allowed = type.attributes.map((use) =>
    spellAttribute(context, use.rule)
  );
  if (type.anyAttribute) {
    allowed.push(describeWildcard(context, type.anyAttribute, "attribute"));
  }
  const expected = allowed.length ? listOf(allowed, "or") : "no attributes";
  return {
    code: "unexpected-attribute",
    message: `${label} is not allowed: expected ${expected}`,
    hint: meant
      ? `Did you mean ${spellAttribute(context, meant.rule)}?`
      : elementHint(context, type, name) ?? xsiHint(name),
    rule: meant ? ["That attribute is declared here", meant.rule.at] : [
      `The type of ${tag(frame.name)} is defined here`,
      type.rule.at ?? frame.declaration?.rule.at,
    ],
  };
}

export function missing(
  context: ValidatorContext,
  frame: ValidationFrame,
  use: LinkedAttribute,
): ValidityFault {
  return {
    code: "missing-attribute",
    message: `${tag(frame.name)} is missing the attribute ` +
      spellAttribute(context, use.rule),
    rule: ["The schema requires it here", use.rule.at],
  };
}

/** The attribute use that a name is most likely a typo for. */
export function meantBy(
  { localName }: XmlName,
  uses: readonly LinkedAttribute[],
): LinkedAttribute | undefined {
  const names = uses.map(({ rule }) => rule.name);
  const meant = names.includes(localName)
    ? localName
    : nearest(localName, names);
  return uses.find(({ rule }) => rule.name === meant);
}

export function labelOf(frame: ValidationFrame, name: XmlName): string {
  return `Attribute "${name.written}" of ${tag(frame.name)}`;
}

function xsiHint({ namespace, localName }: XmlName): string | undefined {
  if (namespace === XSI_NAMESPACE) {
    const guess = nearest(localName, XSI_NAMES);
    return guess && `Did you mean "xsi:${guess}"?`;
  }
  return XSI_NAMES.includes(localName)
    ? `If you mean xsi:${localName}, it needs xmlns:xsi="${XSI_NAMESPACE}".`
    : undefined;
}

export function undeclared(
  frame: ValidationFrame,
  type: LinkedType,
  name: XmlName,
): ValidityFault {
  return {
    code: "undeclared-attribute",
    message: `${labelOf(frame, name)} needs a global declaration, ` +
      "and no schema has one",
    hint: "Check its name, or add the schema for " +
      `${describeNamespace(name.namespace)}.`,
    rule: ["This strict wildcard asks for one", type.anyAttribute!.at],
  };
}

export function secondId(
  frame: ValidationFrame,
  type: LinkedType,
  name: XmlName,
): ValidityFault {
  return {
    code: "second-id-attribute",
    message: `${labelOf(frame, name)} is an ID, and an element can have only ` +
      "one attribute of that type",
    rule: ["It is let in by this wildcard", type.anyAttribute!.at],
  };
}

function elementHint(
  { linked }: ValidatorContext,
  { model }: LinkedType,
  { localName }: XmlName,
): string | undefined {
  const isChild = model.leaves.some(({ kind, term }) =>
    kind === ELEMENT && linked.grammar.elements[term].name === localName
  );
  return isChild
    ? `"${localName}" is a child element, not an attribute.`
    : undefined;
}
