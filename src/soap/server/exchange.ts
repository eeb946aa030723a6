/** One request to a handler, from its bytes to the envelope of its answer. */
import {
  type Diagnostic,
  DiagnosticError,
  diagnosticsOf,
} from "../../diagnostics/diagnostic.ts";
import type { AnyElement } from "../../runtime/data.ts";
import type { Port } from "../../runtime/port.ts";
import { SoapFault } from "../errors.ts";
import { isAddressing, RequestAddressing } from "../extensions/addressing.ts";
import {
  DEFAULT_SECONDS,
  SECURITY,
  securityHeader,
  timestamp,
} from "../extensions/security.ts";
import {
  type Envelope,
  mandatoryHeadersOf,
  ownHeadersOf,
  parseEnvelope,
  writeEnvelope,
} from "../message/envelope.ts";
import { codesOf, faultNode } from "../message/faults.ts";
import { isNamed, nodeOf } from "../message/nodes.ts";
import { describeElement, MessageReader } from "../message/read-message.ts";
import type { PortSchema } from "../message/schema.ts";
import { type Dialect, DIALECTS } from "../message/versions.ts";
import { MessageWriter } from "../message/write-message.ts";
import { BodyBuffer, unpack } from "../transport/http.ts";
import { parseMediaType } from "../transport/mime.ts";
import type { Attachment } from "../transport/mtom.ts";
import type { HandlerOptions, RawMessage } from "../types.ts";
import type { Authenticator } from "./authenticate.ts";
import type { Dispatcher, Route } from "./dispatch.ts";

const DEFAULT_MAX_BYTES = 10_000_000;
/** Reading stops after so many faults, and a client fault lists them. */
const MAX_FAULTS = 10;
const MEDIA_TYPES = [
  "text/xml",
  "application/soap+xml",
  "application/xml",
  "multipart/related",
];

/** What all the requests to one handler share. */
export interface Endpoint {
  readonly port: Port<unknown>;
  readonly schema: PortSchema;
  readonly dispatcher: Dispatcher;
  readonly authenticator: Authenticator | undefined;
  readonly service: Readonly<Record<string, unknown>>;
  readonly options: HandlerOptions;
}

export interface Reply {
  readonly status: number;
  readonly dialect: Dialect;
  /** Missing for a one-way operation. */
  readonly envelope?: string;
  readonly attachments?: readonly Attachment[];
}

export class Exchange {
  #dialect: Dialect;
  #route: Route | undefined;
  #addressing: RequestAddressing | undefined;
  /** Set where HTTP has a status for what is wrong. */
  #status: number | undefined;
  #isMultipart = false;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly request: Request,
  ) {
    this.#dialect = DIALECTS[endpoint.port.soapVersion];
  }

  /** Throws a `SoapFault` for a bad request, and whatever the service throws. */
  async answer(): Promise<Reply> {
    const { port, dispatcher, authenticator, service, schema, options } =
      this.endpoint;
    const envelope = await this.#receive();
    const blocks = ownHeadersOf(envelope);
    const addressing = new RequestAddressing(blocks, port.addressing);
    this.#addressing = addressing;
    const routes = dispatcher.routesFor(
      envelope,
      addressing.action ?? this.#soapAction(),
    );
    this.#checkUnderstood(envelope, routes);
    const username = await authenticator?.check(blocks);
    if (routes.length === 0) throw dispatcher.refusalOf(envelope);
    const { route, body, headers } = this.#read(envelope, routes);
    const { key, rule: { name, input, output, soapAction } } = route;
    this.#route = route;
    addressing.check(input.action ?? soapAction);
    if (output) addressing.checkReplyAddresses();

    const method = service[key];
    if (typeof method !== "function") {
      throw new SoapFault(`The operation ${name} is not implemented.`);
    }
    const context = {
      request: this.request,
      headers,
      headerNodes: envelope.headers,
      username,
      responseHeaders: {},
      responseHeaderNodes: [],
      attachments: envelope.attachments,
      responseAttachments: new Map<string, Uint8Array>(),
    };
    const value: unknown = await method.call(service, body, context);
    const dialect = this.#dialect;
    if (!output) return { status: 202, dialect };
    const usesMtom = options.mtom ??
      (this.#isMultipart || port.mtom === "required");
    const writer = new MessageWriter(
      schema,
      dialect,
      usesMtom,
      context.responseAttachments,
    );
    const own = [
      ...writer.headers(output, context.responseHeaders),
      ...context.responseHeaderNodes,
    ];
    const text = this.#envelope(
      output.action ?? soapAction,
      own,
      writer.body(output, value),
    );
    return {
      status: 200,
      dialect,
      envelope: text,
      attachments: writer.attachments,
    };
  }

  /** Throws when the fault's detail is not one that the operation declares. */
  refuse(fault: SoapFault): Reply {
    const { schema } = this.endpoint;
    const dialect = this.#dialect;
    const { detail } = fault;
    const declared = this.#route?.rule.faults ?? [];
    const part = declared.find(({ key }) => key === detail?.name);
    if (detail && !part) {
      const names = declared.map(({ key }) => key).join(", ") || "none";
      throw new TypeError(
        `The operation declares no fault "${detail.name}". It declares: ${names}.`,
        { cause: fault },
      );
    }
    const writer = new MessageWriter(schema, dialect, false);
    const details = part ? [writer.node(part, detail?.value, true)] : [];
    const body = schema.write(
      faultNode(fault, [...details, ...fault.detailNodes], dialect),
    );
    // SOAP 1.2 Part 2 §7.5.2.2, and the Basic Profile's R1126.
    const status = this.#status ??
      (codesOf(fault, dialect).standard === "Sender" ? 400 : 500);
    return {
      status,
      dialect,
      envelope: this.#envelope(part?.action, fault.headerNodes, body),
    };
  }

  async #receive(): Promise<Envelope> {
    const { request, endpoint: { options, schema } } = this;
    const { headers } = request;
    const { name } = parseMediaType(headers.get("Content-Type"));
    if (!MEDIA_TYPES.includes(name)) {
      this.#reject(415, `The Content-Type must be ${this.#dialect.mediaType}.`);
    }
    if ((headers.get("Content-Encoding") ?? "identity") !== "identity") {
      this.#reject(415, "The request must not be compressed.");
    }
    const { maxBytes = DEFAULT_MAX_BYTES } = options;
    const buffer = new BodyBuffer();
    const fits = !(Number(headers.get("Content-Length")) > maxBytes) &&
      await buffer.fill(request, maxBytes).catch(() =>
        this.#reject(400, "The request is cut off.")
      );
    if (!fits) {
      this.#reject(413, `The request is larger than ${maxBytes} bytes.`);
    }
    const { text, attachments, isMultipart } = this.#parse(() =>
      unpack(buffer.bytes, headers)
    );
    this.#isMultipart = isMultipart;
    const raw: RawMessage = { headers, envelope: text, attachments };
    await options.onRequest?.(raw, request);
    const envelope = this.#parse(() =>
      parseEnvelope(raw.envelope, attachments, schema.hasEncoding)
    );
    if (envelope.dialect !== this.#dialect) throw this.#versionMismatch(true);
    return envelope;
  }

  #parse<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (thrown) {
      const diagnostics = diagnosticsOf(thrown);
      if (diagnostics[0].code === "soap-version") {
        throw this.#versionMismatch(false);
      }
      this.#reject(400, listOf(diagnostics));
    }
  }

  /** SOAP 1.2 Part 1 Appendix A: between the two versions, the fault is one of 1.1. */
  #versionMismatch(isOtherVersion: boolean): SoapFault {
    const { version, envelope } = this.#dialect;
    if (isOtherVersion) this.#dialect = DIALECTS["1.1"];
    const upgrade = DIALECTS["1.2"].envelope;
    const supported = nodeOf(upgrade, "env:SupportedEnvelope", [], {
      qname: "q:Envelope",
    });
    return new SoapFault(
      `This port takes SOAP ${version}, whose namespace is ${envelope}.`,
      {
        code: "VersionMismatch",
        headerNodes: [
          nodeOf(upgrade, "env:Upgrade", [{
            ...supported,
            $xmlns: { q: envelope },
          }]),
        ],
      },
    );
  }

  #soapAction(): string | undefined {
    const { headers } = this.request;
    return parseMediaType(headers.get("Content-Type")).parameters.get(
      "action",
    ) ??
      headers.get("SOAPAction")?.replace(/^"|"$/g, "");
  }

  #checkUnderstood(envelope: Envelope, routes: readonly Route[]): void {
    const { schema, authenticator, options: { understands = [] } } =
      this.endpoint;
    const known = [
      ...routes.flatMap(({ rule }) => rule.input.headers ?? []).map((it) =>
        schema.nameOf(it)
      ),
      ...understands,
      ...authenticator ? [SECURITY] : [],
    ];
    const unknown = mandatoryHeadersOf(envelope).filter((block) =>
      !isAddressing(block) && !known.some((name) => isNamed(name, block))
    ).slice(0, MAX_FAULTS);
    if (unknown.length === 0) return;
    const { version, envelope: namespace } = this.#dialect;
    const notes = unknown.filter((it) => it.namespace && version === "1.2").map(
      (it) => ({
        ...nodeOf(namespace, "soap:NotUnderstood", [], {
          qname: `q:${it.localName}`,
        }),
        $xmlns: { q: it.namespace },
      }),
    );
    throw new SoapFault(
      `The header ${
        unknown.map(describeElement).join(", ")
      } is not understood.`,
      { code: "MustUnderstand", headerNodes: notes },
    );
  }

  /** Takes the first overload that the request is valid for. */
  #read(envelope: Envelope, routes: readonly Route[]) {
    let first: Diagnostic[] | undefined;
    for (const route of routes) {
      const found: Diagnostic[] = [];
      const reader = new MessageReader(this.endpoint.schema, envelope, (it) => {
        if (it.severity === "error") found.push(it);
        if (found.length >= MAX_FAULTS) throw new DiagnosticError([]);
      });
      try {
        const message = reader.read(route.rule.input, false);
        if (found.length === 0) return { route, ...message };
      } catch (thrown) {
        found.push(...diagnosticsOf(thrown));
      }
      first ??= found;
    }
    throw new SoapFault(`The request is invalid.\n${listOf(first ?? [])}`, {
      code: "Client",
    });
  }

  #envelope(
    action: string | undefined,
    own: readonly AnyElement[],
    body: string,
  ): string {
    const { schema, authenticator } = this.endpoint;
    const dialect = this.#dialect;
    const added = [
      ...this.#addressing?.reply(action) ?? [],
      ...authenticator?.needsTimestamp
        ? [securityHeader([timestamp(DEFAULT_SECONDS)], dialect)]
        : [],
    ].filter((block) => !own.some((it) => isNamed(it, block)));
    return writeEnvelope(
      dialect,
      [...added, ...own].map((it) => schema.write(it)),
      body,
    );
  }

  #reject(status: number, reason: string): never {
    this.#status = status;
    throw new SoapFault(reason, { code: "Client" });
  }
}

function listOf(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(({ line, column, path, message, hint }) => {
    const place = [path, line && `line ${line}, column ${column ?? 1}`].filter(
      Boolean,
    );
    return [place.length > 0 && `${place.join(", ")}:`, message, hint].filter(
      Boolean,
    ).join(" ");
  }).join("\n");
}
