import type { QName } from "./names.ts";

/**
 * A name as the parser met it. The parser reuses one object for each spelling
 * and namespace, so a handler can cache what it knows of the name in `slot`.
 */
export interface XmlName extends QName {
  readonly prefix: string;
  /** The name as written, with its prefix. */
  readonly written: string;
  /** A number for the handler's own use; -1 until the handler sets it. */
  slot: number;
}

/**
 * The attributes of the current start tag, without namespace declarations.
 * The arrays are reused, and only their first `count` entries mean anything.
 */
export interface Attributes {
  readonly count: number;
  readonly names: readonly XmlName[];
  readonly values: readonly string[];
  readonly lines: readonly number[];
  readonly columns: readonly number[];
}

/** Receives a document's elements and text. */
export interface XmlHandler {
  startElement(name: XmlName, attributes: Attributes): void;
  endElement(name: XmlName): void;
  /**
   * Character data with references replaced. A comment, PI, CDATA section or
   * entity with markup splits it into several calls; a chunk boundary never does.
   */
  text(value: string): void;
  /**
   * Is offered an element whose content is one run of text and which declares no
   * namespace, such as `<price currency="EUR">9.50</price>`. Most elements are
   * such leaves, and one call costs far less than three. If it returns false, the
   * element is reported through the usual events.
   */
  leaf?(name: XmlName, attributes: Attributes, text: string): boolean;
  /** Receives each comment outside the DOCTYPE. */
  comment?(text: string): void;
  /**
   * Receives each processing instruction outside the DOCTYPE. `data` lacks its
   * leading white space.
   */
  processingInstruction?(target: string, data: string): void;
}
