/**
 * The errors of SOAP calls: a fault from the service, or a failure to get any
 * answer.
 */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { AnyElement } from "../runtime/data.ts";
import type { Port } from "../runtime/port.ts";
import type { QName } from "../xml/names.ts";
import type { FaultOf } from "./types.ts";

/** The detail of a fault that the WSDL declares. */
export interface FaultDetail {
  /** The local name of its element, or for a part with a type the name of the fault. */
  readonly name: string;
  /** Its value. */
  readonly value: unknown;
}

/** The parts of a {@link SoapFault} beside its reason. */
export interface SoapFaultOptions<Detail> {
  /**
   * `Client` or `Sender` blames the request; `Server` or `Receiver`, the default,
   * blames the service. Each is sent as the port's version of SOAP spells it.
   */
  readonly code?: string | QName;
  /** Finer codes, the broadest first. SOAP 1.1 has one code, and sends the first of these. */
  readonly subcodes?: readonly QName[];
  /** The detail of a fault that the operation declares. */
  readonly detail?: Detail;
  /** Details as generic nodes, for those that the WSDL does not declare. */
  readonly detailNodes?: readonly AnyElement[];
  /** The header blocks of the fault's message. */
  readonly headerNodes?: readonly AnyElement[];
  /** The URI of the node or role that failed. */
  readonly actor?: string;
}

/** A SOAP fault: a client throws one that it gets, and a handler sends one that is thrown. */
export class SoapFault<
  const Detail extends FaultDetail | undefined = FaultDetail | undefined,
> extends Error {
  /** The local name of its code, such as `Client` or `Receiver`. */
  readonly code: string;
  /** The namespace of its code; empty for a standard one that is yet to be sent. */
  readonly codeNamespace: string;
  /** The subcodes of SOAP 1.2, the broadest first. */
  readonly subcodes: readonly QName[];
  /** The text for people, which is also its `message`. */
  readonly reason: string;
  /** Set for a fault that the WSDL declares. Its `name` narrows its `value`. */
  readonly detail: Detail;
  /** Every detail of a fault that was received, declared or not. */
  readonly detailNodes: readonly AnyElement[];
  /** The header blocks of its message. */
  readonly headerNodes: readonly AnyElement[];
  /** The URI of the node or role that failed. */
  readonly actor: string | undefined;

  /** `reason` is shown to the caller. */
  constructor(reason: string, options: SoapFaultOptions<Detail> = {}) {
    super(reason);
    const { code = "Server" } = options;
    this.name = "SoapFault";
    this.code = typeof code === "string" ? code : code.localName;
    this.codeNamespace = typeof code === "string" ? "" : code.namespace;
    this.subcodes = options.subcodes ?? [];
    this.reason = reason;
    this.detail = options.detail as Detail;
    this.detailNodes = options.detailNodes ?? [];
    this.headerNodes = options.headerNodes ?? [];
    this.actor = options.actor;
  }
}

/**
 * For each fault that a client received, the port that it came from. A fault
 * that the user's code made has no entry.
 */
export const RECEIVED: WeakMap<SoapFault, Port<unknown>> = new WeakMap();

/** Whether a client of this port threw the error, as a fault that its WSDL declares. */
export function isFaultOf<Operations>(
  port: Port<Operations>,
  error: unknown,
): error is SoapFault<FaultOf<Operations>> {
  return error instanceof SoapFault && error.detail !== undefined &&
    RECEIVED.get(error) === port;
}

/** Why a call got neither an answer nor a fault. */
export type SoapErrorKind =
  | "network"
  | "timeout"
  | "http"
  | "not-soap"
  | "cut-off"
  | "too-large"
  | "invalid-answer"
  | "must-understand";

/** A call got neither an answer nor a fault. The service may have acted all the same. */
export class SoapError extends Error {
  /** What went wrong. */
  readonly kind: SoapErrorKind;
  /** The HTTP status, if one came. */
  readonly status: number | undefined;
  /** The start of the body, as far as it came. */
  readonly body: string;
  /** How the answer breaks XML or its schema. */
  readonly diagnostics: readonly Diagnostic[];

  /** Made by the client. */
  constructor(
    kind: SoapErrorKind,
    message: string,
    { status, body = "", diagnostics = [], cause }: {
      status?: number;
      body?: string;
      diagnostics?: readonly Diagnostic[];
      cause?: unknown;
    } = {},
  ) {
    super(message, cause === undefined ? {} : { cause });
    this.name = "SoapError";
    this.kind = kind;
    this.status = status;
    this.body = body;
    this.diagnostics = diagnostics;
  }
}
