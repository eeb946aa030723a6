/**
 * Unmarshals ("binds") the header blocks and the body of a SOAP message.
 *
 * A `MessageRule` describes a WSDL message: its parts, and in rpc style the
 * wrapper element around them. A part has either an `element`, which is a
 * global one, or a type and a `name`. SOAP calls the element of the latter an
 * "accessor". Each part is paired with an element of the envelope, which is
 * then read as the part's element or type.
 */
import { type Diagnostic, error, fail } from "../../diagnostics/diagnostic.ts";
import type { Handle } from "../../runtime/context.ts";
import type { AnyElement } from "../../runtime/data.ts";
import type { MessageRule, PartRule } from "../../runtime/port.ts";
import { describeNamespace, type QName } from "../../xml/names.ts";
import { bindElements, type DiagnosticSink } from "./bind.ts";
import { Decoder } from "./decode.ts";
import { type Envelope, ownHeadersOf } from "./envelope.ts";
import type { UnmarshalledElement } from "./expected-parts.ts";
import { childrenOf, isNamed, isNil } from "./nodes.ts";
import type { PortSchema } from "./schema.ts";

const RPC_RESULT = {
  namespace: "http://www.w3.org/2003/05/soap-rpc",
  localName: "result",
};

type MatchedPart = readonly [PartRule, AnyElement];

/** Whether the body is one element, whose value is then that of the message. */
export function isSingleElement({ wrapper, parts }: MessageRule): boolean {
  return !wrapper && parts.length === 1 && parts[0].element !== undefined;
}

/** The elements that should be the parts of a message. */
export function accessorsOf(
  rule: MessageRule,
  { body }: Envelope,
): AnyElement[] {
  if (rule.wrapper) {
    return childrenOf(body.at(0)).filter((it) => !isNamed(it, RPC_RESULT));
  }
  // An encoded body ends with the values that are referred to.
  const isEncoded = rule.parts.some(({ encoding }) => encoding);
  return isEncoded ? body.slice(0, rule.parts.length) : [...body];
}

export function describeElement({ namespace, localName }: QName): string {
  return `<${localName}> in ${describeNamespace(namespace)}`;
}

/**
 * Reports faults and reads on. It throws a `DiagnosticError` only when no value
 * can be read at all.
 */
export class MessageReader {
  #decoder: Decoder | undefined;

  constructor(
    private readonly schema: PortSchema,
    private readonly envelope: Envelope,
    private readonly report: DiagnosticSink,
  ) {}

  get decoder(): Decoder {
    return this.#decoder ??= new Decoder(
      this.schema,
      this.envelope,
      this.report,
    );
  }

  /** `isAnswer` is true for a response, and false for a request. */
  read(
    rule: MessageRule,
    isAnswer: boolean,
  ): { body: unknown; headers: Record<string, unknown> } {
    const ready = this.#readyValue(rule);
    if (ready) return { body: ready.value, headers: {} };
    const headers = this.#matchHeaders(rule.headers ?? []);
    const parts = this.#matchParts(rule, isAnswer);
    const values = this.bind([...headers, ...parts]);
    const objectOf = (matches: readonly MatchedPart[]) =>
      Object.fromEntries(
        matches.filter(([, node]) => values.has(node))
          .map(([{ key }, node]) => [key, values.get(node)]),
      );
    const body = objectOf(parts);
    if (isSingleElement(rule)) {
      const [{ key }] = rule.parts;
      if (key in body) return { body: body[key], headers: objectOf(headers) };
      const wanted = describeElement(this.schema.nameOf(rule.parts[0]));
      fail("unreadable-body", `The body holds no ${wanted} that can be read.`);
    }
    for (const part of rule.parts) {
      if (parts.some(([matched]) => matched === part)) continue;
      // SOAP 1.1 §5.5: an accessor that is left out is null.
      if (part.encoding && part.name) body[part.key] = null;
      else {
        const wanted = describeElement(this.schema.nameOf(part));
        this.#fault("missing-part", `The part ${wanted} is missing.`, rule);
      }
    }
    return { body, headers: objectOf(headers) };
  }

  /**
   * The usual message is one element with no declared header, and was bound while it
   * was parsed. Then nothing is left to match.
   */
  #readyValue(rule: MessageRule): UnmarshalledElement | undefined {
    const { body, headers, bound } = this.envelope;
    const hasHeaders = headers.length > 0 && rule.headers !== undefined;
    if (hasHeaders || body.length !== 1 || !isSingleElement(rule)) {
      return undefined;
    }
    const [part] = rule.parts;
    const ready = bound?.get(body[0]);
    const fits = ready?.target === this.schema.handleOf(part) &&
      isNamed(body[0], this.schema.nameOf(part));
    return fits ? ready : undefined;
  }

  /** Reads each part's element into a value. Unreadable ones are left out. */
  bind(matches: readonly MatchedPart[]): Map<AnyElement, unknown> {
    const { schema, envelope, report } = this;
    const values = new Map<AnyElement, unknown>();
    const unread = new Map<AnyElement, Handle>();
    const encoded: MatchedPart[] = [];
    for (const [part, node] of matches) {
      const target = schema.handleOf(part);
      const bound = envelope.bound?.get(node);
      if (part.encoding) encoded.push([part, node]);
      else if (bound?.target === target) values.set(node, bound.value);
      else unread.set(node, target);
    }
    if (unread.size > 0) {
      bindElements(schema, envelope, unread, report)
        .forEach((value, node) => values.set(node, value));
    }
    for (const [part, node] of encoded) {
      const value = this.#bindEncoded(part, node);
      if (value !== undefined) values.set(node, value);
    }
    return values;
  }

  /**
   * Rewrites a part in the SOAP encoding as literal XML, and binds that text.
   */
  #bindEncoded(part: PartRule, accessor: AnyElement): unknown {
    const { schema, decoder } = this;
    const node = decoder.decode(
      accessor,
      schema.nameOf(part),
      schema.typeOf(part),
    );
    if (!node) return undefined;
    if (part.name && isNil(node)) return null;
    const $xmlns = { ...decoder.prefixes };
    const root = { namespace: "", localName: "value", $xmlns, content: [node] };
    const { attachments } = this.envelope;
    const message = { text: schema.write(root), root, attachments };
    // Lines and columns are dropped, since they refer to the decoded text and
    // not to the message.
    const report = ({ line: _, column: __, ...rest }: Diagnostic) =>
      this.report(rest);
    const targets = new Map([[node, schema.handleOf(part)]]);
    return bindElements(schema, message, targets, report).get(node);
  }

  #matchHeaders(parts: readonly PartRule[]): MatchedPart[] {
    const blocks = ownHeadersOf(this.envelope);
    return parts.flatMap((part): MatchedPart[] => {
      const name = this.schema.nameOf(part);
      const [first, second] = blocks.filter((it) => isNamed(it, name));
      if (second) {
        const message = `The header ${describeElement(name)} is given twice.`;
        this.report(error("repeated-header", message));
      }
      return first ? [[part, first]] : [];
    });
  }

  /**
   * Pairs each part with its element, by name. Failing that, an accessor is
   * matched by position, since the name of a return value means nothing (SOAP
   * 1.1 §7.1), and early clients send names such as `arg0`.
   */
  #matchParts(rule: MessageRule, isAnswer: boolean): MatchedPart[] {
    if (
      rule.wrapper && rule.parts.length > 0 && this.envelope.body.length === 0
    ) {
      fail("unreadable-body", "The body is empty.");
    }
    const [first] = this.envelope.body;
    // A literal wrapper must have the right name (Basic Profile R2729). In the
    // SOAP encoding, the name of an answer's wrapper means nothing.
    if (
      rule.wrapper && first && !this.schema.hasEncoding &&
      !isNamed(first, rule.wrapper)
    ) {
      this.#misnamed(first, rule.wrapper, rule);
    }
    const nodes = accessorsOf(rule, this.envelope);
    const left = new Set(nodes);
    const matches = rule.parts.flatMap((part, at): MatchedPart[] => {
      const name = this.schema.nameOf(part);
      const node = [...left].find((it) =>
        part.element ? isNamed(it, name) : it.localName === name.localName
      );
      const placed: AnyElement | undefined = nodes[at];
      const isUnnamed = part.name && placed && left.has(placed) &&
        (isAnswer
          ? at === 0
          : part.encoding && /^(param|arg|in)\d+$/.test(placed.localName)) &&
        !rule.parts.some((it) => it.name?.localName === placed.localName);
      const found = node ?? (isUnnamed ? placed : undefined);
      if (found) left.delete(found);
      if (found && !node && !part.encoding) this.#misnamed(found, name, rule);
      return found ? [[part, found]] : [];
    });
    const isEncoded = this.schema.hasEncoding;
    const strays = rule.wrapper && !isEncoded
      ? this.envelope.body.slice(1)
      : [];
    for (const node of [...left, ...strays]) {
      // A void method of PHP answers with a nil return value.
      if (isAnswer && isEncoded && isNil(node)) continue;
      const message = `The element ${
        describeElement(node)
      } is no part of the message.`;
      this.#fault("unknown-part", message, rule);
    }
    return matches;
  }

  #misnamed(found: QName, wanted: QName, rule: MessageRule): void {
    const message = `Expected ${describeElement(wanted)}, but found ${
      describeElement(found)
    }.`;
    this.#fault("misnamed-part", message, rule);
  }

  #fault(code: string, message: string, { wrapper }: MessageRule): void {
    const path = `/Envelope/Body${wrapper ? `/${wrapper.localName}` : ""}`;
    this.report(error(code, message, {}, { path }));
  }
}
