/**
 * The messages for what can be wrong with an element as a whole. A "frame" is
 * the validator's record of an open element.
 */
import type { ValueContext } from "../datatypes/datatype.ts";
import { quote } from "../datatypes/explain/wording.ts";
import { collapse } from "../datatypes/white-space.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { XmlName } from "../xml/handler.ts";
import { describeNamespace } from "../xml/names.ts";
import { isBlank } from "../xml/scanning/characters.ts";
import { ContentFaults } from "./content/faults.ts";
import type { ValidatorContext } from "./context.ts";
import type { ValidationFrame } from "./frame.ts";
import type { ElementRule, Grammar, WildcardRule } from "./grammar.ts";
import { ELEMENTS, MIXED, VALUE } from "./linked.ts";
import type { ValidityFault } from "./reporter.ts";
import { fixedFault, valueFault } from "./values.ts";
import { listOf, spellElement, tag } from "./wording.ts";

const NIL_HINT =
  'To say that it has no value, write xsi:nil="true" and no content.';

export function unexpectedRoot(
  context: ValidatorContext,
  found: XmlName,
  allowed: readonly ElementRule[],
): ValidityFault {
  const labels = allowed.filter((rule) => !rule.abstract)
    .map((rule) => spellElement(context, rule));
  return {
    code: "unexpected-root",
    message: `${tag(found)} cannot be the root element: ` +
      (labels.length
        ? `expected ${listOf(labels, "or")}`
        : "the schemas declare no elements"),
    hint: undeclaredHint(context, found, allowed),
    rule: allowed.length === 1
      ? ["The expected element is declared here", allowed[0].at]
      : undefined,
  };
}

export function undeclaredElement(
  context: ValidatorContext,
  found: XmlName,
  wildcard: WildcardRule,
): ValidityFault {
  const globals = context.linked.grammar.elements.filter((e) => !e.local);
  return {
    code: "undeclared-element",
    message: `${tag(found)} needs a global declaration, and no schema has one`,
    hint: undeclaredHint(context, found, globals),
    rule: ["This strict wildcard asks for one", wildcard.at],
  };
}

function undeclaredHint(
  context: ValidatorContext,
  { namespace, localName }: XmlName,
  candidates: readonly ElementRule[],
): string | undefined {
  const guess = nearest(localName, candidates.map(({ name }) => name));
  const meant = candidates.find(({ name }) => name === localName) ??
    candidates.find(({ name }) => name === guess);
  if (meant) return `Did you mean ${spellElement(context, meant)}?`;
  const { linked } = context;
  const isLoaded = linked.grammar.elements
    .some((rule) => !rule.local && linked.nameOf(rule).namespace === namespace);
  return isLoaded
    ? undefined
    : `No schema for ${describeNamespace(namespace)} is loaded; add it.`;
}

export function strayText(
  context: ValidatorContext,
  frame: ValidationFrame,
  text: string,
): ValidityFault {
  const content = collapse(text);
  const found = content ? `the text ${quote(content)}` : "white space";
  const fault = stray("unexpected-text", frame, found);
  if (!frame.takesChildren) return fault;
  return {
    ...fault,
    hint: new ContentFaults(context, frame).expectationHint(),
  };
}

/** Says why the text of an element with simple content is invalid. */
export function simpleValueFault(
  grammar: Grammar,
  { name, actualType, declaration }: ValidationFrame,
  text: string,
  context: ValueContext,
): ValidityFault {
  const subject = { label: tag(name), type: actualType!, declaration };
  const fault = valueFault(grammar, subject, text, context);
  const mayMeanNil = declaration?.rule.nillable && !declaration.value?.fixed &&
    isBlank(text);
  return { ...fault, hint: mayMeanNil ? NIL_HINT : fault.hint };
}

/**
 * Checks the default or fixed value of an element whose content is not simple.
 * Undefined when the element agrees with it.
 */
export function complexValueFault(
  frame: ValidationFrame,
  text: string,
): ValidityFault | undefined {
  const { name, content, takesChildren, previous } = frame;
  const declaration = frame.declaration!;
  const value = declaration.value!;
  if (content === MIXED) {
    const isWrong = value.fixed && text !== "" && text !== value.text;
    return isWrong ? fixedFault(tag(name), text, declaration) : undefined;
  }
  if (takesChildren && previous) return undefined;
  return {
    code: "invalid-value",
    message: `${tag(name)} takes the value ${quote(value.text)} when it is ` +
      "empty, but its xsi:type allows no text",
    rule: ["The value is given here", declaration.rule.at],
  };
}

export function strayElement(
  parent: ValidationFrame,
  child: XmlName,
): ValidityFault {
  return stray("unexpected-element", parent, `the element ${tag(child)}`);
}

function stray(
  code: string,
  frame: ValidationFrame,
  found: string,
): ValidityFault {
  const { name, nil, declaration, actualType } = frame;
  return {
    code,
    message: `${tag(name)} ${allowance(frame)}, but has ${found}`,
    hint: nil ? "Remove either the content or xsi:nil." : undefined,
    rule: nil ? undefined : [
      `The content of ${tag(name)} is defined here`,
      actualType!.rule.at ?? declaration?.rule.at,
    ],
  };
}

function allowance({ nil, content, declaration }: ValidationFrame): string {
  if (nil) return "is nil and must be empty";
  if (content === VALUE) return "may hold only text";
  if (declaration?.value?.fixed) return "may hold only its fixed text";
  return content === ELEMENTS ? "may hold only elements" : "must be empty";
}
