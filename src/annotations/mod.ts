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
export * from "./class-decorators.ts";
export * from "./context.ts";
export * from "./member-decorators.ts";
export type { XmlArrayDecorator, XmlFieldDecorator } from "./field-typing.ts";
export type {
  AnyElementOptions,
  AttributeOptions,
  ElementAlternative,
  ElementOptions,
  Facets,
  MixedOptions,
  NameOptions,
  OccursOptions,
  ReferenceOptions,
  SchemaOptions,
  TypeOptions,
  ValueOptions,
  WrapperOptions,
} from "./options.ts";
export {
  type Adaptation,
  type AdapterOptions,
  type Enumeration,
  type EnumOptions,
  type ValueType,
  XmlAdapter,
  type XmlClass,
  XmlEnum,
} from "./value-types.ts";
