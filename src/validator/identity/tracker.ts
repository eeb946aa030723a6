/**
 * Follows selectors and fields through a document (Structures §3.11.4).
 *
 * When a selector picks an element, that element becomes a target, and the
 * paths of its fields are followed from there. Once its fields are known, their
 * values go to the key tables.
 *
 * A "frame" is the validator's record of an open element. A "slot" is the
 * number that the validator gives an element or attribute name.
 */
import type { Checker, ValueContext } from "../../datatypes/datatype.ts";
import type { Attributes } from "../../xml/handler.ts";
import { type AttributeChecker, indexOfSlot } from "../attributes.ts";
import type { ValidatorContext } from "../context.ts";
import { BAD_ATTRIBUTE, NONE } from "../contract.ts";
import type { ValidationFrame } from "../frame.ts";
import { type Constraint, constraintsOf } from "./constraints.ts";
import { badField, type FieldFault } from "./faults.ts";
import { KeyTables, SelectedElement } from "./keys.ts";
import { type PathState, PathStateStack } from "./paths.ts";
import type { IdentityScope } from "./scope.ts";

export class IdentityTracker {
  /** Whether the current element is inside one that has constraints. */
  isActive = false;
  readonly #context: ValidatorContext;
  readonly #attributes: AttributeChecker;
  readonly #tables: KeyTables;
  /** How far the selectors and fields have matched, at each open element. */
  readonly #selectors = new PathStateStack<IdentityScope>();
  readonly #fields = new PathStateStack<SelectedElement>();
  /**
   * A stack of the selected elements that still wait for fields. Only the first
   * `#targetCount` are in use, and the rest are kept for reuse.
   */
  readonly #targets: SelectedElement[] = [];
  #targetCount = 0;

  constructor(
    context: ValidatorContext,
    attributes: AttributeChecker,
    mustResolve: boolean,
  ) {
    this.#context = context;
    this.#attributes = attributes;
    this.#tables = new KeyTables(context, mustResolve);
  }

  /** Called after the attributes are checked. */
  startElement(frame: ValidationFrame, attributes: Attributes): void {
    const { slot } = frame.name;
    const selectors = this.#selectors;
    const fields = this.#fields;
    selectors.descend(slot);
    fields.descend(slot);
    if (frame.declaration?.hasConstraints) {
      const set = constraintsOf(this.#context.linked, frame.declaration);
      selectors.add(set.selectors, this.#tables.open(frame, set));
      this.isActive = true;
    }
    for (let i = fields.start; i < fields.end; i++) {
      this.#readAttributes(
        fields.states[i],
        fields.owners[i],
        frame,
        attributes,
      );
    }
    for (let i = selectors.start; i < selectors.end; i++) {
      const { selects } = selectors.states[i];
      const scope = selectors.owners[i];
      for (let j = 0; j < selects.length; j++) {
        const constraint = scope.set.constraints[selects[j]];
        this.#select(scope, constraint, frame, attributes);
      }
    }
  }

  /** `text` is the value of simple content, when that is valid. */
  endElement(
    frame: ValidationFrame,
    text: string | undefined,
    context: ValueContext,
  ): void {
    const fields = this.#fields;
    for (let i = fields.start; i < fields.end; i++) {
      const { selects } = fields.states[i];
      for (let j = 0; j < selects.length; j++) {
        this.#readElement(fields.owners[i], selects[j], frame, text, context);
      }
    }
    const targets = this.#targets;
    while (
      this.#targetCount && targets[this.#targetCount - 1].frame === frame
    ) {
      this.#complete(targets[--this.#targetCount]);
    }
    this.#tables.close(frame);
    this.isActive = this.#tables.scopes.length > 0;
    fields.ascend();
    this.#selectors.ascend();
  }

  /**
   * Starts collecting the fields of an element that a selector picked. If they are
   * all its own attributes, it is complete at once.
   */
  #select(
    scope: IdentityScope,
    constraint: Constraint,
    frame: ValidationFrame,
    attributes: Attributes,
  ): void {
    this.#targets[this.#targetCount] ??= new SelectedElement();
    const target = this.#targets[this.#targetCount];
    const start = constraint.fields;
    target.reset(scope, constraint, frame);
    this.#readAttributes(start, target, frame, attributes);
    if (start.goesOn || start.selects.length > 0) {
      this.#fields.add(start, target);
      this.#targetCount++;
    } else this.#complete(target);
  }

  #readAttributes(
    state: PathState,
    target: SelectedElement,
    frame: ValidationFrame,
    attributes: Attributes,
  ): void {
    if (!state.selectsAttributes) return;
    const { source, linked } = this.#context;
    const type = frame.actualType!;
    for (let i = 0; i < attributes.count; i++) {
      const { slot } = attributes.names[i];
      const fields = state.attribute(slot);
      if (fields.length === 0) continue;
      if (this.#attributes.uses[i] === BAD_ATTRIBUTE) target.broken = true;
      const checker = this.#attributes.checkerOf(type, slot);
      for (let j = 0; j < fields.length; j++) {
        this.#set(target, fields[j], checker, attributes.values[i], source);
      }
    }
    for (let i = 0; i < type.defaulted.length; i++) {
      const { word, checker, value } = type.defaulted[i];
      const slot = linked.vocabulary.number(word);
      const fields = state.attribute(slot);
      if (!fields.length || indexOfSlot(attributes, slot) !== NONE) continue;
      for (const field of fields) {
        this.#set(target, field, checker, value!.text, value!.context);
      }
    }
  }

  #readElement(
    target: SelectedElement,
    field: number,
    { actualType, declaration, nil }: ValidationFrame,
    text: string | undefined,
    context: ValueContext,
  ): void {
    const { checker } = actualType!;
    const isKey = target.constraint.rule.category === "key";
    if (!checker) this.#refuse(target, field, "complex");
    else if (isKey && declaration?.rule.nillable) {
      this.#refuse(target, field, "nillable");
    } else if (nil) this.#set(target, field, undefined, "", context);
    else if (text === undefined) target.broken = true;
    else this.#set(target, field, checker, text, context);
  }

  /** A node that is nil, or has no type, has no checker and so no value. */
  #set(
    target: SelectedElement,
    field: number,
    checker: Checker | undefined,
    text: string,
    context: ValueContext,
  ): void {
    if (target.keys[field] !== undefined) {
      this.#refuse(target, field, "repeated");
    }
    if (target.broken) return;
    target.keys[field] = checker ? checker.key(text, context) : null;
    target.texts[field] = text;
  }

  #complete(target: SelectedElement): void {
    if (target.broken) return;
    const { constraint, keys, frame } = target;
    for (let field = 0; field < constraint.fieldCount; field++) {
      if (typeof keys[field] === "string") continue;
      // A missing field is not reported after another fault inside the element,
      // which is its likely cause.
      const isSound = this.#context.reporter.errors === frame.errorsBefore;
      if (constraint.rule.category === "key" && isSound) {
        this.#refuse(
          target,
          field,
          keys[field] === null ? "untyped" : "absent",
        );
      }
      return;
    }
    this.#tables.enter(target);
  }

  #refuse(target: SelectedElement, field: number, fault: FieldFault): void {
    if (target.broken) return;
    target.broken = true;
    const { reporter } = this.#context;
    const { constraint, frame } = target;
    reporter.report(badField(constraint.rule, field, fault, frame), frame);
  }
}
