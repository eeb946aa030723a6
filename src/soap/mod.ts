/**
 * A typed SOAP client and handler for the `ports` that are generated from a WSDL.
 * They need only `fetch`, `Request` and `Response`.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { createClient, createHandler } from "@bindery/jaxb/soap";
 * import { ports } from "../../examples/typescript/generated/tracking/mod.ts";
 *
 * const handler = createHandler(ports.trackingPort, {
 *   track: () => ({ status: "delivered" }),
 * });
 * const client = createClient(ports.trackingPort, { fetch: handler });
 * assert.equal((await client.track({ parcel: 7n })).status, "delivered");
 * ```
 *
 * @module
 */
export type { OperationTypes, Port } from "../runtime/port.ts";
export { createClient } from "./client.ts";
export {
  type FaultDetail,
  isFaultOf,
  SoapError,
  type SoapErrorKind,
  SoapFault,
  type SoapFaultOptions,
} from "./errors.ts";
export { createHandler } from "./handler.ts";
export type {
  CallContext,
  CallOptions,
  Client,
  ClientOptions,
  ClientSecurity,
  CommonOptions,
  FaultOf,
  HandlerOptions,
  HandlerSecurity,
  HeadersOf,
  RawMessage,
  Service,
} from "./types.ts";
