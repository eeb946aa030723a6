/** Places in a document that stay true after the validator has moved on. */

/** An element path, as a list that is shared by all that refer into an element. */
export interface ElementPath {
  readonly parent: ElementPath | undefined;
  readonly name: string;
  /** Among siblings of the same name; 0 when there can be only one. */
  readonly index: number;
}

/** A place in the document that can be kept for a later report. */
export interface DocumentSpot {
  readonly line: number;
  readonly column: number;
  readonly path: ElementPath | string;
  readonly attribute: string | undefined;
}
