/**
 * Builds values from a parser's events. The validator sees each event first, and
 * says which particle and type it matched. A "plan" says how the values of a type,
 * element or property are held. "Markup" is what a simple value needs beside it
 * to be written back as it was, such as its `xsi:type`. Once the faults have
 * "doomed" the reading, nothing more is built, but validation goes on.
 */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.ts";
import { NONE, XSI_ATTRIBUTE } from "../../validator/contract.ts";
import { Validator } from "../../validator/validator.ts";
import type { Attributes, XmlHandler, XmlName } from "../../xml/handler.ts";
import { XSI_NAMESPACE } from "../../xml/names.ts";
import { XmlParser } from "../../xml/parser.ts";
import type { NamespaceScope } from "../../xml/scope.ts";
import { needsOrder } from "../child-order.ts";
import type { Handle } from "../context.ts";
import type { Entry, Markup, Namespaces } from "../data.ts";
import { ENTRY_PROPERTY, WILDCARD_ENTRY } from "../descriptor.ts";
import { subsetOf } from "../dtd.ts";
import type { Model } from "../model.ts";
import {
  type ElementPlan,
  NODE,
  OBJECT,
  PropertyPlan,
  type TypePlan,
} from "../plans.ts";
import { type Data, reasonOf, UNREADABLE } from "../objects.ts";
import type { Codec } from "../values/codec.ts";
import type { Faults } from "./faults.ts";
import { addMarkup, ReadFrame } from "./frame.ts";
import { Instances } from "./instances.ts";
import { MentionedPrefixes } from "./mentioned-prefixes.ts";
import { AnyElementBuilder } from "./nodes.ts";
import type { UnmarshalOptions } from "./options.ts";
import { ValueReader } from "./values.ts";

/**
 * What the events inside the current element go to: typed values, generic nodes
 * as for a wildcard, or nothing.
 */
const TYPED = 0, GENERIC = 1, SKIPPED = 2;

export class Reader implements XmlHandler {
  readonly parser: XmlParser;
  /** The prefixes that texts mention. They are tracked only with `plain`. */
  readonly mentioned: MentionedPrefixes | undefined;
  readonly #model: Model;
  readonly #validator: Validator;
  readonly #values: ValueReader;
  readonly #instances: Instances | undefined;
  readonly #nodes: AnyElementBuilder;
  /**
   * The open elements, by depth. The first frame stands for the document, and
   * receives the outermost element's entry.
   */
  readonly #frames = [new ReadFrame(false)];
  readonly #rootProperty: PropertyPlan;
  #rootType = NONE;
  #depth = 0;
  #mode = TYPED;
  #skippedDepth = 0;

  /**
   * `fragment` lets references point outside the outermost element. A `handler`
   * gets the parser's events, and passes on those that are to be read.
   */
  constructor(
    model: Model,
    private readonly faults: Faults,
    private readonly options: UnmarshalOptions,
    fragment: boolean,
    handler?: XmlHandler,
  ) {
    const { file } = options;
    const report = faults.report.bind(faults);
    const { dtd } = model.descriptor;
    const chooseSubset = dtd && (() => subsetOf(dtd));
    const source = new XmlParser(handler ?? this, {
      file,
      chooseSubset,
      grammar: model.grammar,
    });
    this.parser = source;
    this.#model = model;
    this.#validator = new Validator(model.grammar, source, {
      report,
      file,
      fragment,
    });
    this.mentioned = options.plain ? new MentionedPrefixes() : undefined;
    this.#nodes = new AnyElementBuilder(options.plain);
    this.#values = new ValueReader(
      source,
      this.mentioned,
      (message, attribute) =>
        report(this.#fault("adapter-failed", message, attribute)),
    );
    this.#instances = Instances.of(model, options);
    this.#rootProperty = new PropertyPlan(
      model,
      ["root", ENTRY_PROPERTY, 0],
      0,
    );
  }

  /**
   * Runs a step of the parser, so that malformed XML is reported along with the
   * faults found before it.
   */
  guard(parse: () => void): void {
    try {
      parse();
    } catch (thrown) {
      this.faults.rethrow(thrown, () => this.#validator.flush());
    }
  }

  /**
   * Call before each outermost element, with what it should be and the namespace
   * scope around it.
   */
  expect(target: Handle, scope: NamespaceScope): void {
    this.#validator.root = target.root;
    this.#rootType = target.kind === "type" ? target.index : NONE;
    this.mentioned?.clear();
    this.#frames[0].begin({});
    this.#frames[0].scope = scope;
  }

  /**
   * Call after each outermost element, to get its value. Undefined when a lenient
   * reading had to leave it out.
   */
  take(): Entry<string, unknown> | undefined {
    this.faults.settle();
    return this.#frames[0].data?.root as Entry<string, unknown> | undefined;
  }

  /** How the type of the last outermost element holds its values. */
  get rootForm(): number | undefined {
    return this.#frames[1].element?.type.form;
  }

  startElement(name: XmlName, attributes: Attributes): void {
    this.#validator.startElement(name, attributes);
    if (this.#mode === TYPED) this.#open(name, attributes);
    else if (this.#mode === SKIPPED) this.#skippedDepth++;
    else this.#nodes.start(name, attributes, this.parser.scope);
  }

  text(value: string): void {
    this.#validator.text(value);
    if (this.#mode === TYPED) {
      const frame = this.#frames[this.#depth];
      const { mixed } = frame.type;
      if (!mixed || frame.nil) return;
      frame.addText(mixed, value);
      this.mentioned?.see(value);
    } else if (this.#mode === GENERIC) this.#nodes.text(value);
  }

  endElement(): void {
    this.#validator.endElement();
    if (this.#mode === TYPED) this.#close();
    else if (this.#mode === SKIPPED) {
      if (--this.#skippedDepth === 0) this.#mode = TYPED;
    } else {
      const node = this.#nodes.end();
      if (!node) return;
      this.#mode = TYPED;
      this.#store(node, undefined);
    }
  }

  /**
   * Reads an element that holds only text, in one step. False leaves it to the
   * usual three events.
   */
  leaf(name: XmlName, attributes: Attributes, text: string): boolean {
    if (this.#mode !== TYPED) return false;
    const validator = this.#validator;
    const match = validator.matchLeaf(name);
    if (match === undefined) return false;
    const parent = this.#frames[this.#depth];
    const property = this.#propertyIn(parent, match.position);
    const { type, entryName } = this.#model.element(match.element);
    const codec = type.leafCodec;
    if (property === undefined || codec === undefined) return false;
    if (type.form === OBJECT && this.#instances) return false;
    if (!validator.takeLeaf(match, name, attributes, text)) return false;
    let value = this.#values.read(codec, text, true);
    if (type.value !== undefined) {
      const data = type.createData();
      this.#readAttributes(data, type, attributes, true);
      data[type.value.name] = value;
      value = data;
    }
    parent.add(property, entryName, value);
    return true;
  }

  #open(name: XmlName, attributes: Attributes): void {
    const { current } = this.#validator;
    const parent = this.#frames[this.#depth];
    this.#depth++;
    this.#frames[this.#depth] ??= new ReadFrame(this.faults.lenient);
    const frame = this.#frames[this.#depth];
    frame.name = name;
    frame.line = this.parser.line;
    frame.column = this.parser.column;
    frame.scope = this.parser.scope;
    const property = this.#propertyIn(parent, current.position);
    if (!property) return this.#skip();
    frame.property = property;
    if (current.wildcard !== NONE && property.takesNodes) {
      frame.element = undefined;
      return this.#openNode(name, attributes);
    }
    const element = this.#elementOf(name);
    frame.element = element;
    if (!element || current.type === NONE) return this.#skip();
    const { form } = element.type;
    const isNull = current.nil && !this.#hasOwnAttributes(attributes);
    if (form === NODE && !isNull) return this.#openNode(name, attributes);
    frame.type = current.retyped
      ? this.#model.type(current.type)
      : element.type;
    frame.nil = current.nil;
    this.#readTag(frame, parent, attributes, form === OBJECT && !isNull);
  }

  /**
   * The parent's property for the element that has just started. Undefined when
   * there is none, or it is already filled.
   */
  #propertyIn(parent: ReadFrame, position: number): PropertyPlan | undefined {
    if (this.faults.doomed) return undefined;
    if (parent === this.#frames[0]) return this.#rootProperty;
    if (position === NONE || !parent.data || parent.nil) return undefined;
    const property = parent.type.byPosition[position];
    const isTaken = this.faults.lenient && !property.many &&
      property.name in parent.data;
    return isTaken ? undefined : property;
  }

  #elementOf(name: XmlName): ElementPlan | undefined {
    if (this.#depth === 1 && this.#rootType !== NONE) {
      return this.#model.undeclared(name, this.#rootType);
    }
    const { element, selectedType } = this.#validator.current;
    if (element === NONE) return undefined;
    const declared = this.#model.element(element);
    return declared.alternatives && selectedType !== NONE
      ? declared.alternatives.withType(selectedType)
      : declared;
  }

  #hasOwnAttributes({ count }: Attributes): boolean {
    const uses = this.#validator.attributeUses;
    for (let i = 0; i < count; i++) if (uses[i] !== XSI_ATTRIBUTE) return true;
    return false;
  }

  #readTag(
    frame: ReadFrame,
    parent: ReadFrame,
    attributes: Attributes,
    isObject: boolean,
  ): void {
    const { retyped } = this.#validator.current;
    const { plain } = this.options;
    const declares = frame.scope !== parent.scope && !plain;
    frame.markup = undefined;
    if (!isObject && !declares && attributes.count === 0) {
      return frame.begin(undefined);
    }
    const { type } = frame;
    const tag = isObject ? type.createData() : {};
    if (retyped && !(plain && type === frame.element?.type)) {
      tag.$type = type.tag;
    }
    if (declares && (isObject || declaresMoreThanXsi(frame.scope))) {
      tag.$xmlns = Object.fromEntries(frame.scope.declarations);
    }
    if (frame.nil && isObject) tag.$nil = true;
    this.#readAttributes(tag, type, attributes, isObject);
    frame.begin(isObject ? tag : undefined);
    if (isObject) frame.instance = this.#instances?.create(type);
    else if (Object.keys(tag).length > 0) frame.markup = tag;
  }

  #readAttributes(
    into: Data,
    type: TypePlan,
    attributes: Attributes,
    isObject: boolean,
  ): void {
    this.#values.readAttributes(
      into,
      type,
      attributes,
      this.#validator.attributeUses,
    );
    if (isObject && this.options.defaults) this.#values.addDefaults(into, type);
  }

  #openNode(name: XmlName, attributes: Attributes): void {
    this.#mode = GENERIC;
    this.#nodes.start(name, attributes, this.parser.scope);
  }

  #skip(): void {
    if (!this.faults.doomed) {
      const { written } = this.#frames[this.#depth].name;
      this.faults.skip(this.#fault(
        "skipped-element",
        this.#depth === 1
          ? `No global element <${written}> is declared. Read it by its type.`
          : `The element <${written}> has no place here, and is left out.`,
      ));
    }
    this.#depth--;
    this.#mode = SKIPPED;
    this.#skippedDepth = 1;
  }

  #close(): void {
    const frame = this.#frames[this.#depth];
    if (this.faults.doomed) this.#depth--;
    else if (frame.data) {
      this.#store(this.#finish(frame, frame.data), undefined);
    } else {
      const value = frame.nil ? null : this.#readText(frame, codecOf(frame));
      const $xmlns = this.mentioned && this.#mentionedDeclarations();
      this.#store(value, $xmlns ? { ...frame.markup, $xmlns } : frame.markup);
    }
  }

  /**
   * Those namespace declarations of the closing element whose prefixes some text has
   * mentioned.
   */
  #mentionedDeclarations(): Namespaces | undefined {
    const { scope } = this.#frames[this.#depth];
    if (scope === this.#frames[this.#depth - 1].scope) return undefined;
    return this.mentioned?.among(scope.declarations);
  }

  /**
   * Reads simple content. If writing the value would not reproduce the text, and
   * that matters, the text is kept as `$text` in the frame's markup.
   */
  #readText(frame: ReadFrame, codec: Codec): unknown {
    const { value: text, valueOk, defaulted } = this.#validator;
    const context = defaulted
      ? frame.element?.defaultValue?.context
      : undefined;
    const value = this.#values.read(codec, text, valueOk, context);
    const $text = !defaulted
      ? this.#values.spelling(codec, text, value)
      : this.options.defaults || this.options.plain
      ? undefined
      : "";
    if ($text !== undefined) frame.markup = { ...frame.markup, $text };
    return value;
  }

  #finish(frame: ReadFrame, data: Data): object {
    const { type } = frame;
    if (type.value && type.codec && !frame.nil) {
      const value = this.#readText(frame, type.codec);
      if (value !== UNREADABLE) data[type.value.name] = value;
      if (frame.markup) addMarkup(data, type.value.name, frame.markup);
    } else if (type.mixed && this.options.defaults && !frame.nil) {
      const text = frame.element?.defaultValue?.text;
      if (text && !(type.mixed.name in data)) frame.addText(type.mixed, text);
    }
    const $xmlns = this.mentioned && this.#mentionedDeclarations();
    if ($xmlns) data.$xmlns = $xmlns;
    if (frame.order && needsOrder(frame.order, type)) data.$order = frame.order;
    return this.#instances
      ? this.#instantiate(frame, data, this.#instances)
      : data;
  }

  #instantiate(
    { instance, type }: ReadFrame,
    data: Data,
    instances: Instances,
  ): object {
    if (instance) {
      instances.fill(instance, data, type, (property, thrown) => {
        const message = `Could not set ${property}: ${reasonOf(thrown)}`;
        this.faults.report(this.#fault("adapter-failed", message));
      });
    }
    const parent = this.#depth > 1 ? this.#frames[this.#depth - 1] : undefined;
    const value = instance ?? data;
    instances.finish(value, type, parent?.instance ?? parent?.data);
    return value;
  }

  #store(value: unknown, markup: Markup | undefined): void {
    const { property, element } = this.#frames[this.#depth--];
    if (value === UNREADABLE) return;
    const name = element ? element.entryName : WILDCARD_ENTRY;
    if (element?.chosenFrom) {
      markup = element.chosenFrom.mark(element, value, markup);
    }
    this.#frames[this.#depth].add(property, name, value, markup);
  }

  #fault(code: string, message: string, attribute?: XmlName): Diagnostic {
    const { line, column } = this.#frames[this.#depth];
    const steps = this.#frames.slice(1, this.#depth + 1)
      .map(({ name }) => `/${name.written}`);
    if (attribute) steps.push(`/@${attribute.written}`);
    const place = { file: this.options.file, line, column };
    return error(code, message, place, { path: steps.join("") });
  }
}

function codecOf({ element, type }: ReadFrame): Codec {
  return (element?.type ?? type).codecUnder(type);
}

/** Some writers declare `xsi` on each nil element, which is not worth keeping. */
function declaresMoreThanXsi({ declarations }: NamespaceScope): boolean {
  return [...declarations.values()].some((uri) => uri !== XSI_NAMESPACE);
}
