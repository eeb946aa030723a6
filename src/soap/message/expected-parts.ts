/**
 * Reads a SOAP message in one pass, where it can.
 *
 * The general way takes two. The first builds the outline, a tree of the
 * envelope's upper levels, which shows which elements are the message's parts.
 * The second binds those to values. But nearly every message is what the WSDL
 * says. So while the outline is built, an element of the body with the name of
 * a part is bound as that part. `MessageReader` uses the value only if it too
 * takes the element for that part. At the first fault the whole attempt is
 * dropped, so all diagnostics come from the two passes.
 */
import { cached } from "../../collections/cached.ts";
import { DiagnosticError } from "../../diagnostics/diagnostic.ts";
import type { Handle } from "../../runtime/context.ts";
import type { AnyElement } from "../../runtime/data.ts";
import type { MessageRule } from "../../runtime/port.ts";
import type { Attributes, XmlHandler, XmlName } from "../../xml/handler.ts";
import { ElementBinder } from "./bind.ts";
import { MAX_DEPTH, OutlineBuilder } from "./outline.ts";
import type { PortSchema } from "./schema.ts";

/** An element that has been bound, which means unmarshalled to a value. */
export interface UnmarshalledElement {
  /** The element declaration or type that the element was read as. */
  readonly target: Handle;
  readonly value: unknown;
}

interface BoundOutline {
  readonly root: AnyElement;
  readonly bound: ReadonlyMap<AnyElement, UnmarshalledElement>;
}

/** An element that is a part, or has parts within it. */
class ExpectedElement {
  /** The declaration or type to bind it as. Undefined if it is not a part. */
  target: Handle | undefined;
  /** Whether the outline needs its children, as the parts of an rpc message. */
  isWrapper = false;
  /** By local name. */
  readonly children = new Map<string, ExpectedElement>();

  childNamed(localName: string): ExpectedElement {
    return cached(this.children, localName, () => new ExpectedElement());
  }
}

/** The parts that a literal body may hold. */
export class ExpectedParts {
  readonly #document = new ExpectedElement();

  constructor(
    private readonly schema: PortSchema,
    rules: readonly MessageRule[],
  ) {
    const body = this.#document.childNamed("Envelope").childNamed("Body");
    for (const { wrapper, parts } of rules) {
      const parent = wrapper ? body.childNamed(wrapper.localName) : body;
      if (wrapper) parent.isWrapper = true;
      for (const part of parts) {
        const element = parent.childNamed(schema.nameOf(part).localName);
        element.target ??= schema.handleOf(part);
      }
    }
  }

  /** Undefined when the message has a fault, or may use the SOAP encoding. */
  parse(
    text: string,
    attachments: ReadonlyMap<string, Uint8Array>,
  ): BoundOutline | undefined {
    const { schema } = this;
    if (schema.hasEncoding) return undefined;
    try {
      return new SinglePass(schema, this.#document, text, attachments).run();
    } catch (thrown) {
      if (thrown instanceof DiagnosticError) return undefined;
      throw thrown;
    }
  }
}

class SinglePass implements XmlHandler {
  readonly #outline: OutlineBuilder;
  readonly #binder: ElementBinder;
  readonly #bound = new Map<AnyElement, UnmarshalledElement>();
  /** What was expected of the document and each open element, down to the bound one. */
  readonly #open: (ExpectedElement | undefined)[];
  /** The outline's node for the element that is being bound. */
  #node: AnyElement | undefined;

  constructor(
    schema: PortSchema,
    document: ExpectedElement,
    private readonly envelope: string,
    attachments: ReadonlyMap<string, Uint8Array>,
  ) {
    this.#outline = new OutlineBuilder(envelope.length, false);
    this.#binder = new ElementBinder(schema, attachments, giveUp, this);
    this.#open = [document];
  }

  /** Throws a `DiagnosticError` at the first fault. */
  run(): BoundOutline {
    const { parser } = this.#binder.reader;
    parser.write(this.envelope);
    parser.end();
    return { root: this.#outline.root, bound: this.#bound };
  }

  startElement(name: XmlName, attributes: Attributes): void {
    const binder = this.#binder;
    const outline = this.#outline;
    if (outline.depth >= MAX_DEPTH) giveUp();
    outline.startElement(name, attributes, binder.reader.parser);
    if (binder.isBinding) return binder.startElement(name, attributes);
    const expected = this.#open.at(-1)?.children.get(name.localName);
    this.#open.push(expected);
    if (!expected?.target) return;
    this.#node = outline.current;
    if (!expected.isWrapper) outline.skipContent();
    binder.begin(expected.target, name, attributes);
  }

  /**
   * A short cut for an element that holds only text. False declines it, and the
   * parser then sends the usual three events.
   */
  leaf(name: XmlName, attributes: Attributes, text: string): boolean {
    const { keepsContent, depth } = this.#outline;
    if (keepsContent || depth >= MAX_DEPTH) return false;
    return this.#binder.leaf(name, attributes, text);
  }

  text(value: string): void {
    this.#outline.text(value);
    this.#binder.text(value);
  }

  endElement(): void {
    const binder = this.#binder;
    this.#outline.endElement();
    const entry = binder.isBinding ? binder.endElement() : undefined;
    if (binder.isBinding) return;
    const target = this.#open.pop()?.target;
    if (entry && target && this.#node) {
      this.#bound.set(this.#node, { target, value: entry.value });
    }
  }
}

function giveUp(): never {
  throw new DiagnosticError([]);
}
