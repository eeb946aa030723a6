/** What passes between the validator and those that drive it. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { NamespaceScope } from "../xml/scope.ts";

/** The index of no rule. */
export const NONE = -1;

/** What the validator asks of whatever sends it events. `XmlParser` is one. */
export interface EventSource {
  /** Where the current event starts; 0 when the events come from no text. */
  readonly line: number;
  readonly column: number;
  /** The prefixes in scope at the current element, also at its end. */
  readonly scope: NamespaceScope;
  /** When missing, any name passes for an `xs:ENTITY`. */
  readonly unparsedEntities?: ReadonlySet<string>;
  /** Set by the validator: whether white space alone may go unreported. */
  skipBlankText: boolean;
}

/** What the outermost element is validated against, as an index into the grammar. */
export type ValidationRoot = { readonly element: number } | {
  readonly type: number;
};

export interface ValidatorOptions {
  /**
   * Gets each fault, and may throw to stop. A fault in the order of children
   * comes when their parent ends, since later siblings can explain it.
   */
  readonly report: (diagnostic: Diagnostic) => void;
  readonly file?: string;
  /** What the outermost element must be. By default, any global element. */
  readonly root?: ValidationRoot;
  /**
   * Replaces element paths. `depth` is that of an open element, 0 for the
   * outermost; `attribute` is an index among the attributes of its start tag.
   */
  readonly path?: (depth: number, attribute?: number) => string;
  /** Whether an IDREF or keyref may point outside what is validated. */
  readonly fragment?: boolean;
}

/** What is known of an open element. The object is reused: copy what you keep. */
export interface Assessment {
  /**
   * The element or wildcard particle that it matched, counted depth first from
   * 0 through the content model of its parent's type. `NONE` for the outermost
   * element, inside skipped content, and for an element that has no place.
   */
  readonly position: number;
  /** The wildcard that it matched, or `NONE`. */
  readonly wildcard: number;
  /** Its declaration (a substitute's own), or `NONE`. */
  readonly element: number;
  /**
   * Its actual type. `anyType` for an undeclared element under a lax wildcard;
   * `NONE` when it is not validated, under a skip wildcard or after a fault.
   */
  readonly type: number;
  /**
   * The type that the element's type alternatives chose, whatever `xsi:type`
   * says.
   */
  readonly selectedType: number;
  /** Whether a valid `xsi:type` chose the type. */
  readonly retyped: boolean;
  readonly nil: boolean;
}

/**
 * The codes in `Validator.attributeUses` for an `xsi` attribute, one that a
 * wildcard allows, and one that is invalid or not allowed.
 */
export const XSI_ATTRIBUTE = -2, WILDCARD_ATTRIBUTE = -3, BAD_ATTRIBUTE = -4;
