/**
 * Reads, writes and validates XML with the descriptors of generated code. It
 * uses web APIs alone, so it runs in Deno, Node, Bun and browsers.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { marshal, unmarshal } from "@bindery/jaxb/runtime";
 * import { elements } from "../../examples/typescript/generated/orders/mod.ts";
 *
 * const xml = await Deno.readFile("examples/samples/order.xml");
 * const order = unmarshal(elements.order, xml);
 * order.line[0].quantity += 1;
 * assert.match(marshal(elements.order, order), /<quantity>13</);
 * ```
 *
 * @module
 */
export {
  type Diagnostic,
  DiagnosticError,
  type Place,
  type RelatedPlace,
} from "../diagnostics/diagnostic.ts";
export type { Content, StreamedContent } from "../xml/loader.ts";
export type { QName } from "../xml/names.ts";
export {
  type Context,
  type ElementDescriptor,
  elementsOf,
  type EntryOf,
  loadContext,
  type Target,
  type TypeDescriptor,
  typesOf,
  type ValueOf,
} from "./context.ts";
export type * from "./data.ts";
export {
  marshal,
  marshalBytes,
  marshalNode,
  marshalStream,
  validate,
} from "./marshal.ts";
export type {
  Factory,
  UnmarshalEachOptions,
  UnmarshalOptions,
} from "./read/options.ts";
export { unmarshal } from "./unmarshal.ts";
export { unmarshalEach } from "./unmarshal-each.ts";
export {
  temporal,
  type TemporalAdapters,
  type TemporalValue,
} from "./values/temporal.ts";
export type * from "./write/options.ts";
