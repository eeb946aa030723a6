/**
 * Validates a parser's events against a grammar, which is a compiled schema, in
 * one pass. Each open element has a frame, whose cursor is its position in the
 * content model of its type. A "slot" is the number that the grammar gives a
 * name. A "leaf" is an element that holds only text, which the parser may offer
 * in one event instead of three.
 */
import type { ValueContext } from "../datatypes/datatype.ts";
import type { Attributes, XmlHandler, XmlName } from "../xml/handler.ts";
import { isBlank } from "../xml/scanning/characters.ts";
import { AttributeChecker, indexOfSlot } from "./attributes.ts";
import type { Match } from "./content/model.ts";
import { Recovery } from "./content/recovery.ts";
import type { ValidatorContext } from "./context.ts";
import {
  type Assessment,
  type EventSource,
  NONE,
  type ValidationRoot,
  type ValidatorOptions,
} from "./contract.ts";
import {
  complexValueFault,
  simpleValueFault,
  strayText,
} from "./element-faults.ts";
import {
  ABANDONED,
  HAS_VALUE,
  STRAY_CONTENT,
  ValidationFrame,
  WATCHED,
} from "./frame.ts";
import type { Grammar } from "./grammar.ts";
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
import { checkLocallyDeclaredType } from "./local-types.ts";
import { Placement } from "./placement.ts";
import { Reporter, type ValidityFault } from "./reporter.ts";
import { defaultContext, isValidValue } from "./values.ts";
import { type Vocabulary, XSI_NIL, XSI_TYPE } from "./vocabulary.ts";
import { type TestRunner, testRunnerFor } from "./xpath-tests.ts";

export class Validator implements XmlHandler {
  /** What the next outermost element is validated against. */
  root: ValidationRoot | undefined;
  /** After an element with simple content: its text, not normalised. */
  value = "";
  /** Whether that element was empty, so that `value` is the schema's. */
  defaulted = false;
  valueOk = true;

  readonly #context: ValidatorContext;
  readonly #linked: LinkedGrammar;
  readonly #source: EventSource;
  readonly #reporter: Reporter;
  readonly #vocabulary: Vocabulary;
  readonly #recovery: Recovery;
  readonly #placement: Placement;
  readonly #instance: InstanceChecker;
  readonly #attributes: AttributeChecker;
  readonly #ids: IdTable;
  readonly #identity: IdentityTracker;
  /** False for a fragment, whose references may point outside it. */
  readonly #isWhole: boolean;
  readonly #isXsd11: boolean;
  /** Runs the assertions and type alternatives of XSD 1.1, if there are any. */
  readonly #tests: TestRunner | undefined;
  #frame = new ValidationFrame(undefined);

  constructor(
    grammar: Grammar,
    source: EventSource,
    options: ValidatorOptions,
  ) {
    const linked = LinkedGrammar.of(grammar);
    const reporter = new Reporter(grammar, options);
    this.#reporter = reporter;
    const context = { linked, source, reporter };
    this.#context = context;
    this.root = options.root;
    this.#linked = linked;
    this.#source = source;
    this.#vocabulary = linked.vocabulary;
    this.#isWhole = !options.fragment;
    this.#recovery = new Recovery(context);
    this.#placement = new Placement(context, this.#recovery);
    this.#instance = new InstanceChecker(context);
    this.#isXsd11 = grammar.xsd11 ?? false;
    this.#ids = new IdTable(reporter, this.#isXsd11);
    this.#attributes = new AttributeChecker(context, this.#ids);
    this.#tests = testRunnerFor(context, this.#attributes);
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

  /**
   * For each attribute of the last start tag: its index in the grammar's attributes,
   * or else `XSI_ATTRIBUTE`, `WILDCARD_ATTRIBUTE` or `BAD_ATTRIBUTE`.
   */
  get attributeUses(): readonly number[] {
    return this.#attributes.uses;
  }

  startElement(name: XmlName, attributes: Attributes): void {
    const source = this.#source;
    const parent = this.#frame;
    const frame = parent.open(name, source.line, source.column);
    this.#frame = frame;
    const slot = this.#vocabulary.slotOf(name);
    const hasXsi = attributes.count > 0 && this.#numberAttributes(attributes);
    const isPlain = parent.takesChildren && parent.recoveryState === undefined;
    const match = isPlain ? parent.cursor.step(slot) : undefined;
    const declaration = match === undefined
      ? undefined
      : this.#linked.declarationOf(match);
    frame.match = match;
    frame.declaration = declaration;
    let type: LinkedType | undefined;
    if (declaration !== undefined) {
      frame.index = parent.count(slot);
      parent.previous = name;
      type = declaration.type;
    } else type = this.#place(frame, attributes);
    frame.errorsBefore = this.#reporter.errors;
    if (this.#isXsd11 && type) {
      type = this.#assessXsd11(frame, type, attributes, hasXsi);
    } else if (
      type !== undefined &&
      (hasXsi || type.abstract || frame.declaration?.abstract)
    ) {
      type = this.#instance.assess(frame, type, attributes);
    }
    frame.actualType = type;
    if (type === undefined) this.#enterUnchecked(frame, attributes);
    else this.#enter(frame, type, attributes);
    this.#tests?.startElement(frame, attributes);
    source.skipBlankText = frame.content === ELEMENTS;
  }

  text(value: string): void {
    if (this.#frame.content !== VALUE) this.#otherText(this.#frame, value);
    else this.value = this.value.length === 0 ? value : this.value + value;
  }

  endElement(): void {
    const frame = this.#frame;
    const { content } = frame;
    if (content === VALUE) this.#checkValue(frame);
    else if (content === ELEMENTS || content === MIXED) {
      if (frame.recoveryState !== undefined || !frame.cursor.isComplete()) {
        this.#recovery.finish(frame);
      }
    }
    if (frame.flags !== 0) this.#endUnusual(frame);
    this.#tests?.endElement(
      frame,
      this.valueOk ? this.value : undefined,
      this.#valueContext(frame),
    );
    const parent = frame.parent!;
    if (frame.depth === 0) this.#endDocument(parent);
    this.#frame = parent;
    this.#source.skipBlankText = parent.content === ELEMENTS;
  }

  leaf(name: XmlName, attributes: Attributes, text: string): boolean {
    const match = this.matchLeaf(name);
    return match !== undefined && this.takeLeaf(match, name, attributes, text);
  }

  /**
   * The element particle that the next child would match. Undefined if finding it
   * takes more than a table look-up, or if an identity constraint or an assertion may
   * need to hear of the child. It changes nothing.
   */
  matchLeaf(name: XmlName): Match | undefined {
    const parent = this.#frame;
    const isPlain = parent.takesChildren && parent.recoveryState === undefined;
    const isWatched = this.#identity.isActive || this.#tests !== undefined;
    if (!isPlain || isWatched) return undefined;
    const match = parent.cursor.peek(this.#vocabulary.slotOf(name));
    return match?.wildcard === NONE ? match : undefined;
  }

  /**
   * Takes a valid leaf without opening a frame. Any other is left for the usual
   * events, which report its faults.
   */
  takeLeaf(
    match: Match,
    name: XmlName,
    attributes: Attributes,
    text: string,
  ): boolean {
    const { type, leafChecker } = this.#linked.element(match.element);
    if (leafChecker === undefined) return false;
    const isBare = attributes.count === 0 && type.mayBeBare;
    const isValid =
      (isBare || this.#attributes.areOrdinary(type, attributes)) &&
      (leafChecker.acceptsAll || leafChecker.accepts(text, this.#source));
    if (!isValid) return false;
    const parent = this.#frame;
    parent.cursor.advance(match);
    parent.count(name.slot);
    parent.previous = name;
    return true;
  }

  /** Reports a caller's own finding at the innermost open element, or at one of its attributes. */
  report(fault: ValidityFault, attributes?: Attributes, index?: number): void {
    this.#reporter.report(fault, this.#frame, attributes, index);
  }

  /**
   * Reports the faults that were waiting for an end tag. Call it when the document
   * breaks off.
   */
  flush(): void {
    for (let at = this.#frame; at.parent; at = at.parent) {
      this.#recovery.flush(at);
    }
  }

  /** Gives each attribute its slot, and tells whether any is `xsi:type` or `xsi:nil`. */
  #numberAttributes({ count, names }: Attributes): boolean {
    let found = false;
    for (let i = 0; i < count; i++) {
      if (this.#vocabulary.slotOf(names[i]) <= XSI_NIL) found = true;
    }
    return found;
  }

  /**
   * The type of an element that no element particle matched: the root, one that
   * a wildcard lets in, or a misplaced one.
   */
  #place(
    frame: ValidationFrame,
    attributes: Attributes,
  ): LinkedType | undefined {
    const hasXsiType = indexOfSlot(attributes, XSI_TYPE) !== NONE;
    return frame.depth === 0
      ? this.#placement.root(frame, this.root, hasXsiType)
      : this.#placement.child(frame, hasXsiType);
  }

  /** The type that governs an element, by its alternatives and `xsi:type`. */
  #assessXsd11(
    frame: ValidationFrame,
    declared: LinkedType,
    attributes: Attributes,
    hasXsi: boolean,
  ): LinkedType | undefined {
    const { declaration } = frame;
    const selected = declaration?.rule.alternatives
      ? this.#tests?.chooseType(frame, attributes)
      : declared;
    frame.selectedType = selected?.index ?? NONE;
    const type =
      selected && (hasXsi || selected.abstract || declaration?.abstract)
        ? this.#instance.assess(frame, selected, attributes)
        : selected;
    if (type && frame.wildcard !== NONE) {
      checkLocallyDeclaredType(this.#context, frame, type);
    }
    return type;
  }

  #enter(
    frame: ValidationFrame,
    type: LinkedType,
    attributes: Attributes,
  ): void {
    const { declaration } = frame;
    const content = frame.nil ? NOTHING : type.content;
    frame.content = content;
    this.value = "";
    if (content === ELEMENTS || content === MIXED) {
      frame.cursor.reset(type.model);
      frame.previous = undefined;
      frame.takesChildren = !declaration?.value?.fixed;
    }
    if (content !== VALUE && declaration?.value && !frame.nil) {
      frame.flags |= HAS_VALUE;
    }
    if (attributes.count > 0 || !type.mayBeBare) {
      this.#attributes.check(frame, type, attributes);
    }
    if (this.#identity.isActive || declaration?.hasConstraints) {
      frame.flags |= WATCHED;
      this.#identity.startElement(frame, attributes);
    }
  }

  #enterUnchecked(frame: ValidationFrame, attributes: Attributes): void {
    frame.content = UNCHECKED;
    this.#attributes.pass(attributes);
    if (!(frame.flags & ABANDONED)) return;
    for (let i = 0; i < attributes.count; i++) {
      this.#reporter.excuse(attributes.values[i]);
    }
  }

  /** Takes text in an element that does not have simple content. */
  #otherText(frame: ValidationFrame, text: string): void {
    const { content, flags } = frame;
    if (flags & HAS_VALUE && !frame.takesChildren) this.value += text;
    this.#tests?.text(frame, text);
    if (flags & ABANDONED) this.#reporter.excuse(text);
    const isStray = content === ELEMENTS
      ? !isBlank(text)
      : content === NOTHING && text !== "";
    if (!isStray || !frame.noteStrayContent()) return;
    const { line, column } = this.#source;
    const spot = { ...this.#reporter.spot(frame), line, column };
    this.#reporter.reportAt(strayText(this.#context, frame, text), spot);
  }

  #checkValue(frame: ValidationFrame): void {
    const constraint = frame.declaration?.value;
    const checker = frame.actualType!.checker!;
    const defaulted = constraint !== undefined && this.value === "";
    if (defaulted) this.value = constraint.text;
    this.defaulted = defaulted;
    const text = this.value;
    const context = this.#valueContext(frame);
    this.valueOk = !(frame.flags & STRAY_CONTENT) &&
      isValidValue(checker, text, context, constraint);
    if (!this.valueOk) this.#refuseValue(frame, text, context);
    else if (checker.hasIds) {
      this.#ids.locate(
        frame.declaration?.rule.at,
        frame,
        frame.parent ?? frame,
      );
      this.#ids.add(checker, text, context);
    }
  }

  #valueContext({ declaration }: ValidationFrame): ValueContext {
    return this.defaulted && declaration?.value
      ? defaultContext(
        this.#linked.grammar,
        declaration.value,
        this.#source,
      )
      : this.#source;
  }

  #refuseValue(
    frame: ValidationFrame,
    text: string,
    context: ValueContext,
  ): void {
    this.#reporter.excuse(text);
    if (frame.flags & STRAY_CONTENT) return;
    const fault = simpleValueFault(this.#linked.grammar, frame, text, context);
    this.#reporter.report(fault, frame);
  }

  /** The checks at an end tag that only an element with flags needs. */
  #endUnusual(frame: ValidationFrame): void {
    const { flags } = frame;
    if (flags & HAS_VALUE && !(flags & STRAY_CONTENT)) {
      const fault = complexValueFault(frame, this.value);
      if (fault) this.#reporter.report(fault, frame);
    }
    if (flags & WATCHED) {
      const value = this.valueOk ? this.value : undefined;
      this.#identity.endElement(frame, value, this.#valueContext(frame));
    }
  }

  #endDocument(document: ValidationFrame): void {
    document.recoveryState = undefined;
    this.#ids.finish(this.#isWhole);
    this.#reporter.forgetExcuses();
  }
}
