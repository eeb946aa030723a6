/**
 * Standard decorators with JAXB's names. They bind classes to XML for the
 * runtime, and give their schemas. They need no compiler flag.
 *
 * ```ts
 * import { createContext, elementOf, XmlElement, XmlRootElement } from "@bindery/jaxb/annotations";
 * import { marshal, unmarshal } from "@bindery/jaxb/runtime";
 *
 * @XmlRootElement()
 * class Note {
 *   @XmlElement({ type: "int", required: true })
 *   rank = 0;
 * }
 *
 * const note = elementOf(createContext(Note), Note);
 * const copy = unmarshal(note, marshal(note, new Note()));
 * ```
 *
 * @module
 */
export type { Context, ElementDescriptor } from "../runtime/context.ts";
export type {
  AnyContent,
  AnyElement,
  Entry,
  Holder,
  Markup,
  Namespaces,
  OtherAttributes,
  Tag,
} from "../runtime/data.ts";
export type { TransformSchema } from "../schemagen/options.ts";
export type { QName } from "../xml/names.ts";
export * from "./class-decorators.ts";
export * from "./context.ts";
export * from "./member-decorators.ts";
export type * from "./options.ts";
export * from "./value-types.ts";
