/** Validates a stream of events against a grammar, in one pass. */
import type { ValueContext } from "../datatypes/datatype.ts";
import type { Attributes, XmlHandler, XmlName } from "../xml/handler.ts";
import { AttributeChecker, indexOfSlot } from "./attributes.ts";
import { Recovery } from "./content/recovery.ts";
import type { Context } from "./context.ts";
import {
  type Assessment,
  type EventSource,
  NONE,
  type Root,
  type ValidatorOptions,
} from "./contract.ts";
import {
  strayElement,
  strayText,
  undeclaredElement,
  unexpectedRoot,
} from "./element-faults.ts";
import {
  ABANDONED,
  FIXED_TEXT,
  Frame,
  STRAY_CONTENT,
  WATCHED,
} from "./frame.ts";
import { ANY_TYPE, type ElementRule, type Grammar } from "./grammar.ts";
import { IdentityTracker } from "./identity/tracker.ts";
import { IdTable } from "./ids.ts";
import { InstanceChecker } from "./instance.ts";
import {
  ELEMENTS,
  LinkedGrammar,
  type LinkedType,
  MIXED,
  NOTHING,
  UNCHECKED,
  VALUE,
} from "./linked.ts";
import { type Fault, Reporter } from "./reporter.ts";
import { fixedFault, isValidValue, valueFault } from "./values.ts";
import { type Vocabulary, XSI_NIL, XSI_TYPE } from "./vocabulary.ts";
import { tag } from "./wording.ts";

const NOT_BLANK = /[^ \t\n\r]/;

export class Validator implements XmlHandler {
  /** What the next outermost element is validated against. */
  root: Root | undefined;
  /** After an element with simple content: its text, not normalised. */
  value = "";
  /** Whether that element was empty, so that `value` is the schema's. */
  defaulted = false;
  valueOk = true;

  readonly #context: Context;
  readonly #source: EventSource;
  readonly #reporter: Reporter;
  readonly #vocabulary: Vocabulary;
  readonly #recovery: Recovery;
  readonly #instance: InstanceChecker;
  readonly #attributes: AttributeChecker;
  readonly #ids: IdTable;
  readonly #identity: IdentityTracker;
  readonly #isWhole: boolean;
  #frame = new Frame(undefined);
  #text = "";
  #valueContext: ValueContext;

  constructor(
    grammar: Grammar,
    source: EventSource,
    options: ValidatorOptions,
  ) {
    const linked = LinkedGrammar.of(grammar);
    const reporter = this.#reporter = new Reporter(grammar, options);
    const context = this.#context = { linked, source, reporter };
    this.root = options.root;
    this.#source = this.#valueContext = source;
    this.#vocabulary = linked.vocabulary;
    this.#isWhole = !options.fragment;
    this.#recovery = new Recovery(context);
    this.#instance = new InstanceChecker(context);
    this.#ids = new IdTable(reporter);
    this.#attributes = new AttributeChecker(context, this.#ids);
    this.#identity = new IdentityTracker(
      context,
      this.#attributes,
      this.#isWhole,
    );
  }

  /** The innermost open element. */
  get current(): Assessment {
    return this.#frame;
  }

  /** For each attribute of the last start tag, an index into the grammar's, or what else it was. */
  get attributeUses(): readonly number[] {
    return this.#attributes.uses;
  }

  /** How many errors have been found, reported yet or not. */
  get errors(): number {
    return this.#reporter.errors;
  }

  startElement(name: XmlName, attributes: Attributes): void {
    const source = this.#source;
    const parent = this.#frame;
    const frame = this.#frame = parent.open(name, source.line, source.column);
    const slot = this.#vocabulary.slotOf(name);
    const isPlain = parent.content === ELEMENTS && parent.damage === undefined;
    const match = frame.match = isPlain ? parent.cursor.step(slot) : undefined;
    const declaration = frame.declaration = match?.declaration;
    let type: LinkedType | undefined;
    if (declaration !== undefined) {
      parent.count(frame, slot);
      parent.previous = name;
      type = declaration.type;
    } else type = this.#placeUnusual(parent, frame, slot, attributes);
    frame.errorsBefore = this.#reporter.errors;
    if (type !== undefined) type = this.#refineType(frame, type, attributes);
    frame.actualType = type;
    if (type === undefined) this.#enterUnchecked(frame, attributes);
    else this.#enter(frame, type, slot, attributes);
    source.skipBlankText = frame.content === ELEMENTS;
  }

  text(value: string): void {
    if (this.#frame.content === VALUE) this.#text += value;
    else this.#otherText(this.#frame, value);
  }

  endElement(): void {
    const frame = this.#frame;
    const { content } = frame;
    if (content === VALUE) this.#checkValue(frame);
    else if (content === ELEMENTS || content === MIXED) {
      if (frame.damage !== undefined || !frame.cursor.isComplete()) {
        this.#recovery.finish(frame);
      }
    }
    if (frame.flags !== 0) this.#endUnusual(frame);
    const parent = frame.parent!;
    if (frame.depth === 0) this.#endDocument(parent);
    this.#frame = parent;
    this.#source.skipBlankText = parent.content === ELEMENTS;
  }

  /** Reports what was held back for the end of an element, when the events break off. */
  flush(): void {
    for (let at = this.#frame; at.parent; at = at.parent) {
      this.#recovery.flush(at);
    }
  }

  /** Finds an element's declaration and declared type the long way. */
  #placeUnusual(
    parent: Frame,
    frame: Frame,
    slot: number,
    attributes: Attributes,
  ): LinkedType | undefined {
    const { linked } = this.#context;
    const word = this.#vocabulary.words[slot];
    if (!parent.parent) return this.#placeRoot(frame, slot, attributes);
    if (parent.content === UNCHECKED) {
      frame.flags = parent.flags & ABANDONED;
      return undefined;
    }
    if (word.localName) parent.count(frame, slot);
    else parent.countForeign(frame);
    const { content, flags } = parent;
    if (content === VALUE || content === NOTHING || flags & FIXED_TEXT) {
      this.#reportStray(parent, strayElement(parent, frame.name), frame);
      return this.#abandon(frame);
    }
    if (content === MIXED && !parent.damage) {
      frame.match = parent.cursor.step(slot);
    }
    const match = frame.match ?? this.#recovery.place(parent, frame, slot);
    frame.match = match;
    frame.declaration = match ? match.declaration : linked.globalElement(word);
    if (match) parent.previous = frame.name;
    if (frame.declaration) return frame.declaration.type;
    if (!match) return this.#abandon(frame);
    if (match.process === "skip") return undefined;
    if (match.process === "lax" || this.#hasXsiType(attributes)) {
      return linked.type(ANY_TYPE);
    }
    const wildcard = linked.grammar.wildcards[match.wildcard];
    this.#report(undeclaredElement(this.#context, frame.name, wildcard), frame);
    return this.#abandon(frame);
  }

  #placeRoot(
    frame: Frame,
    slot: number,
    attributes: Attributes,
  ): LinkedType | undefined {
    const { linked } = this.#context;
    const { root } = this;
    if (root && "type" in root) return linked.type(root.type);
    const { elements } = linked.grammar;
    const word = this.#vocabulary.words[slot];
    if (!root || linked.substitutes(word, root.element)) {
      frame.declaration = linked.globalElement(word);
    } else if (this.#vocabulary.wordOf(elements[root.element]) === word) {
      frame.declaration = linked.element(root.element);
    }
    if (frame.declaration) return frame.declaration.type;
    if (!root && this.#hasXsiType(attributes)) return linked.type(ANY_TYPE);
    const allowed = root
      ? [elements[root.element]]
      : elements.filter((rule) => !rule.local);
    return this.#refuseRoot(frame, allowed);
  }

  #refuseRoot(frame: Frame, allowed: ElementRule[]): LinkedType | undefined {
    const { linked } = this.#context;
    const namesake = allowed.find(({ name }) => name === frame.name.localName);
    if (!namesake) {
      this.#report(unexpectedRoot(this.#context, frame.name, allowed), frame);
      return this.#abandon(frame);
    }
    this.#recovery.mixUp(frame.parent!, frame, namesake);
    frame.declaration = linked.element(
      linked.grammar.elements.indexOf(namesake),
    );
    return frame.declaration.type;
  }

  #hasXsiType(attributes: Attributes): boolean {
    this.#numberAttributes(attributes);
    return indexOfSlot(attributes, XSI_TYPE) !== NONE;
  }

  /** Gives each attribute its slot, and tells whether any is `xsi:type` or `xsi:nil`. */
  #numberAttributes({ count, names }: Attributes): boolean {
    let found = false;
    for (let i = 0; i < count; i++) {
      if (this.#vocabulary.slotOf(names[i]) <= XSI_NIL) found = true;
    }
    return found;
  }

  #refineType(
    frame: Frame,
    declared: LinkedType,
    attributes: Attributes,
  ): LinkedType | undefined {
    let type: LinkedType | undefined = declared;
    if (this.#numberAttributes(attributes)) {
      type = this.#instance.actualType(frame, declared, attributes);
      frame.nil = this.#instance.isNil(frame, attributes);
    }
    if (frame.declaration?.abstract) {
      this.#instance.reportAbstractElement(frame);
    } else if (type?.abstract) this.#instance.reportAbstractType(frame, type);
    else if (type !== undefined) return type;
    return this.#abandon(frame);
  }

  #enter(
    frame: Frame,
    type: LinkedType,
    slot: number,
    attributes: Attributes,
  ): void {
    const { declaration } = frame;
    const content = frame.content = frame.nil ? NOTHING : type.content;
    this.#text = "";
    if (content === ELEMENTS || content === MIXED) {
      frame.cursor.reset(type.model);
      frame.previous = undefined;
      if (declaration?.value?.fixed) frame.flags |= FIXED_TEXT;
    }
    if (attributes.count > 0 || !type.mayBeBare) {
      this.#attributes.check(frame, type, attributes);
    }
    if (this.#identity.isActive || declaration?.hasConstraints) {
      frame.flags |= WATCHED;
      this.#identity.startElement(frame, slot, attributes);
    }
  }

  #enterUnchecked(frame: Frame, attributes: Attributes): void {
    frame.content = UNCHECKED;
    this.#attributes.pass(attributes);
    if (!(frame.flags & ABANDONED)) return;
    for (let i = 0; i < attributes.count; i++) {
      this.#reporter.excuse(attributes.values[i]);
    }
  }

  #abandon(frame: Frame): undefined {
    frame.flags |= ABANDONED;
    return undefined;
  }

  #otherText(frame: Frame, text: string): void {
    const { content, flags } = frame;
    if (flags & FIXED_TEXT) this.#text += text;
    if (flags & ABANDONED) this.#reporter.excuse(text);
    if (content === ELEMENTS ? NOT_BLANK.test(text) : content === NOTHING) {
      if (text) this.#reportStray(frame, strayText(frame, text), frame);
    }
  }

  /** Reports the first thing that an element may not hold. */
  #reportStray(owner: Frame, fault: Fault, at: Frame): void {
    if (owner.flags & STRAY_CONTENT) return;
    owner.flags |= STRAY_CONTENT;
    const spot = this.#reporter.spot(at);
    const { line, column } = this.#source;
    this.#reporter.report(fault, { ...spot, line, column });
  }

  #checkValue(frame: Frame): void {
    const constraint = frame.declaration?.value;
    const checker = frame.actualType!.checker!;
    const defaulted = constraint !== undefined && this.#text === "";
    const text = this.value = defaulted ? constraint.text : this.#text;
    const context = defaulted ? constraint.context : this.#source;
    this.#valueContext = context;
    this.defaulted = defaulted;
    this.valueOk = !(frame.flags & STRAY_CONTENT) &&
      isValidValue(checker, text, context, constraint);
    if (!this.valueOk) this.#refuseValue(frame, text, context);
    else if (checker.hasIds) {
      this.#ids.locate(frame.declaration?.rule.at, frame);
      this.#ids.add(checker, text, context);
    }
  }

  #refuseValue(frame: Frame, text: string, context: ValueContext): void {
    this.#reporter.excuse(text);
    if (frame.flags & STRAY_CONTENT) return;
    const { name, actualType, declaration } = frame;
    const subject = { label: tag(name), type: actualType!, declaration };
    const { grammar } = this.#context.linked;
    this.#report(valueFault(grammar, subject, text, context), frame);
  }

  #endUnusual(frame: Frame): void {
    const { flags, declaration } = frame;
    const text = this.#text;
    if (
      flags & FIXED_TEXT && !(flags & STRAY_CONTENT) && text !== "" &&
      text !== declaration!.value!.text
    ) this.#report(fixedFault(tag(frame.name), text, declaration!), frame);
    if (flags & WATCHED) {
      const value = this.valueOk ? this.value : undefined;
      this.#identity.endElement(frame, value, this.#valueContext);
    }
  }

  #endDocument(document: Frame): void {
    document.damage = undefined;
    this.#ids.finish(this.#isWhole);
  }

  #report(fault: Fault, frame: Frame): void {
    this.#reporter.report(fault, this.#reporter.spot(frame));
  }
}
