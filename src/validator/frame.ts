/**
 * What the validator knows of each open element. A "slot" is the number that
 * the validator gives an element or attribute name. Names that the schemas do
 * not mention share slots.
 */
import type { XmlName } from "../xml/handler.ts";
import { ContentCursor } from "./content/cursor.ts";
import type { RecoveryState } from "./content/recovery-state.ts";
import type { Match } from "./content/model.ts";
import { type Assessment, NONE } from "./contract.ts";
import type { ElementPath } from "./document-spot.ts";
import { type LinkedElement, type LinkedType, UNCHECKED } from "./linked.ts";

/** Bounds the memory for counting children that the grammar has no names for. */
const MAX_FOREIGN_NAMES = 1000;

/** An open element. One frame serves all the elements at its depth. */
export class ValidationFrame implements Assessment {
  /** -1 for the document. */
  readonly depth: number;
  /** How far its children have come in its content model. */
  readonly cursor: ContentCursor = new ContentCursor();
  name!: XmlName;
  line = 0;
  column = 0;
  /** Its number among siblings of the same name, from 1; 0 if not counted. */
  index = 0;
  /** The particle of its parent's content model that it matched. */
  match: Match | undefined = undefined;
  declaration: LinkedElement | undefined = undefined;
  actualType: LinkedType | undefined = undefined;
  /** The index of the type that its type alternatives chose. */
  selectedType: number = NONE;
  /** Whether a valid `xsi:type` chose its type. */
  retyped = false;
  nil = false;
  /** The kind of content that it may hold, such as `ELEMENTS` or `VALUE`. */
  content: number = UNCHECKED;
  /** Whether its children go to the cursor. */
  takesChildren = false;
  /** The last child that had a place in the content model. */
  previous: XmlName | undefined = undefined;
  /**
   * A bit set of the constants at the end of this file. It is 0 for an ordinary
   * element, so one test rules them all out.
   */
  flags = 0;
  /** Set at the first fault among its children. */
  recoveryState: RecoveryState | undefined = undefined;
  /** The number of errors before this element. */
  errorsBefore = 0;

  #child: ValidationFrame | undefined = undefined;
  #trail: ElementPath | undefined = undefined;
  /**
   * Raised for each element that reuses the frame, so that old counts expire without
   * being cleared.
   */
  #serial = 0;
  /**
   * Two numbers for each slot: the serial that a count belongs to, and the count. It
   * is a plain array, since allocating a typed one would take longer than validating
   * a short message.
   */
  readonly #counts: number[] = [];
  #foreignCounts: Map<string, number> | undefined = undefined;
  #foreignSerial = 0;
  #ids: Set<string> | undefined = undefined;
  #idsSerial = 0;

  constructor(readonly parent: ValidationFrame | undefined) {
    this.depth = parent ? parent.depth + 1 : -1;
  }

  get position(): number {
    return this.flags & GUESSED ? NONE : this.match?.position ?? NONE;
  }

  get wildcard(): number {
    return this.match?.wildcard ?? NONE;
  }

  get element(): number {
    return this.declaration?.index ?? NONE;
  }

  get type(): number {
    return this.actualType?.index ?? NONE;
  }

  /** The frame of the next child. */
  open(name: XmlName, line: number, column: number): ValidationFrame {
    this.#child ??= new ValidationFrame(this);
    const child = this.#child;
    child.name = name;
    child.line = line;
    child.column = column;
    child.retyped = false;
    child.nil = false;
    child.takesChildren = false;
    child.flags = 0;
    child.index = 0;
    child.#trail = undefined;
    child.#serial = (child.#serial + 1) | 0;
    return child;
  }

  /** Counts a child, and returns its index among those of its name. */
  count(slot: number): number {
    const at = 2 * slot;
    const counts = this.#counts;
    while (at >= counts.length) counts.push(0, 0);
    if (counts[at] !== this.#serial) {
      counts[at] = this.#serial;
      counts[at + 1] = 0;
    }
    return ++counts[at + 1];
  }

  /** Whether a child with this slot has been counted. */
  hasHad(slot: number): boolean {
    return this.#counts[2 * slot] === this.#serial;
  }

  /**
   * Notes that the element has forbidden content, and returns whether this is the
   * first time.
   */
  noteStrayContent(): boolean {
    const isFirst = !(this.flags & STRAY_CONTENT);
    this.flags |= STRAY_CONTENT;
    return isFirst;
  }

  /** As `count`, for a name that shares its slot with others. */
  countForeign({ written }: XmlName): number {
    this.#foreignCounts ??= new Map();
    const counts = this.#foreignCounts;
    if (this.#foreignSerial !== this.#serial) counts.clear();
    this.#foreignSerial = this.#serial;
    const before = counts.get(written) ?? 0;
    if (before === 0 && counts.size >= MAX_FOREIGN_NAMES) return 0;
    counts.set(written, before + 1);
    return before + 1;
  }

  /** Notes an ID of this element, and tells whether it is a new one. */
  addId(name: string): boolean {
    this.#ids ??= new Set();
    const ids = this.#ids;
    if (this.#idsSerial !== this.#serial) ids.clear();
    this.#idsSerial = this.#serial;
    return ids.size < ids.add(name).size;
  }

  /** The path to this element, which stays true when the frame is reused. */
  trail(): ElementPath {
    if (this.#trail) return this.#trail;
    const unmarked: ValidationFrame[] = [this];
    let above = this.parent!;
    for (; above.parent && !above.#trail; above = above.parent) {
      unmarked.push(above);
    }
    let parent = above.#trail;
    for (let frame = unmarked.pop(); frame; frame = unmarked.pop()) {
      const isOneOfMany = frame.index > 1 || frame.match?.repeatable;
      const index = isOneOfMany ? frame.index : 0;
      parent = { parent, name: frame.name.written, index };
      frame.#trail = parent;
    }
    return parent!;
  }
}

/** The element's name was taken to be a misspelling of a declared one. */
export const GUESSED = 1;
/** Forbidden content in the element has been reported. */
export const STRAY_CONTENT = 2;
/** The element is not validated because of a fault, rather than a `skip` wildcard. */
export const ABANDONED = 4;
/** It has a default or fixed value, though its content is not simple. */
export const HAS_VALUE = 8;
/** Identity constraints are watching it. */
export const WATCHED = 16;
