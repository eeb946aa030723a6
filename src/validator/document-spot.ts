/** Places in a document that stay true after the validator has moved on. */

/**
 * An element path as a linked list, so that all the spots inside an element
 * share the path to it.
 */
export interface ElementPath {
  readonly parent: ElementPath | undefined;
  readonly name: string;
  /** Its number among siblings of the same name; 0 if there can be only one. */
  readonly index: number;
}

/** A place in the document that can be kept for a later report. */
export interface DocumentSpot {
  readonly line: number;
  readonly column: number;
  readonly path: ElementPath | string;
  readonly attribute: string | undefined;
}
