/**
 * Serves one SOAP request: parses it, finds its operation, checks its headers,
 * calls the user's service, and writes the envelope of the answer or fault.
 */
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
  writeEnvelope,
} from "../message/envelope.ts";
import type { ExpectedParts } from "../message/expected-parts.ts";
import { codesOf, faultNode } from "../message/faults.ts";
import { isNamed, nodeOf } from "../message/nodes.ts";
import { describeElement, MessageReader } from "../message/read-message.ts";
import type { PortSchema } from "../message/schema.ts";
import {
  SOAP_VERSION_RULES,
  type SoapVersionRules,
} from "../message/versions.ts";
import { MessageWriter } from "../message/write-message.ts";

import { parseMediaType } from "../transport/mime.ts";
import type { Attachment } from "../transport/mtom.ts";
import type { HandlerOptions } from "../types.ts";
import type { Authenticator } from "./authenticate.ts";
import type { OperationDispatcher, OperationRoute } from "./dispatch.ts";
import { formatDiagnostics, receive, TransportFault } from "./receive.ts";

/**
 * The most problems that one client fault lists. Reading stops at this many.
 */
const MAX_FAULTS = 10;

/** What all the requests to one handler share. */
export interface Endpoint {
  readonly port: Port<unknown>;
  readonly schema: PortSchema;
  readonly dispatcher: OperationDispatcher;
  readonly authenticator: Authenticator | undefined;
  /**
   * Lets the body be unmarshalled while the envelope is parsed. Missing when a
   * request must be authenticated first.
   */
  readonly expected: ExpectedParts | undefined;
  /** The user's object, with a method for each operation. */
  readonly service: Readonly<Record<string, unknown>>;
  readonly options: HandlerOptions;
}

export interface Reply {
  readonly status: number;
  readonly versionRules: SoapVersionRules;
  /** Missing for a one-way operation. */
  readonly envelope?: string;
  readonly attachments?: readonly Attachment[];
}

export class Exchange {
  readonly #versionRules: SoapVersionRules;
  /** The request's operation, once it is known. */
  #route: OperationRoute | undefined;
  #addressing: RequestAddressing | undefined;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly request: Request,
  ) {
    this.#versionRules = SOAP_VERSION_RULES[endpoint.port.soapVersion];
  }

  /** Throws a `SoapFault` for a bad request, and whatever the service throws. */
  async answer(): Promise<Reply> {
    const { port, dispatcher, authenticator, service, schema, options } =
      this.endpoint;
    const versionRules = this.#versionRules;
    const { envelope, isMultipart } = await receive(
      this.request,
      versionRules,
      schema,
      this.endpoint.expected,
      options,
    );
    const blocks = ownHeadersOf(envelope);
    const addressing = new RequestAddressing(blocks, port.addressing);
    this.#addressing = addressing;
    const routes = dispatcher.routesFor(
      envelope,
      addressing.action ?? this.#soapAction(),
    );
    if (routes.length > 0 && blocks.length > 0) {
      this.#checkUnderstood(envelope, routes);
    }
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
    if (!output) return { status: 202, versionRules };
    const usesMtom = options.mtom ??
      (isMultipart || port.mtom === "required");
    const writer = new MessageWriter(
      schema,
      versionRules,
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
      versionRules,
      envelope: text,
      attachments: writer.attachments,
    };
  }

  /**
   * Builds the reply for a fault. Throws if its detail is not one that the
   * operation declares.
   */
  refuse(fault: SoapFault): Reply {
    const { schema } = this.endpoint;
    const early = fault instanceof TransportFault ? fault : undefined;
    const versionRules = early?.versionRules ?? this.#versionRules;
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
    const writer = new MessageWriter(schema, versionRules, false);
    const details = part ? [writer.node(part, detail?.value, true)] : [];
    const body = schema.write(
      faultNode(fault, [...details, ...fault.detailNodes], versionRules),
    );
    // SOAP 1.2 Part 2 §7.5.2.2, and the Basic Profile's R1126.
    const status = early?.status ??
      (codesOf(fault, versionRules).standard === "Sender" ? 400 : 500);
    return {
      status,
      versionRules,
      envelope: this.#envelope(
        part?.action,
        fault.headerNodes,
        body,
        versionRules,
      ),
    };
  }

  #soapAction(): string | undefined {
    const { headers } = this.request;
    return parseMediaType(headers.get("Content-Type")).parameters.get(
      "action",
    ) ??
      headers.get("SOAPAction")?.replace(/^"|"$/g, "");
  }

  /** Throws a fault if a header with `mustUnderstand` is unknown to us. */
  #checkUnderstood(
    envelope: Envelope,
    routes: readonly OperationRoute[],
  ): void {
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
    const { version, envelopeNamespace: namespace } = this.#versionRules;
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

  /**
   * Reads the request as the first of the candidate operations that it is valid
   * for. If there is none, the fault lists its errors against the first.
   */
  #read(envelope: Envelope, routes: readonly OperationRoute[]) {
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
    throw new SoapFault(
      `The request is invalid.\n${formatDiagnostics(first ?? [])}`,
      {
        code: "Client",
      },
    );
  }

  /**
   * Writes an envelope with the headers in `own`. It adds those for addressing
   * and security, unless `own` has one of the same name.
   */
  #envelope(
    action: string | undefined,
    own: readonly AnyElement[],
    body: string,
    versionRules = this.#versionRules,
  ): string {
    const { schema, authenticator } = this.endpoint;
    const added = [
      ...this.#addressing?.reply(action) ?? [],
      ...authenticator?.needsTimestamp
        ? [securityHeader([timestamp(DEFAULT_SECONDS)], versionRules)]
        : [],
    ].filter((block) => !own.some((it) => isNamed(it, block)));
    return writeEnvelope(
      versionRules,
      [...added, ...own].map((it) => schema.write(it)),
      body,
    );
  }
}
