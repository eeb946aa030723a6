/**
 * Checks `xsi:type`, `xsi:nil`, and abstract elements and types (Structures
 * §3.3.4, clauses 2 to 4). A "frame" is the validator's record of an open
 * element.
 */
import { quote } from "../datatypes/explain/wording.ts";
import { checkerOf } from "../datatypes/checker.ts";
import { collapse } from "../datatypes/white-space.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { Attributes } from "../xml/handler.ts";
import { describeNamespace, type QName, splitQName } from "../xml/names.ts";
import { indexOfSlot } from "./attributes.ts";
import type { ValidatorContext } from "./context.ts";
import { NONE } from "./contract.ts";
import { blockedSteps } from "./derivation.ts";
import { ABANDONED, type ValidationFrame } from "./frame.ts";
import { EXTENSION, type TypeRule } from "./grammar.ts";
import { LinkedType } from "./linked.ts";
import type { ValidityFault } from "./reporter.ts";
import { XSI_NIL, XSI_TYPE } from "./vocabulary.ts";
import {
  describeType,
  listOf,
  spellElement,
  spellType,
  tag,
} from "./wording.ts";

export class InstanceChecker {
  readonly #context: ValidatorContext;

  constructor(context: ValidatorContext) {
    this.#context = context;
  }

  /** The type that governs an element; undefined when a fault leaves it unknown. */
  assess(
    frame: ValidationFrame,
    declared: LinkedType,
    attributes: Attributes,
  ): LinkedType | undefined {
    const type = this.#actualType(frame, declared, attributes);
    frame.nil = this.#isNil(frame, attributes);
    if (frame.declaration?.abstract) this.#reportAbstractElement(frame);
    else if (type?.abstract) this.#reportAbstractType(frame, type);
    else if (type) return type;
    frame.flags |= ABANDONED;
    return undefined;
  }

  #actualType(
    frame: ValidationFrame,
    declared: LinkedType,
    attributes: Attributes,
  ): LinkedType | undefined {
    const { reporter } = this.#context;
    const index = indexOfSlot(attributes, XSI_TYPE);
    if (index === NONE) return declared;
    const named = this.#namedType(frame, declared, attributes.values[index]);
    const isType = named instanceof LinkedType;
    const fault = isType ? this.#checkDerived(frame, named, declared) : named;
    if (fault) reporter.report(fault, frame, attributes, index);
    frame.retyped = !fault;
    // After a bad `xsi:type` the content is not validated. It was written for the
    // named type, so checking it against the declared one would only add faults.
    return fault || !isType ? undefined : named;
  }

  #isNil(frame: ValidationFrame, attributes: Attributes): boolean {
    const { reporter, source } = this.#context;
    const index = indexOfSlot(attributes, XSI_NIL);
    if (index === NONE) return false;
    const text = collapse(attributes.values[index]);
    const isNil = text === "true" || text === "1";
    const problem = checkerOf("boolean").check(text, source);
    const fault = problem
      ? { code: "invalid-value", message: `xsi:nil: ${problem.message}` }
      : nilFault(frame, isNil);
    if (fault) reporter.report(fault, frame, attributes, index);
    return isNil && frame.declaration !== undefined;
  }

  #reportAbstractElement(frame: ValidationFrame): void {
    const { linked, reporter } = this.#context;
    const { index, rule } = frame.declaration!;
    const members = linked.concreteElements(index)
      .map((member) => spellElement(this.#context, member));
    reporter.report({
      code: "abstract-element",
      message: `${tag(frame.name)} is abstract, so a document cannot use it`,
      hint: members.length
        ? `Use ${listOf(members, "or")} in its place.`
        : "Add the schema that declares the elements that substitute for it.",
      rule: ["It is declared abstract here", rule.at],
    }, frame);
  }

  #reportAbstractType(frame: ValidationFrame, type: LinkedType): void {
    const { reporter } = this.#context;
    const described = describeType(this.#context, type.rule);
    reporter.report({
      code: "abstract-type",
      message: `${tag(frame.name)} has ${described}, which is ` +
        "abstract: xsi:type must name a type that is derived from it",
      hint: this.#choicesHint(frame, type),
      rule: ["The type is declared abstract here", type.rule.at],
    }, frame);
  }

  #namedType(
    frame: ValidationFrame,
    declared: LinkedType,
    text: string,
  ): LinkedType | ValidityFault {
    const { linked, source } = this.#context;
    const written = collapse(text);
    const name = source.scope.resolve(written);
    const type = name && linked.namedType(name);
    if (type) return type;
    const prefix = splitQName(written)?.prefix;
    const reason = name
      ? `names no type in ${describeNamespace(name.namespace)}`
      : prefix === undefined
      ? "is not a qualified name"
      : `uses the prefix "${prefix}", which is not declared`;
    const hint = name && this.#spellingHint(frame, declared, name);
    return {
      code: "unknown-type",
      message: `xsi:type ${quote(written)} of ${tag(frame.name)} ${reason}`,
      hint: hint ?? this.#choicesHint(frame, declared),
      rule: ["The element is declared here", frame.declaration?.rule.at],
    };
  }

  #checkDerived(
    frame: ValidationFrame,
    named: LinkedType,
    declared: LinkedType,
  ): ValidityFault | undefined {
    const steps = this.#blockedSteps(frame, named.index, declared);
    if (steps === 0) return undefined;
    const { declaration, name } = frame;
    const context = this.#context;
    const subject = `xsi:type gives ${tag(name)} ` +
      describeType(context, named.rule);
    const hint = this.#choicesHint(frame, declared);
    if (steps === undefined) {
      return {
        code: "type-not-derived",
        message: `${subject}, which is not derived from its declared type` +
          (declared.rule.name ? `, ${spellType(context, declared.rule)}` : ""),
        hint,
        rule: ["The element is declared here", declaration?.rule.at],
      };
    }
    const byElement = (declaration?.rule.block ?? 0) & steps;
    return {
      code: "type-blocked",
      message: `${subject}, but the schema blocks types derived by ` +
        (steps & EXTENSION ? "extension" : "restriction"),
      hint,
      rule: [
        "They are blocked here",
        (byElement ? declaration! : declared).rule.at,
      ],
    };
  }

  /**
   * The blocked derivation methods between `declared` and `type`, as a bit set.
   * It is 0 when `xsi:type` may name the type, and undefined when the type is
   * not derived from `declared`.
   */
  #blockedSteps(
    { declaration }: ValidationFrame,
    type: number,
    declared: LinkedType,
  ): number | undefined {
    const block = (declaration?.rule.block ?? 0) | (declared.rule.block ?? 0);
    const { types } = this.#context.linked.grammar;
    return blockedSteps(types, type, declared.index, block);
  }

  /** The types that `xsi:type` may name. */
  #choices(frame: ValidationFrame, declared: LinkedType): TypeRule[] {
    return this.#context.linked.grammar.types.filter((rule, index) =>
      rule.name && !rule.abstract &&
      this.#blockedSteps(frame, index, declared) === 0
    );
  }

  #choicesHint(
    frame: ValidationFrame,
    declared: LinkedType,
  ): string | undefined {
    const names = this.#choices(frame, declared)
      .map((rule) => spellType(this.#context, rule));
    return names.length ? `xsi:type can be ${listOf(names, "or")}.` : undefined;
  }

  #spellingHint(
    frame: ValidationFrame,
    declared: LinkedType,
    { localName }: QName,
  ): string | undefined {
    const choices = this.#choices(frame, declared);
    const namesake = choices.find(({ name }) => name === localName);
    if (namesake) {
      const { namespace } = this.#context.linked.nameOf(namesake);
      return `Type "${localName}" is in ${describeNamespace(namespace)}; ` +
        "xsi:type takes its prefix as an element name does.";
    }
    const guess = nearest(localName, choices.map(({ name }) => name!));
    const meant = choices.find(({ name }) => name === guess);
    return meant && `Did you mean ${spellType(this.#context, meant)}?`;
  }
}

function nilFault(
  { name, declaration }: ValidationFrame,
  isNil: boolean,
): ValidityFault | undefined {
  if (!declaration) return undefined;
  const rule = ["The element is declared here", declaration.rule.at] as const;
  if (!declaration.rule.nillable) {
    return {
      code: "not-nillable",
      message: `${tag(name)} is not nillable, so it cannot have xsi:nil`,
      hint: "Give it content or, if it is optional, leave it out.",
      rule,
    };
  }
  if (!isNil || !declaration.value?.fixed) return undefined;
  return {
    code: "fixed-value",
    message: `${tag(name)} cannot be nil: it has the fixed value ` +
      quote(declaration.value.text),
    rule,
  };
}
