/**
 * One call of a SOAP client: the request is written, sent once, and its answer
 * read. An `OperationRule` describes the WSDL operation. The client's options
 * are called `shared`, to tell them from those of this call.
 */
import {
  type Diagnostic,
  diagnosticsOf,
  hasErrors,
} from "../../diagnostics/diagnostic.ts";
import type { AnyElement } from "../../runtime/data.ts";
import type {
  OperationRule,
  OperationTypes,
  Port,
} from "../../runtime/port.ts";
import { RECEIVED } from "../errors.ts";
import {
  ADDRESSING,
  isAddressing,
  relatedIdOf,
  requestAddressing,
} from "../extensions/addressing.ts";
import {
  DEFAULT_SECONDS,
  SECURITY,
  securityHeader,
  timestamp,
  usernameToken,
} from "../extensions/security.ts";
import {
  type Envelope,
  mandatoryHeadersOf,
  parseEnvelope,
  writeEnvelope,
} from "../message/envelope.ts";
import type { ExpectedParts } from "../message/expected-parts.ts";
import { readFault } from "../message/faults.ts";
import { isNamed } from "../message/nodes.ts";
import { describeElement, MessageReader } from "../message/read-message.ts";
import type { PortSchema } from "../message/schema.ts";
import {
  SOAP_VERSION_RULES,
  type SoapVersionRules,
} from "../message/versions.ts";
import { MessageWriter } from "../message/write-message.ts";
import { bytesById, packagingOf, unpack } from "../transport/http.ts";
import { isHtml, noEnvelopeError } from "./no-envelope.ts";
import { Post } from "./post.ts";
import type { CallOptions, ClientOptions } from "../types.ts";

/** What all the calls of one client share. */
export interface Connection {
  readonly port: Port<unknown>;
  readonly schema: PortSchema;
  readonly url: URL;
  readonly options: ClientOptions;
}

export class Call {
  readonly #versionRules: SoapVersionRules;
  readonly #post: Post;
  /** The `wsa:MessageID` that we generated, which the answer must relate to. */
  #messageId: string | undefined;

  constructor(
    private readonly client: Connection,
    private readonly rule: OperationRule,
    /** Lets the answer's body be unmarshalled while its envelope is parsed. */
    private readonly expected: ExpectedParts | undefined,
    private readonly options: CallOptions<OperationTypes>,
  ) {
    this.#versionRules = SOAP_VERSION_RULES[client.port.soapVersion];
    this.#post = new Post(rule.name, client.url);
  }

  async run(input: unknown): Promise<unknown> {
    const response = await this.#send(input);
    const envelope = await this.#receive(response);
    return envelope && this.#read(envelope, response);
  }

  async #send(input: unknown): Promise<Response> {
    const { client: { port, schema, url, options: shared }, rule, options } =
      this;
    const usesMtom = shared.mtom ?? port.mtom !== undefined;
    const writer = new MessageWriter(
      schema,
      this.#versionRules,
      usesMtom,
      options.attachments,
    );
    const body = writer.body(rule.input, input);
    const blocks = await this.#headerBlocks(writer);
    const { attachments } = writer;
    const { headers, pack } = packagingOf(
      this.#versionRules,
      this.#soapAction(),
      attachments,
    );
    const envelope = writeEnvelope(
      this.#versionRules,
      blocks.map((it) => schema.write(it)),
      body,
    );
    const sending = {
      fetch: shared.fetch,
      maxBytes: shared.maxBytes,
      timeoutSeconds: options.timeoutSeconds ?? shared.timeoutSeconds,
      signal: options.signal,
    };
    // A `Headers` object is slow, so one is made only if the user can change or
    // see the headers.
    const usesHeaders = shared.httpHeaders ?? options.httpHeaders ??
      shared.onRequest ?? shared.fetch;
    if (!usesHeaders) {
      return await this.#post.send(headers, pack(envelope), sending);
    }
    const all = new Headers(headers);
    for (const given of [shared.httpHeaders, options.httpHeaders]) {
      new Headers(given).forEach((value, name) => all.set(name, value));
    }
    const raw = {
      operation: rule.name,
      url: url.href,
      headers: all,
      envelope,
      attachments: bytesById(attachments),
    };
    await shared.onRequest?.(raw);
    return await this.#post.send(all, pack(raw.envelope), sending);
  }

  /**
   * With WS-Addressing, the SOAP action must be either empty or the same as
   * `wsa:Action`.
   */
  #soapAction(): string {
    const { soapAction, input: { action = soapAction } } = this.rule;
    return soapAction && this.#usesAddressing() ? action : soapAction;
  }

  #usesAddressing(): boolean {
    const { port, options } = this.client;
    return Boolean(options.addressing ?? port.addressing);
  }

  /**
   * The user's SOAP headers, after those for addressing and security. A user's
   * header replaces a generated one of the same name.
   */
  async #headerBlocks(writer: MessageWriter): Promise<AnyElement[]> {
    const { client: { options: shared }, rule: { input }, options } = this;
    const usual = Object.entries(shared.headers ?? {})
      .filter(([key]) => input.headers?.some((it) => it.key === key));
    const own = [
      ...writer.headers(
        input,
        { ...Object.fromEntries(usual), ...options.headers },
        [...shared.mustUnderstand ?? [], ...options.mustUnderstand ?? []],
      ),
      ...shared.headerNodes ?? [],
      ...options.headerNodes ?? [],
    ];
    const added = [...this.#addressing(own), ...await this.#security()];
    return [
      ...added.filter((block) => !own.some((it) => isNamed(it, block))),
      ...own,
    ];
  }

  #addressing(own: readonly AnyElement[]): AnyElement[] {
    const { client: { port, url }, rule } = this;
    if (!this.#usesAddressing()) return [];
    const id = `urn:uuid:${crypto.randomUUID()}`;
    const hasOwnId = own.some((it) =>
      isAddressing(it) && it.localName === "MessageID"
    );
    if (!hasOwnId) this.#messageId = id;
    return requestAddressing(
      port.addressing ?? { namespace: ADDRESSING },
      this.#versionRules,
      {
        action: rule.input.action ?? rule.soapAction,
        to: url.href,
        id,
        isOneWay: !rule.output,
      },
    );
  }

  async #security(): Promise<AnyElement[]> {
    const { port, options: { security = {} } } = this.client;
    const { username, password = "", timestamp: stamp = port.timestamp } =
      security;
    const content = stamp
      ? [timestamp(stamp === true ? DEFAULT_SECONDS : stamp)]
      : [];
    if (username !== undefined) {
      const isDigest = security.digest ?? port.usernameToken === "digest";
      content.push(await usernameToken(username, password, isDigest));
    }
    return content.length > 0
      ? [securityHeader(content, this.#versionRules)]
      : [];
  }

  /** Undefined when a one-way operation was accepted. */
  async #receive(response: Response): Promise<Envelope | undefined> {
    const { client: { schema, options }, rule } = this;
    const { status, headers, ok } = response;
    const { bytes } = this.#post.buffer;
    let failure: readonly Diagnostic[] | undefined;
    const raw = {
      operation: rule.name,
      status,
      headers,
      envelope: "",
      attachments: new Map(),
    };
    try {
      const { text, attachments } = unpack(bytes, headers);
      raw.envelope = text;
      raw.attachments = attachments;
    } catch (thrown) {
      failure = diagnosticsOf(thrown);
      raw.envelope = new TextDecoder().decode(bytes);
    }
    await options.onResponse?.(raw);
    // Some services print a line break before the XML declaration, which XML
    // forbids.
    const text = raw.envelope.replace(/^\s+(?=<\?xml)/, "");
    try {
      if (!failure) {
        return parseEnvelope(text, raw.attachments, schema, this.expected);
      }
    } catch (thrown) {
      failure = diagnosticsOf(thrown);
    }
    if (ok && !rule.output && !isHtml(text)) return undefined;
    throw noEnvelopeError(this.#post, response, text, failure);
  }

  #read(envelope: Envelope, { ok, status }: Response): unknown {
    const { client: { port, schema, options: shared }, rule, options } = this;
    const post = this.#post;
    const diagnostics: Diagnostic[] = [];
    const report = (found: Diagnostic) => void diagnostics.push(found);
    const handOver = () => {
      const listener = options.onDiagnostic ?? shared.onDiagnostic;
      for (const found of diagnostics) listener?.(found);
    };
    const fault = readFault(envelope, rule.faults ?? [], schema, report);
    if (fault) {
      handOver();
      RECEIVED.set(fault, port);
      throw fault;
    }
    if (!ok) {
      throw post.error("http", `got the HTTP error ${status}, with no fault`);
    }
    if (!rule.output) return undefined;
    this.#checkHeaders(envelope);
    let answer;
    try {
      answer = new MessageReader(schema, envelope, report).read(
        rule.output,
        true,
      );
    } catch (thrown) {
      diagnostics.push(...diagnosticsOf(thrown));
    }
    if (
      !answer || ((options.strict ?? shared.strict) && hasErrors(diagnostics))
    ) {
      throw post.error(
        "invalid-answer",
        "got an answer that breaks its schema",
        { diagnostics },
      );
    }
    handOver();
    options.onHeaders?.(answer.headers, envelope.headers);
    options.onAttachments?.(envelope.attachments);
    return answer.body;
  }

  /**
   * Refuses an answer with an unknown `mustUnderstand` header, or one that
   * relates to another request.
   */
  #checkHeaders(envelope: Envelope): void {
    if (envelope.headers.length === 0) return;
    const { schema, options: { understands = [] } } = this.client;
    const declared = this.rule.output?.headers ?? [];
    const known = [
      SECURITY,
      ...understands,
      ...declared.map((it) => schema.nameOf(it)),
    ];
    const unknown = mandatoryHeadersOf(envelope).find((block) =>
      !isAddressing(block) && !known.some((name) => isNamed(name, block))
    );
    if (unknown) {
      throw this.#post.error(
        "must-understand",
        `got the header ${
          describeElement(unknown)
        }, which must be understood. ` +
          "If your code deals with it, name it in the option `understands`",
      );
    }
    const related = relatedIdOf(envelope.headers);
    if (related && this.#messageId && related !== this.#messageId) {
      throw this.#post.error(
        "invalid-answer",
        `got the answer to another request, ${related}`,
      );
    }
  }
}
