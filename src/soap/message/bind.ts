/**
 * Unmarshals chosen elements of a message. They were picked from an outline made by
 * a first parse. The text is now parsed again, and their events go straight to a
 * reader. That keeps the line and column of each fault, and builds no tree of a
 * large body.
 */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.ts";
import type { Handle } from "../../runtime/context.ts";
import type { AnyElement } from "../../runtime/data.ts";
import { Faults } from "../../runtime/read/faults.ts";
import { Reader } from "../../runtime/read/reader.ts";
import { printBase64 } from "../../runtime/values/binary.ts";
import { ANY_TYPE } from "../../validator/grammar.ts";
import type { Attributes, XmlHandler, XmlName } from "../../xml/handler.ts";
import { XSI_NAMESPACE } from "../../xml/names.ts";
import { contentIdOf, XOP_NAMESPACE } from "../transport/mtom.ts";
import type { Envelope } from "./envelope.ts";
import { childrenOf, isNamed } from "./nodes.ts";
import type { PortSchema } from "./schema.ts";
import { dialectOf } from "./versions.ts";

export type DiagnosticSink = (diagnostic: Diagnostic) => void;

/** Each fault goes to `report`, and what cannot be read is left out. */
export function bindElements(
  schema: PortSchema,
  message: Pick<Envelope, "text" | "root" | "attachments">,
  targets: ReadonlyMap<AnyElement, Handle>,
  report: DiagnosticSink,
): Map<AnyElement, unknown> {
  const binder = new ElementBinder(schema, message, targets, report);
  const { reader } = binder;
  reader.guard(() => {
    reader.parser.write(message.text);
    reader.parser.end();
  });
  return binder.values;
}

class ElementBinder implements XmlHandler {
  readonly values = new Map<AnyElement, unknown>();
  readonly reader: Reader;
  readonly #faults: Faults;
  /** For each open element around the wanted ones, its children that are yet to come. */
  readonly #waiting: AnyElement[][];
  #bound: AnyElement | undefined;
  /**
   * The open elements from the bound one down. Each is held as the index of its
   * `xsi:type`, or else as its name.
   */
  readonly #open: (XmlName | number)[] = [];
  #boundType = ANY_TYPE;
  /** How many elements are open inside an `xop:Include`, itself included. */
  #includeDepth = 0;
  /** One attachment may be included many times, so the total is bounded. */
  #bytesLeft = 0;

  constructor(
    private readonly schema: PortSchema,
    private readonly message: Pick<Envelope, "root" | "attachments">,
    private readonly targets: ReadonlyMap<AnyElement, Handle>,
    private readonly report: DiagnosticSink,
  ) {
    const options = {
      plain: true,
      onDiagnostic: (it: Diagnostic) => void report(it),
    };
    this.#faults = new Faults(options);
    this.reader = new Reader(schema.model, this.#faults, options, true, this);
    this.#waiting = [[message.root]];
    for (const { length } of message.attachments.values()) {
      this.#bytesLeft += 10 * length;
    }
  }

  startElement(name: XmlName, attributes: Attributes): void {
    if (this.#includeDepth > 0) return void this.#includeDepth++;
    if (this.#open.length === 0) {
      const node = this.#waiting.at(-1)?.pop();
      const target = node && this.targets.get(node);
      if (!target) return void this.#waiting.push(childrenOf(node).reverse());
      this.#bound = node;
      this.#boundType = this.schema.typeOfHandle(target);

      this.reader.expect(target, this.reader.parser.scope);
      attributes = this.#withoutSoapAttributes(attributes, target);
    } else if (
      name.namespace === XOP_NAMESPACE && name.localName === "Include" &&
      !this.#isDeclaredHere(name)
    ) {
      return this.#include(attributes);
    }

    this.#open.push(this.#xsiTypeIn(attributes) ?? name);
    this.reader.startElement(name, attributes);
  }

  text(value: string): void {
    if (this.#open.length === 0 || this.#includeDepth > 0) return;
    this.reader.text(value);
  }

  endElement(): void {
    if (this.#includeDepth > 0) return void this.#includeDepth--;
    if (this.#open.length === 0) return void this.#waiting.pop();
    this.reader.endElement();
    this.#open.pop();
    if (this.#open.length > 0) return;
    const entry = this.reader.take();
    if (entry && this.#bound) this.values.set(this.#bound, entry.value);
    this.#faults.forget();
  }

  #xsiTypeIn({ count, names, values }: Attributes): number | undefined {
    for (let i = 0; i < count; i++) {
      if (
        names[i].written.endsWith(":type") &&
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
    const bytes = this.message.attachments.get(contentIdOf(href));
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
    const { model } = this.schema;
    const type = kind === "type"
      ? model.type(index)
      : model.element(index).type;
    const kept = all.names.slice(0, all.count).flatMap((name, at) =>
      dialectOf(name.namespace) && !type.attributeNamed(name) ? [] : [at]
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
