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
export {
  type XmlClassDecorator,
  XmlRootElement,
  XmlSchema,
  XmlSeeAlso,
  XmlTransient,
  XmlType,
} from "./class-decorators.ts";
export {
  createContext,
  elementOf,
  type GeneratedSchema,
  generateSchema,
} from "./context.ts";
export type { XmlArrayDecorator, XmlFieldDecorator } from "./field-typing.ts";
export {
  XmlAnyAttribute,
  XmlAnyElement,
  XmlAttribute,
  XmlElement,
  XmlElementRef,
  XmlElementRefs,
  XmlElements,
  XmlElementWrapper,
  XmlList,
  XmlMixed,
  XmlValue,
} from "./member-decorators.ts";
export type { Facets } from "./options.ts";
export {
  type Adaptation,
  type Enumeration,
  type ValueType,
  XmlAdapter,
  type XmlClass,
  XmlEnum,
} from "./value-types.ts";
