/** The options of clients and handlers, and the types that a port gives them. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { AnyElement } from "../runtime/data.ts";
import type { OperationTypes } from "../runtime/port.ts";
import type { QName } from "../xml/names.ts";

/** The details of all the faults that some operations declare. */
export type FaultOf<Operations> = Extract<
  Operations[keyof Operations],
  OperationTypes
>["fault"];

/**
 * The request headers of all the operations, in one object. Each operation's
 * headers become a function's parameter, since inferring one parameter from a
 * union of functions gives the intersection. An operation whose headers have no
 * fixed keys adds nothing.
 */
export type HeadersOf<Operations> = {
  [Key in keyof Operations]: Operations[Key] extends { headers: infer Own }
    ? (headers: string extends keyof Own ? unknown : Own) => void
    : never;
}[keyof Operations] extends (headers: infer All) => void ? All & object : never;

/** A method for each operation. Its input is optional where `{}` is valid. */
export type Client<Operations> = {
  readonly [Key in keyof Operations]: Operations[Key] extends OperationTypes
    ? Record<never, never> extends Operations[Key]["input"] ? (
        input?: Operations[Key]["input"],
        options?: CallOptions<Operations[Key]>,
      ) => Promise<Operations[Key]["output"]>
    : (
      input: Operations[Key]["input"],
      options?: CallOptions<Operations[Key]>,
    ) => Promise<Operations[Key]["output"]>
    : never;
};

/**
 * What a service's method returns. Where `{}` is a valid answer, the method may
 * also return nothing.
 *
 * @internal
 */
type Answer<Output> = Record<never, never> extends Output
  ? Output | void | Promise<Output | void>
  : Output | Promise<Output>;

/** The methods of a service. An operation with no method is answered with a fault. */
export type Service<Operations> = {
  readonly [Key in keyof Operations]?: Operations[Key] extends OperationTypes
    ? (
      input: Operations[Key]["input"],
      context: CallContext<Operations[Key]>,
    ) => Answer<Operations[Key]["output"]>
    : never;
};

/** A message as it goes over the wire. */
export interface RawMessage {
  /** Its HTTP headers. Those of a message that is yet to be sent may be changed. */
  readonly headers: Headers;
  /** The XML, or whatever came in its place. Assign to it to sign, decrypt or repair. */
  envelope: string;
  /** The MTOM attachments, by their Content-ID. */
  readonly attachments: ReadonlyMap<string, Uint8Array>;
}

/** The options that a call and a client both have. Those of the call win. */
export interface CommonOptions<SoapHeaders> {
  /** SOAP headers. Those of a client go with each operation that has them. */
  readonly headers?: SoapHeaders;
  /** The `headers` to mark with `mustUnderstand`. */
  readonly mustUnderstand?: readonly (keyof SoapHeaders)[];
  /** SOAP headers that the WSDL does not declare, as `marshalNode` gives them. */
  readonly headerNodes?: readonly AnyElement[];
  /** HTTP headers, such as `Authorization`. */
  readonly httpHeaders?: HeadersInit;
  /** How long a call may take, its answer's body included. Default 60. */
  readonly timeoutSeconds?: number;
  /** Refuses an answer that breaks its schema. Default false. */
  readonly strict?: boolean;
  /** Gets each way in which an answer that is returned breaks its schema. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

/** The second argument of a client's method. */
export interface CallOptions<Operation extends OperationTypes>
  extends CommonOptions<Operation["headers"]> {
  /** Gets the answer's declared SOAP headers, and all of them as generic nodes. */
  readonly onHeaders?: (
    headers: Operation["responseHeaders"],
    nodes: readonly AnyElement[],
  ) => void;
  /** By Content-ID, the bytes for a schema that declares `xop:Include` itself. */
  readonly attachments?: ReadonlyMap<string, Uint8Array>;
  /** Gets the answer's attachments, by Content-ID. */
  readonly onAttachments?: (
    attachments: ReadonlyMap<string, Uint8Array>,
  ) => void;
  /** Ends the call, which then throws the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Options of `createClient`. */
export interface ClientOptions<Operations = Record<string, OperationTypes>>
  extends CommonOptions<HeadersOf<Operations>> {
  /** The service's URL. Default: the address in the WSDL. */
  readonly endpoint?: string | URL;
  /** Sends a request, which was made from `init`. A handler will do. Default: the global `fetch`. */
  readonly fetch?: (
    request: Request,
    init: RequestInit,
  ) => Response | Promise<Response>;
  /** WS-Security. */
  readonly security?: ClientSecurity;
  /** Whether to send WS-Addressing headers. Default: when the WSDL asks for them. */
  readonly addressing?: boolean;
  /** Whether to send bytes as MTOM attachments. Default: when the WSDL offers it. */
  readonly mtom?: boolean;
  /** Undeclared headers that your code deals with, so that an answer may make them mandatory. */
  readonly understands?: readonly QName[];
  /** The size of the largest answer. Default 100,000,000. */
  readonly maxBytes?: number;
  /** Runs just before a request is sent. `operation` is the name in the WSDL. */
  readonly onRequest?: (
    request: RawMessage & { readonly operation: string; readonly url: string },
  ) => unknown;
  /** Runs when all of an answer has come, before it is parsed. */
  readonly onResponse?: (
    response: RawMessage & {
      readonly operation: string;
      readonly status: number;
    },
  ) => unknown;
}

/** What a client puts in the `wsse:Security` header. */
export interface ClientSecurity {
  /** Sends a UsernameToken. */
  readonly username?: string;
  /** The password of that token. */
  readonly password?: string;
  /** Sends a digest in place of the password. Default: when the WSDL asks for it. */
  readonly digest?: boolean;
  /** Sends a Timestamp that is good for so many seconds; `true` is 300. Default: when the WSDL asks for one. */
  readonly timestamp?: boolean | number;
}

/** The second argument of a service's method. */
export interface CallContext<Operation extends OperationTypes> {
  /** The HTTP request, whose body has been read. */
  readonly request: Request;
  /** The request's declared SOAP headers. */
  readonly headers: Operation["headers"];
  /** All its SOAP headers, as generic nodes. */
  readonly headerNodes: readonly AnyElement[];
  /** The name in a UsernameToken that the option `security` has accepted. */
  readonly username: string | undefined;
  /** Set its properties to send SOAP headers with the answer. */
  readonly responseHeaders: Operation["responseHeaders"];
  /** Add to it to send SOAP headers that the WSDL does not declare. */
  readonly responseHeaderNodes: AnyElement[];
  /** The request's attachments, by Content-ID. */
  readonly attachments: ReadonlyMap<string, Uint8Array>;
  /** Add to it the bytes for a schema that declares `xop:Include` itself. */
  readonly responseAttachments: Map<string, Uint8Array>;
}

/** Options of `createHandler`. */
export interface HandlerOptions {
  /** Gets each exception, of which the caller learns only that the service failed. */
  readonly onError?: (error: unknown, request: Request) => unknown;
  /** WS-Security. */
  readonly security?: HandlerSecurity;
  /** Undeclared headers that your code deals with, so that a request may make them mandatory. */
  readonly understands?: readonly QName[];
  /** The size of the largest request. Default 10,000,000. */
  readonly maxBytes?: number;
  /** Whether to answer with MTOM. Default: when the request used it, or the WSDL requires it. */
  readonly mtom?: boolean;
  /** Whether to serve the WSDL at `?wsdl`. Default true. */
  readonly wsdl?: boolean;
  /** The address that the served WSDL gives, for use behind a proxy. Default: the request's. */
  readonly endpoint?: string | URL;
  /** Runs before a request is parsed. It may throw a `SoapFault`. */
  readonly onRequest?: (message: RawMessage, request: Request) => unknown;
  /** Runs just before an answer or a fault is sent. */
  readonly onResponse?: (
    message: RawMessage & { readonly status: number },
    request: Request,
  ) => unknown;
}

/** What a handler asks of the `wsse:Security` header. Either function makes a UsernameToken required. */
export interface HandlerSecurity {
  /**
   * Gives a user's password, or `undefined` for an unknown user. It is used for
   * both text and digest passwords.
   */
  readonly passwordOf?: (
    username: string,
  ) => string | undefined | Promise<string | undefined>;
  /** Judges a password that came as text, for a store that keeps only hashes. */
  readonly checkPassword?: (
    username: string,
    password: string,
  ) => boolean | Promise<boolean>;
  /** Requires a Timestamp, and sends one back. Default: when the WSDL asks for one. */
  readonly timestamp?: boolean;
  /** How old a Timestamp or a digest may be. Default 300. */
  readonly maxAgeSeconds?: number;
}
