/**
 * Walks a value in document order. It keeps a stack of its own, so that it can
 * pause for a stream, and no depth of nesting overflows the call stack.
 * Checking a value and writing it are this one walk, with different outputs.
 *
 * The `trail` is that stack, with a "frame" for each open element, and also
 * collects the faults. A "plan" says how an element, type or property of the
 * schema is held in JavaScript. A "generic node" is an element held as untyped
 * data, as for a wildcard. An "entry" is the `{ name, value }` of one of
 * several possible elements. "Markup" is what a document said about a primitive
 * value, such as its `xsi:type`.
 */
import { DiagnosticError } from "../../diagnostics/diagnostic.ts";
import { MAX_ELEMENT_DEPTH } from "../../xml/limits.ts";
import type { Handle } from "../context.ts";
import type { Markup } from "../data.ts";
import {
  MANY,
  WILDCARD_ENTRY,
  WILDCARD_PROPERTY,
  WITH_TEXT,
} from "../descriptor.ts";
import { type ElementPlan, OBJECT, PropertyPlan } from "../plans.ts";
import type { Name } from "../name.ts";
import {
  type Data,
  isData,
  isEmptyArray,
  isOpaque,
  markupOf,
  show,
  SINGLE,
} from "../objects.ts";
import type { Codec } from "../values/codec.ts";
import { suggest } from "./hints.ts";
import { InstanceReader, type Prepared } from "./instances.ts";
import { missingIn, reportMissing } from "./missing.ts";
import type { MarshalOptions } from "./options.ts";
import type { WalkContext, WalkOutput } from "./output.ts";
import { Prefixes } from "./prefixes.ts";
import { entryKeyProblem, rootOf } from "./root.ts";
import { TagWriter } from "./tags.ts";
import { TextPrinter } from "./texts.ts";
import { type WalkFrame, WalkStack } from "./trail.ts";

export class Walker<Out extends WalkOutput> {
  readonly output: Out;
  readonly #trail: WalkStack;
  readonly #prefixes: Prefixes;
  readonly #texts: TextPrinter;
  readonly #tags: TagWriter;
  readonly #instances: InstanceReader;
  readonly #nodeContent: PropertyPlan;
  readonly #hasDtdNamespaces: boolean;

  constructor(
    private readonly target: Handle,
    private readonly options: MarshalOptions,
    createOutput: (walk: WalkContext) => Out,
    prepared?: Prepared,
  ) {
    const { model } = target;
    const trail = new WalkStack();
    this.#trail = trail;
    const prefixes = new Prefixes(model.descriptor, options);
    this.#prefixes = prefixes;
    const output = createOutput({ target, trail, prefixes, options });
    const texts = new TextPrinter(trail, prefixes, !!output.validator);
    this.output = output;
    this.#hasDtdNamespaces = Boolean(model.descriptor.dtd?.elements.length);
    this.#texts = texts;
    this.#tags = new TagWriter(model, trail, prefixes, output, texts, options);
    this.#instances = new InstanceReader(model, trail, options, prepared);
    const flags = MANY | WITH_TEXT;
    this.#nodeContent = new PropertyPlan(
      model,
      ["content", WILDCARD_PROPERTY, flags],
      0,
    );
  }

  /** Walks to the end. Throws a `DiagnosticError` when there were faults. */
  run(given: unknown): Out {
    const pauses = this.steps(given);
    while (!pauses.next().done);
    return this.output;
  }

  /** As `run`, with a pause whenever the output is full. */
  *steps(given: unknown): Generator<void, void> {
    const trail = this.#trail;
    const root = rootOf(this.target, given, this.options);
    trail.root = root.path;
    this.#element(root.element, root.value, root.markup);
    while (trail.depth > 0) {
      this.#advance();
      if (trail.depth > 0) yield;
    }
    this.output.finish();
    if (trail.diagnostics.length > 0) {
      throw new DiagnosticError(trail.diagnostics);
    }
  }

  /**
   * Writes children until the walk ends or the output is full. In a frame, `at`
   * is the current property, `visited` says that it has been begun, and `index`
   * is the item of its array that was last written.
   */
  #advance(): void {
    const trail = this.#trail;
    const output = this.output;
    while (trail.depth > 0 && !output.isFull) {
      const frame = trail.frames[trail.depth - 1];
      if (frame.at === frame.count) {
        trail.depth--;
        if (frame.indents) output.breakLine(trail.depth);
        this.#close(frame);
        continue;
      }
      const property = frame.properties[frame.at];
      const value = frame.values[frame.at];
      if (frame.visited) {
        if (property.many && frame.index + 1 < frame.length) {
          this.#child(frame, property, (value as unknown[])[++frame.index]);
        } else {
          frame.visited = false;
          frame.index = SINGLE;
          frame.at++;
        }
        continue;
      }
      frame.visited = true;
      frame.length = Array.isArray(value) ? value.length : 0;
      if (!property.many) this.#child(frame, property, value);
      else if (frame.length === 0) this.#wrongType("an array", value);
      else if (frame.slices) {
        frame.index = frame.slices[frame.at][0] - 1;
        frame.length = frame.slices[frame.at][1];
      }
    }
  }

  #child(frame: WalkFrame, property: PropertyPlan, item: unknown): void {
    if (frame.indents) this.output.breakLine(this.#trail.depth);
    if (property.element) {
      const markup = frame.hasMarkup
        ? markupOf(frame.data, property.name, frame.index)
        : undefined;
      this.#element(property.element, item, markup);
    } else if (property.takesText && typeof item === "string") {
      this.output.text(item, "");
    } else if (property.kind === WILDCARD_PROPERTY) this.#node(item);
    else this.#entry(property, item);
  }

  #entry({ entries, takesNodes }: PropertyPlan, item: unknown): void {
    if (!isData(item)) return this.#wrongType("{ name, value }", item);
    const { name, value } = item;
    for (const key in item) {
      const problem = entryKeyProblem(key);
      if (problem) {
        this.#trail.faultInEntry("unknown-property", problem, `.${key}`);
      }
    }
    const element = entries.get(name as string);
    if (element) this.#element(element, value, item.$markup?.value);
    else if (name === WILDCARD_ENTRY && takesNodes) this.#node(value);
    else {
      const names = [...entries.keys(), ...takesNodes ? [WILDCARD_ENTRY] : []];
      const listed = names.slice(0, 12).map(show).join(", ") +
        (names.length > 12 ? ", …" : "");
      this.#trail.faultInEntry(
        "unknown-element",
        `Expected one of ${listed}, but found ${show(name)}.`,
        ".name",
        suggest(name, names),
      );
    }
  }

  #element(declared: ElementPlan, value: unknown, markup?: Markup): void {
    const element = declared.alternatives?.choose(value, markup) ?? declared;
    const { form, codec } = element.type;
    if (value === null) {
      if (element.nillable) {
        return this.#writeWithoutObject(element, null, markup);
      }
      const hint = "The element is not nillable. Leave out what is absent.";
      this.#trail.explainParent();
      this.#trail.fault("wrong-type", "Found null.", "", hint);
    } else if (form === OBJECT) this.#object(element, value);
    else if (!codec) this.#node(value, element.name);
    else if (markup || codec.hasNames || this.#mayDeclare(element.name)) {
      this.#writeWithoutObject(element, value, markup);
    } else {
      const { defaultValue } = element;
      const text = this.#texts.print(
        codec,
        value,
        "",
        undefined,
        defaultValue,
      );
      if (text !== undefined) this.output.leaf(element.name, text);
      else this.#trail.explainParent();
    }
  }

  /**
   * Whether the start tag may need namespace declarations, which rules out the fast
   * path for leaves. The root carries the hoisted ones, a DTD may put some on any
   * element, and a name in no namespace may have to undeclare the default.
   */
  #mayDeclare({ namespace }: Name): boolean {
    return this.#trail.depth === 0 || this.#hasDtdNamespaces ||
      namespace === "" && this.#prefixes.layer.defaultNamespace !== "";
  }

  #object(element: ElementPlan, given: unknown): void {
    const data = isData(given) && this.#instances.dataOf(given, element.type);
    if (!data) return this.#wrongType("an object", given);
    const frame = this.#begin(element, data, false);
    if (!frame) return;
    const { value: property, codec } = frame.type!;
    if (!property) return this.#open(frame, element);
    const value = data[property.name];
    if (frame.nil && value === undefined) return this.#open(frame, element);
    const markup = frame.hasMarkup ? data.$markup?.[property.name] : undefined;
    this.#trail.textStep = property.step;
    this.#open(frame, element, codec, value, markup);
  }

  /** Writes a primitive or `null` whose start tag needs more than its name. */
  #writeWithoutObject(
    element: ElementPlan,
    value: unknown,
    markup?: Markup,
  ): void {
    const nil = value === null;
    const frame = this.#begin(element, { ...markup, $text: undefined }, nil);
    if (!frame) return;
    const codec = nil ? undefined : element.type.codecUnder(frame.type!);
    this.#open(frame, element, codec, value, markup);
  }

  /**
   * Sorts the properties into a frame. If `$type` is wrong, it reports that and
   * returns undefined.
   */
  #begin(
    element: ElementPlan,
    data: Data,
    isNull: boolean,
  ): WalkFrame | undefined {
    const frame = this.#tags.gather(data, element.type, isNull);
    if (frame?.incomplete && this.output.validator) {
      this.#trail.muted = reportMissing(this.#trail, frame, true);
      frame.incomplete = !frame.nil &&
        missingIn(frame, false).length > 0;
    }
    return frame;
  }

  #open(
    frame: WalkFrame,
    element: ElementPlan,
    codec?: Codec,
    value?: unknown,
    markup?: Markup,
  ): void {
    const text = this.#tags.start(frame, element, codec, value, markup);
    this.#trail.muted = false;
    this.output.text(text, this.#trail.textStep);
    this.#enter(frame, !frame.type!.mixed);
  }

  #node(value: unknown, name?: Name): void {
    if (!isData(value) || isOpaque(value)) {
      return this.#wrongType("a generic node", value);
    }
    const trail = this.#trail;
    const frame = trail.begin(value, undefined);
    const { content } = value;
    if (content !== undefined && !isEmptyArray(content)) {
      frame.add(this.#nodeContent, content, false);
    }
    if (this.#tags.startNode(frame, trail.frames[trail.depth - 1], name)) {
      this.#enter(frame, false);
    }
  }

  #enter(frame: WalkFrame, mayIndent: boolean): void {
    const trail = this.#trail;
    if (frame.count === 0) return this.#close(frame);
    frame.indents = mayIndent &&
      (trail.frames[trail.depth - 1]?.indents ?? this.output.indents);
    if (++trail.depth >= MAX_ELEMENT_DEPTH) trail.failTooDeep();
  }

  /**
   * Ends an element. The validator is muted if a fault in the children has
   * been, or will be, reported in terms of properties. `droppedReports` counts the
   * reports that were dropped.
   */
  #close(frame: WalkFrame): void {
    const trail = this.#trail;
    const { droppedReports } = trail;
    trail.muted = frame.explained || frame.incomplete;
    this.output.endTag(frame.endTag);
    // Missing properties are reported only if the validator objected too, since
    // another property may have supplied an element of the same name.
    if (frame.incomplete && trail.droppedReports > droppedReports) {
      reportMissing(trail, frame, false);
    }
    trail.muted = false;
    trail.textStep = "";
    this.#prefixes.layer = frame.outer;
  }

  #wrongType(expected: string, found: unknown): void {
    this.#trail.explainParent();
    this.#trail.wrongType(expected, found);
  }
}
