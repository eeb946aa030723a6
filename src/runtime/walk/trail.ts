/**
 * The open elements of a value that is being written, and the faults found in
 * it. Faults are placed by object path, such as `order.line[2].price`, of which
 * `.price` is one "step". The value "in hand" is the one that is being written
 * now.
 */
import {
  type Diagnostic,
  DiagnosticError,
  error,
} from "../../diagnostics/diagnostic.ts";
import { ENTRY_PROPERTY } from "../descriptor.ts";
import { Piece } from "../name.ts";
import { type Data, isData, show, SINGLE, stepOf } from "../objects.ts";
import type { PropertyPlan, TypePlan } from "../plans.ts";
import { hintForObject } from "./hints.ts";
import type { PrefixLayer } from "./prefixes.ts";

const MAX_FAULTS = 1000;

/** An element whose children are being written. One is reused for each depth. */
export class WalkFrame {
  data!: Data;
  /** Missing for a generic node, which is an element held as untyped data. */
  type: TypePlan | undefined = undefined;
  /** The properties that hold children, in the order to write them, and their values. */
  readonly properties: PropertyPlan[] = [];
  readonly values: unknown[] = [];
  /** How many of `properties` and `values` are in use. */
  count = 0;
  /** Where `$order` splits arrays: the part of each value that is written in its place. */
  slices: [start: number, end: number][] | undefined = undefined;
  /** The child that is being written: its property's place, and its index in an array. */
  at = 0;
  index = SINGLE;
  /** Whether that property has been begun, and the length of its array. */
  visited = false;
  length = 0;
  /** Whether `data` has `$markup`: details such as a child's `xsi:type`. */
  hasMarkup = false;
  nil = false;
  endTag: Piece = Piece.EMPTY;
  /** The namespace scope to restore when the element ends. */
  outer!: PrefixLayer;
  /** Whether its children go on lines of their own. */
  indents = false;
  /**
   * Whether a fault in its children has been reported already, more clearly than the
   * validator would.
   */
  explained = false;
  /** Whether a required property is missing. */
  incomplete = false;

  /**
   * Adds a property to write. With `sorted` it is inserted in schema order, which is
   * cheap since most arrive in that order.
   */
  add(property: PropertyPlan, value: unknown, sorted: boolean): void {
    const { properties, values } = this;
    let at = this.count++;
    for (
      ;
      sorted && at > 0 && properties[at - 1].order > property.order;
      at--
    ) {
      properties[at] = properties[at - 1];
      values[at] = values[at - 1];
    }
    properties[at] = property;
    values[at] = value;
  }
}

export class WalkStack {
  readonly diagnostics: Diagnostic[] = [];
  readonly frames: WalkFrame[] = [];
  /** The first step of every path. */
  root = "";
  /** How many frames are open, which is the depth of the element in hand. */
  depth = 0;
  /**
   * While set, the validator's reports are dropped, since they would repeat a fault
   * already reported.
   */
  muted = false;
  /** The number of reports dropped while muted. */
  droppedReports = 0;
  /** The step from the value in hand to each of its attributes. */
  attributeSteps: readonly string[] = [];
  /** The step from the value in hand to its text, if that is not the value itself. */
  textStep = "";

  /** The frame of the element in hand, which opens when `depth` is raised. */
  begin(data: Data, type: TypePlan | undefined): WalkFrame {
    this.frames[this.depth] ??= new WalkFrame();
    const frame = this.frames[this.depth];
    frame.data = data;
    frame.type = type;
    frame.count = 0;
    frame.at = 0;
    frame.slices = undefined;
    frame.explained = false;
    frame.incomplete = false;
    return frame;
  }

  /**
   * Marks the parent as explained: the current child is left out, so its content is
   * known to be wrong.
   */
  explainParent(): void {
    if (this.depth > 0) this.frames[this.depth - 1].explained = true;
  }

  failTooDeep(): never {
    const values = this.frames.map(({ data }) => data);
    const repeat = values.findIndex((it, at) => values.indexOf(it) < at);
    if (repeat < 0) {
      const message = `The value nests more than ${this.depth} elements deep.`;
      this.#add("too-deep", message, this.root);
    } else {
      const message = "This value contains itself, which XML cannot express.";
      this.#add("circular-value", message, this.#pathTo(repeat));
    }
    throw new DiagnosticError(this.diagnostics);
  }

  /** Reports a fault at the current value's path, extended by `step`. */
  fault(code: string, message: string, step = "", hint?: string): void {
    this.#add(code, message, this.#pathTo(this.depth) + step, hint);
  }

  wrongType(
    expected: string,
    found: unknown,
    step = "",
    hint = hintForObject(found),
  ): void {
    const message = `Expected ${expected}, but found ${show(found)}.`;
    this.fault("wrong-type", message, step, hint);
  }

  /**
   * Reports a fault at the current `{ name, value }` entry. `step` extends the
   * entry's path, not its value's.
   */
  faultInEntry(code: string, message: string, step = "", hint?: string): void {
    this.explainParent();
    this.#add(code, message, this.#pathTo(this.depth, true) + step, hint);
  }

  /** The callback for the validator's option `report`. */
  report(diagnostic: Diagnostic): void {
    if (this.muted) this.droppedReports++;
    else this.#push(diagnostic);
  }

  /**
   * The callback for the validator's option `path`, which gives object paths.
   */
  path(depth: number, attribute?: number): string {
    const path = this.#pathTo(depth);
    if (attribute !== undefined) return path + this.attributeSteps[attribute];
    return depth === this.depth ? path + this.textStep : path;
  }

  #add(code: string, message: string, path: string, hint?: string): void {
    this.#push(error(code, message, undefined, { path, ...hint && { hint } }));
  }

  #push(diagnostic: Diagnostic): void {
    if (this.diagnostics.push(diagnostic) >= MAX_FAULTS) {
      throw new DiagnosticError(this.diagnostics);
    }
  }

  #pathTo(depth: number, stopsAtEntry = false): string {
    let path = this.root;
    for (let level = 0; level < depth; level++) {
      const { properties, values, at, index, type } = this.frames[level];
      const { step, kind } = properties[at];
      path += stepOf(step, index);
      if (stopsAtEntry && level === depth - 1) break;
      const item = index === SINGLE ? values[at] : (values[at] as Data)[index];
      // A bound class holds the values of its entries directly.
      const isEntry = kind === ENTRY_PROPERTY && !type?.class && step !== "";
      if (isEntry && isData(item)) path += ".value";
    }
    return path;
  }
}
