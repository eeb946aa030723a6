/** The words for broken identity constraints. */
import type { Frame } from "../frame.ts";
import type { ConstraintRule } from "../grammar.ts";
import type { Fault } from "../reporter.ts";
import { quote, tag } from "../wording.ts";

export function duplicate(
  rule: ConstraintRule,
  texts: readonly string[],
  selected: Frame,
  scope: Frame,
  earlier: number,
): Fault {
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
  scope: Frame,
  isAmbiguous: boolean,
): Fault {
  return {
    code: "unresolved-keyref",
    message: `${values(rule, texts)} refers to ` +
      `${isAmbiguous ? "several elements" : "nothing"} in ${tag(scope.name)} ` +
      `(${label(rule)})`,
    hint: `Exactly one element at ${quote(key.selector.text)} must have ` +
      `${values(key, texts)} (${label(key)}).`,
    rule: defined(rule),
  };
}

export type FieldFault = "absent" | "repeated" | "complex" | "nillable";

const FIELD_FAULTS: Record<FieldFault, (field: string) => string> = {
  absent: (field) => `has no ${field}, but needs it for`,
  repeated: (field) => `has more than one ${field}, but may have one for`,
  complex: (field) => `has a ${field} that is no simple value, as needed for`,
  nillable: (field) => `has a nillable ${field}, which cannot be part of`,
};

export function badField(
  rule: ConstraintRule,
  field: number,
  fault: FieldFault,
  selected: Frame,
): Fault {
  const words = FIELD_FAULTS[fault](quote(rule.fields[field].text));
  return {
    code: fault === "absent" ? "missing-key-field" : "invalid-key-field",
    message: `${tag(selected.name)} ${words} ${label(rule)}`,
    rule: defined(rule),
  };
}

function values({ fields }: ConstraintRule, texts: readonly string[]): string {
  return fields.map(({ text }, i) => `${text}=${quote(texts[i])}`).join(", ");
}

function label({ category, name }: ConstraintRule): string {
  return `${category === "unique" ? "constraint" : category} "${name}"`;
}

function defined({ at }: ConstraintRule): Fault["rule"] {
  return ["The constraint is defined here", at];
}
