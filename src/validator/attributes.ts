/**
 * Checks the attributes of a start tag (Structures §3.4.4, clauses 3 to 5).
 *
 * A "frame" is the validator's record of an open element. A "slot" is the
 * number that the validator gives an element or attribute name. The slots below
 * `XSI_SLOTS` are those of `xsi:type`, `xsi:nil` and the two schema locations.
 */
import { derivesFrom } from "../datatypes/builtins.ts";
import { checkerOf } from "../datatypes/checker.ts";
import type { Checker, Datatype } from "../datatypes/datatype.ts";
import type { Attributes } from "../xml/handler.ts";
import {
  labelOf,
  meantBy,
  missing,
  secondId,
  undeclared,
  unexpected,
} from "./attribute-faults.ts";
import type { ValidatorContext } from "./context.ts";
import {
  BAD_ATTRIBUTE,
  NONE,
  WILDCARD_ATTRIBUTE,
  XSI_ATTRIBUTE,
} from "./contract.ts";
import type { ValidationFrame } from "./frame.ts";
import type { IdTable } from "./ids.ts";
import type { LinkedAttribute, LinkedType } from "./linked.ts";
import type { ValidityFault } from "./reporter.ts";
import { defaultContext, isValidValue, valueFault } from "./values.ts";
import { wildcardAllows, XSI_SLOTS } from "./vocabulary.ts";

/** The datatypes of the `xsi` attributes, by slot. */
const XSI_DATATYPES: readonly Datatype[] = [
  "QName",
  "boolean",
  { item: "anyURI" },
  "anyURI",
];

export class AttributeChecker {
  /**
   * For each attribute of the last start tag: the index of its use, or one of the
   * `*_ATTRIBUTE` codes.
   */
  readonly uses: number[] = [];
  readonly #context: ValidatorContext;
  readonly #ids: IdTable;

  constructor(context: ValidatorContext, ids: IdTable) {
    this.#context = context;
    this.#ids = ids;
  }

  /** The attributes' names must have their slots already. */
  check(
    frame: ValidationFrame,
    type: LinkedType,
    attributes: Attributes,
  ): void {
    const { count, names } = attributes;
    let required = 0;
    for (let i = 0; i < count; i++) {
      const use = type.attributeUse(names[i].slot);
      if (use === null) {
        this.uses[i] = this.#checkOther(frame, type, attributes, i);
        continue;
      }
      if (use.required) required++;
      const isValid = this.#checkValue(frame, use, attributes, i);
      this.uses[i] = isValid ? use.index : BAD_ATTRIBUTE;
    }
    if (required < type.requiredCount) {
      this.#reportMissing(frame, type, attributes);
    }
    if (type.defaultsReferences) this.#checkDefaults(frame, type, attributes);
  }

  /**
   * Whether the type declares all the attributes, they are valid, none holds an ID,
   * and none is missing. It reports nothing.
   */
  areOrdinary(type: LinkedType, { count, names, values }: Attributes): boolean {
    const { linked, source } = this.#context;
    let required = 0;
    for (let i = 0; i < count; i++) {
      const slot = linked.vocabulary.slotOf(names[i]);
      const use = type.attributeUse(slot);
      if (use === null || slot < XSI_SLOTS || use.checker.hasIds) return false;
      if (!isValidValue(use.checker, values[i], source, use.value)) {
        return false;
      }
      if (use.required) required++;
      this.uses[i] = use.index;
    }
    return required === type.requiredCount;
  }

  /** Accepts all the attributes of an element that is not validated. */
  pass({ count }: Attributes): void {
    for (let i = 0; i < count; i++) this.uses[i] = WILDCARD_ATTRIBUTE;
  }

  /** What an allowed attribute is checked with; nothing if it has no declaration. */
  checkerOf(type: LinkedType, slot: number): Checker | undefined {
    return slot < XSI_SLOTS
      ? checkerOf(XSI_DATATYPES[slot])
      : this.declarationOf(type, slot)?.checker;
  }

  declarationOf(type: LinkedType, slot: number): LinkedAttribute | undefined {
    const use = type.attributeUse(slot);
    if (use) return use;
    const { linked } = this.#context;
    const { attribute } = linked.vocabulary.words[slot];
    const isSkipped = type.anyAttribute?.process === "skip";
    return attribute === NONE || isSkipped
      ? undefined
      : linked.attribute(attribute);
  }

  #checkValue(
    frame: ValidationFrame,
    declaration: LinkedAttribute,
    attributes: Attributes,
    index: number,
  ): boolean {
    const { source } = this.#context;
    const { checker, value } = declaration;
    const text = attributes.values[index];
    if (!isValidValue(checker, text, source, value)) {
      this.#reportValue(frame, declaration, attributes, index);
      return false;
    }
    if (checker.hasIds) {
      this.#ids.locate(declaration.rule.at, frame, frame, attributes, index);
      this.#ids.add(checker, text, source);
    }
    return true;
  }

  #reportValue(
    frame: ValidationFrame,
    declaration: LinkedAttribute,
    attributes: Attributes,
    index: number,
  ): void {
    const { linked, source } = this.#context;
    const label = labelOf(frame, attributes.names[index]);
    const subject = { label, type: declaration.type, declaration };
    const text = attributes.values[index];
    const fault = valueFault(linked.grammar, subject, text, source);
    this.#refuse(fault, frame, attributes, index);
  }

  /**
   * Checks an attribute that the type does not declare, and returns its code for
   * `uses`.
   */
  #checkOther(
    frame: ValidationFrame,
    type: LinkedType,
    attributes: Attributes,
    index: number,
  ): number {
    const name = attributes.names[index];
    if (name.slot < XSI_SLOTS) return XSI_ATTRIBUTE;
    const wildcard = type.anyAttribute;
    const word = this.#context.linked.vocabulary.words[name.slot];
    if (!wildcard || !wildcardAllows(wildcard, word, "attribute")) {
      const absent = absentUses(type.attributes, attributes);
      const fault = unexpected(this.#context, frame, type, absent, name);
      return this.#refuse(fault, frame, attributes, index);
    }
    const declaration = this.declarationOf(type, name.slot);
    if (!declaration) {
      if (wildcard.process !== "strict") return WILDCARD_ATTRIBUTE;
      const fault = undeclared(frame, type, name);
      return this.#refuse(fault, frame, attributes, index);
    }
    const mayHaveSeveralIds = this.#context.linked.grammar.xsd11;
    if (
      !mayHaveSeveralIds && isId(declaration) &&
      this.#hasOtherId(type, attributes, index)
    ) {
      const fault = secondId(frame, type, name);
      return this.#refuse(fault, frame, attributes, index);
    }
    const isValid = this.#checkValue(frame, declaration, attributes, index);
    return isValid ? WILDCARD_ATTRIBUTE : BAD_ATTRIBUTE;
  }

  #hasOtherId(type: LinkedType, { names }: Attributes, end: number): boolean {
    return type.attributes.some(isId) ||
      names.slice(0, end).some(({ slot }) =>
        isId(this.declarationOf(type, slot))
      );
  }

  #reportMissing(
    frame: ValidationFrame,
    type: LinkedType,
    attributes: Attributes,
  ): void {
    const { reporter } = this.#context;
    const absent = absentUses(type.attributes, attributes);
    const misspelt = attributes.names.slice(0, attributes.count)
      .filter(({ slot }, i) =>
        this.uses[i] === BAD_ATTRIBUTE && !type.attributeUse(slot)
      ).map((name) => meantBy(name, absent));
    for (const use of absent) {
      if (!use.required || misspelt.includes(use)) continue;
      reporter.report(missing(this.#context, frame, use), frame);
    }
  }

  /**
   * Checks the defaults of absent attributes that depend on the document: IDs,
   * IDREFs and entity names.
   */
  #checkDefaults(
    frame: ValidationFrame,
    type: LinkedType,
    attributes: Attributes,
  ): void {
    const { linked, reporter, source } = this.#context;
    for (const use of absentUses(type.defaulted, attributes)) {
      const { checker, value, rule } = use;
      if (!value) continue;
      const context = defaultContext(linked.grammar, value, source);
      if (checker.hasIds) {
        this.#ids.locate(rule.at, frame, frame);
        this.#ids.add(checker, value.text, context);
      } else if (
        context !== value.context && !checker.accepts(value.text, context)
      ) {
        const label = `The default of attribute "${rule.name}"`;
        const subject = { label, type: use.type, declaration: use };
        reporter.report(
          valueFault(linked.grammar, subject, value.text, context),
          frame,
        );
      }
    }
  }

  #refuse(
    fault: ValidityFault,
    frame: ValidationFrame,
    attributes: Attributes,
    index: number,
  ): number {
    const { reporter } = this.#context;
    reporter.excuse(attributes.values[index]);
    reporter.report(fault, frame, attributes, index);
    return BAD_ATTRIBUTE;
  }
}

export function indexOfSlot(
  { count, names }: Attributes,
  slot: number,
): number {
  for (let i = 0; i < count; i++) if (names[i].slot === slot) return i;
  return NONE;
}

export function absentUses(
  uses: readonly LinkedAttribute[],
  { count, names }: Attributes,
): LinkedAttribute[] {
  const present = new Set(names.slice(0, count).map(({ slot }) => slot));
  return uses.filter(({ word }) => !present.has(word.slot));
}

function isId(declaration: LinkedAttribute | undefined): boolean {
  const builtin = declaration?.checker.builtin;
  return builtin !== undefined && derivesFrom(builtin, "ID");
}
