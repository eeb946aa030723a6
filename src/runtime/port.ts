/**
 * The contract between the `ports` of generated code and the SOAP client and
 * handler. These are types alone, so they add nothing to a bundle.
 */
import type { QName } from "../xml/names.ts";
import type { Context } from "./context.ts";

/** The types of the messages of one operation. */
export interface OperationTypes {
  /** The request's body. */
  input: unknown;
  /** The answer's body; `void` for a one-way operation. */
  output: unknown;
  /** The request's SOAP headers. */
  headers: object;
  /** The answer's SOAP headers. */
  responseHeaders: object;
  /** A `{ name, value }` for each declared fault. */
  fault: { name: string; value: unknown };
}

/** A SOAP port of a WSDL, for `createClient` and `createHandler`. */
export interface Port<Operations = Record<string, OperationTypes>> {
  /** The format of this record. */
  readonly version: number;
  /** Its name in the WSDL. */
  readonly name: string;
  /** The version of SOAP that it speaks. */
  readonly soapVersion: "1.1" | "1.2";
  /** The address that the WSDL gives. */
  readonly endpoint?: string;
  /** The WS-Addressing that the WSDL asks for. */
  readonly addressing?: {
    /** The namespace, which identifies the version of WS-Addressing. */
    readonly namespace: string;
    /** Whether a request may leave out the addressing headers. */
    readonly optional?: true;
  };
  /** Whether the WSDL asks for MTOM. */
  readonly mtom?: "required" | "optional";
  /** Whether the WSDL asks for a WS-Security Timestamp. */
  readonly timestamp?: true;
  /** The UsernameToken that the WSDL asks for. */
  readonly usernameToken?: "text" | "digest";
  /** The schemas of its messages. */
  readonly context: Context<unknown, unknown>;
  /** The operations, by the name of their method. */
  readonly operations: Readonly<Record<string, OperationRule>>;
  /** The index of its own WSDL among the `documents`. */
  readonly wsdl: number;
  /** Loads the WSDL and what it imports, which only a handler needs. */
  documents(): Promise<{ readonly documents: readonly ServedDocument[] }>;
  /** Never set: the types of a client and a handler are made from it. */
  readonly $operations?: Operations;
}

/** How an operation goes over the wire. */
export interface OperationRule {
  /** Its name in the WSDL. */
  readonly name: string;
  /** Empty when the WSDL gives none. */
  readonly soapAction: string;
  /** The request. */
  readonly input: MessageRule;
  /** Missing for a one-way operation. */
  readonly output?: MessageRule;
  /** The details of its faults. The `key` of each is its `name`. */
  readonly faults?: readonly (PartRule & { readonly action?: string })[];
}

/** The parts of a request or an answer. */
export interface MessageRule {
  /** Its WS-Addressing action, where that is not the `soapAction`. */
  readonly action?: string;
  /** In rpc style, the element around the parts. */
  readonly wrapper?: QName;
  /** The parts that go in the body, in order. */
  readonly parts: readonly PartRule[];
  /** The parts that go in header blocks. */
  readonly headers?: readonly PartRule[];
}

/** A part of a message: a global element, or an accessor of some type. */
export interface PartRule {
  /** The property that holds its value. */
  readonly key: string;
  /** The entry name of its element. */
  readonly element?: string;
  /** The `$type` of its type, where it has no element. */
  readonly type?: string;
  /** The name of its accessor, where it has no element. */
  readonly name?: QName;
  /**
   * The version of the SOAP encoding that it uses. Missing for a literal part.
   */
  readonly encoding?: "1.1" | "1.2";
}

/** A WSDL or schema as a handler serves it. */
export interface ServedDocument {
  /**
   * The document's text in pieces. A number stands for the URL of the document
   * with that index, which is known only when it is served.
   */
  readonly text: readonly (string | number)[];
  /** The name of the query parameter that it is served under. */
  readonly kind: "wsdl" | "xsd";
}
