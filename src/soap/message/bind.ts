/**
 * Binds (unmarshals) chosen elements of a SOAP message. Their events go
 * straight from the parser to the unmarshaller, `Reader`, which keeps the line
 * and column of each fault, and builds no tree of a large body. A `Handle` is
 * the element declaration or type to read an element as. A type that is a
 * number is an index into the schema's types.
 */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.ts";
import type { Handle } from "../../runtime/context.ts";
import type { AnyElement, Entry } from "../../runtime/data.ts";
import { Faults } from "../../runtime/read/faults.ts";
import { Reader } from "../../runtime/read/reader.ts";
import { printBase64 } from "../../runtime/values/binary.ts";
import { ANY_TYPE } from "../../validator/grammar.ts";
import type { Attributes, XmlHandler, XmlName } from "../../xml/handler.ts";
import { XSI_NAMESPACE } from "../../xml/names.ts";
import { contentIdOf, XOP_NAMESPACE } from "../transport/mtom.ts";
import { childrenOf, isNamed } from "./nodes.ts";
import type { PortSchema } from "./schema.ts";
import { versionRulesOf } from "./versions.ts";

export type DiagnosticSink = (diagnostic: Diagnostic) => void;

/** A message of which a first parse has made the tree. */
interface ParsedMessage {
  readonly text: string;
  readonly root: AnyElement;
  readonly attachments: ReadonlyMap<string, Uint8Array>;
}

/**
 * Parses the text again, and binds the elements that were picked from its tree.
 * Each fault goes to `report`, and what cannot be read is left out.
 */
export function bindElements(
  schema: PortSchema,
  { text, root, attachments }: ParsedMessage,
  targets: ReadonlyMap<AnyElement, Handle>,
  report: DiagnosticSink,
): Map<AnyElement, unknown> {
  const values = new Map<AnyElement, unknown>();
  // The tree is walked in step with the parser, to learn which node each start
  // tag is. For each open element around the wanted ones, this holds the
  // children that are yet to come, the next one last.
  const waiting = [[root]];
  let node: AnyElement | undefined;
  const binder: ElementBinder = new ElementBinder(schema, attachments, report, {
    startElement(name, attributes) {
      if (binder.isBinding) return binder.startElement(name, attributes);
      node = waiting.at(-1)?.pop();
      const target = node && targets.get(node);
      if (target) binder.begin(target, name, attributes);
      else waiting.push(childrenOf(node).reverse());
    },
    leaf: (name, attributes, text) => binder.leaf(name, attributes, text),
    text: (value) => binder.text(value),
    endElement() {
      if (!binder.isBinding) return void waiting.pop();
      const entry = binder.endElement();
      if (entry && node) values.set(node, entry.value);
    },
  });
  const { reader } = binder;
  reader.guard(() => {
    reader.parser.write(text);
    reader.parser.end();
  });
  return values;
}

/**
 * Binds one element after another. The parser's events go to `handler`, which
 * calls `begin` at an element to bind, and passes on the events within it.
 */
export class ElementBinder {
  readonly reader: Reader;
  readonly #faults: Faults;
  /**
   * The open elements from the bound one down. Each is held as the index of its
   * `xsi:type`, or else as its name.
   */
  readonly #open: (XmlName | number)[] = [];
  #boundType = ANY_TYPE;
  /** How many elements are open inside an `xop:Include`, itself included. */
  #includeDepth = 0;
  /**
   * How many more bytes `xop:Include` may bring in. One attachment may be
   * included many times, so the total is bounded at ten times their size.
   */
  #bytesLeft = 0;

  constructor(
    private readonly schema: PortSchema,
    private readonly attachments: ParsedMessage["attachments"],
    private readonly report: DiagnosticSink,
    handler: XmlHandler,
  ) {
    const options = {
      plain: true,
      onDiagnostic: (it: Diagnostic) => void report(it),
    };
    this.#faults = new Faults(options);
    this.reader = new Reader(
      schema.model,
      this.#faults,
      options,
      true,
      handler,
    );
    for (const { length } of attachments.values()) {
      this.#bytesLeft += 10 * length;
    }
  }

  get isBinding(): boolean {
    return this.#open.length > 0;
  }

  /** Takes the start tag of an element that is to be bound. */
  begin(target: Handle, name: XmlName, attributes: Attributes): void {
    this.#boundType = this.schema.typeOfHandle(target);
    this.reader.expect(target, this.reader.parser.scope);
    this.#enter(name, this.#withoutSoapAttributes(attributes, target));
  }

  startElement(name: XmlName, attributes: Attributes): void {
    if (this.#includeDepth > 0) this.#includeDepth++;
    else if (
      name.localName === "Include" && name.namespace === XOP_NAMESPACE &&
      !this.#isDeclaredHere(name)
    ) {
      this.#include(attributes);
    } else this.#enter(name, attributes);
  }

  /**
   * A short cut for an element that holds only text, within the bound one.
   * False declines it, and the parser then sends the usual three events.
   */
  leaf(name: XmlName, attributes: Attributes, text: string): boolean {
    return this.isBinding && this.#includeDepth === 0 &&
      name.localName !== "Include" && this.reader.leaf(name, attributes, text);
  }

  text(value: string): void {
    if (this.isBinding && this.#includeDepth === 0) this.reader.text(value);
  }

  /** At the end of the bound element, gives its value if that could be read. */
  endElement(): Entry<string, unknown> | undefined {
    if (this.#includeDepth > 0) return void this.#includeDepth--;
    this.reader.endElement();
    this.#open.pop();
    if (this.isBinding) return undefined;
    const entry = this.reader.take();
    this.#faults.forget();
    return entry;
  }

  #enter(name: XmlName, attributes: Attributes): void {
    this.#open.push(this.#xsiTypeIn(attributes) ?? name);
    this.reader.startElement(name, attributes);
  }

  #xsiTypeIn({ count, names, values }: Attributes): number | undefined {
    for (let i = 0; i < count; i++) {
      if (
        names[i].localName === "type" &&
        names[i].namespace === XSI_NAMESPACE
      ) {
        const name = this.reader.parser.scope.resolve(values[i].trim());
        return name && this.schema.type(name);
      }
    }
  }

  /** Some schemas, such as ONVIF's, declare `xop:Include` itself, which is then data. */
  #isDeclaredHere(name: XmlName): boolean {
    const { schema } = this;
    let type = this.#boundType;
    this.#open.forEach((step, depth) => {
      if (typeof step === "number") type = step;
      else if (depth > 0) type = schema.typeOfChild(type, step);
    });
    return schema.contentOf(type).accessors.some((it) =>
      isNamed(it.name, name)
    );
  }

  /** XOP §3.2: the element stands for the base64 text of an attachment. */
  #include({ count, names, values }: Attributes): void {
    this.#includeDepth = 1;
    const at = names.slice(0, count).findIndex((it) => it.written === "href");
    const href = values[at] ?? "";
    const bytes = this.attachments.get(contentIdOf(href));
    this.#bytesLeft -= bytes?.length ?? 0;
    if (bytes && this.#bytesLeft >= 0) {
      return this.reader.text(printBase64(bytes));
    }
    const message = bytes
      ? `The attachment "${href}" is included too many times.`
      : `The message has no attachment "${href}".`;
    this.report(error("bad-attachment", message, this.reader.parser));
  }

  /**
   * Drops `mustUnderstand` and the like, which any block may carry, unless its type
   * declares them.
   */
  #withoutSoapAttributes(all: Attributes, { kind, index }: Handle): Attributes {
    if (all.count === 0) return all;
    const { model } = this.schema;
    const type = kind === "type"
      ? model.type(index)
      : model.element(index).type;
    const kept = all.names.slice(0, all.count).flatMap((name, at) =>
      versionRulesOf(name.namespace) && !type.attributeNamed(name) ? [] : [at]
    );
    const pick = <Item>(items: readonly Item[]) => kept.map((at) => items[at]);
    return {
      count: kept.length,
      names: pick(all.names),
      values: pick(all.values),
      lines: pick(all.lines),
      columns: pick(all.columns),
    };
  }
}
