/**
 * The tables of an element that has identity constraints (Structures §3.11.5).
 * The scope of a constraint is that element. A keyref may also match keys that
 * its descendants declare, so their tables are handed up to it.
 */
import { NONE } from "../contract.ts";
import type { ValidationFrame } from "../frame.ts";
import type { DocumentSpot } from "../document-spot.ts";
import { ValueTable } from "../tables.ts";
import type { Constraint, ConstraintSet } from "./constraints.ts";

/** A value of a keyref that matched no key when it was read. */
export interface KeyReference {
  readonly keyref: Constraint;
  /** Its fields as one string, which is the same for equal values. */
  readonly key: string;
  /** The fields as written, joined by `SEPARATOR`. */
  readonly texts: string;
  readonly spot: DocumentSpot;
}

/**
 * Joins the fields of a key. It cannot occur in XML text or in the comparable
 * form of a value.
 */
export const SEPARATOR = "\x02";

/**
 * The number of deferred references at which those that have since resolved are
 * first dropped.
 */
const FIRST_SWEEP = 4096;

export class IdentityScope {
  /** The values of each key or unique constraint, by `Constraint.place`. */
  readonly tables: (ValueTable | undefined)[] = [];
  references: KeyReference[] = [];
  #nextSweep = FIRST_SWEEP;

  constructor(readonly frame: ValidationFrame, readonly set: ConstraintSet) {}

  tableOf({ place }: Constraint): ValueTable {
    return this.tables[place] ??= new ValueTable();
  }

  /**
   * Whether the key constraint that a keyref refers to is declared on this
   * element, and already has the value `key`.
   */
  resolves({ referPlace }: Constraint, key: string): boolean {
    return referPlace !== NONE &&
      this.tables[referPlace]?.lineOf(key) !== undefined;
  }

  /**
   * Keeps a reference until the scope ends. Resolved ones are dropped now and then,
   * to bound memory.
   */
  defer(reference: KeyReference): void {
    if (this.references.push(reference) < this.#nextSweep) return;
    this.references = this.unresolved();
    this.#nextSweep = 2 * this.references.length + FIRST_SWEEP;
  }

  unresolved(): KeyReference[] {
    return this.references.filter((r) => !this.resolves(r.keyref, r.key));
  }
}

/** The values that an element's children hand up to it for one key. */
export class InheritedTable {
  /** Values that came from two children, and so identify nothing. */
  readonly conflicts: Set<string> = new Set();

  constructor(public values: ValueTable) {}

  has(key: string): boolean {
    return this.values.lineOf(key) !== undefined && !this.conflicts.has(key);
  }

  /** Copies the smaller table into the larger, so no value moves often. */
  merge(other: ValueTable, onConflict: "drop" | "keep"): void {
    if (other.size > this.values.size) {
      [this.values, other] = [other, this.values];
    }
    other.forEach((line, key) => {
      const isKnown = this.values.add(key, line) !== undefined;
      if (isKnown && onConflict === "drop") this.conflicts.add(key);
    });
  }

  dropConflicts(): void {
    for (const key of this.conflicts) this.values.delete(key);
    this.conflicts.clear();
  }
}
