/**
 * Checks `xs:assert` in the stream (Structures 1.1 §3.13.4). From the start tag
 * of an element that has assertions, events also build a tree with typed values.
 * At its end tag the tests run on that tree, and it is dropped. An element with
 * assertions inside another shares the outer one's tree.
 */
import type { ValueContext } from "../../datatypes/datatype.ts";
import type { Attributes } from "../../xml/handler.ts";
import { XSD_NAMESPACE } from "../../xml/names.ts";
import {
  asRoot,
  BUILTIN_TYPES,
  type NodeAnnotation,
  NodeBuilder,
  type Sequence,
  type XPathNode,
} from "../../xpath/mod.ts";
import { type AttributeChecker, indexOfSlot } from "../attributes.ts";
import type { ValidatorContext } from "../context.ts";
import { BAD_ATTRIBUTE, NONE } from "../contract.ts";
import type { ValidationFrame } from "../frame.ts";
import { ELEMENTS, type LinkedType, VALUE } from "../linked.ts";
import { XSI_SLOTS } from "../vocabulary.ts";
import { tag } from "../wording.ts";
import type { TestRunner } from "../xpath-tests.ts";
import { TypeChooser } from "./alternatives.ts";
import { TypeAnnotation } from "./annotation.ts";
import { assertionsOf } from "./linked-tests.ts";

/** A tree that is being built. */
interface Recording {
  readonly builder: NodeBuilder;
  /** The depth of the tree's root in the document. */
  readonly depth: number;
  /** The local names of the root's children that are kept; missing when all are. */
  readonly children: ReadonlySet<string> | undefined;
}

/**
 * An element's annotation while its own assertions run. It has `anyType`, since
 * it is not yet known to be valid.
 */
const UNDECIDED: NodeAnnotation = {
  type: BUILTIN_TYPES.get(`{${XSD_NAMESPACE}}anyType`),
};

const NO_VALUE: Sequence = [];

export class XPathTestRunner implements TestRunner {
  readonly #chooser: TypeChooser;
  /** By depth: the tree that an open element is part of. */
  readonly #recordings: (Recording | undefined)[] = [];
  /** By depth: how many assertions had failed at the start tag. */
  readonly #failuresBefore: number[] = [];
  #failures = 0;
  /**
   * A snapshot of the namespace scope. Values are computed lazily, when the parser
   * may have moved on to another element.
   */
  #valueContext: ValueContext | undefined;

  constructor(
    readonly context: ValidatorContext,
    readonly attributes: AttributeChecker,
  ) {
    this.#chooser = new TypeChooser(context, attributes);
  }

  chooseType(
    frame: ValidationFrame,
    attributes: Attributes,
  ): LinkedType | undefined {
    return this.#chooser.choose(frame, attributes);
  }

  startElement(frame: ValidationFrame, attributes: Attributes): void {
    const { depth, actualType } = frame;
    this.#chooser.inherit(frame, attributes);
    const recording = this.#outerRecording(frame) ?? this.#ownRecording(frame);
    this.#recordings[depth] = recording;
    this.#failuresBefore[depth] = this.#failures;
    if (!recording) return;
    const element = recording.builder.startElement(frame.name, attributes);
    if (!actualType) return;
    if (attributes.count > 0) {
      this.#annotateAttributes(element, actualType, attributes);
    }
    if (actualType.defaulted.length > 0) {
      this.#addDefaults(recording.builder, actualType, attributes);
    }
  }

  text({ depth, content }: ValidationFrame, value: string): void {
    if (depth >= 0 && content !== ELEMENTS) {
      this.#recordings[depth]?.builder.text(value);
    }
  }

  endElement(
    frame: ValidationFrame,
    value: string | undefined,
    context: ValueContext,
  ): void {
    const { depth, actualType, content, nil } = frame;
    const builder = this.#recordings[depth]?.builder;
    if (!builder) return;
    this.#recordings[depth] = undefined;
    const text = content === VALUE ? value : undefined;
    if (text !== undefined) {
      builder.text(actualType?.checker?.normalize(text) ?? text);
    }
    const element = builder.endElement();
    if (!actualType) return;
    const annotation = this.#annotation(actualType, text, context, nil);
    if (actualType.rule.assertions && this.#isSound(frame)) {
      element.annotation = nil ? { ...UNDECIDED, isNilled: true } : UNDECIDED;
      const typed = (text === undefined ? undefined : annotation.value) ??
        NO_VALUE;
      asRoot(element, () => this.#check(frame, actualType, element, typed));
    }
    element.annotation = annotation;
  }

  #outerRecording({ depth, name }: ValidationFrame): Recording | undefined {
    const outer = depth > 0 ? this.#recordings[depth - 1] : undefined;
    if (outer?.children === undefined || outer.depth < depth - 1) return outer;
    return outer.children.has(name.localName) ? outer : undefined;
  }

  #ownRecording({ depth, actualType }: ValidationFrame): Recording | undefined {
    if (!actualType?.rule.assertions) return undefined;
    const { linked, source, reporter: { file } } = this.context;
    const builder = new NodeBuilder({ isFragment: true, url: file, file });
    builder.source = source;
    return {
      builder,
      depth,
      children: assertionsOf(linked, actualType).children,
    };
  }

  #annotateAttributes(
    element: XPathNode,
    type: LinkedType,
    { count, names, values }: Attributes,
  ): void {
    const nodes = element.attributes;
    for (let i = 0; i < count; i++) {
      const { slot } = names[i];
      if (slot < XSI_SLOTS || this.attributes.uses[i] === BAD_ATTRIBUTE) {
        continue;
      }
      const declared = this.attributes.declarationOf(type, slot);
      if (!declared) continue;
      const attribute = nodes[i];
      attribute.text = declared.checker.normalize(values[i]);
      attribute.annotation = this.#annotation(
        declared.type,
        values[i],
        this.context.source,
        false,
      );
    }
  }

  #addDefaults(
    builder: NodeBuilder,
    type: LinkedType,
    attributes: Attributes,
  ): void {
    const { linked } = this.context;
    for (const use of type.defaulted) {
      const { value } = use;
      if (!value || indexOfSlot(attributes, use.word.slot) !== NONE) continue;
      const attribute = builder.attribute(use.name, value.text);
      attribute.annotation = new TypeAnnotation(
        linked,
        use.type,
        value.text,
        value.context,
        false,
      );
    }
  }

  #annotation(
    type: LinkedType,
    text: string | undefined,
    { scope, unparsedEntities }: ValueContext,
    isNil: boolean,
  ): TypeAnnotation {
    if (this.#valueContext?.scope !== scope) {
      this.#valueContext = { scope, unparsedEntities };
    }
    return new TypeAnnotation(
      this.context.linked,
      type,
      text,
      this.#valueContext,
      isNil,
    );
  }

  /**
   * Whether the element has no faults other than failed assertions. After a fault in
   * its structure or values, an assertion would probably fail for the same cause.
   */
  #isSound({ depth, errorsBefore }: ValidationFrame): boolean {
    const failures = this.#failures - this.#failuresBefore[depth];
    return this.context.reporter.errors - errorsBefore === failures;
  }

  #check(
    frame: ValidationFrame,
    type: LinkedType,
    element: XPathNode,
    value: Sequence,
  ): void {
    const { linked, reporter } = this.context;
    for (const test of assertionsOf(linked, type).tests) {
      if (test.holds(element, value)) continue;
      this.#failures++;
      reporter.report({
        code: "assertion-failed",
        message: `${tag(frame.name)} ${test.explain(element, value)}`,
        rule: ["The assertion is here", test.rule.at],
      }, frame);
    }
  }
}
