/** A document's IDs and the references to them (Structures §3.3.4, cvc-id). */
import { quote } from "../datatypes/explain/wording.ts";
import type { Checker, IdRole, ValueContext } from "../datatypes/datatype.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { Attributes } from "../xml/handler.ts";
import type { ValidationFrame } from "./frame.ts";
import type { RulePlace } from "./grammar.ts";
import type { DocumentSpot } from "./document-spot.ts";
import type { Reporter } from "./reporter.ts";
import { detach, ValueTable } from "./tables.ts";

interface IdReference {
  readonly name: string;
  readonly spot: DocumentSpot;
  readonly at: RulePlace | undefined;
}

/** Among more IDs than this, a near miss is slow to find and says little. */
const MAX_SEARCHED = 1000;
/**
 * The number of pending references at which those that have since resolved are first
 * dropped.
 */
const FIRST_SWEEP = 4096;

export class IdTable {
  readonly #reporter: Reporter;
  #ids: ValueTable | undefined;
  #references: IdReference[] = [];
  #nextSweep = FIRST_SWEEP;
  /** This field and the next four hold the arguments of the last `locate`. */
  #frame!: ValidationFrame;
  #owner!: ValidationFrame;
  #attributes: Attributes | undefined;
  #index = 0;
  #at: RulePlace | undefined;

  constructor(reporter: Reporter, readonly isXsd11: boolean) {
    this.#reporter = reporter;
  }

  /**
   * Prepares for the next `add`. `at` is the value's declaration in the schema,
   * `frame` is the element that holds it, and `owner` is the element that an ID in
   * it identifies.
   */
  locate(
    at: RulePlace | undefined,
    frame: ValidationFrame,
    owner: ValidationFrame,
    attributes?: Attributes,
    index = 0,
  ): void {
    this.#at = at;
    this.#frame = frame;
    this.#owner = owner;
    this.#attributes = attributes;
    this.#index = index;
  }

  /** Takes the IDs and references in a valid value. */
  add(checker: Checker, text: string, context: ValueContext): void {
    checker.forEachId(text, context, (role, name) => this.#visit(role, name));
  }

  /** Forgets everything, after reporting the references that lead nowhere. */
  finish(mustResolve: boolean): void {
    const references = mustResolve ? this.#unresolved() : [];
    for (const { name, spot, at } of references) {
      // The ID may be in text that an earlier fault kept from being read.
      if (this.#reporter.isExcused(name)) continue;
      const guess = this.#nearest(name);
      this.#reporter.reportAt({
        code: "unresolved-idref",
        message: `No element has the ID ${quote(name)}`,
        hint: guess && `Did you mean ${quote(guess)}?`,
        rule: ["The schema makes this a reference to an ID here", at],
      }, spot);
    }
    this.#ids = undefined;
    this.#references = [];
  }

  #visit(role: IdRole, name: string): void {
    this.#ids ??= new ValueTable();
    const ids = this.#ids;
    if (role === "ID") return this.#define(ids, detach(name));
    if (ids.lineOf(name) !== undefined) return;
    const reference = { name: detach(name), spot: this.#spot(), at: this.#at };
    if (this.#references.push(reference) < this.#nextSweep) return;
    this.#references = this.#unresolved();
    this.#nextSweep = 2 * this.#references.length + FIRST_SWEEP;
  }

  #define(ids: ValueTable, name: string): void {
    // In XSD 1.1 an ID identifies an element, which may have the same one twice.
    if (this.isXsd11 && (this.#owner.depth < 0 || !this.#owner.addId(name))) {
      return;
    }
    const earlier = ids.add(name, this.#frame.line);
    if (earlier === undefined) return;
    this.#reporter.reportAt({
      code: "duplicate-id",
      message: `The ID ${quote(name)} is already in use`,
      hint:
        "No two IDs in a document may be the same, whatever their elements.",
      other: ["It is first used here", earlier],
      rule: ["The schema makes this an ID here", this.#at],
    }, this.#spot());
  }

  #unresolved(): IdReference[] {
    return this.#references
      .filter(({ name }) => this.#ids!.lineOf(name) === undefined);
  }

  #nearest(name: string): string | undefined {
    if (this.#ids!.size > MAX_SEARCHED) return undefined;
    const ids: string[] = [];
    this.#ids!.forEach((_, id) => ids.push(id));
    return nearest(name, ids);
  }

  #spot(): DocumentSpot {
    return this.#reporter.spot(this.#frame, this.#attributes, this.#index);
  }
}
