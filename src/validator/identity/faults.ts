/**
 * The messages for broken identity constraints. `selected` is the element that
 * the selector picked, `scope` is the one that declares the constraint, and
 * `texts` are the values of the fields as written.
 */
import { quote } from "../../datatypes/explain/wording.ts";
import type { ValidationFrame } from "../frame.ts";
import type { ConstraintRule } from "../grammar.ts";
import type { ValidityFault } from "../reporter.ts";
import { tag } from "../wording.ts";

/** `earlier` is the line where the same value was first used. */
export function duplicate(
  rule: ConstraintRule,
  texts: readonly string[],
  selected: ValidationFrame,
  scope: ValidationFrame,
  earlier: number,
): ValidityFault {
  return {
    code: "duplicate-key",
    message: `${tag(selected.name)} repeats ${values(rule, texts)}, which ` +
      `must be unique in ${tag(scope.name)} (${label(rule)})`,
    other: ["It is first used here", earlier],
    rule: defined(rule),
  };
}

export function unresolved(
  rule: ConstraintRule,
  key: ConstraintRule,
  texts: readonly string[],
  scope: ValidationFrame,
  isAmbiguous: boolean,
): ValidityFault {
  return {
    code: "unresolved-keyref",
    message:
      `${isAmbiguous ? "More than one key" : "No key"} in ${tag(scope.name)} ` +
      `matches ${values(rule, texts)} (${label(rule)})`,
    hint: `Exactly one element at ${quote(key.selector.text)} must have ` +
      `${values(key, texts)} (${label(key)}).`,
    rule: defined(rule),
  };
}

const FIELD_FAULTS = {
  absent: "is missing",
  repeated: "selects more than one node",
  complex: "selects an element with no simple value",
  nillable: "selects a nillable element, which a key may not",
  untyped: "selects an attribute that has no declaration",
} as const;

export type FieldFault = keyof typeof FIELD_FAULTS;

export function badField(
  rule: ConstraintRule,
  field: number,
  fault: FieldFault,
  selected: ValidationFrame,
): ValidityFault {
  const path = quote(rule.fields[field].text);
  return {
    code: fault === "absent" ? "missing-key-field" : "invalid-key-field",
    message: `In ${tag(selected.name)}, the field ${path} of ${label(rule)} ` +
      FIELD_FAULTS[fault],
    rule: defined(rule),
  };
}

function values({ fields }: ConstraintRule, texts: readonly string[]): string {
  return fields.map(({ text }, i) =>
    (text === "." ? "the value " : `${text}=`) + quote(texts[i])
  ).join(", ");
}

function label({ category, name }: ConstraintRule): string {
  return `${category === "unique" ? "constraint" : category} "${name}"`;
}

function defined({ at }: ConstraintRule): ValidityFault["rule"] {
  return ["The constraint is defined here", at];
}
