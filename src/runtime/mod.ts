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
  type BareElementDescriptor,
  type BareTypeDescriptor,
  type Context,
  type EntryOf,
  type Target,
  type ValueOf,
} from "./context.ts";
export type {
  Adapter,
  AnyContent,
  AnyElement,
  Entry,
  Markup,
  Namespaces,
  OtherAttributes,
} from "./data.ts";
export type { ElementDescriptor, TypeDescriptor } from "./handles.ts";
export { fromJson, type FromJsonOptions, toJson } from "./json.ts";
export type { Json } from "./json/simple-values.ts";
export {
  marshal,
  marshalBytes,
  marshalNode,
  marshalStream,
} from "./marshal.ts";
export type {
  Factory,
  UnmarshalEachOptions,
  UnmarshalOptions,
} from "./read/options.ts";
export type { StandardSchema } from "./standard-schema.ts";
export { unmarshal } from "./unmarshal.ts";
export { unmarshalEach } from "./unmarshal-each.ts";
export { validate } from "./validate.ts";
export { temporal, type TemporalValue } from "./values/temporal.ts";
export type {
  Encoding,
  EncodingOptions,
  MarshalOptions,
  ValidateOptions,
} from "./walk/options.ts";

// For generated code.
export type {
  MessageRule,
  OperationRule,
  OperationTypes,
  PartRule,
  Port,
  ServedDocument,
} from "./port.ts";
export { loadContext } from "./context.ts";
export { bareElementsOf, bareTypesOf, elementsOf, typesOf } from "./handles.ts";
export type {
  Adapted,
  Choice,
  Complex,
  Inherited,
  Nil,
  OptionalChoice,
  Typed,
} from "./data.ts";
